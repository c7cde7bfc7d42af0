//! Planners' situations, put to the public API.

mod ahead;
mod calendar;
mod claims;
mod holidays;
mod models;
mod numerics;
mod opening;
mod questions;
mod requests;
mod shifts;

use evenkeel::input::from_json;
use evenkeel::plan::{Plan, Status};
use evenkeel::request::{Request, Signing};
use jiff::civil::DateTime;
use serde_json::Value;

fn request(json: Value) -> Request {
    from_json(&json, "request").unwrap()
}

/// `base` with the fields of `more`.
fn with(base: &Value, more: Value) -> Value {
    let mut all = base.clone();
    all.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    all
}

/// The proven plan. The time limit is long, so that a slow machine cannot fail a test.
fn optimal(json: Value) -> Plan {
    let mut request = request(json);
    request.solver.get_or_insert_default().time_limit = Some(120.0);
    let plan = evenkeel::plan(&request).unwrap();
    assert_eq!(
        plan.status,
        Status::Optimal,
        "{:?}, {} to {}",
        plan.stopped,
        plan.bound,
        plan.cost.total
    );
    plan
}

fn lines(plan: &Plan) -> Vec<&str> {
    plan.contracts.iter().map(|contract| &contract.description[..]).collect()
}

fn signings(plan: &Plan) -> Vec<Signing> {
    plan.contracts.iter().map(|each| Signing { id: each.id.clone(), volume: each.volume }).collect()
}

fn has_notice(plan: &Plan, code: &str) -> bool {
    plan.notices.iter().any(|notice| notice.code == code)
}

fn clock(start: &str, step: jiff::Span, count: usize) -> Vec<DateTime> {
    start.parse::<DateTime>().unwrap().series(step).take(count).collect()
}

fn hours(start: &str, count: usize) -> Vec<DateTime> {
    clock(start, jiff::Span::new().hours(1), count)
}

fn texts(times: &[DateTime]) -> Vec<String> {
    times.iter().map(DateTime::to_string).collect()
}

/// A swinging workload around 100, with noise.
fn swinging(periods: usize, seed: u64) -> Vec<f64> {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..periods).map(|t| 100.0 + 30.0 * (t as f64 / 3.82).sin() + 20.0 * random.f64()).collect()
}

#[track_caller]
fn assert_close(found: f64, wanted: f64) {
    assert!((found - wanted).abs() <= 2e-6 * wanted.abs(), "{found} is not {wanted}");
}
