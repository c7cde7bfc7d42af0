//! The bindings of the questions that make many plans and list them briefly: the rolling back-test
//! and the risk frontier.

use evenkeel_model::ahead::FoldSpan;
use evenkeel_model::holidays::read_holidays;
use evenkeel_model::plan::{Contract, Levels, Status};
use evenkeel_model::{Request, WrittenNotice};
use evenkeel_planner::{self as planner, Outcome};
use evenkeel_text::Wording;
use evenkeel_web::{Result, from_js_or_default};
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::ahead::DatesAhead;
use crate::arguments;
use crate::job::Job;
use crate::worded_plan::Writer;

/// Which folds a rolling back-test has.
#[derive(Default, Deserialize, Tsify)]
#[serde(default)]
pub struct RollingOptions {
    /// The length of a fold. Default: by `ahead`, or else the longest that gives three folds.
    span: Option<FoldSpan>,
    /// The dates that are planned for. Without a `span`, folds are about as long, if the history allows.
    ahead: Option<DatesAhead>,
    /// Only so many of the latest folds. Default: all.
    latest: Option<usize>,
    /// Days that count as no weekday in looking ahead. Default: those of the request's families.
    holidays: Option<Vec<String>>,
}

/// What plans saved on data that they had not seen. The figures are over all the folds.
#[derive(Serialize, Tsify)]
pub struct RollingBacktest {
    /// In order of time. There are none if the history is too short.
    folds: Vec<Fold>,
    #[serde(flatten)]
    #[tsify(type = "FoldFigures")]
    outcome: Outcome,
    /// The length of a fold.
    span: FoldSpan,
    /// What the figures cannot show.
    #[tsify(type = "Notice[]")]
    notices: Vec<WrittenNotice>,
}

/// A plan that was made without knowing its dates, and how it then fared.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Fold {
    /// Such as `2024-07-01`.
    first_day: String,
    /// Such as `2024-07-31`.
    last_day: String,
    /// What was signed.
    contracts: Vec<BriefContract>,
    /// Whether the plan was proven the cheapest for its scenarios.
    status: Status,
    /// Whether the history before it had not seen all of its season.
    season_unseen: bool,
    #[serde(flatten)]
    #[tsify(type = "FoldFigures")]
    outcome: Outcome,
}

/// The best plan that was found for one aversion to risk.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RiskPoint {
    /// How much the dear scenarios count.
    aversion: f64,
    /// The weighted mean of the scenarios' costs.
    expected: f64,
    /// The mean cost of the dearest `risk.tail` of the weight.
    tail_mean: f64,
    /// The dearest scenario's cost.
    highest: f64,
    /// Whether the plan is proven the best for this aversion.
    status: Status,
    /// What it signs.
    contracts: Vec<BriefContract>,
    /// Its levels, if the request has `capacity`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    capacity: Option<Levels>,
}

/// A signed contract, without its shape.
#[derive(Serialize, Tsify)]
pub struct BriefContract {
    /// As in a plan.
    id: String,
    /// Positive outsources, negative insources.
    volume: f64,
    /// The contract as one line: "Outsource 420 MW, Monday to Friday, 17:00 to 21:00".
    description: String,
}

fn briefly(contracts: &[Contract], wording: &Wording, unit: &str) -> Vec<BriefContract> {
    let brief = |it: &Contract| BriefContract {
        id: it.id.to_string(),
        volume: it.volume,
        description: wording.contract(it, Some(unit)),
    };
    contracts.iter().map(brief).collect()
}

fn unit_of(request: &Request) -> String {
    Wording::default().units(request).volume
}

#[wasm_bindgen(js_name = rollingBacktest)]
pub fn rolling_backtest(request: &JsValue, options: &JsValue) -> Result<Job> {
    let request = arguments::request(request)?;
    let given: RollingOptions = from_js_or_default(options, "options")?;
    let mut options = planner::RollingOptions::default();
    (options.span, options.latest) = (given.span, given.latest);
    options.ahead = given.ahead.map(|dates| dates.read("ahead.")).transpose()?;
    options.holidays = given.holidays.map(|it| read_holidays(&it, "holidays")).transpose()?;
    let unit = unit_of(&request);
    let work = planner::start_rolling_backtest(&request, &options)?.map(|test| (test, unit));
    Ok(Job::new(work, Writer::of(&request), |writer, (test, unit)| {
        let fold = |it: &planner::Fold| Fold {
            first_day: it.dates.first.to_string(),
            last_day: it.dates.last.to_string(),
            contracts: briefly(&it.contracts, &writer.wording, &unit),
            status: it.status,
            season_unseen: it.is_season_unseen,
            outcome: it.outcome,
        };
        RollingBacktest {
            folds: test.folds.iter().map(fold).collect(),
            outcome: test.outcome,
            span: test.span,
            notices: writer.notices(&test.notices),
        }
    }))
}

#[wasm_bindgen(js_name = riskFrontier)]
pub fn risk_frontier(request: &JsValue, options: &JsValue) -> Result<Job> {
    let request = arguments::request(request)?;
    let (options, unit) = (from_js_or_default(options, "options")?, unit_of(&request));
    let work = planner::start_risk_frontier(&request, &options)?.map(|points| (points, unit));
    Ok(Job::new(work, Writer::of(&request), |writer, (points, unit)| {
        let point = |it: &planner::RiskPoint| RiskPoint {
            aversion: it.aversion,
            expected: it.costs.expected,
            tail_mean: it.costs.tail_mean,
            highest: it.costs.highest,
            status: it.status,
            contracts: briefly(&it.contracts, &writer.wording, &unit),
            capacity: it.capacity,
        };
        points.iter().map(point).collect::<Vec<_>>()
    }))
}
