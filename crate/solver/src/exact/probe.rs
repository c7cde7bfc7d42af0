//! Narrows each volume's range, by trying a volume well beyond the relaxed one.
//!
//! The prices at that volume show where the cost passes the cutoff, and a narrower range makes a
//! steeper envelope in every node below.

use super::domain::Domain;
use super::examine::Examiner;
use super::relaxation::Relaxation;
use crate::tariff::{SIGNS, Sizes};

/// Far beyond any volume that helps, yet near enough to compute with, in largest gaps.
const FAR: f64 = 16.0;

/// How far to try, as a share of the way to the range's end.
const REACH: f64 = 0.4;

impl Examiner {
    /// Says false if that shows that no plan in the node is under `cutoff`.
    pub async fn probe(&mut self, node: &mut Relaxation<'_>, cutoff: &impl Fn() -> f64) -> bool {
        let far = FAR
            * node.columns.rows.ideal.iter().fold(1.0, |most: f64, level| most.max(level.abs()));
        for contract in 0..node.decisions.domains.len() {
            if !node.decisions.domains[contract].may_sign() {
                continue;
            }
            self.bound(node, cutoff()).await;
            if self.certificate.bound >= cutoff() {
                return false;
            }
            for (side, sign) in SIGNS.into_iter().enumerate() {
                let sizes = node.decisions.domains[contract].sizes[side];
                let now = (sign * node.volume(contract)).max(0.0);
                let size = (now + REACH * (sizes.most.min(far) - now)).max(sizes.least);
                let mut trial = node.clone();
                let pinned = Domain::SKIPPED.with(side, Sizes { least: size, most: size }).signed();
                if !sizes.any() || !trial.narrow(contract, pinned) {
                    continue;
                }
                // Prices that are well past the cutoff will do, converged or not.
                self.bound(&mut trial, cutoff() + (cutoff() - node.estimate()).abs() / 2.0).await;
                node.bound_at(&mut self.certificate);
                if self.certificate.bound >= cutoff()
                    || node.tighten(&self.certificate, cutoff()).is_none()
                {
                    return false;
                }
            }
        }
        true
    }
}
