//! The parts of a request, beside its families.

use serde::de::IgnoredAny;
use serde::{Deserialize, Deserializer, Serialize};

use super::spot::Spot;
use super::values::{Closing, OneOrEach};
use crate::id::ContractId;

/// One possible workload.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
#[allow(clippy::manual_non_exhaustive)]
pub struct Scenario {
    /// The work in each period.
    pub workload: Vec<f64>,
    /// How likely it is, against the others' weights. Default 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub weight: Option<f64>,
    /// What to call it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// In this scenario, in place of the whole of the request's `costs`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub costs: Option<Costs>,
    /// In this scenario, in place of the whole of the request's `spot`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub spot: Option<Spot>,
    /// Passed over, so that the scenarios of `lookAhead` can be given as they are. Prices count only
    /// in `costs` and `spot`.
    #[serde(default, skip_serializing, deserialize_with = "pass_over")]
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number[]>"))]
    columns: (),
}

fn pass_over<'de, D: Deserializer<'de>>(value: D) -> Result<(), D::Error> {
    IgnoredAny::deserialize(value).map(drop)
}

setters!(Scenario { weight: f64, name: impl Into<String>, costs: Costs, spot: Spot });

impl Scenario {
    /// A scenario of weight 1.
    pub fn new(workload: impl Into<Vec<f64>>) -> Self {
        Self {
            workload: workload.into(),
            weight: None,
            name: None,
            costs: None,
            spot: None,
            columns: (),
        }
    }
}

/// The length of one scenario.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Cut {
    /// Monday to Sunday.
    Week,
    /// January to December; ISO years for weekly data.
    Year,
}

/// The cost of a unit in a period: one number, or one a period. Their sum is never negative.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct Costs {
    /// Of capacity left unused. Default 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub idle: Option<OneOrEach>,
    /// Of work left undone. Default 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unmet: Option<OneOrEach>,
}

setters!(Costs { idle: impl Into<OneOrEach>, unmet: impl Into<OneOrEach> });

impl Costs {
    /// What a unit of imbalance costs if no cost is given.
    pub const DEFAULT: f64 = 1.0;

    /// Every list that has one number a period.
    pub fn series_mut(&mut self) -> Vec<&mut Vec<f64>> {
        let Self { idle, unmet } = self;
        [idle, unmet].into_iter().flatten().filter_map(OneOrEach::each_mut).collect()
    }
}

/// What each cost and price of a unit is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Per {
    /// A period, whatever its length. The workload is an amount, such as calls or pallets.
    #[default]
    Period,
    /// An hour. The workload is a rate, such as MW or agents, and stock is in unit-hours.
    Hour,
}

/// Capacity of one's own, of which the plan chooses one level for all periods.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Capacity {
    /// The lowest level. Default 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min: Option<f64>,
    /// The highest level. Default: no limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max: Option<f64>,
    /// Paid for each unit of the level in each period, used or not. Default 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<f64>,
    /// The level is a whole multiple of this. Default: any level.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lot_size: Option<f64>,
}

setters!(Capacity { min: f64, max: f64, cost: f64, lot_size: f64 });

/// A store of limited size.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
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
    /// The most work that may be late: the stock may fall this far below 0. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub backlog: Option<f64>,
    /// The cost of a unit that is late at a period's end. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub backlog_cost: Option<f64>,
}

setters!(Inventory {
    holding_cost: f64,
    opening: f64,
    closing: Closing,
    backlog: f64,
    backlog_cost: f64,
});

impl Inventory {
    /// A store that opens and closes empty, and is free to use.
    pub fn new(capacity: f64) -> Self {
        Self { capacity, ..Self::default() }
    }
}

/// How much the dear scenarios count, beside the expected cost.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct Risk {
    /// From 0, where only the expected cost counts, to 1, where only the tail's mean does. Default 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub aversion: Option<f64>,
    /// The dearest share of the scenarios' weight, above 0 and up to 1. Default 0.1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tail: Option<f64>,
}

setters!(Risk { aversion: f64, tail: f64 });

impl Risk {
    /// The tail if none is given.
    pub const DEFAULT_TAIL: f64 = 0.1;
}

/// A contract on offer, at a chosen volume.
#[derive(Clone, Debug, PartialEq)]
pub struct Signing {
    /// Which contract.
    pub id: ContractId,
    /// Positive outsources, negative insources.
    pub volume: f64,
}

/// Settings of the search.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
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

setters!(Solver { time_limit: f64, gap: f64, engine: Engine });

impl Solver {
    /// The time limit if none is given, in seconds.
    pub const DEFAULT_TIME_LIMIT: f64 = 10.0;
    /// The gap if none is given.
    pub const DEFAULT_GAP: f64 = 1e-6;
}

/// Which solver searches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Engine {
    /// Evenkeel's own branch and bound.
    #[default]
    Auto,
    /// The general MILP solver microlp.
    Microlp,
}
