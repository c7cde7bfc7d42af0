//! How periods fall into the slots of a Walsh pattern.

use evenkeel_model::request::Walsh;
use evenkeel_model::time::Length;
use evenkeel_model::{Error, Fault, Field, Notice, Result, Size, TimeAxis, Wanted, check, limits};
use evenkeel_problem::shapes::Grid;

/// Up to this many periods, each is its own slot. Beyond it, it is the number of slots to aim for.
const PLAIN_SLOTS: usize = 256;
/// The slots to aim for where no clock says what would suit.
const BLIND_SLOTS: usize = 1_024;
/// Slots a day that can follow a morning and an evening peak.
const SLOTS_A_DAY: usize = 8;
/// The most slots to spend on that.
const FINE_SLOTS: usize = 4_096;

/// Checks the slots that were given, and chooses the rest. `path` is where they were given.
pub fn read_grid(
    given: &Walsh,
    periods: usize,
    axis: Option<&TimeAxis>,
    path: &Field,
    notices: &mut Vec<Notice>,
) -> Result<Grid> {
    if let Some(slots) = given.slots.filter(|slots| !slots.is_power_of_two()) {
        return Err(check::expected(Wanted::PowerOfTwo, slots as f64, path.child("slots")));
    }
    let chosen = given.slot_periods.is_none() && periods > PLAIN_SLOTS;
    let slot_periods = match given.slot_periods {
        Some(given) => check::count(given, path.child("slotPeriods"))?,
        None if chosen => axis
            .and_then(|axis| suit_the_day(periods, axis.periods_a_day()))
            .unwrap_or(periods.div_ceil(given.slots.unwrap_or(BLIND_SLOTS))),
        None => 1,
    };
    let slots = given.slots.unwrap_or(periods.div_ceil(slot_periods).next_power_of_two());
    if slots > limits::SLOTS {
        return Err(Error::at(path.child("slots"), Fault::TooLarge(Size::Slots(slots))));
    }
    if chosen {
        let length = Length::of(slot_periods, axis);
        notices.push(Notice::SlotsChosen { slots, slot_periods, length });
    }
    Ok(Grid { slots, slot_periods })
}

/// A slot that gives a power of two of slots a day, so that daily rhythms are Walsh functions.
fn suit_the_day(periods: usize, day: usize) -> Option<usize> {
    let within = |slot: usize, slots: usize| periods.div_ceil(slot) <= slots;
    if day == 1 {
        return None;
    }
    let mut slot = day;
    while slot.is_multiple_of(2)
        && within(slot / 2, if day / slot < SLOTS_A_DAY { FINE_SLOTS } else { PLAIN_SLOTS })
    {
        slot /= 2;
    }
    // A day that will not halve is better followed roughly than not at all.
    let rough = (day + SLOTS_A_DAY / 2) / SLOTS_A_DAY;
    if day / slot < SLOTS_A_DAY / 2 && rough > 0 && within(rough, FINE_SLOTS) {
        slot = rough;
    }
    within(slot, FINE_SLOTS).then_some(slot)
}
