//! The questions that a planner can ask, and the project file.
//!
//! Each long question has a `start_` form, which gives a [`Job`] to run in slices.
//!
//! ```
//! use evenkeel_model::Request;
//!
//! let request = Request::new([130.0, 130.0, 100.0, 100.0]).target(100.0).max_contracts(1);
//! let plan = evenkeel_planner::plan(&request)?;
//! assert_eq!((plan.cost.total, plan.contracts[0].volume), (0.0, 30.0));
//! # Ok::<(), evenkeel_model::Error>(())
//! ```

mod ahead;
mod backtest;
mod claims;
mod columns;
mod compare;
mod cut;
mod days;
mod erlang;
mod figures;
mod frontier;
mod job;
mod little_recurs;
mod model_file;
mod neutral_hedge;
mod normal_equations;
mod part;
mod plan;
mod presets;
pub mod project;
mod risk_frontier;
mod rolling;
mod runs;
mod samples;
mod search;
mod signable;
mod spectrum;
mod staffing;
mod versus_mean;
mod what_if;

pub use ahead::{Ahead, AheadRequest, AheadScenario, dates_ahead, look_ahead};
pub use backtest::{Backtest, BacktestOptions, backtest, start_backtest};
pub use claims::vouch_for;
pub use columns::Columns;
pub use compare::{ModelPlan, compare_models, start_compare_models};
pub use cut::{CutScenarios, LeftOut, cut_scenarios};
pub use evenkeel_pricing::made_for;
pub use figures::USUAL_CONTRACTS;
pub use frontier::{FrontierOptions, frontier, start_frontier};
pub use job::{Job, Progress};
pub use model_file::{ModelFormat, export_model};
pub use neutral_hedge::{HedgeOptions, Neutrality, neutral_hedge};
pub use plan::{plan, start_plan};
pub use presets::{Preset, Presets, presets};
pub use risk_frontier::{RiskFrontierOptions, RiskPoint, risk_frontier, start_risk_frontier};
pub use rolling::{
    Fold, Outcome, RollingBacktest, RollingOptions, rolling_backtest, start_rolling_backtest,
};
pub use runs::{RunCost, RunCosts, evaluate_runs};
pub use samples::{Sample, samples};
pub use spectrum::{Spectrum, spectrum};
pub use staffing::{Staffing, StaffingRequest, service_levels, staffing};
pub use versus_mean::{VersusMean, start_versus_mean, versus_mean};
pub use what_if::{describe_offer, evaluate, worth};
