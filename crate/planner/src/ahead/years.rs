//! The history in years, counted back from its last day.

use std::ops::Range;

use super::day::Day;
use super::history::History;
use crate::days::{NEAR, days_apart};

/// Older years are more likely to mislead than to help.
pub(super) const MOST_YEARS: usize = 10;

/// For each year, the latest first, the indexes of its days. A year in a hole has none.
pub(super) fn years(history: &History) -> Vec<Range<usize>> {
    let last = history.last();
    let age = |day: &Day| {
        let turns = (last.date.year() - day.date.year()) as usize;
        turns - usize::from(turns > 0 && day.time_of_year > last.time_of_year)
    };
    let count = (age(&history.days[0]) + 1).min(MOST_YEARS);
    let end_of = |year: usize| history.days.partition_point(|day| age(day) >= year);
    (0..count).map(|year| end_of(year + 1)..end_of(year)).collect()
}

/// Those of `days`, which are in order, that fall in `year`.
pub(super) fn within<'a>(days: &'a [usize], year: &Range<usize>) -> &'a [usize] {
    &days
        [days.partition_point(|&day| day < year.start)..days.partition_point(|&day| day < year.end)]
}

/// The place among `days` of the one that is nearest to `day` in the year, and how near.
pub(super) fn nearest(history: &History, days: &[usize], day: &Day) -> Option<(usize, i32)> {
    let apart = |&other: &usize| days_apart(history.days[other].time_of_year, day.time_of_year);
    days.iter().map(apart).enumerate().min_by_key(|&(_, apart)| apart)
}

/// How near in the year a like day is if the history has the very same time of year. The leap day
/// can put one more between them.
pub(super) fn same_time(history: &History) -> i32 {
    let stride = history.grain.stride();
    if stride <= 7 { 4 } else { stride / 2 }
}

/// How near in the year a like day must be to count as of the same season.
pub(super) fn same_season(history: &History) -> i32 {
    same_time(history).max(NEAR)
}
