//! Which searches run for a problem, and how they share the work.
//!
//! The main local search has a share of 1. The other shares were tuned on the benchmarks: they
//! decide how soon a result comes, and never whether it is right.

use std::ops::ControlFlow;

use evenkeel_problem::Signed;

use crate::branch_and_bound::Columns;
use crate::instance::Instance;
use crate::pace::pause;
use crate::proof_share::{HEAD_START, add_proof, chance_of_proof, share_beside_proof};
use crate::scheduler::{Scheduler, TrackRecord};
use crate::search::Engine;
use crate::shared::Shared;
use crate::subproblem::Subproblem;
use crate::{
    annealing, enumeration, local_search, microlp_engine, penalties, spectral_start, under_risk,
    uniform_bound,
};

/// The most families that get a search to themselves.
const MOST_FAMILIES_APART: usize = 4;
/// The most offers that an auxiliary search ranks, since each search holds 24 bytes for each.
const MOST_AUXILIARY_OFFERS: usize = 2_000_000;

/// The searches start again when the incumbent's costs have shrunk by this factor, as they do when
/// the last penalty is avoided. Caps and multipliers that suited the old plan would blur the new.
const RESTART_SHRINKAGE: f64 = 1e3;

/// A search of a simpler problem, as a share of the main search's share.
const AUXILIARY_SHARE: f64 = 0.5;
/// Least squares covers the most ground where it applies, but the main search must keep up with it.
const LEAST_SQUARES_SHARE: f64 = 0.7;
/// The other searches slow down with the offers that they rank, and the annealing does not. So its
/// share grows by one for so many offers, between these limits.
const OFFERS_A_SHARE: f64 = 30_000.0;
const ANNEALING_SHARES: [f64; 2] = [0.7, 4.0];
/// The uniform bound moves only when the incumbent does.
const UNIFORM_BOUND_SHARE: f64 = 0.05;
/// Enumeration is sure to end soon, so the others get little more than a first plan's worth.
const ENUMERATION_SHARE: f64 = 8.0;

/// Searches until there is a proof or nothing is left to try.
pub async fn search(whole: &Subproblem<'_>, engine: Engine) {
    let shared = whole.shared;
    if whole.contract_families().is_empty() {
        return shared.lower_bound.raise(shared.incumbent.cost());
    }
    let mut parts = Vec::new();
    // Under risk, the searches at other weights do all this.
    if !whole.instance.problem.weighs_risk() {
        parts = single_family_parts(whole);
        shared.lower_bound.raise(uniform_bound::bound(whole));
        for single in parts.iter().chain([whole]).filter(|it| it.contract_families().len() == 1) {
            spectral_start::submit_plans(single).await;
        }
    }
    while !shared.is_proven() {
        let magnitude = shared.incumbent.magnitude();
        let is_outdated = || shared.incumbent.magnitude() * RESTART_SHRINKAGE < magnitude;
        let until_outdated =
            |_| if is_outdated() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
        shared.has_first_plan.set(false);
        shared.work.supervise(round(whole, &parts, engine), until_outdated).await;
        if !is_outdated() {
            return;
        }
    }
}

/// What [`search`] finds from `start` in a fixed amount of work, and whether it is proven.
pub async fn search_briefly(
    instance: &Instance<'_>,
    start: &[Signed],
    relative_gap: f64,
    most_work: u64,
) -> BriefResult {
    let shared = Shared::new(instance, relative_gap);
    let whole = Subproblem::whole(instance, &shared);
    shared.incumbent.submit_at_best_level(start.iter().copied());
    let until_done = |work| match shared.is_proven() || work >= most_work {
        true => ControlFlow::Break(()),
        false => ControlFlow::Continue(()),
    };
    shared.work.supervise(search(&whole, Engine::Auto), until_done).await;
    BriefResult {
        contracts: shared.incumbent.contracts(),
        cost: shared.incumbent.cost(),
        is_proven: shared.is_proven(),
    }
}

pub struct BriefResult {
    /// Beside the kept ones, with any level of capacity.
    pub contracts: Vec<Signed>,
    pub cost: f64,
    pub is_proven: bool,
}

/// Ranked together, one family crowds out another, so each also has a search to itself.
fn single_family_parts<'a>(whole: &Subproblem<'a>) -> Vec<Subproblem<'a>> {
    let has_choice = |&&family: &&usize| whole.instance.family(family).offers.len() > 1;
    let families = whole.contract_families();
    let apart = families.iter().filter(|_| families.len() > 1).filter(has_choice);
    let part = |&family: &usize| {
        let with_capacity = [family].into_iter().chain(whole.capacity_family()).collect();
        Subproblem::new(whole.instance, whole.shared, with_capacity)
    };
    apart.take(MOST_FAMILIES_APART).map(part).collect()
}

/// Searches among plans whose costs are of the incumbent's magnitude. The branch and bound works
/// at the true rates, and the primal methods and microlp with the penalties capped.
async fn round(whole: &Subproblem<'_>, parts: &[Subproblem<'_>], engine: Engine) {
    let shared = whole.shared;
    match penalties::capped_rates(whole.instance, shared.incumbent.magnitude()) {
        None => run_searches(whole, whole, parts, engine).await,
        Some(rates) => {
            let instance = whole.instance.with_rates(rates);
            let capped = Subproblem::whole(&instance, shared);
            run_searches(whole, &capped, &single_family_parts(&capped), engine).await;
        }
    }
}

async fn run_searches(
    whole: &Subproblem<'_>,
    capped: &Subproblem<'_>,
    capped_parts: &[Subproblem<'_>],
    engine: Engine,
) {
    let shared = whole.shared;
    if engine == Engine::Microlp && !shared.microlp_declined.get() {
        local_search::find_first_plan(capped).await;
        // At each pause, the round ends if its last step has outdated it.
        pause().await;
        microlp_engine::prove(capped).await;
        pause().await;
        if shared.is_proven() {
            return;
        }
        shared.microlp_declined.set(true);
    }

    if whole.instance.problem.weighs_risk() {
        return under_risk::run_searches(capped, |part| Box::pin(search(part, Engine::Auto))).await;
    }

    let columns = Columns::new(whole).await;
    let places = whole.instance.places.overall;
    let chance = columns.as_ref().map_or(0.0, |all| chance_of_proof(all.distinct(), places));
    let softened_instance = softened_for_long_store(whole);
    let softened = softened_instance.as_ref().map(|instance| Subproblem::whole(instance, shared));
    let mut scheduler = Scheduler::default();
    add_local_searches(&mut scheduler, capped, capped_parts, softened.as_ref(), chance);
    if let Some(columns) = &columns {
        add_proof(&mut scheduler, columns, capped, chance);
    } else if whole.instance.problem.store.is_some() {
        scheduler.add_endless(uniform_bound::follow_incumbent(whole), 0.0, |_| UNIFORM_BOUND_SHARE);
    }
    if enumeration::applies(capped) {
        let head_start = HEAD_START * capped.offers() as f64;
        scheduler.add_exact(enumeration::prove(capped), head_start, ENUMERATION_SHARE);
    }
    scheduler.run(shared).await;
}

/// The quasi-Newton fit crawls along a penalty's kink, so it needs good plans from elsewhere.
fn softened_for_long_store<'a>(whole: &Subproblem<'a>) -> Option<Instance<'a>> {
    if whole.instance.problem.store.is_none() || whole.exact_rows().is_some() {
        return None;
    }
    let rates = penalties::softened_rates(whole.instance, whole.shared.incumbent.magnitude())?;
    Some(whole.instance.with_rates(rates))
}

fn add_local_searches<'a>(
    scheduler: &mut Scheduler<'a>,
    whole: &'a Subproblem<'a>,
    parts: &'a [Subproblem<'a>],
    softened: Option<&'a Subproblem<'a>>,
    chance_of_proof: f64,
) {
    let share = move |record: &TrackRecord| share_beside_proof(record, chance_of_proof);
    scheduler.add_endless(local_search::main_search(whole), 0.0, share);

    let is_modest = |part: &&Subproblem| part.offers() <= MOST_AUXILIARY_OFFERS;
    let without_store = whole.exact_rows().is_none().then_some(whole);
    for part in parts.iter().chain(without_store).chain(softened).filter(is_modest) {
        let search = local_search::auxiliary_search(part);
        scheduler.add_endless(search, 0.0, move |record| AUXILIARY_SHARE * share(record));
    }
    if chance_of_proof == 0.0 {
        let singles =
            parts.iter().chain([whole]).filter(|part| part.contract_families().len() == 1);
        for part in singles.clone().filter(is_modest).filter(|part| part.pools_much()) {
            let search = local_search::least_squares_search(part);
            scheduler.add_endless(search, 0.0, |_| LEAST_SQUARES_SHARE);
        }
        for part in singles.filter(|part| annealing::applies(part)) {
            let share = (part.offers() as f64 / OFFERS_A_SHARE)
                .clamp(ANNEALING_SHARES[0], ANNEALING_SHARES[1]);
            scheduler.add_after_first_plan(annealing::search(part), share);
        }
    }
}
