//! What is done at one node: bound it, tighten it, and then prune it or branch.

use evenkeel_problem::Signed;

use super::branching::{self, Branch};
use super::columns::Column;
use super::node::{Certificate, Decisions, Node};
use super::separation::Separator;
use crate::simplex::{DualScratch, Step};

/// A certificate takes the work of about so many pivots.
const CERTIFICATE_PIVOTS: usize = 3;

// Any multiplier gives a valid bound, so these figures, tuned on the benchmarks, only affect speed.
/// A subgradient within this many places of 0 leaves the multiplier as it is.
const DEAD_BAND: f64 = 0.5;
/// The share of Polyak's step that is taken. The full step overshoots, since the bound is concave.
const STEP_SHARE: f64 = 0.6;
/// A multiplier that is too high is halved, or dropped if its term is below this share of the room.
const NEGLIGIBLE_TERM: f64 = 0.4;

pub enum Outcome {
    /// Nothing in the node is under the cutoff.
    Pruned,
    Branched(Branch),
    /// Rounding kept the node from being either. Nothing in it is under this bound.
    Unresolved(f64),
}

#[derive(Default)]
pub struct NodeSolver {
    scratch: DualScratch,
    separator: Separator,
    /// Of the node that was bounded last.
    pub certificate: Certificate,
}

impl NodeSolver {
    /// Solves the relaxation as far as `cutoff`, and proves its bound. Says whether it converged.
    pub async fn bound(&mut self, node: &mut Node<'_>, cutoff: f64) -> bool {
        let meter = &node.columns.whole.shared.work;
        let mut stop_at = cutoff;
        let mut is_rebuilt = false;
        self.separator.begin(node);
        loop {
            let step = node.solve(stop_at, &mut self.scratch).await;
            let is_sound = node.certify(&mut self.certificate) && step != Step::Stuck;
            meter.spend(CERTIFICATE_PIVOTS * node.pivot_work()).await;
            let bound = self.certificate.bound;
            if bound >= cutoff {
                return true;
            } else if is_sound && step == Step::Optimal {
                if node.decisions.cuts.is_none()
                    || !self.separator.cut_off(node, bound, cutoff).await
                {
                    return true;
                }
                is_rebuilt = false;
            } else if is_sound && stop_at.is_finite() {
                // The running bound passed the cutoff, but the certified one does not.
                stop_at = f64::INFINITY;
            } else if is_rebuilt {
                return false;
            } else {
                let row_duals = Some(&self.certificate.row_duals[..]);
                *node = Node::new(node.columns, node.decisions.clone(), row_duals);
                is_rebuilt = true;
            }
        }
    }

    /// A node that the usual tolerances leave unresolved gets a second try, from a fresh tableau.
    pub async fn process(&mut self, node: &mut Node<'_>, cutoff: &impl Fn() -> f64) -> Outcome {
        let outcome = self.try_to_process(node, cutoff).await;
        let Outcome::Unresolved(first_bound) = outcome else { return outcome };
        if node.columns.exact.is_some() {
            return outcome;
        }
        let decisions = Decisions { is_strict: true, multiplier: 0.0, ..node.decisions.clone() };
        *node = Node::new(node.columns, decisions, None);
        match self.try_to_process(node, cutoff).await {
            Outcome::Unresolved(bound) => Outcome::Unresolved(bound.max(first_bound)),
            outcome => outcome,
        }
    }

    async fn try_to_process(&mut self, node: &mut Node<'_>, cutoff: &impl Fn() -> f64) -> Outcome {
        // A second round of tightening saves fewer nodes than it costs.
        let mut may_tighten = true;
        loop {
            let has_converged = self.bound(node, cutoff()).await;
            let bound = self.certificate.bound;
            let multiplier = node.decisions.multiplier;
            if bound >= cutoff() {
                return Outcome::Pruned;
            } else if !has_converged {
                return Outcome::Unresolved(bound);
            }
            let Some(branch) = branching::choose(node) else {
                if node.columns.exact.is_some() && multiplier == 0.0 {
                    return Outcome::Unresolved(bound);
                }
                let cutoff_before = cutoff();
                submit(node).await;
                if bound >= cutoff() {
                    return Outcome::Pruned;
                } else if node.decisions.cuts.is_some() && cutoff() < cutoff_before {
                    // Cuts were added only as far as the old cutoff needed.
                    continue;
                } else if multiplier == 0.0 {
                    return Outcome::Unresolved(bound);
                }
                // The multiplier on places left empty is all that keeps the bound below the plan.
                node.set_multiplier(0.0);
                may_tighten = false;
                continue;
            };
            if !std::mem::take(&mut may_tighten) {
                return Outcome::Branched(branch);
            }
            let subgradient = node.subgradient();
            let Some(any_cut) = node.tighten(&self.certificate, cutoff()) else {
                return Outcome::Pruned;
            };
            let places = node.decisions.places.overall;
            let next = next_multiplier(multiplier, subgradient, cutoff() - bound, places);
            if next != multiplier {
                node.set_multiplier(next);
            } else if !any_cut {
                return Outcome::Branched(branch);
            }
        }
    }
}

/// Offers the node's volumes as a plan.
async fn submit(node: &Node<'_>) {
    let whole = node.columns.whole;
    let signed = |(contract, column): (usize, &Column)| {
        let volume = node.volume(contract);
        let is_signed =
            node.decisions.domains[contract].may_sign() && volume.abs() > node.primal_tolerance();
        let volume = volume * whole.instance.scale.volume;
        is_signed.then_some(Signed { offer: column.offer, volume })
    };
    let contracts: Vec<Signed> = node.columns.each.iter().enumerate().filter_map(signed).collect();
    let work = whole.instance.evaluation_work(contracts.len());
    whole.shared.incumbent.submit(contracts);
    whole.shared.work.spend(work).await;
}

/// One subgradient step, which aims to raise the bound by `room`, to the cutoff.
fn next_multiplier(multiplier: f64, subgradient: f64, room: f64, places: usize) -> f64 {
    if subgradient > DEAD_BAND {
        multiplier + STEP_SHARE * room / subgradient.max(1.0)
    } else if subgradient > -DEAD_BAND {
        multiplier
    } else if multiplier * places as f64 > NEGLIGIBLE_TERM * room {
        multiplier / 2.0
    } else {
        0.0
    }
}
