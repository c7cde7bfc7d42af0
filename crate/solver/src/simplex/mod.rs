//! Simplex methods for sums of convex piecewise-linear costs. `docs/solver.md` has the mathematics.
//!
//! The dual method serves the branch and bound, where any of its duals give a bound. The primal
//! method serves the local search, where the rows are many and the columns few.

mod bound_sum;
mod curve;
mod dual;
mod envelope;
mod line_search;
mod primal;
mod tableau;

pub use bound_sum::BoundSum;
pub use curve::{Curve, Knot};
pub use dual::{DualScratch, DualTolerances};
pub use envelope::Envelope;
pub use tableau::{Step, Tableau};
