//! Writes a problem out as a MILP, unless that would be too large.

use evenkeel_problem::{Problem, Shape};

use super::capacity::add_capacity;
use super::contracts::add_contracts;
use super::formulation::Formulation;
use super::offsetting::ban_offsetting;
use super::periods::add_periods;
use super::program::Milp;

/// The variables and rows of a period or a contract take the memory of about so many coefficients.
const OVERHEAD: usize = 60;

/// The shape of every contract on offer. `None` if their model would pass `most_coefficients`.
pub fn shapes(problem: &Problem, most_coefficients: usize) -> Option<Vec<Shape>> {
    let scenarios = problem.horizon.scenarios.len();
    let items = problem.offers.count().saturating_add(problem.periods() * scenarios);
    let mut size = items.saturating_mul(OVERHEAD);
    let mut shapes = Vec::new();
    for offer in 0..problem.offers.count() {
        if size > most_coefficients {
            return None;
        }
        let shape = problem.offers.shape(offer);
        // A ban on offsetting puts a contract's two binaries in rows of each of its periods.
        let rows_a_period = scenarios + if problem.may_offset { 0 } else { 2 };
        size += rows_a_period * shape.spans().iter().map(|span| span.periods.len()).sum::<usize>();
        shapes.push(shape);
    }
    (size <= most_coefficients).then_some(shapes)
}

pub fn write(formulation: &Formulation, shapes: &[Shape]) -> Milp {
    let mut milp = Milp {
        variables: Vec::new(),
        rows: Vec::new(),
        legs: Vec::new(),
        volume_unit: formulation.volume_unit,
        volume_limit: formulation.volume_limit,
    };
    add_contracts(&mut milp, formulation, shapes);
    ban_offsetting(&mut milp, formulation, shapes);
    add_capacity(&mut milp, formulation);
    add_periods(&mut milp, formulation, shapes);
    milp
}
