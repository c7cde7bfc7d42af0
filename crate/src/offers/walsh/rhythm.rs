//! A Walsh contract in words: its rhythm, never its number alone.

use super::Grid;
use crate::timeline::Timeline;
use crate::words;

/// The most spells that still read well as a list.
const LISTED_SPELLS: usize = 6;

/// Describes the pattern that is on in the slots for which `is_on` holds.
pub(super) fn describe(
    is_on: impl Fn(usize) -> bool,
    sequency: usize,
    grid: Grid,
    periods: usize,
    timeline: Option<&Timeline>,
) -> String {
    let mut cycle = grid.slots;
    while cycle > 1 && (0..cycle / 2).all(|slot| is_on(slot) == is_on(slot + cycle / 2)) {
        cycle /= 2;
    }
    let cycle_periods = cycle.saturating_mul(grid.slot_periods);
    let states: Vec<bool> = (0..cycle_periods.min(periods)).map(|t| is_on(grid.slot(t))).collect();
    let spells: Vec<&[bool]> = states.chunk_by(|a, b| a == b).collect();
    if spells.len() == 1 {
        return if states[0] { "all the time" } else { "never, within this horizon" }.to_owned();
    }

    let span = |periods| words::span(periods, timeline);
    let state = |spell: &[bool]| if spell[0] { "on" } else { "off" };
    let spell_out = |spells: &[&[bool]]| {
        let each = spells.iter().map(|spell| format!("{} {}", span(spell.len()), state(spell)));
        each.collect::<Vec<_>>().join(", ")
    };
    let start = timeline.map_or("the first period".to_owned(), |timeline| {
        words::moment(timeline.starts[0], timeline)
    });
    let repeats = cycle_periods < periods;
    let inner = || spells[1..spells.len() - 1].iter().map(|spell| spell.len());
    let mut text = if spells.len() <= LISTED_SPELLS {
        format!("{}, {}from {start}", spell_out(&spells), if repeats { "repeating " } else { "" })
    } else {
        // The spells of a Walsh function have at most two lengths.
        let (short, long) = (inner().min().unwrap_or(0), inner().max().unwrap_or(0));
        let opening = spell_out(&spells[..3]);
        let rest = if short == long {
            format!("and so on in turns of {}", span(long))
        } else {
            format!("then turns of {} or {} as scheduled", span(short), span(long))
        };
        format!("{opening}, {rest} (Walsh pattern {sequency}), from {start}")
    };
    if timeline.is_some_and(|timeline| timeline.even && !timeline.unbroken) {
        text += ", counting only the times in the data";
    }
    text
}
