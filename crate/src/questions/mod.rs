//! The questions that a planner can ask: the crate's planning API.
//!
//! Each long one has a `start_` form, which gives a [`Job`](crate::Job) to run in slices.

mod backtest;
mod compare;
mod export_model;
mod frontier;
mod plan;
mod presets;
mod scenarios;
mod spectrum;
mod what_if;

pub use backtest::{Backtest, BacktestOptions, backtest, start_backtest};
pub use compare::{ModelPlan, compare_models, start_compare_models};
pub use export_model::{ModelFormat, export_model};
pub use frontier::{FrontierOptions, frontier, start_frontier};
pub use plan::{plan, start_plan};
pub use presets::{Preset, PresetName, Presets, presets};
pub use scenarios::{
    Cut, CutRequest, CutScenarios, VersusMean, cut_scenarios, start_versus_mean, versus_mean,
};
pub use spectrum::{Spectrum, SpectrumRequest, spectrum};
pub use what_if::{Offer, describe_offer, evaluate, worth};
