//! The branch and bound that proves a plan optimal. `docs/solver.md` has the mathematics.

mod branch;
mod columns;
mod domain;
mod probe;
mod relaxation;
mod search;

use std::cell::Cell;
use std::task::Poll;

pub(super) use columns::Columns;
use relaxation::{Decisions, Relaxation};
use search::Search;

use super::tune;
use crate::job::{Coroutine, pause, resume};

/// Searches all plans under `cutoff`, and gives a scaled bound on those that it did not submit.
async fn search_under(columns: &Columns<'_>, cutoff: &impl Fn() -> f64, probes: usize) -> f64 {
    let context = columns.context;
    let mut search = Search::default();
    let mut root =
        Relaxation::new(columns, Decisions::none(columns), &vec![0.0; columns.rows.len()]);
    search.bound(&mut root, cutoff()).await;
    context.prove(context.unscaled(search.certificate.bound));
    for _ in 0..probes {
        if !search.probe(&mut root, cutoff).await {
            return cutoff();
        }
    }
    search.exhaust(root, cutoff).await
}

/// Runs `work` to its end, unless `give_up` holds first for the effort that it has taken.
async fn attempt<T>(
    columns: &Columns<'_>,
    mut work: Coroutine<'_, T>,
    mut give_up: impl FnMut(u64) -> bool,
) -> (Option<T>, u64) {
    let (effort, mut spent) = (&columns.context.effort, 0);
    loop {
        let before = effort.total();
        let turn = resume(&mut work);
        spent += effort.total() - before;
        match turn {
            Poll::Ready(result) => return (Some(result), spent),
            Poll::Pending if give_up(spent) => return (None, spent),
            Poll::Pending => pause().await,
        }
    }
}

/// Finds the best plan and proves it. If this ends without a proof, rounding got in the way.
pub(super) async fn prove(columns: &Columns<'_>) {
    let context = columns.context;
    let cutoff = || context.cutoff();
    let size = ((columns.rows.len() + 12)
        * (columns.rows.curves.len() - columns.rows.len() + columns.columns.len() + 12))
        as u64;
    // Probing costs more than an easy problem's whole search, so that comes first.
    let budget = size * columns.columns.len() as u64 * tune(10, 30.0) as u64;
    let (quick, _) =
        attempt(columns, Box::pin(search_under(columns, &cutoff, 0)), |spent| spent > budget).await;
    let bound = match quick {
        Some(bound) => bound,
        None => search_under(columns, &cutoff, tune(11, 1.0) as usize).await,
    };
    context.prove(context.unscaled(bound));
}

/// Raises the bound step by step, by showing that no plan is under a ceiling below the best one.
///
/// A depth-first search says little until it ends, and a best-first one fills the memory. A low
/// ceiling prunes and narrows so much that its search ends soon.
pub(super) async fn raise_bound(columns: &Columns<'_>) {
    const GROWTH: u64 = 3;
    let context = columns.context;
    let (mut share, mut last_spent) = (0.1, 1_000_000);
    loop {
        let proven = context.scaled(context.bound());
        let ceiling = Cell::new(proven + share * (context.cutoff() - proven));
        let cutoff = || ceiling.get().min(context.cutoff());
        let mut patience = GROWTH * last_spent;
        // A ceiling that proves too hard is lowered; what was pruned under it stays pruned.
        let lower_if_hard = |spent| {
            if spent > patience {
                (patience, share) = (2 * patience, share * 0.6);
                ceiling.set(proven + share * (context.cutoff() - proven));
            }
            false
        };
        let (bound, spent) =
            attempt(columns, Box::pin(search_under(columns, &cutoff, 1)), lower_if_hard).await;
        context.prove(context.unscaled(bound.unwrap_or(proven)));
        if spent < 2 * last_spent {
            share = (share * 1.5).min(0.5);
        }
        last_spent = last_spent.max(spent);
        context.effort.rest().await;
    }
}
