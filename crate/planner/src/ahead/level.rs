//! Brings each year of a series up to the level of the latest.

use std::ops::Range;

use super::day::{Day, HOLIDAY};
use super::history::History;
use super::years::{nearest, same_time};
use crate::days::{NEAR, YEAR, days_apart, days_between};

/// Years are compared on at least so many days, or else take their neighbour's level.
const FEWEST_DAYS: i32 = 14;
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
    /// Whether some year was moved by a difference, since a ratio was unsafe.
    pub is_by_difference: bool,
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
        let values = series[..history.starts.len()].to_vec();
        let floor = if values.iter().all(|&value| value >= 0.0) { 0.0 } else { f64::MIN };
        let mut levelled = Self { values, is_by_difference: false, floor };
        levelled.close_seams(history, years, ahead, series);

        let to_latest = |year| compare(history, year, &years[0], &levelled.values);
        let rises: Vec<Option<Rise>> = years[1..].iter().map(to_latest).collect();
        for (index, year) in years[1..].iter().enumerate() {
            // Days beyond the oldest year are at most stand-ins, and go with it.
            let first = if index + 1 == rises.len() { 0 } else { year.start };
            let neighbours = rises[index..].iter().chain(rises[..index].iter().rev());
            if let Some(&rise) = neighbours.flatten().next() {
                levelled.lift(&history.days[first..year.end], rise, 1.0);
            }
        }
        levelled
    }

    /// Where the history ends at a time of year within the dates ahead, a scenario passes there from
    /// the end of one of its years to the start. Under growth that would be a step down, and a seasonal
    /// contract would be signed for it. So the two parts are moved to meet, about their mean.
    fn close_seams(
        &mut self,
        history: &History,
        years: &[Range<usize>],
        ahead: &[Day],
        raw: &[f64],
    ) {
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
        for pair in years.windows(2) {
            let days = &history.days[pair[0].clone()];
            let split =
                days.partition_point(|day| (end - day.time_of_year).rem_euclid(YEAR) >= reach);
            let newer = pair[0].start + split..pair[0].end;
            if let Some(rise) = compare(history, &pair[1], &newer, raw) {
                self.lift(&days[..split], rise, share);
                self.lift(&days[split..], rise, share - 1.0);
            }
        }
    }

    /// Moves these days by so many `times` the rise.
    fn lift(&mut self, days: &[Day], rise: Rise, times: f64) {
        let factor = rise.ratio().map(|ratio| ratio.powf(times));
        let difference = times * (rise.later - rise.older);
        self.is_by_difference |= factor.is_none() && difference != 0.0;
        for day in days {
            for value in &mut self.values[day.periods.clone()] {
                *value = factor.map_or((*value + difference).max(self.floor), |it| *value * it);
            }
        }
    }
}

/// By what share the latest three months, and the latest twelve, lie above those of the year before.
pub(super) fn latest_growth(
    history: &History,
    years: &[Range<usize>],
    series: &[f64],
) -> Option<[f64; 2]> {
    let last = history.last().date;
    let recent = history.days.partition_point(|day| days_between(day.date, last) >= LATEST_DAYS);
    let growth = |days| Some(compare(history, years.get(1)?, days, series)?.ratio()? - 1.0);
    Some([growth(&(recent..history.days.len()))?, growth(&years[0])?])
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
    (days >= FEWEST_DAYS).then_some(Rise { older, later, older_size, later_size })
}
