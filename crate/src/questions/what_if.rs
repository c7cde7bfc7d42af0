//! Questions about given contracts, which need no search.

use serde::Serialize;

use crate::evaluate::{Deliveries, Verdict, report};
use crate::plan::{Plan, Stopped};
use crate::problem::{Problem, Signed};
use crate::request::{Request, Signing};
use crate::solve::quick_bound;
use crate::{Notice, Result};

/// A contract on offer.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Offer {
    /// Its id.
    pub id: String,
    /// When it delivers, in words.
    pub when: String,
    /// The share of the volume delivered in each period.
    pub shape: Vec<f64>,
}

/// The plan that signs exactly these contracts, with the best use of stock and spot.
///
/// A volume of 0 signs nothing. Contracts that break the request's terms are priced all the same,
/// with a `breaks-terms` notice.
pub fn evaluate(request: &Request, contracts: &[Signing]) -> Result<Plan> {
    let problem = Problem::read(request)?;
    Ok(evaluate_signed(&problem, problem.find_all(contracts, "contracts")?))
}

pub(super) fn evaluate_signed(problem: &Problem, mut contracts: Vec<Signed>) -> Plan {
    contracts.retain(|signed| signed.volume != 0.0);
    let notices =
        breaches(problem, &contracts).into_iter().map(|breach| Notice::new("breaks-terms", breach));
    let verdict = Verdict {
        stopped: Stopped::Evaluated,
        bound: quick_bound(problem),
        notices: notices.collect(),
    };
    report(problem, &contracts, verdict)
}

fn breaches(problem: &Problem, contracts: &[Signed]) -> Vec<String> {
    let id = |offer: usize| problem.offers.family(offer).id(offer);
    let is_kept = |offer: usize| problem.kept.iter().any(|kept| kept.offer == offer);
    let of_contract = |&Signed { offer, volume }: &Signed| {
        let terms = &problem.offers.family(offer).terms;
        if problem.withdrawn.contains(&offer) && !is_kept(offer) {
            Some(format!("{} is excluded.", id(offer)))
        } else if let Some(breach) = terms.breach(volume) {
            Some(format!("The volume of {} {breach}.", id(offer)))
        } else {
            (volume.abs() > terms.max_volume * (1.0 + 1e-9) && !is_kept(offer))
                .then(|| format!("The volume of {} is above the default maxVolume.", id(offer)))
        }
    };
    let missing = problem.kept.iter().filter(|kept| !contracts.contains(kept));
    let missing = missing.map(|kept| {
        format!("{} is signed already, but is not here at its volume.", id(kept.offer))
    });
    let overfull = problem.overfull(contracts).map(|overfull| format!("The plan has {overfull}."));
    contracts.iter().filter_map(of_contract).chain(missing).chain(overfull).collect()
}

/// For each of these contracts, how much dearer they are without it, the others unchanged.
pub fn worth(request: &Request, contracts: &[Signing]) -> Result<Vec<f64>> {
    let problem = Problem::read(request)?;
    let contracts = problem.find_all(contracts, "contracts")?;
    let signed: Vec<Signed> =
        contracts.iter().copied().filter(|signed| signed.volume != 0.0).collect();
    let all = Deliveries::of(&problem, &signed);
    let total = all.total(&problem);
    let worth = |&signed: &Signed| {
        let (mut without, shape) =
            (all.clone(), problem.offers.family(signed.offer).shape(signed.offer));
        without.count(&problem.offers, signed, &shape, -1.0);
        if signed.volume == 0.0 { 0.0 } else { without.total(&problem) - total }
    };
    Ok(contracts.iter().map(worth).collect())
}

/// The shape of the contract with this id, and its words.
pub fn describe_offer(request: &Request, id: &str) -> Result<Offer> {
    let problem = Problem::read(request)?;
    let offer = problem.offers.find(id, || "id".to_owned())?;
    let shape = problem.offers.family(offer).shape(offer).shares(problem.periods());
    Ok(Offer { id: id.to_owned(), when: problem.offers.when(offer), shape })
}
