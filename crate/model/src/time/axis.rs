//! When the periods start, by the local clock, and how long they are.

use std::ops::Range;

use jiff::civil::DateTime;

use crate::error::{Error, Result};
use crate::fault::{Fault, Found, Wanted};
use crate::field::excerpt;

pub const HOUR: i64 = 3_600;
pub const DAY: i64 = 24 * HOUR;

/// The usual length of a period.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Seconds(i64),
    Months(i64),
}

/// When each period starts, and how long it is.
#[derive(Clone, Debug, PartialEq)]
pub struct TimeAxis {
    starts: Vec<DateTime>,
    step: Step,
    /// Whether each period follows the last at once, clock changes aside.
    unbroken: bool,
    /// Whether the periods are of one length, as far as their starts show.
    even: bool,
}

impl TimeAxis {
    /// Reads each period's start, written as `2024-07-01T17:00:00`.
    pub fn read(times: &[String]) -> Result<Self> {
        let read = |(index, text): (usize, &String)| read_time(text, || format!("times[{index}]"));
        Ok(Self::new(times.iter().enumerate().map(read).collect::<Result<_>>()?))
    }

    /// The starts, as [`TimeAxis::read`] takes them.
    pub fn written(&self) -> Vec<String> {
        self.starts.iter().map(DateTime::to_string).collect()
    }

    /// The number of periods.
    pub fn periods(&self) -> usize {
        self.starts.len()
    }

    /// Each period's start by the local clock.
    pub fn starts(&self) -> &[DateTime] {
        &self.starts
    }

    /// The usual length of a period.
    pub fn step(&self) -> Step {
        self.step
    }

    /// Whether each period follows the last at once, clock changes aside.
    pub fn is_unbroken(&self) -> bool {
        self.unbroken
    }

    /// Whether the periods are of one length, as far as their starts show.
    pub fn is_even(&self) -> bool {
        self.even
    }

    /// The axis of some of the periods alone.
    #[must_use]
    pub fn slice(&self, periods: Range<usize>) -> Self {
        Self::new(self.starts[periods].to_vec())
    }

    /// The axis of periods that start at these times.
    pub fn new(starts: Vec<DateTime>) -> Self {
        let spacings: Vec<i64> =
            starts.windows(2).map(|pair| pair[1].duration_since(pair[0]).as_secs()).collect();
        let usual = commonest(spacings.iter().copied().filter(|&gap| gap > 0)).unwrap_or(HOUR);
        let months = (usual + 15 * DAY) / (DAY * 3_044 / 100);
        let by_month = months > 0
            && starts.iter().all(|start| start.day() == starts[0].day() || start.day() >= 28);
        let (step, leeway) =
            if by_month { (Step::Months(months), 4 * DAY) } else { (Step::Seconds(usual), 0) };

        let odd = || spacings.iter().filter(|&&gap| (gap - usual).abs() > leeway);
        let is_clock_change = |gap: &&i64| (**gap - usual).abs() == HOUR;
        let half_years = 1 + usual.saturating_mul(starts.len() as i64) / (120 * DAY);
        let unbroken = odd().all(|gap| is_clock_change(&gap)) && odd().count() as i64 <= half_years;
        // A new step shows as a short spacing, or as the same long one twice running.
        let new_step = |pair: &[i64]| pair[0] == pair[1] && (pair[0] - usual).abs() > leeway;
        let even = !spacings.windows(2).any(new_step)
            && odd().all(|gap| *gap > usual || is_clock_change(&gap));
        Self { starts, step, unbroken, even }
    }

    /// Whether periods are shorter than `seconds`.
    pub fn finer_than(&self, seconds: i64) -> bool {
        matches!(self.step, Step::Seconds(step) if step < seconds)
    }

    /// The usual number of periods that start on one date.
    pub fn periods_a_day(&self) -> usize {
        let days = self.starts.chunk_by(|a, b| a.date() == b.date());
        commonest(days.map(|day| day.len() as i64)).unwrap_or(1) as usize
    }

    /// When `period` ends.
    pub fn end(&self, period: usize) -> DateTime {
        let start = self.starts[period];
        let next = self.starts.get(period + 1).copied().filter(|&next| next > start);
        let usual = |step| match step {
            Step::Seconds(seconds) => start.checked_add(jiff::SignedDuration::from_secs(seconds)),
            Step::Months(months) => start.checked_add(jiff::Span::new().try_months(months)?),
        };
        match next {
            Some(next) if self.unbroken || !self.even => next,
            _ => usual(self.step).unwrap_or(start),
        }
    }
}

/// Reads an ISO 8601 date or time as written, whatever zone it names.
pub fn read_time(text: &str, field: impl FnOnce() -> String) -> Result<DateTime> {
    let time = text.trim_end_matches(['Z', 'z']).parse::<DateTime>().ok();
    time.filter(|time| (1..9_000).contains(&time.year())).ok_or_else(|| {
        let found = Found::Spelling(excerpt(text));
        Error::at(field(), Fault::Expected { wanted: Wanted::Time, found })
    })
}

/// The value that comes most often; the smallest of those that tie.
pub fn commonest(values: impl Iterator<Item = i64>) -> Option<i64> {
    let mut sorted: Vec<i64> = values.collect();
    sorted.sort_unstable();
    sorted.chunk_by(|a, b| a == b).rev().max_by_key(|run| run.len()).map(|run| run[0])
}
