//! The local search, which finds good plans fast at any size and proves nothing.

mod fit;
mod iterated;
mod least_squares;
mod neighbourhood;
mod pricing;
mod quasi_newton;
mod searches;
mod simplex_fit;
mod smooth_fit;
mod trial_plan;

pub use searches::{auxiliary_search, find_first_plan, least_squares_search, main_search};
