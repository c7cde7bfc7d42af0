//! The bindings for cutting history into scenarios, and for what a cut leaves out.

use evenkeel_model::request::Cut;
use evenkeel_model::time::AxisDetails;
use evenkeel_model::{Notice, TimeAxis, WrittenNotice};
use evenkeel_planner::{self as planner, Columns};
use evenkeel_text::Wording;
use evenkeel_web::{Result, from_js, to_js};
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::ahead::Names;
use crate::arguments::{self, signings};
use crate::worded_plan::Writer;

/// History to cut into scenarios.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CutRequest {
    /// The work in each period.
    workload: Vec<f64>,
    /// Each period's start.
    times: Vec<String>,
    /// As in a request.
    #[serde(default)]
    #[tsify(type = "AxisDetails | null")]
    time_axis: Option<AxisDetails>,
    /// The length of one scenario.
    by: Cut,
    /// Series, such as prices, of which each scenario keeps its own values.
    #[serde(default)]
    #[tsify(type = "Record<string, number[]> | null")]
    columns: Option<Columns>,
}

/// History as equally likely scenarios.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CutScenarios {
    /// One for each whole week or year.
    #[tsify(type = "(Scenario & { columns?: Record<string, number[]> })[]")]
    scenarios: Vec<CutScenario>,
    /// The Monday of each week, or 1 January of each year, such as `2024-07-01`.
    first_days: Vec<String>,
    /// The times of the latest of them, which stand for all.
    times: Vec<String>,
    /// The step and the offsets of those times.
    time_axis: AxisDetails,
    /// The index in the history of each of those times, to cut other series alike.
    periods: Vec<usize>,
    /// The runs of the history's periods that no scenario has. `evaluateRuns` prices them.
    left_out: Vec<LeftOut>,
    /// What was left out.
    #[tsify(type = "Notice[]")]
    notices: Vec<WrittenNotice>,
    /// Under `withWording`, the scenarios' names as they are without it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(type = "{ names: string[] }")]
    plain: Option<Names>,
}

#[derive(Serialize)]
struct CutScenario {
    workload: Vec<f64>,
    name: String,
    // Only where it was asked for, so that the others can go into a request whole.
    #[serde(skip_serializing_if = "Option::is_none")]
    columns: Option<Columns>,
}

/// A run of the history's periods that no scenario has.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct LeftOut {
    /// The day on which its first period starts, such as `2024-07-29`.
    first_day: String,
    /// The day on which its last period starts.
    last_day: String,
    /// The index of its first period in the history.
    start: usize,
    /// The index after its last.
    end: usize,
}

/// Some periods in a row.
#[derive(Deserialize, Tsify)]
pub struct Run {
    /// The index of the first.
    start: usize,
    /// The index after the last.
    end: usize,
}

#[wasm_bindgen(js_name = cutScenarios, unchecked_return_type = "CutScenarios")]
pub fn cut_scenarios(request: &JsValue) -> Result<JsValue> {
    let CutRequest { workload, times, time_axis, by, columns } = from_js(request, "request")?;
    let cut = planner::cut_scenarios(&workload, &TimeAxis::read(&times, time_axis.as_ref())?, by)?;
    let mut columns =
        columns.map(|it| cut.columns(&it)).transpose()?.unwrap_or_default().into_iter();
    let writer = Writer::new();
    let names =
        |wording: &Wording| cut.first_days.iter().map(|&day| wording.cut(by, day)).collect();
    let scenario = |(it, name): (&evenkeel_model::request::Scenario, String)| CutScenario {
        workload: it.workload.clone(),
        name,
        columns: columns.next(),
    };
    let left_out = |it: &planner::LeftOut| LeftOut {
        first_day: it.dates.first.to_string(),
        last_day: it.dates.last.to_string(),
        start: it.periods.start,
        end: it.periods.end,
    };
    let notice = |notice: &Notice| WrittenNotice {
        code: notice.code().to_owned(),
        message: writer.wording.cut_notice(notice, &cut.dates_of(notice)),
    };
    let worded: Vec<String> = names(&writer.wording);
    Ok(to_js(&CutScenarios {
        scenarios: cut.scenarios.iter().zip(worded).map(scenario).collect(),
        first_days: cut.first_days.iter().map(ToString::to_string).collect(),
        // As they were written, whose spelling the result keeps.
        times: cut.periods.iter().map(|&period| times[period].clone()).collect(),
        time_axis: cut.times.details(),
        periods: cut.periods.clone(),
        left_out: cut.left_out.iter().map(left_out).collect(),
        notices: cut.notices.iter().map(notice).collect(),
        plain: writer.plain.as_ref().map(|plain| Names { names: names(plain) }),
    }))
}

#[wasm_bindgen(js_name = evaluateRuns, unchecked_return_type = "RunCosts")]
pub fn evaluate_runs(request: &JsValue, contracts: &JsValue, runs: &JsValue) -> Result<JsValue> {
    let (request, contracts) = (arguments::request(request)?, signings(contracts)?);
    let runs: Vec<_> =
        from_js::<Vec<Run>>(runs, "runs")?.iter().map(|it| it.start..it.end).collect();
    Ok(to_js(&planner::evaluate_runs(&request, &contracts, &runs)?))
}
