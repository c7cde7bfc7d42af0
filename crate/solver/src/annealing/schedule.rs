//! The runs of the annealing: where each starts, and how it cools.

use evenkeel_problem::Signed;

use super::cost_table::CostTable;
use super::moves::Walker;
use super::offers::Offers;
use super::state::{Slot, State};
use crate::scaled_terms::ScaledTerms;
use crate::subproblem::Subproblem;

/// Beyond so many contracts, a run is too short to arrange them all.
const MOST_SLOTS: usize = 24;
/// The most classes, whose table then takes some 5 MB.
const MOST_CLASSES: usize = 10_000;

/// Temperatures are shares of what one slot has to save.
struct Run {
    hottest: f64,
    steps_a_slot: usize,
    is_from_incumbent: bool,
}

// These figures were tuned on years of three grids' demand, for the best plan after a second.
const AFRESH: Run = Run { hottest: 0.06, steps_a_slot: 2_500, is_from_incumbent: false };
const REHEATED: Run = Run { hottest: 0.025, steps_a_slot: 1_500, is_from_incumbent: true };
const MENDED: Run = Run { hottest: 0.01, steps_a_slot: 700, is_from_incumbent: true };
const RUNS: [Run; 6] = [AFRESH, MENDED, REHEATED, MENDED, REHEATED, MENDED];
const COLDEST: f64 = 0.002;
/// A run from the incumbent first drops up to so many of its contracts.
const MOST_DROPPED: usize = 4;
/// Under a penalty, signing nothing costs far more than is at stake between good plans. So what
/// there is to save counts as at most this many times what the incumbent leaves.
const MOST_TO_SAVE: f64 = 4.0;

/// The work in a step beside its look-ups, and in each of those.
const STEP_WORK: usize = 800;
const LOOK_UP_WORK: usize = 6;
/// The temperature falls after each batch of so many steps.
const BATCH: usize = 50;

/// For a subproblem of one family of contracts.
pub fn applies(part: &Subproblem) -> bool {
    let family = part.instance.family(part.families[0]);
    let has_fixed_cost = family.terms.fixed_costs().iter().any(|&cost| cost > 0.0);
    let places = part.instance.places.left_in(part.families[0]);
    family.terms.ramp == 0
        && places > 1
        && (places <= MOST_SLOTS || has_fixed_cost)
        && part.classes.len() <= MOST_CLASSES
        && family.shapes.steps(&[]).is_some()
}

/// Anneals again and again, as if there were no store, and suggests each run's best plan.
pub async fn search(part: &Subproblem<'_>) {
    let (instance, shared) = (part.instance, part.shared);
    let family = instance.family(part.families[0]);
    let steps = family.shapes.steps(&part.classes.firsts).expect("the annealing applies");
    let lot = ScaledTerms::new(family, family.offers.start, 0.0, &instance.scale).lot;
    let table = CostTable::new(part, lot).await;
    let random = fastrand::Rng::with_seed(0);
    let mut walker = Walker { offers: Offers { part, family, steps }, random };

    let slots = instance.places.left_in(part.families[0]).min(MOST_SLOTS);
    let level = part.capacity_family().map(|index| instance.family(index).offers.start);
    let offers = std::iter::repeat_n(family.offers.start, slots).chain(level);
    let empty = State::new(part, &table, offers.map(|offer| walker.offers.get(offer)).collect());
    for run in RUNS.iter().cycle() {
        let mut state = empty.clone();
        if run.is_from_incumbent {
            take_up_incumbent(&mut state, &mut walker);
        }
        let left = instance.scaled(shared.incumbent.cost()) - table.least;
        let to_save = empty.cost.min(MOST_TO_SAVE * left.abs());
        let plan = cool(state, &mut walker, run, to_save / slots as f64).await;
        shared.incumbent.submit_at_best_level(plan.iter().copied());
        shared.suggestion.replace(Some(plan));
        shared.work.spend(instance.evaluation_work(slots) + instance.levelling_work()).await;
    }
}

/// The best plan on the way. `unit` is the scaled cost of which temperatures are shares.
async fn cool(mut state: State<'_>, walker: &mut Walker<'_>, run: &Run, unit: f64) -> Vec<Signed> {
    let meter = &walker.offers.part.shared.work;
    let batches = run.steps_a_slot * state.slots.len() / BATCH;
    let cooling = (COLDEST / run.hottest).powf(1.0 / batches as f64);
    let mut temperature = run.hottest * unit;
    let (mut lowest, mut best) = (f64::MAX, Vec::new());
    for _ in 0..batches {
        for _ in 0..BATCH {
            walker.step(&mut state, temperature);
            if state.cost < lowest {
                lowest = state.cost;
                best.clone_from(&state.slots);
            }
        }
        temperature *= cooling;
        meter.spend(STEP_WORK * BATCH + LOOK_UP_WORK * std::mem::take(&mut state.look_ups)).await;
    }
    state.plan_of(&best)
}

/// Signs the incumbent's contracts of this family, as far as the grid holds them, but for a few.
fn take_up_incumbent(state: &mut State, walker: &mut Walker) {
    let Offers { part, family, .. } = walker.offers;
    let notch = state.table.notch * part.instance.scale.volume;
    let incumbent = part.shared.incumbent.contracts();
    let own = incumbent.iter().filter(|signed| family.offers.contains(&signed.offer));
    let level = incumbent.last().filter(|it| part.instance.problem.offers.is_capacity(it.offer));
    let contracts = state.contracts;
    for (index, signed) in own.take(contracts).enumerate().chain(level.map(|it| (contracts, it))) {
        let offer = walker.offers.get(signed.offer);
        let notches = state.within_terms(&offer, (signed.volume / notch).round() as i32);
        state.force(index, Slot { offer, notches });
    }
    for _ in 0..walker.random.usize(..=MOST_DROPPED) {
        let index = walker.random.usize(..contracts);
        state.force(index, Slot { notches: 0, ..state.slots[index].clone() });
    }
}
