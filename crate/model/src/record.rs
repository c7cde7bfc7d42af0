//! A plan reduced to what cannot be worked out again.

use serde::{Deserialize, Serialize};

use crate::draft::Signing;
use crate::plan::{Plan, Stopped};

/// A notice as JSON holds it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "typescript", tsify(rename = "Notice"))]
pub struct WrittenNotice {
    /// The kind of notice, in kebab case. Programs may rely on it.
    pub code: String,
    /// The notice in plain words.
    pub message: String,
}

/// A plan's contracts, and what the search said of them. `PlanRecord::from(&plan)` makes one.
///
/// Exports and project files start from this and price it again, so that their figures are always
/// those of the request that they are shown with.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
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
    /// The plan's notices. Only their codes are read: the words are made afresh.
    pub notices: Vec<WrittenNotice>,
    /// The plan's fingerprint of the request that was searched.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub made_for: Option<String>,
}

impl From<&Plan> for PlanRecord {
    fn from(plan: &Plan) -> Self {
        let codes = plan.notices.iter().map(|notice| notice.code().to_owned());
        Self {
            contracts: plan.signings().iter().map(Signing::from).collect(),
            total: plan.cost.total,
            stopped: plan.stopped,
            bound: plan.bound,
            gap: plan.gap,
            notices: codes.map(|code| WrittenNotice { code, message: String::new() }).collect(),
            made_for: plan.made_for.clone(),
        }
    }
}
