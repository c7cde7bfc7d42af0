//! The local searches that there are: which fit each uses, and to what end.

use super::iterated::{Role, search};
use super::least_squares::LeastSquares;
use super::quasi_newton::QuasiNewton;
use super::simplex_fit::SimplexFit;
use super::smooth_fit::SmoothFit;
use crate::subproblem::Subproblem;

/// Searches the whole problem, for as long as it is resumed. It takes up the others' plans.
pub async fn main_search(whole: &Subproblem<'_>) {
    search_at_true_costs(whole, Role::Main).await;
}

/// Ends after the main search's greedy start.
pub async fn find_first_plan(whole: &Subproblem<'_>) {
    search_at_true_costs(whole, Role::FirstPlan).await;
}

/// Searches a simpler problem, with fewer families or no store, and suggests its plans.
pub async fn auxiliary_search(part: &Subproblem<'_>) {
    let rows = part.exact_rows().unwrap_or_else(|| part.pooled_rows());
    search(part, SimplexFit::new(rows), Role::Auxiliary).await;
}

/// An auxiliary search by least squares.
pub async fn least_squares_search(part: &Subproblem<'_>) {
    search(part, SmoothFit::new(LeastSquares::new(part)), Role::Auxiliary).await;
}

async fn search_at_true_costs(whole: &Subproblem<'_>, role: Role) {
    match (whole.exact_rows(), &whole.instance.problem.store) {
        (None, Some(store)) => {
            search(whole, SmoothFit::new(QuasiNewton::new(whole, store)), role).await;
        }
        (rows, _) => {
            let rows = rows.unwrap_or_else(|| whole.pooled_rows());
            search(whole, SimplexFit::new(rows), role).await;
        }
    }
}
