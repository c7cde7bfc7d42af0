//! The two uses of the tree search: to prove the incumbent, and to raise the bound meanwhile.

use std::cell::Cell;
use std::ops::ControlFlow;

use super::columns::Columns;
use super::node::{Decisions, Node};
use super::node_solver::NodeSolver;
use super::{branching, probing, tree};

/// A trial cutoff lies this share of the way from the bound to the true cutoff: at first, and at
/// most. The share is steered so that each trial takes about twice the work of the last.
const FIRST_SHARE: f64 = 0.2;
const LARGEST_SHARE: f64 = 0.5;
const GROWTH_IF_EASY: f64 = 1.5;
const SHRINKAGE_IF_HARD: f64 = 0.6;
/// A trial is easy under this many times the last one's work, and hard over this many.
const EASY: u64 = 2;
const HARD: u64 = 3;
/// The first trial is measured against probing, which takes about so many pivots a column.
const PIVOTS_A_COLUMN: u64 = 4;

/// Finds the best plan and proves it. If this ends without a proof, rounding got in the way.
pub async fn prove(columns: &Columns<'_>) {
    search_under(columns, &|| columns.whole.cutoff()).await;
}

/// Raises the bound step by step, by showing that no plan is under a trial cutoff.
///
/// A depth-first search says little until it ends, and a best-first one fills the memory. A low
/// cutoff prunes and tightens so much that its search ends soon.
pub async fn raise_bound(columns: &Columns<'_>) {
    let whole = columns.whole;
    let meter = &whole.shared.work;
    let mut share = FIRST_SHARE;
    let mut last_work = PIVOTS_A_COLUMN * columns.entries() as u64 * columns.each.len() as u64;
    loop {
        let proven = whole.instance.scaled(whole.shared.bound());
        let part_way = |share: f64| proven + share * (whole.cutoff() - proven);
        let trial = Cell::new(part_way(share));
        let cutoff = || trial.get().min(whole.cutoff());
        let mut work_limit = HARD * last_work;
        // What was pruned under one cutoff stays pruned under a lower one.
        let lower_if_hard = |work| {
            if work > work_limit {
                work_limit *= 2;
                share *= SHRINKAGE_IF_HARD;
                trial.set(part_way(share));
            }
            ControlFlow::Continue(())
        };
        let work = meter.supervise(search_under(columns, &cutoff), lower_if_hard).await;
        if work < EASY * last_work {
            share = (share * GROWTH_IF_EASY).min(LARGEST_SHARE);
        }
        last_work = last_work.max(work);
        meter.end_turn().await;
    }
}

/// Where the rows are cuts: the scenarios' weights that are hardest on the relaxation's best plan.
pub async fn relaxed_weights(columns: &Columns<'_>) -> Option<Vec<f64>> {
    let mut solver = NodeSolver::default();
    let mut root = Node::new(columns, Decisions::none(columns), None);
    solver.bound(&mut root, columns.whole.cutoff()).await;
    let certificate = solver.certificate;
    Some(certificate.cuts?.weights(&certificate.row_duals))
}

/// Searches all plans under `cutoff`, and records the bound that this proves.
async fn search_under(columns: &Columns<'_>, cutoff: &impl Fn() -> f64) {
    let mut solver = NodeSolver::default();
    let mut root = Node::new(columns, Decisions::none(columns), None);
    solver.bound(&mut root, cutoff()).await;
    columns.raise_bound(solver.certificate.bound);
    // Where the relaxed volumes are a plan already, probing would cost more than all the rest.
    let is_open =
        branching::choose(&root).is_none() || probing::probe(&mut root, &mut solver, cutoff).await;
    let bound = if is_open { tree::search(root, &mut solver, cutoff).await } else { cutoff() };
    columns.raise_bound(bound);
}
