//! Shift terms: longest windows, minute grids, days, opening hours and dates.

mod by_the_rules;
mod plans;
mod refusals;
mod shapes;
mod situations;

use evenkeel::model::{Draft, Request, Result, input};
use serde_json::Value;

fn read(json: &Value) -> Result<Request> {
    input::from_json::<Draft>(json, "request")?.read()
}
