//! A Walsh contract as the turns that it takes, since its number alone tells a partner nothing.

use evenkeel_model::TimeAxis;
use evenkeel_model::schedule::{Pattern, Rhythm, Sequel, Spell};
use evenkeel_model::time::{Length, Moment};
use evenkeel_problem::shapes::Walsh;

/// The most spells that still read well as a list.
const LISTED_SPELLS: usize = 6;
/// The spells that are listed of a longer rhythm, to show how it starts.
const OPENING_SPELLS: usize = 3;

pub(super) fn rhythm(family: &Walsh, index: usize, axis: Option<&TimeAxis>) -> Pattern {
    let (grid, is_on) = (family.grid, family.is_on(index));
    let mut cycle = grid.slots;
    while cycle > 1 && (0..cycle / 2).all(|slot| is_on(slot) == is_on(slot + cycle / 2)) {
        cycle /= 2;
    }
    let cycle_periods = cycle.saturating_mul(grid.slot_periods);
    let first_cycle = 0..cycle_periods.min(family.periods);
    let states: Vec<bool> = first_cycle.map(|period| is_on(grid.slot(period))).collect();
    let mut spells: Vec<&[bool]> = states.chunk_by(|a, b| a == b).collect();
    if spells.len() == 1 {
        return if states[0] { Pattern::Always } else { Pattern::Never };
    }

    let then = if spells.len() > LISTED_SPELLS {
        // The spells of a Walsh function have at most two lengths.
        let inner = || spells[1..spells.len() - 1].iter().map(|spell| spell.len());
        let [short, long] =
            [inner().min(), inner().max()].map(|it| Length::of(it.unwrap_or(0), axis));
        spells.truncate(OPENING_SPELLS);
        Sequel::Turns { short, long, sequency: family.sequencies[index] }
    } else if cycle_periods < family.periods {
        Sequel::Repeat
    } else {
        Sequel::End
    };
    let spell =
        |states: &&[bool]| Spell { is_on: states[0], length: Length::of(states.len(), axis) };
    let mut rhythm = Rhythm::new(spells.iter().map(spell).collect(), then);
    rhythm.from = axis.map(|axis| Moment::of(axis.starts()[0], axis));
    rhythm.skips_breaks = axis.is_some_and(|axis| axis.is_even() && !axis.is_unbroken());
    Pattern::Rhythm(rhythm)
}
