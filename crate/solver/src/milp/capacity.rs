//! The variables of own capacity: its lowest level, and what a plan keeps above that.

use super::contracts::FINEST_LOT;
use super::formulation::Formulation;
use super::program::{Leg, Milp, Variable};

pub fn add_capacity(milp: &mut Milp, formulation: &Formulation) {
    let &Formulation { problem, volume_unit, cost_unit, .. } = formulation;
    let Some((capacity, family)) = problem.capacity.zip(problem.offers.capacity()) else { return };
    // It is fixed at 1, since not every format has a constant in its objective.
    milp.add_variable(Variable {
        name: "least_capacity".to_owned(),
        cost: problem.least_capacity_cost() / cost_unit,
        low: 1.0,
        high: 1.0,
        whole: false,
    });
    let lot = capacity.lot.filter(|&lot| lot >= FINEST_LOT * volume_unit);
    let unit = lot.unwrap_or(volume_unit);
    let variable = milp.add_variable(Variable {
        name: if lot.is_some() { "extra_capacity_lots" } else { "extra_capacity" }.to_owned(),
        cost: family.terms.delivery_cost(unit, problem.lengths.total()) / cost_unit,
        low: 0.0,
        high: lot.map_or(capacity.room / unit, |lot| (capacity.room / lot).round()),
        whole: lot.is_some(),
    });
    milp.legs.push(Leg { offer: family.offers.start, variable, unit, switches: Vec::new() });
}
