//! The reach of a workload, for a slider that runs across it.

use serde::Serialize;

use super::steps::{highest, lowest};
use super::ticks::round_step;

/// Round ends that enclose some values, and a round step between them.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Extent {
    /// At or below the lowest value.
    pub low: f64,
    /// At or above the highest value.
    pub high: f64,
    /// Gives from 80 to 200 steps.
    pub step: f64,
    /// The values' mean.
    pub mean: f64,
}

impl Extent {
    /// The extent of finite `values`, of which there is at least one.
    pub fn of(values: &[f64]) -> Self {
        let (low, high) = (lowest(values), highest(values));
        let step = if high > low { round_step((high - low) / 200.0) } else { 1.0 };
        let mean = values.iter().sum::<f64>() / values.len() as f64;
        Self { low: (low / step).floor() * step, high: (high / step).ceil() * step, step, mean }
    }
}
