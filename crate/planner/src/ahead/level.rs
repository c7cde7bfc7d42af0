//! Brings each year of a series up to the level of the latest.

use std::ops::Range;

use evenkeel_model::ahead::AheadNotice;

use super::day::{Day, HOLIDAY};
use super::history::History;
use super::steps::{LevelStep, remove_steps};
use super::years::{nearest, same_time};
use crate::days::{NEAR, YEAR, days_apart, days_between};

/// Years are compared on at least so many days, or else take their neighbour's level.
const FEWEST_DAYS: i32 = 14;
/// A rate of growth needs an overlap of so many days with the year before. A few weeks show only weather.
const DAYS_FOR_GROWTH: i32 = 150;
/// A move in the level of this share is more than a season's weather makes.
const NOTABLE_GROWTH: f64 = 0.1;
/// A ratio is safe where the mean is at least this share of the mean size, so that little cancels.
const LEAST_NET_SHARE: f64 = 0.8;
/// A year that must grow more than this had next to no work, which is no pattern to scale.
const LARGEST_RATIO: f64 = 10.0;
/// The latest days, on which a move in the level is looked for.
const LATEST_DAYS: i32 = 91;
/// Shifted scenarios reach so many days before the dates ahead.
const SHIFT_REACH: i32 = 21;

/// A series of the history, at the latest level.
pub(crate) struct Levelled {
    pub values: Vec<f64>,
    /// What was done to it, and how its level has lately moved.
    pub notices: Vec<AheadNotice>,
    /// Whether some year was moved by a difference, since a ratio was unsafe.
    is_by_difference: bool,
    /// The least that a value may be moved to: 0, unless the history has less.
    floor: f64,
}

/// The means of like days, and of their sizes, in an older and in a later stretch.
#[derive(Clone, Copy)]
struct Rise {
    older: f64,
    later: f64,
    older_size: f64,
    later_size: f64,
    /// How many days were compared.
    days: i32,
}

impl Rise {
    fn ratio(self) -> Option<f64> {
        let ratio = self.later / self.older;
        let is_safe = self.older.abs() >= LEAST_NET_SHARE * self.older_size
            && self.later.abs() >= LEAST_NET_SHARE * self.later_size;
        (is_safe && ratio > 0.0 && ratio <= LARGEST_RATIO).then_some(ratio)
    }
}

impl Levelled {
    pub(super) fn of(
        history: &History,
        years: &[Range<usize>],
        ahead: &[Day],
        series: &[f64],
    ) -> Self {
        let mut values = series[..history.starts.len()].to_vec();
        let floor = if values.iter().all(|&value| value >= 0.0) { 0.0 } else { f64::MIN };
        // Ratios of single days say nothing of a series that passes through 0.
        let steps =
            if floor == 0.0 { remove_steps(history, years, &mut values) } else { Vec::new() };
        let stepped = |step: &LevelStep| AheadNotice::LevelStepped {
            day: history.days[step.day].date,
            share: step.ratio - 1.0,
        };
        let notices =
            steps.iter().map(stepped).chain(latest_growth(history, years, &values)).collect();
        let mut levelled = Self { values, notices, is_by_difference: false, floor };
        levelled.close_seams(history, years, ahead);

        let to_latest = |year| compare(history, year, &years[0], &levelled.values);
        let rises: Vec<Option<Rise>> = years[1..].iter().map(to_latest).collect();
        for (index, year) in years[1..].iter().enumerate() {
            // Days beyond the oldest year are at most stand-ins, and go with it.
            let first = if index + 1 == rises.len() { 0 } else { year.start };
            let neighbours = rises[index..].iter().chain(rises[..index].iter().rev());
            if let Some(&rise) = neighbours.flatten().next() {
                levelled.lift(&history.days[first..year.end], rise);
            }
        }
        levelled
            .notices
            .extend(levelled.is_by_difference.then_some(AheadNotice::LevelByDifference));
        levelled
    }

    /// Where the history ends at a time of year within the dates ahead, a scenario passes there from
    /// the end of one of its years to the start. Under growth that would be a step down, and a seasonal
    /// contract would be signed for it. So the two parts are moved to meet, about their mean.
    fn close_seams(&mut self, history: &History, years: &[Range<usize>], ahead: &[Day]) {
        let end = history.last().time_of_year;
        let span = (days_between(ahead[0].date, ahead[ahead.len() - 1].date) + 1).min(YEAR);
        let before_seam = (end - ahead[0].time_of_year).rem_euclid(YEAR) + 1;
        // Whole calendar years are taken as they are: many a level is set at new year.
        let ends_a_year = days_apart(end, YEAR - 1) <= NEAR.max(history.grain.stride());
        if before_seam >= span || ends_a_year {
            return;
        }
        let share = f64::from(before_seam) / f64::from(span);
        let reach = before_seam + SHIFT_REACH.min((YEAR - span) / 2);
        let growth =
            |pair: &[Range<usize>]| steady_growth(history, &pair[1], &pair[0], &self.values);
        let growths: Vec<Option<f64>> = years.windows(2).map(growth).collect();
        for (index, year) in years.iter().enumerate() {
            // The oldest years have too little before them, and go with the next.
            let Some(growth) = growths.iter().take(index + 1).flatten().next_back() else {
                continue;
            };
            for day in &history.days[year.clone()] {
                let is_newer = (end - day.time_of_year).rem_euclid(YEAR) < reach;
                let factor = growth.powf(if is_newer { share - 1.0 } else { share });
                self.values[day.periods.clone()].iter_mut().for_each(|value| *value *= factor);
            }
        }
    }

    /// Moves these days by the rise.
    fn lift(&mut self, days: &[Day], rise: Rise) {
        let (factor, difference) = (rise.ratio(), rise.later - rise.older);
        self.is_by_difference |= factor.is_none() && difference != 0.0;
        for day in days {
            for value in &mut self.values[day.periods.clone()] {
                *value = factor.map_or((*value + difference).max(self.floor), |it| *value * it);
            }
        }
    }
}

/// The ratio to the year before that both halves of the overlap bear out: the one nearer to 1, or 1
/// if they disagree. `None` if the overlap is too short to tell, or has no safe ratio.
fn steady_growth(
    history: &History,
    older: &Range<usize>,
    later: &Range<usize>,
    series: &[f64],
) -> Option<f64> {
    compare(history, older, later, series).filter(|rise| rise.days >= DAYS_FOR_GROWTH)?;
    let middle = older.start.midpoint(older.end);
    let [one, other] = [older.start..middle, middle..older.end]
        .map(|half| compare(history, &half, later, series).and_then(Rise::ratio));
    let (low, high) = (one?.min(other?), one?.max(other?));
    Some(1.0_f64.clamp(low, high))
}

/// How the latest three months, and the latest twelve, lie against the year before, if that is notable.
fn latest_growth(history: &History, years: &[Range<usize>], series: &[f64]) -> Option<AheadNotice> {
    let last = history.last().date;
    let recent = history.days.partition_point(|day| days_between(day.date, last) >= LATEST_DAYS);
    let growth = |days, of: i32| {
        let rise =
            compare(history, years.get(1)?, days, series).filter(|it| 4 * it.days >= 3 * of)?;
        Some(rise.ratio()? - 1.0)
    };
    let (quarter, year) =
        (growth(&(recent..history.days.len()), LATEST_DAYS)?, growth(&years[0], YEAR));
    let usual = year.unwrap_or(0.0);
    ((quarter - usual).abs().max(usual.abs()) >= NOTABLE_GROWTH)
        .then_some(AheadNotice::LevelMoving { quarter, year })
}

/// Only like days at the same time of year are compared, so that a part of a year is not taken for
/// a whole one.
fn compare(
    history: &History,
    older: &Range<usize>,
    later: &Range<usize>,
    series: &[f64],
) -> Option<Rise> {
    let means = |day: usize| {
        let values = &series[history.days[day].periods.clone()];
        let sums = values.iter().fold([0.0; 2], |[sum, size], it| [sum + it, size + it.abs()]);
        sums.map(|sum| sum / values.len() as f64)
    };
    let (mut sums, mut pairs) = ([0.0; 4], 0);
    for kind in 0..HOLIDAY {
        let is_of_kind = |&day: &usize| history.days[day].kind == kind;
        let like: Vec<usize> = older.clone().filter(is_of_kind).collect();
        for day in later.clone().filter(is_of_kind) {
            let found = nearest(history, &like, &history.days[day]);
            if let Some((at, _)) = found.filter(|&(_, apart)| apart <= same_time(history)) {
                let both = [means(like[at]), means(day)];
                sums.iter_mut().zip(both.as_flattened()).for_each(|(sum, mean)| *sum += mean);
                pairs += 1;
            }
        }
    }
    let days = pairs * if history.grain.by_day { 1 } else { history.grain.stride() };
    let [older, older_size, later, later_size] = sums.map(|sum| sum / f64::from(pairs));
    (days >= FEWEST_DAYS).then_some(Rise { older, later, older_size, later_size, days })
}
