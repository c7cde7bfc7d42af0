//! A period's start as whole numbers, which sort and subtract fast.

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime};

use crate::step::{DAY, HOUR};

const EPOCH: DateTime = DateTime::constant(1970, 1, 1, 0, 0, 0, 0);

/// When a period starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Start {
    /// Seconds since 1970 began, by the local clock.
    pub local: i64,
    /// Seconds east of UTC. Only the differences between starts matter.
    pub offset: i32,
}

impl Start {
    /// The starts at these times, with these offsets or none. Each date is worked out once.
    pub(super) fn all(times: &[DateTime], offsets: &[i32]) -> Vec<Self> {
        let mut starts = Vec::with_capacity(times.len());
        for day in times.chunk_by(|one, next| one.date() == next.date()) {
            let midnight = day[0].date().duration_since(EPOCH.date()).as_secs();
            for time in day {
                let [hour, minute, second] =
                    [time.hour(), time.minute(), time.second()].map(i64::from);
                let offset = offsets.get(starts.len()).copied().unwrap_or(0);
                starts.push(Self { local: midnight + hour * HOUR + minute * 60 + second, offset });
            }
        }
        starts
    }

    /// The date and the time by the local clock.
    pub fn time(self) -> DateTime {
        EPOCH.saturating_add(SignedDuration::from_secs(self.local))
    }

    /// The seconds from here to `next`: real time for short steps, and the clock's for days, of
    /// which some have 23 or 25 hours.
    pub(super) fn seconds_to(self, next: Self) -> i64 {
        let by_clock = next.local - self.local;
        let real = by_clock - i64::from(next.offset - self.offset);
        let days = (real + DAY / 2) / DAY * DAY;
        if by_clock > 0 && by_clock % DAY == 0 {
            by_clock
        } else if days > 0 && (real - days).abs() == HOUR {
            days
        } else {
            real
        }
    }

    /// How many turns of the month lie between here and `next`.
    pub(super) fn months_to(self, next: Self) -> i64 {
        next.month() - self.month()
    }

    /// The seconds in so many months of the calendar, of which this start's is the first.
    pub(super) fn seconds_in_months(self, months: i64) -> i64 {
        let first_day = |month: i64| {
            let year = month.div_euclid(12).clamp(1, 9_999) as i16;
            Date::new(year, month.rem_euclid(12) as i8 + 1, 1).unwrap_or_default()
        };
        first_day(self.month() + months).duration_since(first_day(self.month())).as_secs()
    }

    /// The months since January of the year 0.
    fn month(self) -> i64 {
        let time = self.time();
        i64::from(time.year()) * 12 + i64::from(time.month()) - 1
    }
}
