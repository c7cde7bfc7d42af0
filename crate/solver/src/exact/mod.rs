//! The branch and bound that proves a plan optimal. `docs/solver.md` has the mathematics.

mod branch;
mod columns;
mod domain;
mod examine;
mod probe;
mod relaxation;
mod search;

use std::cell::Cell;

pub(super) use columns::Columns;
use examine::Examiner;
use relaxation::{Decisions, Relaxation};

use super::context::Context;
use crate::pace::{Coroutine, pause, resume};

/// Searches all plans under `cutoff`, and records the bound that this proves.
async fn search_under(columns: &Columns<'_>, cutoff: &impl Fn() -> f64) {
    let (context, mut examiner) = (columns.context, Examiner::default());
    let mut root =
        Relaxation::new(columns, Decisions::none(columns), &vec![0.0; columns.rows.len()]);
    examiner.bound(&mut root, cutoff()).await;
    context.prove_by_simplex(context.unscaled(examiner.certificate.bound));
    // Where the relaxed volumes are a plan already, probing would cost more than all the rest.
    let is_open = branch::choose(&root).is_none() || examiner.probe(&mut root, cutoff).await;
    let bound = if is_open { search::exhaust(root, &mut examiner, cutoff).await } else { cutoff() };
    context.prove_by_simplex(context.unscaled(bound));
}

/// Finds the best plan and proves it. If this ends without a proof, rounding got in the way.
pub(super) async fn prove(columns: &Columns<'_>) {
    search_under(columns, &|| columns.context.cutoff()).await;
}

/// Raises the bound step by step, by showing that no plan is under a ceiling below the best one.
///
/// A depth-first search says little until it ends, and a best-first one fills the memory. A low
/// ceiling prunes and narrows so much that its search ends soon.
pub(super) async fn raise_bound(columns: &Columns<'_>) {
    let context = columns.context;
    // The share of the way to the cutoff is tuned so that each step takes about twice the last.
    let (mut share, mut last_work) =
        (0.2, 4 * columns.size() as u64 * columns.columns.len() as u64);
    loop {
        let proven = context.scaled(context.bound());
        let ceiling = Cell::new(proven + share * (context.cutoff() - proven));
        let cutoff = || ceiling.get().min(context.cutoff());
        let mut patience = 3 * last_work;
        // What was pruned under a ceiling stays pruned under a lower one.
        let lower_if_hard = |work| {
            if work > patience {
                (patience, share) = (2 * patience, share * 0.6);
                ceiling.set(proven + share * (context.cutoff() - proven));
            }
        };
        let work = watch(context, Box::pin(search_under(columns, &cutoff)), lower_if_hard).await;
        if work < 2 * last_work {
            share = (share * 1.5).min(0.5);
        }
        last_work = last_work.max(work);
        context.effort.rest().await;
    }
}

/// Runs `search` to its end, telling `on_turn` of its work so far. Gives its work in all.
async fn watch(
    context: &Context<'_>,
    mut search: Coroutine<'_, ()>,
    mut on_turn: impl FnMut(u64),
) -> u64 {
    let mut work = 0;
    loop {
        let before = context.effort.total();
        let has_ended = resume(&mut search).is_ready();
        work += context.effort.total() - before;
        if has_ended {
            return work;
        }
        on_turn(work);
        pause().await;
    }
}
