//! The length of a period, by the clock or by the calendar.

/// In seconds.
pub const HOUR: i64 = 3_600;
/// In seconds.
pub const DAY: i64 = 24 * HOUR;
/// In seconds.
pub const WEEK: i64 = 7 * DAY;

/// In seconds: the mean of the Gregorian calendar.
const MEAN_MONTH: i64 = 2_629_746;

/// How far one period's start is from the next, where no period is absent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// So many seconds.
    Seconds(i64),
    /// So many months of the calendar.
    Months(i64),
}

impl Step {
    /// In seconds. A month counts as its mean length.
    pub fn mean_seconds(self) -> i64 {
        match self {
            Self::Seconds(seconds) => seconds,
            Self::Months(months) => months.saturating_mul(MEAN_MONTH),
        }
    }
}
