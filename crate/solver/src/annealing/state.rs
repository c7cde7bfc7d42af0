//! A plan on the grid: a fixed number of slots, each with an offer and a volume that may be 0.

use std::rc::Rc;

use evenkeel_problem::Signed;

use super::cost_table::{CostTable, Delivery, each_change};
use super::offers::Offer;
use crate::scaled_terms::side_of;
use crate::subproblem::Subproblem;

#[derive(Clone)]
pub struct Slot {
    pub offer: Rc<Offer>,
    pub notches: i32,
}

impl Slot {
    fn delivery(&self) -> Delivery<'_> {
        Delivery { cover: &self.offer.cover, notches: self.notches }
    }
}

#[derive(Clone)]
pub struct State<'a> {
    part: &'a Subproblem<'a>,
    pub table: &'a CostTable,
    /// The contracts come first, and then any own capacity.
    pub slots: Vec<Slot>,
    pub contracts: usize,
    levels: Vec<i32>,
    /// Scaled, and above what each class would cost at its best.
    pub cost: f64,
    /// The classes that were looked up, since this was last taken.
    pub look_ups: usize,
}

impl<'a> State<'a> {
    /// Signs nothing yet.
    pub fn new(part: &'a Subproblem<'a>, table: &'a CostTable, offers: Vec<Rc<Offer>>) -> Self {
        let levels = vec![0; part.classes.len()];
        let cost = (0..levels.len()).map(|class| f64::from(table.cost(class, 0))).sum();
        let contracts = offers.len() - usize::from(part.capacity_family().is_some());
        let slots = offers.into_iter().map(|offer| Slot { offer, notches: 0 }).collect();
        Self { part, table, slots, contracts, levels, cost, look_ups: 0 }
    }

    fn own_cost(&self, slot: &Slot) -> f64 {
        let volume = f64::from(slot.notches) * self.table.notch;
        if slot.notches == 0 { 0.0 } else { slot.offer.terms.cost(volume) }
    }

    /// The nearest volume to `notches` on its side of 0 that the terms allow, or else 0.
    pub fn within_terms(&self, offer: &Offer, notches: i32) -> i32 {
        let sizes = offer.terms.sizes[side_of(notches.into())];
        let least = (sizes.least / self.table.notch).round();
        let most = (sizes.most / self.table.notch).round().min(self.table.reach.into());
        if least <= most {
            notches.abs().clamp(least as i32, most as i32) * notches.signum()
        } else {
            0
        }
    }

    /// Whether the slot at `index` is a contract that the terms or another one rule out.
    pub fn rules_out(&self, index: usize, new: &Slot) -> bool {
        let may_offset = self.part.instance.problem.may_offset;
        let clashes = |(at, other): (usize, &Slot)| {
            let opposes = || !may_offset && other.notches * new.notches < 0;
            at != index
                && other.notches != 0
                && (other.offer.number == new.offer.number
                    || (opposes() && other.offer.cover.meets(&new.offer.cover)))
        };
        index < self.contracts
            && new.notches != 0
            && (self.part.instance.problem.withdrawn.contains(&new.offer.number)
                || self.slots[..self.contracts].iter().enumerate().any(clashes))
    }

    /// What it would add to the cost to put `new` in the slot at `index`.
    pub fn rise(&mut self, index: usize, new: &Slot) -> f64 {
        let (old, table, levels) = (&self.slots[index], self.table, &self.levels);
        let (mut rise, mut look_ups) = (0.0, 0);
        each_change(old.delivery(), new.delivery(), |class, change| {
            rise += table.cost(class, levels[class] + change) - table.cost(class, levels[class]);
            look_ups += 1;
        });
        self.look_ups += look_ups;
        f64::from(rise) + self.own_cost(new) - self.own_cost(old)
    }

    /// Puts `new` there at that `rise`, and gives what was there.
    pub fn put(&mut self, index: usize, new: Slot, rise: f64) -> Slot {
        let levels = &mut self.levels;
        each_change(self.slots[index].delivery(), new.delivery(), |at, change| {
            levels[at] += change
        });
        self.cost += rise;
        std::mem::replace(&mut self.slots[index], new)
    }

    /// Puts `new` there whatever it costs, unless it takes a level off the grid.
    pub fn force(&mut self, index: usize, new: Slot) {
        let rise = self.rise(index, &new);
        if rise.is_finite() {
            self.put(index, new, rise);
        }
    }

    /// The slots' volumes in the request's units.
    pub fn plan_of(&self, slots: &[Slot]) -> Vec<Signed> {
        let notch = self.table.notch * self.part.instance.scale.volume;
        let signed = |slot: &Slot| Signed {
            offer: slot.offer.number,
            volume: f64::from(slot.notches) * notch,
        };
        slots.iter().filter(|slot| slot.notches != 0).map(signed).collect()
    }
}
