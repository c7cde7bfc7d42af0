//! The ban on offsetting. A period has a binary that is 1 if it outsources, and with n places:
//!
//! `Σ out ≤ n·outsources` and `Σ in ≤ n·(1 − outsources)`, over the contracts that are on in it.

use std::collections::BTreeSet;

use evenkeel_problem::Shape;

use super::formulation::Formulation;
use super::program::{Milp, Sense, Variable};
use crate::scaled_terms::side_of;

pub fn ban_offsetting(milp: &mut Milp, formulation: &Formulation, shapes: &[Shape]) {
    let &Formulation { problem, max_contracts, .. } = formulation;
    if problem.may_offset {
        return;
    }
    let mut switches = vec![[Vec::new(), Vec::new()]; problem.periods()];
    for leg in &milp.legs {
        for period in shapes[leg.offer].spans().iter().flat_map(|span| span.periods.clone()) {
            leg.switches.iter().for_each(|&(at, sign)| switches[period][side_of(sign)].push(at));
        }
    }
    let places = problem.places(max_contracts).overall;
    let mut seen = BTreeSet::new();
    for (period, sides @ [insourcing, outsourcing]) in switches.iter().enumerate() {
        // Periods with the same contracts on share their binary.
        if insourcing.is_empty() || outsourcing.is_empty() || !seen.insert(sides) {
            continue;
        }
        let name = format!("outsources_{period}");
        let way = milp.add_variable(Variable { name, cost: 0.0, low: 0.0, high: 1.0, whole: true });
        for (side, on, sign) in [("out", outsourcing, -1.0), ("in", insourcing, 1.0)] {
            let most = on.len().min(places) as f64;
            let terms = on.iter().map(|&at| (at, 1.0)).chain([(way, sign * most)]).collect();
            milp.add_row(
                format!("way{side}_{period}"),
                terms,
                Sense::AtMost,
                (sign * most).max(0.0),
            );
        }
    }
}
