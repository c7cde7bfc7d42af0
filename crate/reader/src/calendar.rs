//! Days and times as whole numbers, which sort and subtract fast. Day 0 is 1 January 1970.

use evenkeel_model::time::{Start, Step};
use jiff::SignedDuration;
use jiff::civil::{Date, DateTime, ISOWeekDate, Weekday};

pub use evenkeel_model::time::{DAY, HOUR, WEEK};

const DAY_ZERO: Date = Date::constant(1970, 1, 1);
/// Years outside these are taken for ordinary numbers.
pub const YEARS: std::ops::RangeInclusive<i64> = 1800..=2200;

/// How much of the calendar a date's spelling covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Grain {
    Day,
    Week,
    Month,
    Quarter,
    Year,
}

impl Grain {
    /// The step that the spelling shows. A day may have any periods within it, and so shows none.
    pub fn step(self) -> Option<Step> {
        match self {
            Self::Day => None,
            Self::Week => Some(Step::Seconds(WEEK)),
            Self::Month => Some(Step::Months(1)),
            Self::Quarter => Some(Step::Months(3)),
            Self::Year => Some(Step::Months(12)),
        }
    }

    /// The day after the span that starts on `day`.
    pub fn end(self, day: i64) -> i64 {
        match self {
            Self::Day => day + 1,
            Self::Week => day + 7,
            Self::Month => month_start(month_of(day) + 1),
            Self::Quarter => month_start(month_of(day) + 3),
            Self::Year => month_start(month_of(day) + 12),
        }
    }
}

pub fn day_number(date: Date) -> i64 {
    date.duration_since(DAY_ZERO).as_secs() / DAY
}

pub fn date_of(day: i64) -> Date {
    DAY_ZERO.saturating_add(SignedDuration::from_secs(day.saturating_mul(DAY)))
}

/// The day in which a time falls.
pub fn day_of(time: i64) -> i64 {
    time.div_euclid(DAY)
}

/// The seconds since midnight.
pub fn clock_of(time: i64) -> i64 {
    time.rem_euclid(DAY)
}

/// The day with this date, if there is one.
pub fn day_from(year: i64, month: i64, day: i64) -> Option<i64> {
    let year = YEARS.contains(&year).then_some(year as i16)?;
    Date::new(year, month.try_into().ok()?, day.try_into().ok()?).ok().map(day_number)
}

/// The Monday of an ISO week, if there is one.
pub fn week_start(year: i64, week: i64) -> Option<i64> {
    let year = YEARS.contains(&year).then_some(year as i16)?;
    let monday = ISOWeekDate::new(year, week.try_into().ok()?, Weekday::Monday).ok()?;
    Some(day_number(monday.date()))
}

/// 0 for Monday, up to 6 for Sunday.
pub fn weekday_of(day: i64) -> i64 {
    (day + 3).rem_euclid(7)
}

/// The months since January of the year 0.
pub fn month_of(day: i64) -> i64 {
    let date = date_of(day);
    i64::from(date.year()) * 12 + i64::from(date.month()) - 1
}

/// The first day of a month that [`month_of`] numbers.
pub fn month_start(month: i64) -> i64 {
    let year = month.div_euclid(12).clamp(1, 9999) as i16;
    Date::new(year, month.rem_euclid(12) as i8 + 1, 1).map_or(0, day_number)
}

/// Two-digit years run from 1969 to 2068, as in POSIX.
pub fn full_year(two_digits: i64) -> i64 {
    two_digits + if two_digits < 69 { 2000 } else { 1900 }
}

/// The time that a spreadsheet's count of days stands for, to the second.
pub fn from_serial(serial: f64) -> Option<i64> {
    const DAY_ZERO_SERIAL: f64 = 25_569.0;
    // Spreadsheets count a 29 February 1900, so the days before it are off by one.
    (61.0..110_000.0)
        .contains(&serial)
        .then(|| ((serial - DAY_ZERO_SERIAL) * DAY as f64).round() as i64)
}

/// The date and the clock of a time.
pub fn date_time(time: i64) -> DateTime {
    Start { local: time, offset: 0 }.time()
}

/// As [`date_time`], for many times. Each date is worked out once.
pub fn date_times(times: impl Iterator<Item = i64>) -> Vec<DateTime> {
    let mut known = (0, DAY_ZERO);
    let convert = |time| {
        if day_of(time) != known.0 {
            known = (day_of(time), date_of(day_of(time)));
        }
        let clock = clock_of(time) as i32;
        known.1.at((clock / 3_600) as i8, (clock / 60 % 60) as i8, (clock % 60) as i8, 0)
    };
    times.map(convert).collect()
}
