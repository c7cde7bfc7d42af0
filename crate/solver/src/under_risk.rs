//! Which searches run for a problem with risk.

use crate::branch_and_bound::Columns;
use crate::proof_share::{add_proof, chance_of_proof, share_beside_proof};
use crate::reweighting::{NeutralSearch, Reweighting};
use crate::scenario_costs::ScenarioCosts;
use crate::scheduler::Scheduler;
use crate::subproblem::Subproblem;

/// Up to so many contracts on offer, cuts alone give the quickest proof, and its first node a plan.
const FEW_OFFERS: usize = 12;

/// The work on a plan once its proof has failed: about a twentieth of a second.
const LAST_RESORT_WORK: u64 = 100_000_000;

/// Cuts have no use for the true penalties, so here the branch and bound too has them `capped`.
pub async fn run_searches(capped: &Subproblem<'_>, neutral: NeutralSearch) {
    let shared = capped.shared;
    let costs = ScenarioCosts::new(capped).await;
    let mut reweighting = Reweighting::new(capped, &costs, neutral);
    reweighting.round().await;

    let with_cuts = Columns::with_cuts(capped, &costs, None).await;
    let places = capped.instance.places.overall;
    let chance = with_cuts.as_ref().map_or(0.0, |all| chance_of_proof(all.distinct(), places));
    // Where there is much to choose from, rows at the incumbent's weights rule most of it out.
    let has_choice = with_cuts.as_ref().is_some_and(|all| all.distinct() > FEW_OFFERS);
    let instance = has_choice.then(|| capped.instance.with_weights(reweighting.weights()));
    let weighted = instance.as_ref().map(|instance| Subproblem::whole(instance, shared));
    let sieve = match weighted.as_ref().zip(with_cuts.as_ref()) {
        Some((part, exact)) => Columns::new(part).await.map(|rows| rows.in_front_of(exact)),
        None => None,
    };

    let mut scheduler = Scheduler::default();
    scheduler.add_endless(reweighting.go_on(), 0.0, move |it| share_beside_proof(it, chance));
    if let Some(columns) = sieve.as_ref().or(with_cuts.as_ref()) {
        add_proof(&mut scheduler, columns, capped, chance);
    }
    scheduler.run(shared).await;
    // Rounding has stopped the proof, perhaps before there was a good plan.
    shared.work.run_for(reweighting.go_on(), LAST_RESORT_WORK).await;
}
