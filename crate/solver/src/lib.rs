//! Finds the cheapest plan for a [`Problem`](evenkeel_problem::Problem). It knows no dates, files or JavaScript.
//!
//! `docs/solver.md` explains the method. `strategy.rs` is the place to start reading.

mod classes;
mod context;
mod effort;
mod exact;
mod floor;
mod general;
mod last_place;
mod local;
pub mod milp;
mod model;
mod pace;
mod rows;
mod scale;
mod search;
mod seed;
mod simplex;
mod solve;
mod strategy;
mod tariff;
mod team;
mod tidy;
mod tolerance;

pub use pace::{Coroutine, Pace, resume};
pub use search::{Caveat, Engine, Search, Solution, Termination};
pub use solve::{first_plan_cost, quick_bound, solve};
