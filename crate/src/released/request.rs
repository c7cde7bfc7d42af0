//! What a planner asks, as it was written. Nothing here is checked yet.

pub use evenkeel_model::calendar::Weekday;
pub use evenkeel_model::draft::Signing;
pub use evenkeel_model::request::{Closing, Direction, OneOrEach, Phase};
use serde::{Deserialize, Serialize};

pub use super::family::{Block, Family, FamilyKind, WeeklyHours};

/// A workload, what imbalance costs, and the contracts on offer.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstRequest"))]
#[serde(rename_all = "camelCase", default)]
pub struct Request {
    /// The work in each period. Give this or `scenarios`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub workload: Option<Vec<f64>>,
    /// Several possible workloads, against which the contracts are signed once.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scenarios: Option<Vec<Scenario>>,
    /// Each period's start by the local clock, such as `2024-07-01T00:00:00`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub times: Option<Vec<String>>,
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
}

/// One possible workload.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstScenario"))]
pub struct Scenario {
    /// The work in each period.
    pub workload: Vec<f64>,
    /// How likely it is, against the others' weights. Default 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub weight: Option<f64>,
    /// What to call it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
}

/// The cost of a unit in a period: one number, or one a period. Their sum is never negative.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstCosts"))]
#[serde(default)]
pub struct Costs {
    /// Of capacity left unused. Default 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub idle: Option<OneOrEach>,
    /// Of work left undone. Default 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unmet: Option<OneOrEach>,
}

/// A store of limited size.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstInventory"))]
#[serde(rename_all = "camelCase")]
pub struct Inventory {
    /// The most that it holds.
    pub capacity: f64,
    /// The cost of a unit held at a period's end. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub holding_cost: Option<f64>,
    /// The stock before the first period. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub opening: Option<f64>,
    /// The stock after the last period, or `"free"`. Default: the opening stock.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub closing: Option<Closing>,
}

/// A spot market. A side without a price is closed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstSpot"))]
#[serde(rename_all = "camelCase", default)]
pub struct Spot {
    /// What the market charges to take a unit of our work: one number, or one a period.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub buy_price: Option<OneOrEach>,
    /// What it pays us to do a unit of its work. Never above `buyPrice`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sell_price: Option<OneOrEach>,
    /// The most that it takes in a period. Default: no limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub buy_limit: Option<f64>,
    /// The most that it gives in a period. Default: no limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sell_limit: Option<f64>,
}

/// Settings of the search.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstSolver"))]
#[serde(rename_all = "camelCase", default)]
pub struct Solver {
    /// Seconds, after which the best plan so far is the answer. Default 10.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time_limit: Option<f64>,
    /// A plan is optimal once none can be cheaper by this share of its cost. Default 1e-6.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gap: Option<f64>,
    /// Default `"auto"`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub engine: Option<Engine>,
}

/// Which solver searches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstEngine"))]
#[serde(rename_all = "camelCase")]
pub enum Engine {
    /// Evenkeel's own branch and bound.
    #[default]
    Auto,
    /// The general MILP solver microlp.
    Microlp,
}
