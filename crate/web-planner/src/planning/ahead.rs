//! The bindings for looking ahead.

use evenkeel_model::ahead::DateRange;
use evenkeel_model::draft::read_date;
use evenkeel_model::holidays::read_holidays;
use evenkeel_model::time::{AxisDetails, read_time};
use evenkeel_model::{TimeAxis, WrittenNotice};
use evenkeel_planner::{self as planner, Columns};
use evenkeel_text::Wording;
use evenkeel_web::{Result, from_js, to_js};
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::series::Series;
use crate::worded_plan::Writer;

/// A history, and the dates to look ahead to.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct AheadRequest {
    /// The work in each period of the history.
    workload: Vec<f64>,
    /// Each period's start.
    times: Vec<String>,
    /// As in a request.
    #[serde(default)]
    #[tsify(type = "AxisDetails | null")]
    time_axis: Option<AxisDetails>,
    /// The first day ahead, such as `2025-07-01`.
    from: String,
    /// The last day ahead.
    to: String,
    /// A share over the latest level: 0.02 for 2% more work. Default 0.
    #[serde(default)]
    growth: Option<f64>,
    /// Days that count as no weekday, in the history and ahead: dates, and codes such as `DE`.
    #[serde(default)]
    holidays: Option<Vec<String>>,
    /// Series, such as prices, that travel with their days and do not grow.
    #[serde(default)]
    #[tsify(type = "Record<string, number[]> | null")]
    columns: Option<Columns>,
    /// The target in each period of the history, if it varied.
    #[serde(default)]
    #[tsify(type = "number[] | null")]
    target: Option<Vec<f64>>,
}

/// What the dates ahead may bring.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Ahead {
    /// The start of each period ahead.
    times: Vec<String>,
    /// The step of those periods.
    time_axis: AxisDetails,
    /// The most recent first, if they go by the year.
    scenarios: Vec<AheadScenario>,
    /// For each scenario, a name that no wording changes, such as `year:2017:-1`.
    keys: Vec<String>,
    /// For each scenario and each period ahead, the index of the history's period that it draws on.
    #[tsify(type = "number[][]")]
    sources: Vec<Series>,
    /// The target ahead, if the request has one: its like days' mean, at its latest level.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(type = "number[]")]
    target: Option<Series>,
    /// What the history could not show, and what of it goes unused.
    #[tsify(type = "Notice[]")]
    notices: Vec<WrittenNotice>,
    /// Under `withWording`, the scenarios' names as they are without it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(type = "{ names: string[] }")]
    plain: Option<Names>,
}

/// One way in which the dates ahead may go. A request takes it as it is, but passes over `columns`.
#[derive(Serialize, Tsify)]
pub struct AheadScenario {
    /// Such as "Like 2017, a week later".
    name: String,
    /// The weights add up to 1.
    weight: f64,
    /// The work in each period ahead.
    #[tsify(type = "number[]")]
    workload: Series,
    /// The request's columns on the days that it draws on.
    #[tsify(type = "Record<string, number[]>")]
    columns: Columns,
}

#[derive(Serialize)]
pub struct Names {
    pub names: Vec<String>,
}

/// A history's times, and the present day.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DatesAheadRequest {
    /// Each period's start.
    times: Vec<String>,
    /// As in a request.
    #[serde(default)]
    #[tsify(type = "AxisDetails | null")]
    time_axis: Option<AxisDetails>,
    /// Such as `2025-03-14`.
    today: String,
}

/// The days from one to another, both included.
#[derive(Serialize, Deserialize, Tsify)]
pub struct DatesAhead {
    /// The first, such as `2025-07-01`.
    from: String,
    /// The last.
    to: String,
}

impl DatesAhead {
    /// `path` is what stands before the fields' names in messages.
    pub fn read(&self, path: &str) -> evenkeel_model::Result<DateRange> {
        let day = |text, name| match read_time(text, String::new) {
            Ok(time) => Ok(time.date()),
            Err(_) => read_date(text, format!("{path}{name}")),
        };
        Ok(DateRange { first: day(&self.from, "from")?, last: day(&self.to, "to")? })
    }
}

#[wasm_bindgen(js_name = lookAhead, unchecked_return_type = "Ahead")]
pub fn look_ahead(request: &JsValue) -> Result<JsValue> {
    let given: AheadRequest = from_js(request, "request")?;
    let times = TimeAxis::read(&given.times, given.time_axis.as_ref())?;
    let dates = DatesAhead { from: given.from, to: given.to }.read("")?;
    let mut request = planner::AheadRequest::new(given.workload, times, dates.first, dates.last);
    request.growth = given.growth.unwrap_or_default();
    request.holidays = read_holidays(&given.holidays.unwrap_or_default(), "holidays")?;
    request.columns = given.columns.unwrap_or_default();
    request.target = given.target;

    let (ahead, writer) = (planner::look_ahead(&request)?, Writer::new());
    let each = || ahead.scenarios.iter();
    let sources =
        |it: &planner::AheadScenario| Series(it.sources.iter().map(|&at| at as f64).collect());
    let names =
        |plain: &Wording| Names { names: each().map(|it| plain.likeness(&it.likeness)).collect() };
    let scenario = |it: planner::AheadScenario| AheadScenario {
        name: writer.wording.likeness(&it.likeness),
        weight: it.weight,
        workload: Series(it.workload),
        columns: it.columns,
    };
    Ok(to_js(&Ahead {
        times: ahead.times.written(),
        time_axis: ahead.times.details(),
        keys: each().map(|it| it.likeness.key()).collect(),
        sources: each().map(sources).collect(),
        notices: writer.notices(&ahead.notices),
        plain: writer.plain.as_ref().map(names),
        target: ahead.target.map(Series),
        scenarios: ahead.scenarios.into_iter().map(scenario).collect(),
    }))
}

#[wasm_bindgen(js_name = datesAhead, unchecked_return_type = "DatesAhead")]
pub fn dates_ahead(request: &JsValue) -> Result<JsValue> {
    let DatesAheadRequest { times, time_axis, today } = from_js(request, "request")?;
    let today = read_time(&today, || "today".to_owned())?.date();
    let dates = planner::dates_ahead(&TimeAxis::read(&times, time_axis.as_ref())?, today)?;
    Ok(to_js(&DatesAhead { from: dates.first.to_string(), to: dates.last.to_string() }))
}
