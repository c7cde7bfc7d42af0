//! How far a plan's contracts cancel each other.

use evenkeel_model::plan::{Contract, Offsetting};
use evenkeel_problem::Lengths;

pub(crate) fn offsetting_of(contracts: &[Contract], lengths: &Lengths) -> Offsetting {
    let mut by_direction = vec![[0.0_f64; 2]; lengths.each().len()];
    for contract in contracts {
        for (sums, share) in by_direction.iter_mut().zip(&contract.shape) {
            sums[usize::from(contract.volume > 0.0)] += share * contract.volume.abs();
        }
    }
    let mut offsetting = Offsetting::default();
    for ([insourced, outsourced], length) in by_direction.into_iter().zip(lengths.each()) {
        offsetting.periods += usize::from(insourced > 0.0 && outsourced > 0.0);
        offsetting.traded += (insourced + outsourced) * length;
        offsetting.cancelled += 2.0 * insourced.min(outsourced) * length;
    }
    offsetting
}
