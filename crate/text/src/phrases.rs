//! Counts, lists, lengths of time and moments, as they go into sentences.

use evenkeel_model::time::{Length, Moment, TimeUnit};
use jiff::civil::DateTime;

use crate::forms::DateStyle;
use crate::wording::Wording;

/// "a", "a and b", "a, b and c".
pub fn listed(items: &[impl AsRef<str>]) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

impl Wording {
    /// "1 hour", "3 hours".
    pub fn counted(&self, count: impl TryInto<i64>, noun: &str) -> String {
        let count = count.try_into().unwrap_or(i64::MAX);
        format!("{} {noun}{}", self.whole(count), if count == 1 { "" } else { "s" })
    }

    /// A share, as a percentage to three digits.
    pub fn percent(&self, share: f64) -> String {
        format!("{}%", self.exact(format!("{:.2e}", share * 100.0).parse().unwrap_or(0.0)))
    }

    /// "3 hours", "2 hours 30 minutes".
    pub fn length(&self, Length { count, unit }: Length) -> String {
        let noun = match unit {
            TimeUnit::Minute if count > 120 => {
                let hours = self.counted(count / 60, "hour");
                return format!("{hours} {}", self.counted(count % 60, "minute"));
            }
            TimeUnit::Period => "period",
            TimeUnit::Second => "second",
            TimeUnit::Minute => "minute",
            TimeUnit::Hour => "hour",
            TimeUnit::Day => "day",
            TimeUnit::Week => "week",
            TimeUnit::Month => "month",
        };
        self.counted(count, noun)
    }

    /// "17:00".
    pub fn clock(&self, time: DateTime) -> String {
        match time.second() {
            0 => format!("{:02}:{:02}", time.hour(), time.minute()),
            second => format!("{:02}:{:02}:{second:02}", time.hour(), time.minute()),
        }
    }

    /// "July 2024", "Monday 1 July 2024", "Monday 1 July 2024 at 17:00".
    pub fn moment(&self, moment: Moment) -> String {
        match moment {
            Moment::Month(date) => self.date(date, DateStyle::Month),
            Moment::Day(date) => self.date(date, DateStyle::Full),
            Moment::Time(time) => {
                format!("{} at {}", self.date(time.date(), DateStyle::Full), self.clock(time))
            }
        }
    }
}
