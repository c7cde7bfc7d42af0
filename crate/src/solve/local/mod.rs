//! The local search, which finds good plans fast at any size and proves nothing.

mod basis;
mod chain_fit;
mod draft;
mod fit;
mod moves;
mod shelf;

use chain_fit::ChainFit;
use draft::Draft;
use fit::{Fit, SimplexFit};
use moves::Moves;

use super::model::Model;
use super::tune;
use crate::problem::Signed;

/// Searches the whole problem, for as long as it is resumed. It takes up the others' plans.
pub(super) async fn search(model: &Model<'_>) {
    match (model.true_rows(), &model.context.problem.store) {
        (None, Some(store)) => wander(model, ChainFit::new(model, store), false).await,
        (rows, _) => wander(model, SimplexFit::new(rows.unwrap_or(model.pooled())), false).await,
    }
}

/// Searches a simpler problem, with fewer families or no store, and leaves its plans as leads.
pub(super) async fn scout(model: &Model<'_>) {
    wander(model, SimplexFit::new(model.true_rows().unwrap_or_else(|| model.pooled())), true).await;
}

/// An iterated local search: descend, shake the plan up, and descend again.
async fn wander<'a, F: Fit>(model: &'a Model<'a>, fit: F, is_scout: bool) {
    let context = model.context;
    let mut moves = Moves::new(model, is_scout);
    let empty = Draft::empty(context, fit).await;
    let mut current = empty.clone();
    let mut taken_up = f64::MAX;
    if is_scout || context.best().is_empty() {
        while moves.improve(&mut current, None).await {}
        context.has_first_plan.set(true);
        moves.descend(&mut current).await;
    }
    let (mut record, mut fruitless) = (current.cost, 0);
    for round in 1.. {
        let best_is_new =
            context.scaled(context.cost()) < taken_up.min(record) - moves.real_saving(record);
        let lead = if is_scout {
            None
        } else if best_is_new {
            taken_up = context.scaled(context.cost());
            Some(context.best())
        } else {
            context.lead.take()
        };
        let mut draft = match lead {
            Some(contracts) => rebuild(&mut moves, &empty, &contracts).await,
            None if fruitless > tune(17, 60.0) as usize => {
                (fruitless, current.cost) = (0, f64::MAX);
                let mut draft = empty.clone();
                shake(&mut moves, &mut draft).await;
                draft
            }
            None => {
                let mut draft = current.clone();
                shake(&mut moves, &mut draft).await;
                draft
            }
        };
        while moves.improve(&mut draft, None).await {}
        context.has_first_plan.set(true);
        moves.barred.clear();
        moves.descend(&mut draft).await;
        crate::solve::count(1);

        fruitless = if draft.cost < current.cost - moves.real_saving(draft.cost)
            && draft.cost < record * (1.0 + tune(20, 0.0))
        {
            0
        } else {
            fruitless + 1
        };
        record = record.min(draft.cost);
        let leniency = tune(18, 0.005)
            * (empty.cost - record).min(record.abs())
            * -moves.random.f64().max(1e-9).ln();
        if draft.cost < current.cost + leniency {
            current = draft;
        }
        // Each pivot leaves a little rounding, which would otherwise pile up without end.
        if round % 16 == 0 {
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
    let mut draft = empty.clone();
    for &signed in contracts.iter().filter(|signed| signed.volume != 0.0).take(moves.most_picks()) {
        moves.add(&mut draft, signed);
        moves.model.context.effort.spend(moves.model.classes.len() * (4 + draft.picks.len())).await;
    }
    draft.refit().await;
    moves.submit(&draft).await;
    draft
}

/// Drops a few contracts at random, bars them, and signs others whatever they cost.
async fn shake<'a, F: Fit>(moves: &mut Moves<'a>, draft: &mut Draft<'a, F>) {
    let drops = moves.random.usize(1..=tune(19, 3.0) as usize);
    for _ in 0..drops.min(draft.picks.len()) {
        let index = moves.random.usize(..draft.picks.len());
        moves.barred.push(draft.picks[index].offer);
        draft.drop_pick(index).await;
    }
    for _ in 0..moves.random.usize(1..=drops) {
        let candidates = moves.candidates(draft, draft, None, tune(21, 12.0) as usize).await;
        if let Some(candidate) = moves.random.choice(candidates) {
            *draft = moves.with(draft, candidate).await;
        }
    }
}
