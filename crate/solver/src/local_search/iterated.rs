//! An iterated local search: descend, perturb the plan, and descend again.

use evenkeel_problem::Signed;

use super::fit::Fit;
use super::neighbourhood::Neighbourhood;
use super::trial_plan::TrialPlan;
use crate::subproblem::Subproblem;

// These figures were tuned on the benchmarks, for the best plan after a few seconds.
/// After so many rounds without a new record, the search starts from nothing again.
const ROUNDS_TO_RESTART: usize = 25;
/// As in annealing: the mean loss that a round may bring and still be accepted, as a share of the
/// cost or of the saving, whichever is less.
const TEMPERATURE: f64 = 0.005;
/// The chance that a perturbation takes one more contract: usually a few, and now and then many.
const CHANCE_OF_MORE: f64 = 2.0 / 3.0;
/// A forced contract is drawn from the best 2, 4, 8 and so on, up to 2 to this power.
const MOST_DOUBLINGS: u8 = 6;

/// Each pivot leaves a little rounding, so after so many rounds the plan is built afresh.
const ROUNDS_TO_REBUILD: usize = 16;
/// A round's own work, so that even one with nothing to try gives way in the end.
const ROUND_WORK: usize = 1_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Takes up the incumbent and the suggestions.
    Main,
    /// Likewise, but ends after its greedy start.
    FirstPlan,
    /// Goes its own way, and leaves suggestions.
    Auxiliary,
}

pub async fn search<'a, F: Fit>(part: &'a Subproblem<'a>, fit: F, role: Role) {
    let shared = part.shared;
    let mut moves = Neighbourhood::new(part, role == Role::Auxiliary).await;
    let empty = TrialPlan::empty(part, fit).await;
    let mut current = TrialPlan { cost: f64::MAX, ..empty.clone() };
    let mut record = empty.cost;
    let mut last_incumbent = f64::MAX;
    let mut rounds_since_record = 0;
    for round in 1.. {
        let incumbent = part.instance.scaled(shared.incumbent.cost());
        let start = if role == Role::Auxiliary {
            None
        } else if incumbent < last_incumbent.min(record) - moves.least_saving(record) {
            last_incumbent = incumbent;
            Some(shared.incumbent.contracts())
        } else {
            shared.suggestion.take()
        };
        let mut plan = match start {
            Some(contracts) => build(&mut moves, &empty, &contracts).await,
            None if round == 1 => empty.clone(),
            None if rounds_since_record > ROUNDS_TO_RESTART => {
                rounds_since_record = 0;
                current.cost = f64::MAX;
                perturb(&mut moves, empty.clone()).await
            }
            None => perturb(&mut moves, current.clone()).await,
        };
        while moves.improve(&mut plan, None).await {}
        shared.has_first_plan.set(true);
        if role == Role::FirstPlan {
            return;
        }
        moves.tabu.clear();
        moves.descend(&mut plan).await;

        let gains = plan.cost < current.cost - moves.least_saving(plan.cost);
        rounds_since_record = if gains && plan.cost < record { 0 } else { rounds_since_record + 1 };
        record = record.min(plan.cost);
        let mean_loss = TEMPERATURE * (empty.cost - record).min(record.abs());
        let accepted_loss = -mean_loss * (1.0 - moves.random.f64()).ln();
        if plan.cost - accepted_loss <= current.cost {
            current = plan;
        }
        if round % ROUNDS_TO_REBUILD == 0 {
            current = build(&mut moves, &empty, &current.contracts()).await;
        }
        shared.work.spend(ROUND_WORK).await;
    }
}

async fn build<'a, F: Fit>(
    moves: &mut Neighbourhood<'a>,
    empty: &TrialPlan<'a, F>,
    contracts: &[Signed],
) -> TrialPlan<'a, F> {
    let part = empty.part;
    let mut plan = empty.clone();
    for &signed in contracts.iter().take(moves.most_chosen()) {
        moves.add(&mut plan, signed);
        part.shared.work.spend(part.classes.len() * (4 + plan.chosen.len())).await;
    }
    plan.refit().await;
    moves.submit(&plan).await;
    plan
}

/// Drops contracts at random and makes them tabu, and signs others whatever they cost.
async fn perturb<'a, F: Fit>(
    moves: &mut Neighbourhood<'a>,
    mut plan: TrialPlan<'a, F>,
) -> TrialPlan<'a, F> {
    let mut strength = 1;
    while strength < plan.droppable().len() && moves.random.f64() < CHANCE_OF_MORE {
        strength += 1;
    }
    for _ in 0..strength.min(plan.droppable().len()) {
        let index = moves.random.usize(plan.droppable());
        moves.tabu.push(plan.chosen[index].offer);
        plan.remove(index).await;
    }
    for _ in 0..moves.random.usize(1..=strength) {
        let count = 1 << moves.random.u8(1..=MOST_DOUBLINGS);
        let candidates = moves.candidates(&plan, &plan, None, count).await;
        if let Some(candidate) = moves.random.choice(candidates) {
            plan = moves.with(&plan, candidate, f64::INFINITY).await;
        }
    }
    plan
}
