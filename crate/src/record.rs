//! A plan reduced to what cannot be worked out again.

use serde::{Deserialize, Serialize};

use crate::plan::{Plan, Status, Stopped};
use crate::request::{Request, Signing};
use crate::{Notice, Result, questions};

/// Two prices of one plan differ by no more than this share, which is rounding.
const SAME_PRICE: f64 = 1e-9;

/// A plan's contracts, and what the search said of them. `PlanRecord::from(&plan)` makes one.
///
/// Exports and project files start from this and price it again, so that their figures are always
/// those of the request that they are shown with.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct PlanRecord {
    /// The contracts to sign.
    pub contracts: Vec<Signing>,
    /// What they were found to cost.
    pub total: f64,
    /// Why the search stopped.
    pub stopped: Stopped,
    /// The search's bound.
    pub bound: f64,
    /// The search's gap.
    pub gap: f64,
    /// The plan's notices.
    pub notices: Vec<Notice>,
}

impl From<&Plan> for PlanRecord {
    fn from(plan: &Plan) -> Self {
        let contracts = plan.contracts.iter();
        Self {
            contracts: contracts
                .map(|it| Signing { id: it.id.clone(), volume: it.volume })
                .collect(),
            total: plan.cost.total,
            stopped: plan.stopped,
            bound: plan.bound,
            gap: plan.gap,
            notices: plan.notices.clone(),
        }
    }
}

impl PlanRecord {
    /// The contracts priced afresh, with no claim from the search.
    pub(crate) fn price(&self, request: &Request) -> Result<Plan> {
        questions::evaluate(request, &self.contracts)
    }

    /// Whether the fresh price is the recorded one.
    pub(crate) fn agrees_with(&self, priced: &Plan) -> bool {
        let scale = priced.cost.total.abs().max(priced.baseline.abs());
        (priced.cost.total - self.total).abs() <= SAME_PRICE * scale
    }

    /// Gives the search's verdict back to a plan that it [agrees with](Self::agrees_with).
    pub(crate) fn restore_verdict(&self, priced: Plan) -> Plan {
        // No search returns contracts that break the terms, so its verdict was on another request.
        if priced.notices.iter().any(|notice| notice.code == "breaks-terms") {
            return priced;
        }
        Plan {
            status: if self.stopped == Stopped::Proven {
                Status::Optimal
            } else {
                Status::Feasible
            },
            stopped: if self.stopped == Stopped::Running { Stopped::Aborted } else { self.stopped },
            bound: self.bound.min(priced.cost.total),
            gap: self.gap,
            notices: self.notices.clone(),
            ..priced
        }
    }
}
