//! Narrows each volume's range at the root, by trying its far end.
//!
//! The prices that show an end to be too dear also show how much of the range beside it is, and a
//! narrower range makes a steeper envelope in every node below.

use super::domain::Domain;
use super::relaxation::Relaxation;
use super::search::Search;
use crate::solve::tariff::Sizes;
use crate::solve::tune;

/// Far beyond any volume that helps, yet near enough to compute with, in largest gaps.
const FAR: f64 = 64.0;

impl Search {
    /// Says false if that shows that no plan is under `cutoff`.
    pub async fn probe(&mut self, root: &mut Relaxation<'_>, cutoff: &impl Fn() -> f64) -> bool {
        let far = FAR
            * root.columns.rows.ideal.iter().fold(1.0, |most: f64, level| most.max(level.abs()));
        for contract in 0..root.decisions.domains.len() {
            for side in 0..2 {
                for _ in 0..tune(9, 1.0) as usize {
                    let sizes = root.decisions.domains[contract].sizes[side];
                    if !sizes.any() {
                        break;
                    }
                    let end = sizes.most.min(far.max(sizes.least));
                    let mut trial = root.clone();
                    if !trial.narrow(
                        contract,
                        Domain::SKIPPED.with(side, Sizes { least: end, most: end }).signed(),
                    ) {
                        break;
                    }
                    self.bound(&mut trial, f64::INFINITY).await;
                    if self.certificate.bound < cutoff() {
                        break;
                    }
                    root.bound_at(&mut self.certificate);
                    if self.certificate.bound >= cutoff()
                        || root.tighten(&self.certificate, cutoff()).is_none()
                    {
                        return false;
                    }
                }
            }
            self.bound(root, cutoff()).await;
            if self.certificate.bound >= cutoff() {
                return false;
            }
        }
        true
    }
}
