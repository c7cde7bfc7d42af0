//! How long and how exactly to search.

use evenkeel_model::request::{Engine, Solver};
use evenkeel_model::{Result, Wanted, check};

/// A request's `solver`, with the defaults filled in.
#[derive(Clone, Copy)]
pub struct SearchSettings {
    /// In seconds.
    pub time_limit: f64,
    pub relative_gap: f64,
    pub engine: Engine,
}

impl SearchSettings {
    pub(crate) fn read(given: Option<&Solver>) -> Result<Self> {
        let given = given.cloned().unwrap_or_default();
        let time_limit = given.time_limit.unwrap_or(Solver::DEFAULT_TIME_LIMIT);
        let time_limit = check::ceiling(time_limit, "solver.timeLimit")?;
        let relative_gap = check::amount(given.gap.unwrap_or(Solver::DEFAULT_GAP), "solver.gap")?;
        if relative_gap > 1.0 {
            return Err(check::expected(Wanted::Share, relative_gap, "solver.gap"));
        }
        Ok(Self { time_limit, relative_gap, engine: given.engine.unwrap_or_default() })
    }
}
