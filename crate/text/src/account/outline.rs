//! The figures of a plan, without its periods.

use evenkeel_model::plan::{Cost, Status, Stopped};
use serde::Deserialize;

/// The figures of a plan that its summary needs. They mean what they do in the plan.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Outline {
    pub status: Status,
    pub stopped: Stopped,
    pub gap: f64,
    pub cost: Cost,
    pub baseline: f64,
    /// With no contract, and with the plan's.
    pub imbalance: [f64; 2],
    /// The level of own capacity, likewise.
    #[cfg_attr(feature = "typescript", tsify(type = "[number, number] | undefined"))]
    pub levels: Option<[f64; 2]>,
    pub contracts: usize,
    /// Each contract's family.
    #[serde(default)]
    pub families: Vec<usize>,
    /// Each contract's volume.
    #[serde(default)]
    pub volumes: Vec<f64>,
    /// Whether the request allowed any.
    pub may_sign: bool,
    pub periods: usize,
    pub offsetting_periods: usize,
    pub traded: f64,
    pub cancelled: f64,
    /// How the cost varies, if there are several scenarios.
    #[serde(default)]
    #[cfg_attr(feature = "typescript", tsify(type = "Scatter | undefined"))]
    pub scatter: Option<Scatter>,
}

/// A plan's `spread`. Each pair is with no contract, and with the plan's.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Scatter {
    /// Whether the search counted the tail for more than its weight.
    pub is_averse: bool,
    pub tail: f64,
    pub lowest: [f64; 2],
    pub expected: [f64; 2],
    pub tail_mean: [f64; 2],
    pub highest: [f64; 2],
}

impl Outline {
    /// What is paid with no contract, and with the plan's. `baseline` and the total also hold what
    /// risk weighs, which nobody pays.
    pub(super) fn payments(&self) -> [f64; 2] {
        let before = self.averse().map_or(self.baseline, |scatter| scatter.expected[0]);
        [before, self.cost.total - self.cost.risk]
    }

    /// The scatter, if the plan was chosen with an eye on it.
    pub(super) fn averse(&self) -> Option<&Scatter> {
        self.scatter.as_ref().filter(|scatter| scatter.is_averse)
    }
}
