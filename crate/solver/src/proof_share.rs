//! How much of the work goes to a proof by branch and bound, by how likely that is.
//!
//! The shares were tuned on the benchmarks. They decide how soon a result comes, and never whether
//! it is right.

use crate::branch_and_bound::{self, Columns};
use crate::microlp_engine;
use crate::scheduler::{Scheduler, TrackRecord};
use crate::subproblem::Subproblem;

/// The local search's head start on a proof, in passes over the offers. Probing needs a cutoff.
pub const HEAD_START: f64 = 200.0;
/// The work before the bound gets a search of its own: more than most proofs take in all.
const RISING_BOUND_DELAY: f64 = 1e8;

/// A proof that looks hopeless still gets this, since the estimate can be wrong.
const LEAST_PROOF_SHARE: f64 = 0.1;
/// Each step of the rising bound takes twice the last, so a larger share would add little.
const RISING_BOUND_SHARE: f64 = 0.15;

/// What a stalled local search keeps beside a sure proof, which a better incumbent still shortens.
const STALLED_SHARE: f64 = 0.08;
/// A local search has stalled once it has doubled its work, and done this too, without a gain.
const STALL_WORK: u64 = 200_000;

/// Proofs come in seconds up to 10¹² ways to choose the contracts, and are not seen beyond 10²⁰.
const SURE_PROOF_DIGITS: f64 = 12.0;
const NO_PROOF_DIGITS: f64 = 20.0;

/// Adds the proof, with microlp behind it, and the search that raises the bound meanwhile.
pub fn add_proof<'a>(
    scheduler: &mut Scheduler<'a>,
    columns: &'a Columns<'a>,
    capped: &'a Subproblem<'a>,
    chance: f64,
) {
    let prove = async {
        branch_and_bound::prove(columns).await;
        if !capped.shared.microlp_declined.get() {
            microlp_engine::prove(capped).await;
        }
    };
    let head_start = HEAD_START * columns.entries() as f64;
    scheduler.add_exact(prove, head_start, chance.max(LEAST_PROOF_SHARE));
    let rising_bound = branch_and_bound::raise_bound(columns);
    scheduler.add_endless(rising_bound, chance * RISING_BOUND_DELAY, |_| RISING_BOUND_SHARE);
}

/// A search for plans gives way to a likely proof once it has stopped finding better ones.
pub fn share_beside_proof(record: &TrackRecord, chance_of_proof: f64) -> f64 {
    let has_stalled = record.work >= 2 * record.work_at_improvement + STALL_WORK;
    if has_stalled { 1.0 - (1.0 - STALLED_SHARE) * chance_of_proof } else { 1.0 }
}

/// From 0 to 1: how likely a proof is, by the number of ways to choose the contracts.
pub fn chance_of_proof(offers: usize, places: usize) -> f64 {
    // Where places are plenty, the plans that are hard to rule out sign about a third of the offers.
    let chosen = places.min(offers / 3).max(1).min(offers);
    let digits: f64 = (0..chosen).map(|at| ((offers - at) as f64 / (at + 1) as f64).log10()).sum();
    ((NO_PROOF_DIGITS - digits) / (NO_PROOF_DIGITS - SURE_PROOF_DIGITS)).clamp(0.0, 1.0)
}
