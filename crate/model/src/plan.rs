//! The answer: contracts to sign, what they cost, and how sure that is.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::id::{ContractId, OfferKey};
use crate::notice::Notice;
use crate::request::Signing;
use crate::schedule::Schedule;

/// A set of contracts, priced on every period.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "typescript", tsify(rename = "PlanFigures"))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Plan {
    /// Whether the plan is proven to be the cheapest.
    pub status: Status,
    /// Why the search stopped.
    pub stopped: Stopped,
    /// What the plan costs. With scenarios, their weighted mean, and what `risk` adds to it.
    pub cost: Cost,
    /// No lawful plan costs less.
    pub bound: f64,
    /// How much cheaper the best plan could at most be, as a share of this one's cost.
    pub gap: f64,
    /// The cost of signing no contract, with the best use of stock, spot and own capacity. Like
    /// `cost.total`, it holds what `risk` adds.
    pub baseline: f64,
    /// `baseline` less the total cost.
    pub saving: f64,
    /// `saving` as a share of `baseline`; null unless doing nothing costs something.
    #[cfg_attr(feature = "typescript", tsify(type = "number | null"))]
    pub saving_share: Option<f64>,
    /// The work left unmet plus the capacity left idle, whatever they cost.
    pub imbalance: Imbalance,
    /// How far the contracts cancel each other.
    pub offsetting: Offsetting,
    /// The levels that were chosen, if the request has `capacity`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub capacity: Option<Levels>,
    /// How the cost varies over the scenarios, if the request has any.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub spread: Option<Spread>,
    /// The contracts to sign, by family and then in the family's order.
    #[serde(skip)]
    pub contracts: Vec<Contract>,
    /// What happens in each period. With scenarios, their weighted mean.
    pub periods: Periods,
    /// What happens in each of the request's scenarios; empty without them.
    #[serde(skip)]
    pub scenarios: Vec<ScenarioOutcome>,
    /// Choices made for the user, and limits that shaped the plan.
    #[serde(skip)]
    pub notices: Vec<Notice>,
    /// A fingerprint of the request that was searched. The proof and the bound hold for it alone.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub made_for: Option<String>,
}

impl Plan {
    /// Its contracts, as `evaluate` and `keep` take them.
    pub fn signings(&self) -> Vec<Signing> {
        let signing = |each: &Contract| Signing { id: each.id.clone(), volume: each.volume };
        self.contracts.iter().map(signing).collect()
    }

    /// Sets `baseline`, and the saving against it.
    pub fn set_baseline(&mut self, baseline: f64) {
        self.baseline = baseline;
        self.saving = baseline - self.cost.total;
        self.saving_share =
            Some(self.saving / baseline).filter(|share| baseline > 0.0 && share.is_finite());
    }
}

/// Whether a plan is proven to be the cheapest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    /// No lawful plan is cheaper by more than the request's gap.
    Optimal,
    /// The best found; `bound` says how much cheaper another could be.
    #[default]
    Feasible,
}

/// Why a search stopped.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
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
    #[default]
    Evaluated,
}

/// A cost and its parts, which add up to the total.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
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
    /// Of the capacity that the plan chooses.
    #[serde(default)]
    pub capacity: f64,
    /// Of work done late.
    #[serde(default)]
    pub backlog: f64,
    /// No payment, but what the dear scenarios weigh: the aversion times the distance from the
    /// expected cost up to the tail's mean.
    #[serde(default)]
    pub risk: f64,
}

/// How far the scenarios' costs lie apart. No figure here holds `cost.risk`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Spread {
    /// The dearest share of the weight, over which each `tailMean` is taken.
    pub tail: f64,
    /// With the plan's contracts.
    pub plan: CostRange,
    /// With no contract.
    pub baseline: CostRange,
}

/// The costs of the scenarios whose weight is above 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CostRange {
    /// The cheapest scenario's.
    pub lowest: f64,
    /// Their weighted mean.
    pub expected: f64,
    /// The mean of the dearest `tail` of the weight: the conditional value at risk.
    pub tail_mean: f64,
    /// The dearest scenario's.
    pub highest: f64,
    /// That scenario's index.
    pub worst: usize,
}

/// Unmet work plus idle capacity over all periods, in units or, with `per: "hour"`, unit-hours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Imbalance {
    /// With no contract.
    pub baseline: f64,
    /// With the plan's contracts.
    pub left: f64,
}

/// Work that is outsourced and insourced at once, kept contracts included. Amounts are counted as
/// in [`Imbalance`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Offsetting {
    /// The periods in which contracts go both ways.
    pub periods: usize,
    /// All that the contracts deliver, in either direction.
    pub traded: f64,
    /// The part of `traded` that only cancels another part.
    pub cancelled: f64,
}

/// Capacity of one's own to keep.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Levels {
    /// With the plan's contracts. It is `periods.target` too.
    pub level: f64,
    /// With no contract.
    pub baseline: f64,
}

/// A signed contract.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "typescript", tsify(rename = "ContractFigures"))]
#[non_exhaustive]
pub struct Contract {
    /// Unique, and the same from solve to solve while the families and periods stay the same.
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub id: ContractId,
    /// Its index in the request's `families`.
    pub family: usize,
    /// Positive outsources, negative insources.
    pub volume: f64,
    /// The share of the volume delivered in each period.
    pub shape: Vec<f64>,
    /// When it delivers.
    #[serde(skip)]
    pub schedule: Schedule,
    /// Its number, if it is a Walsh contract.
    #[cfg_attr(feature = "typescript", tsify(type = "number | null"))]
    pub sequency: Option<usize>,
    /// Whether the request's `keep` holds it.
    pub kept: bool,
    /// When it first and last delivers, if the periods have dates and it delivers in any.
    #[serde(skip)]
    pub days: Option<DeliveryDays>,
}

/// The day on which a contract's first period starts, and that on which its last one ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct DeliveryDays {
    pub first: Date,
    pub last: Date,
}

impl Contract {
    /// `offer`, signed at `volume`.
    pub fn new(offer: Offer, volume: f64, kept: bool) -> Self {
        let Offer { id, family, shape, schedule, sequency } = offer;
        Self { id, family, volume, shape, schedule, sequency, kept, days: None }
    }
}

/// A contract on offer. Its fields mean what they do in a [`Contract`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Offer {
    pub id: ContractId,
    pub family: usize,
    pub shape: Vec<f64>,
    pub schedule: Schedule,
    pub sequency: Option<usize>,
}

impl Offer {
    /// The contract `id` of the family at this index.
    pub fn new(id: ContractId, family: usize, shape: Vec<f64>, schedule: Schedule) -> Self {
        let sequency =
            if let OfferKey::Walsh { sequency } = id.key { Some(sequency) } else { None };
        Self { id, family, shape, schedule, sequency }
    }
}

/// One number a period, for each quantity.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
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
    /// The stock at the period's end. Work that is late counts below 0.
    pub inventory: Vec<f64>,
    /// Work that the spot market takes.
    pub bought: Vec<f64>,
    /// Work that the spot market gives.
    pub sold: Vec<f64>,
}

/// How a plan fares if one scenario comes true.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "typescript", tsify(rename = "ScenarioFigures"))]
#[non_exhaustive]
pub struct ScenarioOutcome {
    /// Its name in the request.
    #[serde(skip)]
    pub name: Option<String>,
    /// Its share of all the weights.
    pub weight: f64,
    /// The cost in this scenario, the contracts' own included.
    pub cost: Cost,
    /// The cost in this scenario of signing no contract.
    pub baseline: f64,
    /// What happens in each period.
    pub periods: Periods,
}
