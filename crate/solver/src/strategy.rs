//! Which searches run for a problem, and how they share the time.

use std::cell::Cell;

use super::exact::{self, Columns};
use super::model::Model;
use super::team::{Standing, Team};
use super::{floor, general, last_place, local, seed};
use crate::pace::{Coroutine, pause, resume};
use crate::search::Engine;

/// The most families that get a search to themselves.
const FAMILIES_APART: usize = 4;
/// The most offers that a scout ranks, since each search holds 24 bytes for each.
const SCOUTED_OFFERS: usize = 2_000_000;
/// The local search's head start on the proof, in passes over the tableau. Probing needs a cutoff.
const HEAD_START: f64 = 200.0;
/// The work before the bound gets a search of its own: more than most proofs take in all.
const BOUND_DELAY: f64 = 1e8;

/// Searches until there is a proof or nothing is left to try. `declined` is set if microlp was
/// asked for and could not finish the job.
pub(super) async fn search(
    model: &Model<'_>,
    max_contracts: usize,
    engine: Engine,
    declined: &Cell<bool>,
) {
    let context = model.context;
    if model.families.is_empty() {
        return context.prove(context.cost());
    }
    // Ranked together, one family crowds out another, so each also has a search to itself.
    let is_large =
        |&&family: &&usize| model.families.len() > 1 && context.family(family).offers.len() > 1;
    let apart = model.families.iter().filter(is_large).take(FAMILIES_APART);
    let parts: Vec<Model> = apart.map(|&family| Model::new(context, vec![family])).collect();
    let single_families = || parts.iter().chain([model]).filter(|part| part.families.len() == 1);

    context.prove(floor::floor(model));
    for part in single_families() {
        seed::seed(part).await;
    }
    let with_microlp = async || {
        if let Some(milp) =
            (!context.is_proven()).then(|| general::model(context, max_contracts)).flatten()
        {
            general::prove(context, &milp).await;
        }
    };
    if engine == Engine::Microlp {
        first_plan(model).await;
        with_microlp().await;
        declined.set(!context.is_proven());
    }
    if context.is_proven() {
        return;
    }

    let columns = Columns::new(model).await;
    let hope = columns
        .as_ref()
        .map_or(0.0, |columns| hope_of_proof(columns.distinct(), context.places.overall));
    let mut team = Team::default();
    team.add(local::search(model), 0.0, move |standing| local_share(standing, hope));
    let has_long_store = model.true_rows().is_none();
    let is_modest = |part: &&Model| part.offers() <= SCOUTED_OFFERS;
    for part in parts.iter().chain(has_long_store.then_some(model)).filter(is_modest) {
        team.add(local::scout(part), 0.0, move |standing| local_share(standing, hope) / 2.0);
    }
    for part in single_families().filter(is_modest).filter(|part| hope == 0.0 && part.pools_much())
    {
        team.add(local::scout_by_squares(part), 0.0, |_| 0.7);
    }
    if let Some(columns) = &columns {
        let prove = async {
            exact::prove(columns).await;
            if !declined.get() {
                with_microlp().await;
            }
        };
        team.add(prove, HEAD_START * columns.size() as f64, move |_| hope.max(0.1));
        team.add(exact::raise_bound(columns), hope * BOUND_DELAY, |_| 0.15);
    } else if context.problem.store.is_some() {
        team.add(floor::follow(model), 0.0, |_| 0.05);
    }
    if last_place::applies(model) {
        team.add(last_place::prove(model), HEAD_START * model.offers() as f64, |_| 8.0);
    }
    team.run(context).await;
}

/// Runs the local search until it has signed what it wants to at a first go.
async fn first_plan(model: &Model<'_>) {
    let mut search: Coroutine<()> = Box::pin(local::search(model));
    while resume(&mut search).is_pending() && !model.context.has_first_plan.get() {
        pause().await;
    }
}

/// The local search gives way to a likely proof once it has stopped finding better plans.
fn local_share(standing: &Standing, hope: f64) -> f64 {
    let is_fruitful = standing.spent < 2 * standing.spent_at_success + 200_000;
    if is_fruitful { 1.0 } else { 1.0 - 0.92 * hope }
}

/// From 0 to 1: how likely a proof is, by the number of ways to choose the contracts.
fn hope_of_proof(offers: usize, places: usize) -> f64 {
    let chosen = places.min(offers / 3).max(1).min(offers);
    let digits: f64 = (0..chosen).map(|at| ((offers - at) as f64 / (at + 1) as f64).log10()).sum();
    // Proofs come in seconds up to some 10¹² ways, and are never seen beyond 10²⁰.
    ((20.0 - digits) / 8.0).clamp(0.0, 1.0)
}
