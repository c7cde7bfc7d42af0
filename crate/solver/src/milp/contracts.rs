//! The contracts' variables, the rows that tie each volume to its binaries, and the limits.

use evenkeel_problem::{Shape, Signed, lots_to_hold};

use super::formulation::Formulation;
use super::program::{Leg, Milp, Sense, Variable};
use crate::scaled_terms::cost_slope;

/// Solvers take a value within 1e-5 of a whole number for whole. A factor of 1,000 on that is still
/// far from 1, so each step of a chain is exactly 0 if the one before counts as 0.
const CHAIN_STEP: f64 = 1e3;

/// A lot below this share of the model's unit of volume is within solvers' own tolerances, and their
/// counts of such lots overflow. The volume is then left continuous, which is a relaxation.
pub(super) const FINEST_LOT: f64 = 1e-6;

/// A binary that signs a contract.
#[derive(Clone, Copy)]
struct Switch {
    /// What its variables' names have in them: "out", "in" or nothing.
    side: &'static str,
    /// The sign of the volumes that it allows, or 0 for either.
    sign: f64,
    variable: usize,
    /// The term that is the largest volume if the binary is 1, and 0 if it is 0.
    capacity: (usize, f64),
}

pub fn add_contracts(milp: &mut Milp, formulation: &Formulation, shapes: &[Shape]) {
    let &Formulation { problem, max_contracts, .. } = formulation;
    for &kept in &problem.kept {
        add_kept(milp, formulation, kept, &shapes[kept.offer]);
    }
    let places = problem.places(max_contracts);
    let mut all_signed = Vec::new();
    for (index, family) in problem.offers.families.iter().enumerate() {
        let is_open = |offer: &usize| {
            places.left_in(index) > 0
                && !family.is_capacity
                && !problem.withdrawn.contains(offer)
                && !shapes[*offer].is_never_on()
        };
        let open = family.offers.clone().filter(is_open);
        let signed: Vec<_> =
            open.flat_map(|offer| add_offer(milp, formulation, offer, &shapes[offer])).collect();
        if family.terms.max_contracts < family.offers.len() && !signed.is_empty() {
            let limit = places.by_family[index] as f64;
            milp.add_row(format!("limit_{index}"), signed.clone(), Sense::AtMost, limit);
        }
        all_signed.extend(signed);
    }
    if max_contracts < problem.offers.count() && !all_signed.is_empty() {
        milp.add_row("limit".to_owned(), all_signed, Sense::AtMost, places.overall as f64);
    }
}

/// A variable that is fixed at 1, since not every format has a constant in its objective.
fn add_kept(milp: &mut Milp, formulation: &Formulation, kept: Signed, shape: &Shape) {
    let Signed { offer, volume } = kept;
    let family = formulation.problem.offers.family(offer);
    let delivery = shape.delivery(&formulation.problem.lengths);
    let cost = family.fixed_cost(offer) + family.terms.delivery_cost(volume, delivery);
    let variable = milp.add_variable(Variable {
        name: format!("kept_{offer}"),
        cost: cost / formulation.cost_unit,
        low: 1.0,
        high: 1.0,
        whole: false,
    });
    milp.legs.push(Leg { offer, variable, unit: volume, switches: Vec::new() });
}

/// One contract on offer, with its volumes counted in lots if it has any.
struct Offer<'a> {
    formulation: &'a Formulation<'a>,
    number: usize,
    delivery: f64,
    in_lots: bool,
    unit: f64,
    least: f64,
    most: f64,
}

/// Gives the terms that count the contract as signed.
fn add_offer(
    milp: &mut Milp,
    formulation: &Formulation,
    number: usize,
    shape: &Shape,
) -> Vec<(usize, f64)> {
    let terms = &formulation.problem.offers.family(number).terms;
    let lot = terms.lot.filter(|&lot| lot >= FINEST_LOT * formulation.volume_unit);
    let unit = lot.unwrap_or(formulation.volume_unit);
    let count = |volume: f64| lot.map_or(volume / unit, |lot| lots_to_hold(volume, lot));
    let least = count(terms.min_volume);
    let limit = formulation.volume_limit.unwrap_or(f64::INFINITY);
    let most = count(limit.clamp(terms.min_volume, terms.max_volume));
    let in_lots = lot.is_some();
    let delivery = shape.delivery(&formulation.problem.lengths);
    let offer = Offer { formulation, number, delivery, in_lots, unit, least, most };

    let mut sides = vec![("out", 1.0), ("in", -1.0)];
    sides.retain(|&(_, sign)| terms.allows_direction(sign));
    let has_one_price = sides.len() == 2 && terms.outsource_price == terms.insource_price;
    if has_one_price && least == 0.0 && formulation.problem.may_offset {
        sides = vec![("", 0.0)];
    }
    let switches: Vec<Switch> =
        sides.into_iter().map(|(side, sign)| offer.add_switch(milp, side, sign)).collect();
    if has_one_price {
        offer.add_leg(milp, "", &switches);
    } else {
        switches.iter().for_each(|switch| offer.add_leg(milp, switch.side, &[*switch]));
    }
    let signed: Vec<_> = switches.iter().map(|switch| (switch.variable, 1.0)).collect();
    if signed.len() > 1 {
        milp.add_row(format!("oneway_{number}"), signed.clone(), Sense::AtMost, 1.0);
    }
    signed
}

impl Offer<'_> {
    /// A binary that is a little above 0, times a vast largest volume, would let volume through
    /// unpaid. So a vast one is reached through a chain of whole numbers, each at most
    /// [`CHAIN_STEP`] times the one before.
    fn add_switch(&self, milp: &mut Milp, side: &'static str, sign: f64) -> Switch {
        let Self { formulation, number, .. } = *self;
        let fixed_cost = formulation.problem.offers.family(number).fixed_cost(number);
        let whole = |name, cost, high| Variable { name, cost, low: 0.0, high, whole: true };
        let cost = fixed_cost / formulation.cost_unit;
        let variable = milp.add_variable(whole(format!("sign{side}_{number}"), cost, 1.0));

        let mut last = variable;
        let mut last_high = 1.0;
        let mut link = 0;
        while self.most / last_high * self.unit > formulation.largest_big_m.max(self.unit) {
            let steps_left = self.most / last_high * self.unit / formulation.largest_big_m;
            let step = steps_left.ceil().clamp(2.0, CHAIN_STEP);
            link += 1;
            last_high *= step;
            let name = format!("{side}_{number}_{link}");
            let next = milp.add_variable(whole(format!("reach{name}"), 0.0, last_high));
            let terms = vec![(next, 1.0), (last, -step)];
            milp.add_row(format!("chain{name}"), terms, Sense::AtMost, 0.0);
            last = next;
        }
        Switch { side, sign, variable, capacity: (last, self.most / last_high) }
    }

    /// `volume ≤ most·out − least·in` and `volume ≥ least·out − most·in`, for those of the two
    /// binaries that allow this leg.
    fn add_leg(&self, milp: &mut Milp, side: &str, switches: &[Switch]) {
        let Self { formulation, number, unit, .. } = *self;
        let terms = &formulation.problem.offers.family(number).terms;
        let allows = |switch: &Switch, sign: f64| switch.sign * sign >= 0.0;
        let end = |sign: f64| {
            if switches.iter().any(|switch| allows(switch, sign)) { sign * self.most } else { 0.0 }
        };
        let slope = cost_slope(terms, switches[0].sign.signum(), self.delivery);
        let noun = if self.in_lots { "lots" } else { "volume" };
        let variable = milp.add_variable(Variable {
            name: format!("{noun}{side}_{number}"),
            cost: slope * unit / formulation.cost_unit,
            low: end(-1.0),
            high: end(1.0),
            whole: self.in_lots,
        });
        for (name, sense, outwards) in [("high", Sense::AtMost, 1.0), ("low", Sense::AtLeast, -1.0)]
        {
            let term = |switch: &Switch| match allows(switch, outwards) {
                true => (switch.capacity.0, -outwards * switch.capacity.1),
                false => (switch.variable, outwards * self.least),
            };
            let terms = [(variable, 1.0)].into_iter().chain(switches.iter().map(term)).collect();
            milp.add_row(format!("{name}{side}_{number}"), terms, sense, 0.0);
        }
        let switches = switches.iter().map(|switch| (switch.variable, switch.sign)).collect();
        milp.legs.push(Leg { offer: number, variable, unit, switches });
    }
}
