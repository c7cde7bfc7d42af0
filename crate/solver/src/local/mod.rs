//! The local search, which finds good plans fast at any size and proves nothing.

mod basis;
mod chain_fit;
mod draft;
mod fit;
mod moves;
mod shelf;
mod squares_fit;
mod volumes;
mod wander;

use chain_fit::ChainFit;
use fit::SimplexFit;
use squares_fit::SquaresFit;
use wander::{Role, wander};

use super::model::Model;

/// Searches the whole problem, for as long as it is resumed. It takes up the others' plans.
pub(super) async fn search(model: &Model<'_>) {
    match (model.true_rows(), &model.context.problem.store) {
        (None, Some(store)) => wander(model, ChainFit::new(model, store), Role::Leader).await,
        (rows, _) => {
            wander(model, SimplexFit::new(rows.unwrap_or_else(|| model.pooled())), Role::Leader)
                .await
        }
    }
}

/// Searches a simpler problem, with fewer families or no store, and leaves its plans as leads.
pub(super) async fn scout(model: &Model<'_>) {
    let rows = model.true_rows().unwrap_or_else(|| model.pooled());
    wander(model, SimplexFit::new(rows), Role::Scout).await;
}

/// Scouts by least squares.
pub(super) async fn scout_by_squares(model: &Model<'_>) {
    wander(model, SquaresFit::new(model), Role::Scout).await;
}
