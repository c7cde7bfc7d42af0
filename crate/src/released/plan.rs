//! The answer: contracts to sign, what they cost, and how sure that is.

pub use evenkeel_model::plan::Status;
use serde::{Deserialize, Serialize};

use super::notice::Notice;

/// A set of contracts, priced on every period.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstPlan"))]
#[serde(rename_all = "camelCase")]
pub struct Plan {
    /// Whether the plan is proven to be the cheapest.
    pub status: Status,
    /// Why the search stopped.
    pub stopped: Stopped,
    /// What the plan costs. With scenarios, their weighted mean.
    pub cost: Cost,
    /// No lawful plan costs less.
    pub bound: f64,
    /// How much cheaper the best plan could at most be, as a share of this one's cost.
    pub gap: f64,
    /// The cost of signing no contract, with the best use of stock and spot.
    pub baseline: f64,
    /// `baseline` less the total cost.
    pub saving: f64,
    /// `saving` as a share of `baseline`; null unless doing nothing costs something.
    pub saving_share: Option<f64>,
    /// The contracts to sign, by family and then in the family's order.
    pub contracts: Vec<Contract>,
    /// What happens in each period. With scenarios, their weighted mean.
    pub periods: Periods,
    /// What happens in each of the request's scenarios; empty without them.
    pub scenarios: Vec<ScenarioOutcome>,
    /// Choices made for the user, and limits that shaped the plan.
    pub notices: Vec<Notice>,
}

/// Why a search stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstStopped"))]
#[serde(rename_all = "kebab-case")]
pub enum Stopped {
    /// The plan was proven.
    Proven,
    /// The time ran out.
    TimeLimit,
    /// The caller stopped it.
    Aborted,
    /// It has not stopped: this is a progress report.
    Running,
    /// It had nothing left to try, and no proof.
    Exhausted,
    /// There was no search: the caller chose the contracts.
    Evaluated,
}

/// A cost and its parts, which add up to the total.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstCost"))]
pub struct Cost {
    /// The sum of the rest.
    pub total: f64,
    /// Of signing the contracts.
    pub fixed: f64,
    /// Of capacity left unused.
    pub idle: f64,
    /// Of work left undone.
    pub unmet: f64,
    /// Of stock.
    pub holding: f64,
    /// Paid for what the contracts outsource, less what they earn by insourcing.
    pub volume: f64,
    /// Paid to the spot market, less what it pays us.
    pub spot: f64,
}

/// A signed contract.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstContract"))]
pub struct Contract {
    /// Unique, and the same from solve to solve while the families and periods stay the same.
    pub id: String,
    /// Its index in the request's `families`.
    pub family: usize,
    /// Positive outsources, negative insources.
    pub volume: f64,
    /// The share of the volume delivered in each period.
    pub shape: Vec<f64>,
    /// The contract as one line: "Outsource 420 MW, Monday to Friday, 17:00 to 21:00".
    pub description: String,
    /// The part of `description` after the volume: "Monday to Friday, 17:00 to 21:00".
    pub when: String,
    /// Its number, if it is a Walsh contract.
    pub sequency: Option<usize>,
    /// Whether the request's `keep` holds it.
    pub kept: bool,
}

/// One number a period, for each quantity.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstPeriods"))]
pub struct Periods {
    /// The workload that was planned for.
    pub workload: Vec<f64>,
    /// The target that was planned for.
    pub target: Vec<f64>,
    /// The target plus what the contracts deliver: the workload that they would level exactly.
    pub fit: Vec<f64>,
    /// The load left after contracts, stock and spot: `target + unmet − idle`.
    pub balanced: Vec<f64>,
    /// Capacity left unused.
    pub idle: Vec<f64>,
    /// Work left undone.
    pub unmet: Vec<f64>,
    /// The stock at the period's end.
    pub inventory: Vec<f64>,
    /// Work that the spot market takes.
    pub bought: Vec<f64>,
    /// Work that the spot market gives.
    pub sold: Vec<f64>,
}

/// How a plan fares if one scenario comes true.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstScenarioOutcome"))]
pub struct ScenarioOutcome {
    /// Its name in the request, or "Scenario 1" and so on.
    pub name: String,
    /// Its share of all the weights.
    pub weight: f64,
    /// The cost in this scenario, the contracts' own included.
    pub cost: Cost,
    /// The cost in this scenario of signing no contract.
    pub baseline: f64,
    /// What happens in each period.
    pub periods: Periods,
}

/// How far a long job has come.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstProgress"))]
pub struct Progress {
    /// The best plan so far of the search under way.
    pub best: Plan,
    /// That search's bound.
    pub bound: f64,
    /// How many of the job's searches have ended.
    pub done: usize,
    /// How many searches the job has: 1 for a plan, more for a frontier or a comparison.
    pub total: usize,
}
