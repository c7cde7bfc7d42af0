//! Where a horizon starts and how long its periods are.

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

/// Lengths within this ratio are the same: a month has from 28 to 31 days.
const SAME_LENGTH: f64 = 1.15;

/// The start and the step of some times.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Clock {
    /// The first period's start.
    pub start: String,
    /// The shortest step between the times, in seconds, or 0 for a single period.
    pub seconds: f64,
}

impl Clock {
    /// The first few times of a horizon are enough.
    pub(super) fn of(times: &[String]) -> Option<Self> {
        // Without any offset, since contracts go by the local clock.
        let read =
            |time: &String| time.get(..19).unwrap_or(time).trim_end_matches('Z').parse().ok();
        let starts: Vec<DateTime> = times.iter().map_while(read).collect();
        let steps = starts.windows(2).map(|pair| pair[1].duration_since(pair[0]).as_secs());
        let seconds = steps.filter(|&step| step > 0).min().unwrap_or(0) as f64;
        Some(Self { start: starts.first()?.to_string(), seconds })
    }

    pub(super) fn has_step_of(&self, other: &Self) -> bool {
        self.seconds.max(other.seconds) <= SAME_LENGTH * self.seconds.min(other.seconds)
    }

    /// Whether the periods of two horizons are the same ones, as far as both go.
    pub(super) fn in_step(one: Option<&Self>, other: Option<&Self>) -> bool {
        match (one, other) {
            (Some(one), Some(other)) => one.start == other.start && one.has_step_of(other),
            _ => one.is_none() && other.is_none(),
        }
    }
}
