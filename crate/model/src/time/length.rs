//! Lengths of time and moments, as exactly as the periods call for.

use jiff::civil::{Date, DateTime};

use super::axis::TimeAxis;
use crate::step::{DAY, HOUR, Step};

/// What a length is counted in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum TimeUnit {
    Period,
    Second,
    Minute,
    Hour,
    Day,
    Week,
    Month,
}

/// So many of one unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Length {
    pub count: i64,
    pub unit: TimeUnit,
}

impl Length {
    /// The length of so many periods, in the largest unit of real time that fits, if there is any.
    pub fn of(periods: usize, axis: Option<&TimeAxis>) -> Self {
        let periods = i64::try_from(periods).unwrap_or(i64::MAX);
        let Some(axis) = axis.filter(|axis| axis.is_even()) else {
            return Self { count: periods, unit: TimeUnit::Period };
        };
        let seconds = match axis.step() {
            Step::Months(months) => {
                return Self { count: months.saturating_mul(periods), unit: TimeUnit::Month };
            }
            Step::Seconds(seconds) => seconds.saturating_mul(periods),
        };
        let units = [
            (7 * DAY, TimeUnit::Week),
            (DAY, TimeUnit::Day),
            (HOUR, TimeUnit::Hour),
            (60, TimeUnit::Minute),
        ];
        // With nights or weekends left out, 24 hours of periods are no day, and 7 days no week.
        let is_real =
            |length: i64| axis.is_unbroken() || length <= HOUR || !axis.finer_than(length);
        let fits = |&(length, _): &(i64, TimeUnit)| is_real(length) && seconds % length == 0;
        let (length, unit) = units.into_iter().find(fits).unwrap_or((1, TimeUnit::Second));
        Self { count: seconds / length, unit }
    }
}

/// A point in time, without the parts that periods of this length do not show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    /// The month that starts on this date.
    Month(Date),
    /// A day.
    Day(Date),
    /// A time of a day.
    Time(DateTime),
}

impl Moment {
    /// `time` as exactly as the periods of `axis` call for.
    pub fn of(time: DateTime, axis: &TimeAxis) -> Self {
        match axis.step() {
            Step::Months(_) if time.day() == 1 => Self::Month(time.date()),
            _ if axis.finer_than(DAY) => Self::Time(time),
            _ => Self::Day(time.date()),
        }
    }
}
