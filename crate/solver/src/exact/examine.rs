//! What is done at one node: bound it, narrow it, and then prune or split it.

use super::branch::{self, Branch};
use super::columns::Column;
use super::relaxation::{Certificate, Relaxation};
use crate::simplex::{DualScratch, Step};
use evenkeel_problem::Signed;

pub(super) enum Outcome {
    /// Nothing in the node is under the cutoff.
    Pruned,
    Split(Branch),
    /// Rounding kept the node from being either. Nothing in it is under this bound.
    Unresolved(f64),
}

#[derive(Default)]
pub(super) struct Examiner {
    scratch: DualScratch,
    /// Of the node that was bounded last.
    pub certificate: Certificate,
}

impl Examiner {
    /// Solves the relaxation as far as `cutoff`, and proves its bound. Says whether it converged.
    pub async fn bound(&mut self, node: &mut Relaxation<'_>, cutoff: f64) -> bool {
        let effort = &node.columns.context.effort;
        let (mut goal, mut rebuilt) = (cutoff, false);
        loop {
            let step = node.solve(goal, &mut self.scratch).await;
            let is_sound = node.certify(&mut self.certificate) && step != Step::Stuck;
            effort.spend(3 * node.size()).await;
            if self.certificate.bound >= cutoff || (is_sound && step == Step::Optimal) {
                return true;
            } else if is_sound && goal.is_finite() {
                // The running bound was too hopeful.
                goal = f64::INFINITY;
            } else if std::mem::replace(&mut rebuilt, true) {
                return false;
            } else {
                *node = Relaxation::new(
                    node.columns,
                    node.decisions.clone(),
                    &self.certificate.row_prices,
                );
            }
        }
    }

    pub async fn examine(
        &mut self,
        node: &mut Relaxation<'_>,
        cutoff: &impl Fn() -> f64,
    ) -> Outcome {
        // A second round of narrowing saves fewer nodes than it costs.
        let mut may_narrow = true;
        loop {
            let converged = self.bound(node, cutoff()).await;
            let (bound, toll) = (self.certificate.bound, node.decisions.toll);
            if bound >= cutoff() {
                return Outcome::Pruned;
            } else if !converged {
                return Outcome::Unresolved(bound);
            }
            let Some(split) = branch::choose(node) else {
                submit(node).await;
                if bound >= cutoff() {
                    return Outcome::Pruned;
                } else if toll == 0.0 {
                    return Outcome::Unresolved(bound);
                }
                // The toll on places left empty is all that keeps the bound below the plan.
                node.set_toll(0.0);
                may_narrow = false;
                continue;
            };
            if !std::mem::take(&mut may_narrow) {
                return Outcome::Split(split);
            }
            let overbooking = node.overbooking();
            let Some(any_cut) = node.tighten(&self.certificate, cutoff()) else {
                return Outcome::Pruned;
            };
            let next_toll =
                next_toll(toll, overbooking, cutoff() - bound, node.decisions.places.overall);
            if next_toll != toll {
                node.set_toll(next_toll);
            } else if !any_cut {
                return Outcome::Split(split);
            }
        }
    }
}

/// Offers the node's volumes as a plan.
async fn submit(node: &Relaxation<'_>) {
    let (context, slack) = (node.columns.context, node.columns.rows.slack);
    let signed = |(contract, column): (usize, &Column)| {
        let volume = node.volume(contract);
        let is_real = node.decisions.domains[contract].may_sign() && volume.abs() > slack;
        is_real.then_some(Signed { offer: column.offer, volume: volume * context.scale.volume })
    };
    let contracts: Vec<Signed> =
        node.columns.columns.iter().enumerate().filter_map(signed).collect();
    let work = context.pricing_work(contracts.len());
    context.submit(contracts);
    context.effort.spend(work).await;
}

/// A step of the toll up the bound's slope, `overbooking`, towards the cutoff `room` away.
/// Any toll gives a valid bound, so the figures here are a matter of speed alone.
fn next_toll(toll: f64, overbooking: f64, room: f64, places: usize) -> f64 {
    if overbooking > 0.5 {
        toll + 0.6 * room / overbooking.max(1.0)
    } else if overbooking > -0.5 {
        toll
    } else if toll * places as f64 > 0.4 * room {
        toll / 2.0
    } else {
        0.0
    }
}
