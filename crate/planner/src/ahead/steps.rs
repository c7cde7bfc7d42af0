//! Sudden, lasting changes in the level, as when a large customer comes or goes.
//!
//! Within a year, such a step looks like a season. Against the year before it does not: the ratio to
//! the like day a year earlier jumps at the step, and jumps back a year later.

use std::ops::Range;

use super::day::HOLIDAY;
use super::history::History;
use super::years::{nearest, same_time, within};
use crate::days::days_between;

/// The least step, as the logarithm of a ratio: about a sixth. Weather moves a half-year by less.
const LEAST_STEP: f64 = 0.15;
/// A step must hold for up to so many days on either side, and can be seen from half as many.
const LASTING: i32 = 182;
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
            found[index] = near.map(|(at, _)| like[at]);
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

    /// The jump at `day` in the ratio to the year before, if it holds in each half of each side.
    fn lasting_jump(&self, day: usize) -> Option<f64> {
        let days = &self.history.days;
        let first = self.year_before.iter().position(Option::is_some)?;
        let before = days_between(days[first].date, days[day].date).min(LASTING);
        let after = (days_between(days[day].date, self.history.last().date) + 1).min(LASTING);
        (2 * before.min(after) >= LASTING).then_some(())?;
        let mean =
            |from, until| self.mean_ratio(self.span(day, from, until), |it| self.year_before[it]);
        let earlier = [mean(-before, -before / 2)?, mean(-before / 2, -BLUR)?];
        let later = [mean(BLUR, after / 2)?, mean(after / 2, after)?];
        let jump = (later[0] + later[1] - earlier[0] - earlier[1]) / 2.0;
        let holds = |to: &f64| earlier.iter().all(|from| (to - from) * jump.signum() >= LEAST_STEP);
        later.iter().all(holds).then_some(jump)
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

    fn largest_step(&self) -> Option<LevelStep> {
        let jumps = (0..self.logs.len()).filter_map(|day| Some((day, self.lasting_jump(day)?)));
        let (near, _) = jumps.max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))?;
        let sign = self.lasting_jump(near)?.signum();
        // The jump is this year's step, or the end of one a year before. The workload shows which.
        let sharpest = |about: i32, sign: f64| {
            let rise = |&day: &usize| sign * (self.rise_at(day, BLUR) + self.rise_at(day, AROUND));
            let day = self
                .span(near, about - AROUND, about + AROUND)
                .max_by(|a, b| rise(a).total_cmp(&rise(b)))?;
            Some((day, sign * self.rise_at(day, AROUND)))
        };
        let (now, then) = (sharpest(0, sign)?, sharpest(-365, -sign));
        let (day, rise, at, sign) = match then.filter(|then| then.1 > now.1) {
            Some((day, rise)) => (day, rise, self.span(day, 365, 365 + AROUND).start, -1.0),
            None => (now.0, now.1, now.0, 1.0),
        };
        let jump = self.lasting_jump(at.min(self.logs.len() - 1)).or(self.lasting_jump(near))?;
        // A slow drift is no step, and is left to the scaling of whole years.
        (2.0 * rise >= jump.abs()).then(|| LevelStep { day, ratio: (sign * jump).exp() })
    }
}
