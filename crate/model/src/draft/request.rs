//! A request as JSON writes it.

use serde::{Deserialize, Serialize};

use super::family::Family;
use crate::request::{Capacity, Costs, Inventory, OneOrEach, Per, Risk, Scenario, Solver, Spot};
use crate::time::AxisDetails;

/// A workload, what imbalance costs, and the contracts on offer, as JSON writes them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "typescript", tsify(rename = "Request"))]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Draft {
    /// The work in each period. Give this or `scenarios`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub workload: Option<Vec<f64>>,
    /// Several possible workloads, against which the contracts are signed once.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scenarios: Option<Vec<Scenario>>,
    /// Each period's start by the local clock, such as `2024-07-01T00:00:00`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(type = "string[] | null"))]
    pub times: Option<Vec<String>>,
    /// The periods' step, offsets and labels, as the reader gives them. Default: found from `times`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(type = "AxisDetails | null"))]
    pub time_axis: Option<AxisDetails>,
    /// The workload's unit, such as `MW`, for the contracts' descriptions.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
    /// The capacity to level to: one number, or one a period. Default: the mean workload.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target: Option<OneOrEach>,
    /// What a unit of imbalance costs in a period.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub costs: Option<Costs>,
    /// The most contracts to sign, those in `keep` included. Default: no limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_contracts: Option<usize>,
    /// The contracts on offer. Default: one Walsh family.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub families: Option<Vec<Family>>,
    /// A store that carries work done early into later periods.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub inventory: Option<Inventory>,
    /// A market that takes or gives work period by period.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spot: Option<Spot>,
    /// Contracts already signed: in every plan, at these volumes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub keep: Option<Vec<Signing>>,
    /// The ids of contracts that are not on offer after all.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exclude: Option<Vec<String>>,
    /// How long and how exactly to search.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub solver: Option<Solver>,
    /// What each cost and price of a unit is for. `"hour"` needs `times`. Default `"period"`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub per: Option<Per>,
    /// An ISO 4217 code such as `EUR`, for words and exports only.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub currency: Option<String>,
    /// In place of `target`: the plan chooses the capacity, and pays for it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub capacity: Option<Capacity>,
    /// Whether a period may have both an outsourcing and an insourcing contract on. Default: it may.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offsetting: Option<bool>,
    /// How much the dear scenarios count. Default: only the expected cost does.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub risk: Option<Risk>,
}

impl Draft {
    /// The workload, the scenarios, the times and the target, without the settings.
    #[must_use]
    pub fn data(self) -> Self {
        let Self { workload, scenarios, times, time_axis, target, .. } = self;
        Self { workload, scenarios, times, time_axis, target, ..Self::default() }
    }
}

/// A contract on offer, at a chosen volume.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Signing {
    /// The contract's id, as a plan gives it.
    pub id: String,
    /// Positive outsources, negative insources.
    pub volume: f64,
}
