//! Brings each year of a series up to the level of the latest.

use std::ops::Range;

use super::day::HOLIDAY;
use super::history::History;
use super::years::{nearest, same_time};
use crate::days::days_between;

/// Years are compared on at least so many days, or else take their neighbour's level.
const FEWEST_DAYS: i32 = 14;
/// A ratio is safe where the mean is at least this share of the mean size, so that little cancels.
const LEAST_NET_SHARE: f64 = 0.8;
/// A year that must grow more than this had next to no work, which is no pattern to scale.
const LARGEST_RATIO: f64 = 10.0;
/// The latest days, on which a move in the level is looked for.
const LATEST_DAYS: i32 = 91;

/// A series of the history, at the latest level.
pub(crate) struct Levelled {
    pub values: Vec<f64>,
    /// Whether some year was moved by a difference, since a ratio was unsafe.
    pub is_by_difference: bool,
    /// How far the latest months lie above the latest year, each against the year before.
    pub latest_move: Option<f64>,
}

/// The means of the same days in an older year and in the latest.
#[derive(Clone, Copy, Default)]
struct Means {
    older: f64,
    latest: f64,
    older_size: f64,
    latest_size: f64,
}

impl Means {
    fn ratio(self) -> Option<f64> {
        let ratio = self.latest / self.older;
        let is_safe = self.older.abs() >= LEAST_NET_SHARE * self.older_size
            && self.latest.abs() >= LEAST_NET_SHARE * self.latest_size;
        (is_safe && (0.0..=LARGEST_RATIO).contains(&ratio)).then_some(ratio)
    }
}

pub(super) fn levelled(history: &History, years: &[Range<usize>], series: &[f64]) -> Levelled {
    let mut values = series[..history.starts.len()].to_vec();
    let floor = if values.iter().all(|&value| value >= 0.0) { 0.0 } else { f64::MIN };
    let compare = |older, latest: &Range<usize>| compare(history, older, latest.clone(), series);
    let means: Vec<_> = years.iter().skip(1).map(|year| compare(year, &years[0])).collect();
    let mut is_by_difference = false;
    for (index, year) in years.iter().skip(1).enumerate() {
        let mut nearest = means[index..].iter().chain(means[..index].iter().rev()).flatten();
        let Some(means) = nearest.next().filter(|it| it.older != it.latest) else { continue };
        let ratio = means.ratio();
        is_by_difference |= ratio.is_none();
        // Days beyond the oldest year are at most stand-ins, and go with it.
        let first = if index + 2 == years.len() { 0 } else { year.start };
        for day in &history.days[first..year.end] {
            for value in &mut values[day.periods.clone()] {
                *value = match ratio {
                    Some(ratio) => *value * ratio,
                    None => (*value + means.latest - means.older).max(floor),
                };
            }
        }
    }
    let last = history.last().date;
    let recent = history.days.partition_point(|day| days_between(day.date, last) >= LATEST_DAYS);
    let latest_move = || {
        let lately = compare(years.get(1)?, &(recent..history.days.len()))?.ratio()?;
        Some(lately / means[0]?.ratio()? - 1.0)
    };
    Levelled { latest_move: latest_move(), values, is_by_difference }
}

/// Only like days at the same time of year are compared, so that a part of a year is not taken for
/// a whole one.
fn compare(
    history: &History,
    older: &Range<usize>,
    latest: Range<usize>,
    series: &[f64],
) -> Option<Means> {
    let mean = |day: usize, of: fn(f64) -> f64| {
        let values = &series[history.days[day].periods.clone()];
        values.iter().map(|&value| of(value)).sum::<f64>() / values.len() as f64
    };
    let (mut sums, mut pairs) = (Means::default(), 0);
    for kind in 0..HOLIDAY {
        let is_of_kind = |&day: &usize| history.days[day].kind == kind;
        let like: Vec<usize> = older.clone().filter(is_of_kind).collect();
        for day in latest.clone().filter(is_of_kind) {
            let found = nearest(history, &like, &history.days[day]);
            if let Some((at, _)) = found.filter(|&(_, apart)| apart <= same_time(history)) {
                sums.older += mean(like[at], |value| value);
                sums.latest += mean(day, |value| value);
                sums.older_size += mean(like[at], f64::abs);
                sums.latest_size += mean(day, f64::abs);
                pairs += 1;
            }
        }
    }
    let days = pairs * if history.grain.by_day { 1 } else { history.grain.stride() };
    let [older, latest, older_size, latest_size] =
        [sums.older, sums.latest, sums.older_size, sums.latest_size]
            .map(|it| it / f64::from(pairs));
    (days >= FEWEST_DAYS).then_some(Means { older, latest, older_size, latest_size })
}
