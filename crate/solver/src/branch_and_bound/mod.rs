//! The branch and bound that proves a plan optimal. `docs/solver.md` has the mathematics.

mod branching;
mod columns;
mod cuts;
mod domain;
mod node;
mod node_solver;
mod probing;
mod proof;
mod separation;
mod tree;

pub use columns::Columns;
pub use proof::{prove, raise_bound, relaxed_weights};
