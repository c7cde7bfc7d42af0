//! Simplex methods for sums of convex piecewise-linear costs. `docs/solver.md` has the mathematics.
//!
//! The dual method serves the branch and bound, where any of its prices give a bound. The primal
//! method serves the local search, where the rows are many and the columns few.

mod curve;
mod dual;
mod line_search;
mod primal;
mod tableau;

pub(super) use curve::{Curve, Hull, Knot};
pub(super) use dual::DualScratch;
pub(super) use tableau::{Step, Tableau};

/// The sum of the products, in four strands so that it vectorises.
pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a_fours, a_rest), (b_fours, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in a_fours.iter().zip(b_fours) {
        sums = std::array::from_fn(|lane| sums[lane] + a[lane] * b[lane]);
    }
    let rest: f64 = a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum();
    (sums[0] + sums[2]) + (sums[1] + sums[3]) + rest
}

/// Like `clamp`, but it cannot panic, and unlike `max` and `min` it is no call in WebAssembly.
pub(super) fn within(value: f64, low: f64, high: f64) -> f64 {
    let value = if value > low { value } else { low };
    if value < high { value } else { high }
}

/// Adds `times × from` to `to`.
pub(super) fn add_scaled(to: &mut [f64], times: f64, from: &[f64]) {
    to.iter_mut().zip(from).for_each(|(to, from)| *to += times * from);
}
