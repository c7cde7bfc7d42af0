//! Counting in days and months, and the time of year.

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime};

const DAYS_BEFORE_MONTH: [i32; 12] = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
/// The days in a year, as the time of year counts them.
pub(crate) const YEAR: i32 = 365;
/// A day has been seen if the history comes within so many days of its time of year.
pub(crate) const NEAR: i32 = 10;

pub(crate) fn days_between(first: Date, last: Date) -> i32 {
    (last.duration_since(first).as_hours() / 24) as i32
}

pub(crate) fn days_after(date: Date, days: i32) -> Date {
    date.saturating_add(SignedDuration::from_hours(24 * i64::from(days)))
}

/// Monday is 0.
pub(crate) fn weekday(date: Date) -> u8 {
    date.weekday().to_monday_zero_offset() as u8
}

/// The months since January of the year 0.
pub(crate) fn month_number(date: Date) -> i32 {
    12 * i32::from(date.year()) + i32::from(date.month()) - 1
}

pub(crate) fn first_of_month(number: i32) -> Date {
    Date::new(number.div_euclid(12) as i16, number.rem_euclid(12) as i8 + 1, 1).unwrap_or(Date::MAX)
}

/// The days since 1 January, with 29 February counted as the 28th.
pub(crate) fn time_of_year(date: Date) -> i32 {
    let day = if date.month() == 2 { date.day().min(28) } else { date.day() };
    DAYS_BEFORE_MONTH[date.month() as usize - 1] + i32::from(day) - 1
}

/// The days between two times of year, the shorter way round.
pub(crate) fn days_apart(one: i32, other: i32) -> i32 {
    let apart = (one - other).abs();
    apart.min(YEAR - apart)
}

/// The months, from 0 and in the order met, in which some of `later` is at a time of year that
/// `earlier` has not come near.
pub(crate) fn unseen_months(earlier: &[DateTime], later: &[DateTime]) -> Vec<u8> {
    let mut is_seen = [false; YEAR as usize];
    for day in earlier.chunk_by(|one, next| one.date() == next.date()) {
        let at = time_of_year(day[0].date());
        (at - NEAR..=at + NEAR).for_each(|near| is_seen[near.rem_euclid(YEAR) as usize] = true);
    }
    let mut months = Vec::new();
    for start in later {
        let month = start.month() as u8 - 1;
        if !is_seen[time_of_year(start.date()) as usize] && !months.contains(&month) {
            months.push(month);
        }
    }
    months
}
