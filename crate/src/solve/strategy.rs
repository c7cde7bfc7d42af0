//! Which searches run for a problem, and how they share the time.

use std::cell::Cell;

use super::exact::{self, Columns};
use super::model::Model;
use super::team::{Standing, Team};
use super::{floor, general, local, seed, tune};
use crate::request::Engine;

/// Searches until there is a proof or nothing is left to try. `declined` is set if microlp was
/// asked for and could not finish the job.
pub(super) async fn search(model: &Model<'_>, max_contracts: usize, declined: &Cell<bool>) {
    let context = model.context;
    if model.families.is_empty() {
        return context.prove(context.cost());
    }
    // Ranked together, one family crowds out another, so each also has a search to itself.
    let is_large = |&&family: &&usize| context.family(family).offers.len() > 1;
    let alone = model.families.iter().filter(is_large).filter(|_| model.families.len() > 1).take(4);
    let parts: Vec<Model> = alone.map(|&family| Model::new(context, vec![family])).collect();
    context.prove(floor::floor(model));
    for part in parts.iter().chain([model]).filter(|part| part.families.len() == 1) {
        seed::seed(part).await;
    }
    if context.is_proven() {
        return;
    }

    let with_microlp = async || {
        if let Some(milp) = general::model(context, max_contracts) {
            general::prove(context, &milp).await;
        }
    };
    if context.problem.engine == Engine::Microlp {
        with_microlp().await;
        if context.is_proven() {
            return;
        }
        declined.set(true);
    }

    let columns = match Columns::rows_if_small(model) {
        Some(rows) => Some(Columns::new(model, rows).await),
        None => None,
    };
    let mut team = Team::default();
    let hope = columns.as_ref().map_or(0.0, |_| hope_of_proof(model));
    let local_share = move |standing: &Standing| {
        let is_fresh = standing.spent
            < (tune(22, 2.0) * standing.spent_at_success as f64 + tune(23, 2e5)) as u64;
        if is_fresh { 1.0 } else { 1.0 - tune(24, 0.92) * hope }
    };
    team.add(local::search(model), 0.0, local_share);
    let has_long_store = model.true_rows().is_none();
    for part in parts.iter().chain([model].into_iter().filter(|_| has_long_store)) {
        team.add(local::scout(part), 0.0, move |standing| local_share(standing) / 2.0);
    }
    if let Some(columns) = &columns {
        let prove = async {
            exact::prove(columns).await;
            if !context.is_proven() && !declined.get() {
                with_microlp().await;
            }
        };
        team.add(prove, tune(25, 2e5), move |_| hope.max(0.1));
        team.add(exact::raise_bound(columns), tune(26, 2e8), |_| 0.1);
    } else if context.problem.store.is_some() {
        team.add(follow_floor(model), 0.0, |_| 0.05);
    }
    team.run(context).await;
}

/// From 0 to 1: how likely a proof is, by the number of ways to choose the contracts.
fn hope_of_proof(model: &Model) -> f64 {
    let (offers, places) = (model.offers(), model.context.places.overall);
    let chosen = places.min(offers / 3).max(1);
    let log_ways: f64 =
        (0..chosen).map(|at| ((offers - at) as f64 / (at + 1) as f64).log10()).sum();
    ((20.0 - log_ways) / 8.0).clamp(0.0, 1.0)
}

/// With a store, the floor rests on the best plan's prices, so it rises as that gets better.
async fn follow_floor(model: &Model<'_>) {
    let (context, mut cost) = (model.context, f64::MAX);
    loop {
        if std::mem::replace(&mut cost, context.cost()) > cost {
            context.prove(floor::floor(model));
        }
        context.effort.spend(4 * context.pricing_work(0)).await;
    }
}
