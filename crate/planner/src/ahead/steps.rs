//! Sudden, lasting changes in the level, as when a large customer comes or goes.
//!
//! Within a year, such a step looks like a season. Against the year before it does not: the ratio to
//! the like day a year earlier jumps at the step, and jumps back a year later. A false step would
//! move the whole year ahead, so only those are taken that nothing else could be mistaken for.

use std::ops::Range;

use super::day::HOLIDAY;
use super::history::History;
use super::years::{nearest, same_time, within};
use crate::days::{YEAR, days_between};

/// The least step, as the logarithm of a ratio: about a sixth. Weather moves a half-year by less.
const LEAST_STEP: f64 = 0.15;
/// The ratio must hold for so many days on either side, or for as long as there is one.
const LASTING: i32 = 357;
/// It is judged in blocks of so many days, of which each side needs so many.
const BLOCK: i32 = 28;
const FEWEST_BLOCKS: usize = 3;
/// A step is so many times the blocks' standard deviation, which chance does not give.
const LEAST_DEVIATIONS: f64 = 6.0;
/// An outage that ended within a block of the history's end shows in so many last days.
const LAST_DAYS: i32 = 7;
/// Like days lie up to half a week off, so the ratios this near a step are left out.
const BLUR: i32 = 7;
/// The days on either side of a step by which the workload itself shows it.
const AROUND: i32 = 28;
/// A history with more steps than this has no level to speak of.
const MOST_STEPS: usize = 6;

pub(super) struct LevelStep {
    /// The index of the first day at the new level.
    pub day: usize,
    /// The new level over the old.
    pub ratio: f64,
}

/// Scales all that comes before each step to the level after it. Gives the steps, the largest first.
pub(super) fn remove_steps(
    history: &History,
    years: &[Range<usize>],
    values: &mut [f64],
) -> Vec<LevelStep> {
    let year_before = like_days_a_year_before(history, years);
    let mut steps = Vec::new();
    while steps.len() < MOST_STEPS {
        let logs = (0..history.days.len()).map(|day| history.mean_on(day, values).ln()).collect();
        let Some(step) = (Logs { history, logs, year_before: &year_before }).largest_step() else {
            break;
        };
        values[..history.days[step.day].periods.start].iter_mut().for_each(|it| *it *= step.ratio);
        steps.push(step);
    }
    steps
}

fn like_days_a_year_before(history: &History, years: &[Range<usize>]) -> Vec<Option<usize>> {
    let mut found = vec![None; history.days.len()];
    for pair in years.windows(2) {
        for index in pair[0].clone().filter(|&index| history.days[index].kind != HOLIDAY) {
            let day = &history.days[index];
            let like = within(history.of_kind(day.kind), &pair[1]);
            let near =
                nearest(history, like, day).filter(|&(_, apart)| apart <= same_time(history));
            // At a year's two ends, the nearest in the year may be from its other end.
            let is_a_year_off = |&other: &usize| {
                (days_between(history.days[other].date, day.date) - YEAR).abs() < BLOCK
            };
            found[index] = near.map(|(at, _)| like[at]).filter(is_a_year_off);
        }
    }
    found
}

/// The logarithm of each day's mean. It is no number where the mean is not above 0.
struct Logs<'a> {
    history: &'a History<'a>,
    logs: Vec<f64>,
    year_before: &'a [Option<usize>],
}

impl Logs<'_> {
    /// The days from so many days after `day` until so many.
    fn span(&self, day: usize, from: i32, until: i32) -> Range<usize> {
        let days = &self.history.days;
        let first =
            |after| days.partition_point(|it| days_between(days[day].date, it.date) < after);
        first(from)..first(until)
    }

    /// The mean of the days' ratios to `other` days, if at least half of the days have one.
    fn mean_ratio(
        &self,
        days: Range<usize>,
        other: impl Fn(usize) -> Option<usize>,
    ) -> Option<f64> {
        let ratios = days.clone().filter_map(|day| Some(self.logs[day] - self.logs[other(day)?]));
        let (sum, count) =
            ratios.filter(|it| it.is_finite()).fold((0.0, 0), |(sum, n), it| (sum + it, n + 1));
        (count > 0 && 2 * count >= days.len()).then(|| sum / count as f64)
    }

    fn yearly_ratio(&self, days: Range<usize>) -> Option<f64> {
        self.mean_ratio(days, |day| self.year_before[day])
    }

    /// The jump at `day` in the ratio to the year before, if that is level on both sides.
    fn lasting_jump(&self, day: usize) -> Option<f64> {
        let side = |edge: fn(i32) -> i32| {
            let block =
                |from: i32| self.yearly_ratio(self.span(day, edge(from), edge(from) + BLOCK));
            let blocks: Vec<f64> =
                (BLUR..LASTING - BLOCK).step_by(BLOCK as usize).filter_map(block).collect();
            let mean = blocks.iter().sum::<f64>() / blocks.len() as f64;
            (blocks.len() >= FEWEST_BLOCKS).then_some((blocks, mean))
        };
        let ((before, old), (after, new)) = (side(|from| -from - BLOCK)?, side(|from| from)?);
        let jump = new - old;
        let stays = |blocks: &[f64], level: f64| {
            blocks.iter().all(|it| 2.0 * (it - level).abs() < jump.abs())
        };
        let squares =
            |blocks: &[f64], level: f64| blocks.iter().map(|it| (it - level).powi(2)).sum::<f64>();
        let variance = (squares(&before, old) + squares(&after, new))
            / (before.len() + after.len() - 2) as f64;
        let last = self.logs.len() - 1;
        let latest = self.yearly_ratio(self.span(last, 1 - LAST_DAYS, 1));
        let latest = latest.filter(|_| self.span(day, 0, LASTING).end > last);
        let is_level = stays(&before, old) && stays(&after, new) && stays(latest.as_slice(), new);
        (is_level && jump.abs() >= LEAST_STEP.max(LEAST_DEVIATIONS * variance.sqrt()))
            .then_some(jump)
    }

    /// How far the days of this span after `day` lie above their like days as long before.
    fn rise_at(&self, day: usize, span: i32) -> f64 {
        let days = &self.history.days;
        let stride = self.history.grain.stride();
        let earlier = |it: usize| match self.history.grain.by_day {
            true => self.span(it, -span, 1 - span).find(|&other| days[other].kind == days[it].kind),
            false => it.checked_sub((span / stride).max(1) as usize),
        };
        self.mean_ratio(self.span(day, 0, span), earlier).unwrap_or(0.0)
    }

    /// The rise at `day` beyond those before and after it, which a season's slope also has.
    fn sudden_rise(&self, day: usize) -> f64 {
        let before = self.span(day, -AROUND - BLUR, 1 - AROUND).next_back();
        let after = self.span(day, AROUND, AROUND + BLUR).next();
        let slopes = [before, after].map(|it| it.map_or(0.0, |day| self.rise_at(day, AROUND)));
        self.rise_at(day, AROUND) - slopes[0].midpoint(slopes[1])
    }

    fn largest_step(&self) -> Option<LevelStep> {
        let jumps = (0..self.logs.len()).filter_map(|day| Some((day, self.lasting_jump(day)?)));
        let (near, jump) = jumps.max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))?;
        // The jump is this year's step, or the end of one a year before. The workload itself must
        // show it in the one year and be level in the other, or it may be a season's edge.
        let step_at = |about: i32, other_year: i32, size: f64| {
            let rise = |&day: &usize| size * (self.rise_at(day, BLUR) + self.rise_at(day, AROUND));
            let days = self.span(near, about - AROUND - BLUR, about + AROUND + BLUR);
            let day = days.max_by(|a, b| rise(a).total_cmp(&rise(b)))?;
            let other = self.span(day, other_year, other_year + AROUND).next()?;
            let is_about =
                |day: usize, wanted: f64| 3.0 * (self.sudden_rise(day) - wanted).abs() < size.abs();
            let is_plain = is_about(day, size) && is_about(other, 0.0);
            is_plain.then(|| LevelStep { day, ratio: size.exp() })
        };
        step_at(0, -366, jump).or_else(|| step_at(-365, 364, -jump))
    }
}
