//! A plan reduced to what cannot be worked out again.

use serde::{Deserialize, Serialize};

use super::notice::Notice;
use super::plan::{Plan, Stopped};
use super::request::Signing;

/// A plan's contracts, and what the search said of them. `PlanRecord::from(&plan)` makes one.
///
/// Exports and project files start from this and price it again, so that their figures are always
/// those of the request that they are shown with.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstPlanRecord"))]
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
