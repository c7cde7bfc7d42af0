//! Where a horizon starts and how long its periods are.

use evenkeel_model::TimeAxis;
use evenkeel_model::time::HOUR;
use serde::{Deserialize, Serialize};

/// The seconds that the data covers of a usual period: a day's opening hours, if they were merged into it.
pub fn usual_cover(axis: &TimeAxis) -> i64 {
    if axis.covered() == axis.lengths() {
        return axis.step().mean_seconds();
    }
    let mut all: Vec<f64> = axis.covered().iter().map(|&seconds| seconds as f64).collect();
    *all.select_nth_unstable_by(axis.covered().len() / 2, f64::total_cmp).1 as i64
}

/// Lengths within this ratio are the same: a month has from 28 to 31 days.
const SAME_LENGTH: f64 = 1.15;

/// The start and the step of a time axis. Users' files hold this, so only add to it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Clock {
    /// The first period's start.
    pub start: String,
    /// The usual length of a period in seconds, or 0 where nothing shows it.
    pub seconds: f64,
}

impl Clock {
    /// The axis's clock, if its periods have starts.
    pub fn of(axis: &TimeAxis) -> Option<Self> {
        let seconds = axis.known_step().map_or(0.0, |step| step.mean_seconds() as f64);
        Some(Self { start: axis.starts().first()?.to_string(), seconds })
    }

    /// The usual length of a period. As on a time axis, it is an hour where nothing shows it.
    pub(super) fn hours(&self) -> f64 {
        if self.seconds > 0.0 { self.seconds / HOUR as f64 } else { 1.0 }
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
