//! Finds the cheapest plan for a [`Problem`](evenkeel_problem::Problem), and proves it.
//!
//! This crate knows no dates, words or files. It is a part of `evenkeel`, and its interface may
//! change with any release: depend on `evenkeel` instead.
//!
//! `docs/solver.md` explains the method. `strategy.rs` is the place to start reading.

mod annealing;
mod assessment;
mod basis;
mod branch_and_bound;
mod classes;
mod enumeration;
mod incumbent;
mod instance;
mod local_search;
mod microlp_engine;
pub mod milp;
mod milp_export;
mod pace;
mod penalties;
mod polish;
mod postsolve;
mod proof_share;
mod reweighting;
mod row_cost;
mod rows;
mod scale;
mod scaled_terms;
mod scenario_costs;
mod scheduler;
mod search;
mod shared;
mod simplex;
mod solve;
mod spectral_start;
mod strategy;
mod subproblem;
#[cfg(test)]
mod tests;
mod tolerance;
mod traded_cost;
mod under_risk;
mod uniform_bound;
mod vector;
mod work;

pub use pace::{Coroutine, Pace, resume};
pub use search::{Caveat, Engine, Search, Solution, Termination};
pub use solve::{first_plan_cost, quick_bound, solve};
