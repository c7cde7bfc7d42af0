//! The tail's mean as a linear program (Rockafellar and Uryasev): the least, over all thresholds,
//! of the threshold plus the scenarios' expected excess over it, divided by the tail.

use evenkeel_problem::Problem;

use super::program::{Milp, Sense, Variable};

/// The threshold's parts above and below 0, since every variable of ours has a lower limit.
pub type Threshold = [usize; 2];

fn add_cost(milp: &mut Milp, name: String, cost: f64) -> usize {
    milp.add_variable(Variable { name, cost, low: 0.0, high: f64::INFINITY, whole: false })
}

pub fn add_threshold(milp: &mut Milp, problem: &Problem) -> Threshold {
    [("threshold", 1.0), ("threshold_below_0", -1.0)]
        .map(|(name, sign)| add_cost(milp, name.to_owned(), sign * problem.risk.aversion))
}

/// Counts a scenario, whose variables are the last from `first_variable` on and bear their full
/// costs, partly by its weight and partly by its excess.
pub fn weigh(
    milp: &mut Milp,
    problem: &Problem,
    scenario: usize,
    first_variable: usize,
    [above, below]: Threshold,
) {
    let (risk, weight) = (problem.risk, problem.horizon.scenarios[scenario].weight);
    let mut terms = vec![(above, -1.0), (below, 1.0)];
    for (index, variable) in milp.variables.iter_mut().enumerate().skip(first_variable) {
        terms.push((index, variable.cost));
        variable.cost *= (1.0 - risk.aversion) * weight;
    }
    if weight > 0.0 {
        let cost = risk.aversion * risk.most_of_tail(weight);
        terms.push((add_cost(milp, format!("excess_{scenario}"), cost), -1.0));
        milp.add_row(format!("tail_{scenario}"), terms, Sense::AtMost, 0.0);
    }
}
