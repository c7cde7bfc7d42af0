//! The random steps, and whether to take them.

use std::rc::Rc;

use fastrand::Rng;

use super::offers::{Offer, Offers};
use super::state::{Slot, State};

/// The chance that a step changes two slots, even though one would be lawful alone.
const PAIRED: f32 = 0.25;
/// The chance that a step among the offers goes on to a further neighbour.
const FURTHER: f32 = 0.25;
/// The chances that a slot changes only its volume, and that it changes its offer too.
const VOLUME_ALONE: f32 = 0.25;
const VOLUME_AND_OFFER: f32 = 0.125;
/// The most notches by which a step changes a volume.
const MOST_NOTCHES: i32 = 3;

pub struct Walker<'a> {
    pub offers: Offers<'a>,
    pub random: Rng,
}

impl Walker<'_> {
    /// Tries one step of one slot or of two. It takes a step that raises the cost by no more than
    /// a random amount whose mean is `temperature` (Metropolis's rule).
    pub fn step(&mut self, state: &mut State, temperature: f64) {
        let most_rise = -temperature * (1.0 - self.random.f64()).ln();
        let index = self.random.usize(..state.slots.len());
        let new = self.changed(state, index);
        let other = self.random.usize(..state.slots.len());
        if !state.rules_out(index, &new) && (other == index || self.random.f32() >= PAIRED) {
            let rise = state.rise(index, &new);
            if rise <= most_rise {
                state.put(index, new, rise);
            }
        } else if other != index {
            let partner = self.changed(state, other);
            step_together(state, [(index, new), (other, partner)], most_rise);
        }
    }

    fn changed(&mut self, state: &State, index: usize) -> Slot {
        let Slot { mut offer, mut notches } = state.slots[index].clone();
        let is_contract = index < state.contracts;
        let draw = self.random.f32();
        if is_contract && notches == 0 {
            // An empty slot tries its luck anywhere, or beside another contract.
            let number = match self.random.bool() {
                true => self.random.usize(self.offers.family.offers.clone()),
                false => state.slots[self.random.usize(..state.contracts)].offer.number,
            };
            offer = self.walk_from(number);
        } else if is_contract && draw >= VOLUME_ALONE {
            offer = self.walk_from(offer.number);
        }
        if !is_contract || notches == 0 || draw < VOLUME_ALONE + VOLUME_AND_OFFER {
            let sign = if self.random.bool() { 1 } else { -1 };
            let change = sign * self.random.i32(1..=MOST_NOTCHES);
            let allowed = state.within_terms(&offer, notches + change);
            // A contract at its least volume can only shrink to nothing.
            notches = if allowed == notches && notches * change < 0 { 0 } else { allowed };
        }
        Slot { offer, notches }
    }

    fn walk_from(&mut self, mut number: usize) -> Rc<Offer> {
        loop {
            number = self.offers.neighbour(number, self.random.u32(..) as usize);
            if self.random.f32() >= FURTHER {
                return self.offers.get(number);
            }
        }
    }
}

/// The second slot may make room for the first, or make up for it.
fn step_together(state: &mut State, mut changes: [(usize, Slot); 2], most_rise: f64) {
    let swap = |state: &mut State, changes: &mut [(usize, Slot); 2]| {
        changes.iter_mut().for_each(|(index, slot)| std::mem::swap(&mut state.slots[*index], slot));
    };
    swap(state, &mut changes);
    let is_lawful = changes.iter().all(|&(index, _)| !state.rules_out(index, &state.slots[index]));
    swap(state, &mut changes);
    let [(first, new), (second, partner)] = changes;
    let Some(first_rise) = is_lawful.then(|| state.rise(first, &new)).filter(|it| it.is_finite())
    else {
        return;
    };
    let old = state.put(first, new, first_rise);
    let rise = state.rise(second, &partner);
    if first_rise + rise <= most_rise {
        state.put(second, partner, rise);
    } else {
        state.put(first, old, -first_rise);
    }
}
