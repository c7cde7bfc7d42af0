//! The choices that there are in writing a problem as a MILP.

use evenkeel_problem::{Problem, Rates};

pub struct Formulation<'a> {
    pub problem: &'a Problem,
    /// The problem's own, or capped ones.
    pub rates: &'a [Vec<Rates>],
    pub max_contracts: usize,
    pub volume_unit: f64,
    pub cost_unit: f64,
    /// A size that no volume exceeds in some optimal plan, whatever the terms allow.
    pub volume_limit: Option<f64>,
    /// The most volume that one row may tie to a binary. More is tied to it in steps.
    pub largest_big_m: f64,
}
