//! Questions about given contracts, which need no search.

use evenkeel_model::plan::{Offer, Stopped};
use evenkeel_model::request::Signing;
use evenkeel_model::{ContractId, Plan, Request, Result};
use evenkeel_pricing::{Checked, Verdict};
use evenkeel_problem::Signed;
use evenkeel_solver::quick_bound;

/// The plan that signs exactly these contracts, with the best use of stock and spot.
///
/// A volume of 0 signs nothing. Contracts that break the request's terms are priced all the same,
/// with a `breaks-terms` notice.
pub fn evaluate(request: &Request, contracts: &[Signing]) -> Result<Plan> {
    let checked = Checked::read(request)?;
    Ok(evaluate_signed(&checked, checked.find_all(contracts, "contracts")?))
}

pub(crate) fn evaluate_signed(checked: &Checked, mut contracts: Vec<Signed>) -> Plan {
    contracts.retain(|signed| signed.volume != 0.0);
    let mut verdict = unsearched(checked);
    verdict.notices = checked.breaches(&contracts);
    checked.report(&contracts, verdict)
}

/// What is known of any plan without a search.
pub(crate) fn unsearched(checked: &Checked) -> Verdict {
    Verdict {
        stopped: Stopped::Evaluated,
        bound: quick_bound(&checked.problem),
        max_contracts: checked.problem.max_contracts,
        notices: Vec::new(),
    }
}

/// For each of these contracts, how much dearer they are without it, the others unchanged.
pub fn worth(request: &Request, contracts: &[Signing]) -> Result<Vec<f64>> {
    let checked = Checked::read(request)?;
    Ok(checked.worth(&checked.find_all(contracts, "contracts")?))
}

/// The shape and the schedule of the contract with this id.
pub fn describe_offer(request: &Request, id: &ContractId) -> Result<Offer> {
    let Checked { problem, catalogue, .. } = Checked::read(request)?;
    let offer = catalogue.find(id, "id")?;
    Ok(catalogue.offer(offer, problem.offers.shape(offer).shares(problem.periods())))
}
