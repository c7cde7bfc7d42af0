//! How periods fall into the slots of a Walsh pattern.

use crate::timeline::Timeline;
use crate::{Error, Notice, Result, check, limits, words};

/// Up to this many periods, each is its own slot. Beyond it, it is the number of slots to aim for.
const PLAIN_SLOTS: usize = 256;
/// The slots to aim for where no clock says what would suit.
const BLIND_SLOTS: usize = 1_024;
/// Slots a day that can follow a morning and an evening peak.
const SLOTS_A_DAY: usize = 8;
/// The most slots to spend on that.
const FINE_SLOTS: usize = 4_096;

/// Period `t` lies in slot `t / slot_periods % slots`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Grid {
    pub slots: usize,
    pub slot_periods: usize,
}

impl Grid {
    /// Checks what was given and chooses the rest. `prefix` starts the fields' names.
    pub fn read(
        (slots, slot_periods): (Option<usize>, Option<usize>),
        periods: usize,
        timeline: Option<&Timeline>,
        prefix: &str,
        notices: &mut Vec<Notice>,
    ) -> Result<Self> {
        if let Some(slots) = slots.filter(|slots| !slots.is_power_of_two()) {
            let complaint = format!("must be a power of two, such as 8, 16 or 32, not {slots}.");
            return Err(Error::bad_field(format!("{prefix}slots"), complaint));
        }
        let chosen = slot_periods.is_none() && periods > PLAIN_SLOTS;
        let slot_periods = match slot_periods {
            Some(given) => check::count(given, format_args!("{prefix}slotPeriods"))?,
            None if chosen => timeline
                .and_then(|timeline| suit_the_day(periods, timeline.periods_a_day()))
                .unwrap_or(periods.div_ceil(slots.unwrap_or(BLIND_SLOTS))),
            None => 1,
        };
        let slots = slots.unwrap_or(periods.div_ceil(slot_periods).next_power_of_two());
        if slots > limits::SLOTS {
            let complaint = format!("is {slots}, past the limit of {}. Use fewer.", limits::SLOTS);
            return Err(Error::too_large(format!("{prefix}slots"), complaint));
        }
        if chosen {
            let message = format!(
                "Walsh contracts switch on {slots} slots of {} each (slotPeriods {slot_periods}).",
                words::span(slot_periods, timeline)
            );
            notices.push(Notice::new("slots-chosen", message));
        }
        Ok(Self { slots, slot_periods })
    }

    pub fn slot(self, period: usize) -> usize {
        period / self.slot_periods % self.slots
    }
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
