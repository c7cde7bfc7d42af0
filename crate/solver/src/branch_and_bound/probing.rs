//! Tightens each volume's range, by fixing it for a trial well beyond its relaxed value.
//!
//! The duals of that trial show where the cost passes the cutoff, and a narrower range makes a
//! steeper envelope in every node below.

use super::domain::Domain;
use super::node::Node;
use super::node_solver::NodeSolver;
use crate::scaled_terms::{SIGNS, Sizes};

/// How far to try, as a share of the way to the range's end. A trial cuts deepest near the volume
/// at which the cost passes the cutoff, and on the benchmarks that is about here.
const REACH: f64 = 0.4;

/// A trial stops past the cutoff, by this share of the node's distance from it. Its duals will do.
const OVERSHOOT: f64 = 0.5;

/// Says false if probing shows that no plan in the node is under `cutoff`.
pub async fn probe(
    node: &mut Node<'_>,
    solver: &mut NodeSolver,
    cutoff: &impl Fn() -> f64,
) -> bool {
    let far = node.columns.rows.far;
    for contract in 0..node.decisions.domains.len() {
        if !node.decisions.domains[contract].may_sign() {
            continue;
        }
        solver.bound(node, cutoff()).await;
        if solver.certificate.bound >= cutoff() {
            return false;
        }
        for (side, sign) in SIGNS.into_iter().enumerate() {
            let sizes = node.decisions.domains[contract].sizes[side];
            if !sizes.any() {
                continue;
            }
            let relaxed = (sign * node.volume(contract)).max(0.0);
            let size = (relaxed + REACH * (sizes.most.min(far) - relaxed)).max(sizes.least);
            let fixed = Domain::SKIPPED.with(side, Sizes { least: size, most: size }).signed();
            let mut trial = node.clone();
            if !trial.restrict(contract, fixed) {
                continue;
            }
            let stop_at = cutoff() + OVERSHOOT * (cutoff() - node.estimate()).abs();
            solver.bound(&mut trial, stop_at).await;
            let certificate = &mut solver.certificate;
            node.complete(certificate);
            if certificate.bound >= cutoff() || node.tighten(certificate, cutoff()).is_none() {
                return false;
            }
        }
    }
    true
}
