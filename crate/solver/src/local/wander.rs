//! An iterated local search: descend, shake the plan up, and descend again.

use super::draft::Draft;
use super::fit::Fit;
use super::moves::Moves;
use crate::model::Model;
use evenkeel_problem::Signed;

/// After so many rounds without a gain, the search starts from nothing again.
const PATIENCE: usize = 25;
/// The mean loss that a round may bring and still be gone on from, as a share of the cost.
const LENIENCY: f64 = 0.005;
/// Each pivot leaves a little rounding, so after so many rounds the draft is built afresh.
const ROUNDS_A_DRAFT: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// Takes up the best plan and the leads.
    Leader,
    /// Goes its own way, and leaves leads.
    Scout,
}

pub(super) async fn wander<'a, F: Fit>(model: &'a Model<'a>, fit: F, role: Role) {
    let context = model.context;
    let mut moves = Moves::new(model, role == Role::Scout).await;
    let empty = Draft::empty(context, fit).await;
    let mut current = Draft { cost: f64::MAX, ..empty.clone() };
    let (mut record, mut taken_up, mut fruitless) = (empty.cost, f64::MAX, 0);
    for round in 1.. {
        let best = context.scaled(context.cost());
        let lead = match role {
            Role::Scout => None,
            Role::Leader if best < taken_up.min(record) - moves.real_saving(record) => {
                taken_up = best;
                Some(context.best())
            }
            Role::Leader => context.lead.take(),
        };
        let mut draft = match lead {
            Some(contracts) => rebuild(&mut moves, &empty, &contracts).await,
            None if round == 1 => empty.clone(),
            None if fruitless > PATIENCE => {
                (fruitless, current.cost) = (0, f64::MAX);
                shake(&mut moves, empty.clone()).await
            }
            None => shake(&mut moves, current.clone()).await,
        };
        while moves.improve(&mut draft, None).await {}
        context.has_first_plan.set(true);
        moves.barred.clear();
        moves.descend(&mut draft).await;

        let gains = draft.cost < current.cost - moves.real_saving(draft.cost);
        fruitless = if gains && draft.cost < record { 0 } else { fruitless + 1 };
        record = record.min(draft.cost);
        let luck = -(1.0 - moves.random.f64()).ln();
        if draft.cost - luck * LENIENCY * (empty.cost - record).min(record.abs()) <= current.cost {
            current = draft;
        }
        if round % ROUNDS_A_DRAFT == 0 {
            current = rebuild(&mut moves, &empty, &current.contracts()).await;
        }
        context.effort.spend(1_000).await;
    }
}

async fn rebuild<'a, F: Fit>(
    moves: &mut Moves<'a>,
    empty: &Draft<'a, F>,
    contracts: &[Signed],
) -> Draft<'a, F> {
    let (model, mut draft) = (moves.model, empty.clone());
    for &signed in contracts.iter().filter(|signed| signed.volume != 0.0).take(moves.most_picks()) {
        moves.add(&mut draft, signed);
        model.context.effort.spend(model.classes.len() * (4 + draft.picks.len())).await;
    }
    draft.refit().await;
    moves.submit(&draft).await;
    draft
}

/// Drops contracts at random and bars them, and signs others whatever they cost: usually a few,
/// and now and then many.
async fn shake<'a, F: Fit>(moves: &mut Moves<'a>, mut draft: Draft<'a, F>) -> Draft<'a, F> {
    let mut strength = 1;
    while strength < draft.picks.len() && moves.random.f64() < 2.0 / 3.0 {
        strength += 1;
    }
    for _ in 0..strength.min(draft.picks.len()) {
        let index = moves.random.usize(..draft.picks.len());
        moves.barred.push(draft.picks[index].offer);
        draft.drop_pick(index).await;
    }
    for _ in 0..moves.random.usize(1..=strength) {
        let choice = 1 << moves.random.u8(1..=6);
        let candidates = moves.candidates(&draft, &draft, None, choice).await;
        if let Some(candidate) = moves.random.choice(candidates) {
            draft = moves.with(&draft, candidate, f64::INFINITY).await;
        }
    }
    draft
}
