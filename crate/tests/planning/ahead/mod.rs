//! Looking ahead, and the back-tests, on generated histories.

mod cuts;
mod levels;
mod like_days;
mod periods;
mod risk;
mod rolling;
mod split;

use evenkeel::model::request::Solver;
use evenkeel::model::{Notice, TimeAxis};
use evenkeel::planner::{Ahead, AheadRequest, look_ahead};
use evenkeel::text::Wording;
use jiff::ToSpan;
use jiff::civil::{Date, DateTime};

use super::{assert_close, clock, hours};

fn day(text: &str) -> Date {
    text.parse().unwrap()
}

/// The starts from the day `first` to the day `last`.
fn between(first: &str, last: &str, step: jiff::Span) -> Vec<DateTime> {
    let (starts, last) = (first.parse::<DateTime>().unwrap().series(step), day(last));
    starts.take_while(|start| start.date() <= last).collect()
}

fn daily(first: &str, last: &str) -> Vec<DateTime> {
    between(first, last, 1.day())
}

fn is_weekend(time: DateTime) -> bool {
    time.weekday().to_monday_zero_offset() >= 5
}

fn asking(
    starts: &[DateTime],
    work: impl Fn(DateTime) -> f64,
    from: &str,
    to: &str,
) -> AheadRequest {
    let workload: Vec<f64> = starts.iter().map(|&start| work(start)).collect();
    AheadRequest::new(workload, TimeAxis::new(starts.to_vec()), day(from), day(to))
}

fn ahead_of(starts: &[DateTime], from: &str, to: &str) -> Ahead {
    look_ahead(&asking(starts, |_| 1.0, from, to)).unwrap()
}

/// The words of the notice with this code.
fn said(notices: &[Notice], code: &str) -> Option<String> {
    notices.iter().find(|it| it.code() == code).map(|it| Wording::default().notice(it))
}

fn names(ahead: &Ahead) -> Vec<String> {
    ahead.scenarios.iter().map(|it| Wording::default().likeness(&it.likeness)).collect()
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// Long enough that only a proof ends a search.
fn unhurried() -> Solver {
    Solver::default().time_limit(3_600.0)
}
