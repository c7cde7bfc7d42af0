//! What reading a file gives JavaScript. Both modules have these types, and refuse a large file.

use std::collections::BTreeMap;

use evenkeel_model::reading::{self, ReadOptions};
use evenkeel_model::time::{AxisDetails, Step};
use evenkeel_model::{Error, WrittenNotice};
use evenkeel_text::Wording;
use js_sys::{Object, Reflect};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::convert::to_js;
use crate::refusal::Refusal;

/// One series of periods, read from a file.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null, hashmap_as_object)]
#[serde(rename_all = "camelCase")]
pub struct Workload {
    /// The work in each period.
    pub values: Vec<f64>,
    /// Each period's start by the file's clock, such as `2024-07-01T00:00:00`.
    pub times: Option<Vec<String>>,
    /// The periods' step, offsets and labels, as far as the file shows them. A request takes it as it is.
    pub time_axis: Option<AxisDetails>,
    /// The header of the column that was read; `Column 2` where it has none.
    pub value_column: String,
    /// The unit that the header or the cells give, such as `MW`.
    pub unit: Option<String>,
    /// The usual length of a period, after shaping.
    pub period: Option<PeriodLength>,
    /// The values of `targetColumn`, one a period.
    pub target: Option<Vec<f64>>,
    /// The values of `extraColumns` and `priceColumns`, one a period, by the names asked for.
    pub columns: BTreeMap<String, Vec<f64>>,
    /// Every repair, and everything left out.
    #[tsify(type = "Notice[]")]
    pub notices: Vec<WrittenNotice>,
    /// The guesses that were made, and a preview.
    pub reading: Reading,
}

/// The length of a period.
#[derive(Serialize, Tsify)]
pub struct PeriodLength {
    /// In words, such as `5 minutes` or `1 month`.
    label: String,
    /// In seconds. A month counts as its mean length.
    seconds: f64,
}

impl PeriodLength {
    pub fn new(step: Step, wording: &Wording) -> Self {
        Self { label: wording.step(step), seconds: step.mean_seconds() as f64 }
    }
}

/// How a file was read, as far as the reader came.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Reading {
    #[serde(flatten)]
    #[tsify(type = "ReadingReport")]
    report: reading::Reading,
    /// The usual length of a period, before `merge` applies.
    period: Option<PeriodLength>,
}

impl Reading {
    pub fn new(report: reading::Reading, wording: &Wording) -> Self {
        Self { period: report.step.map(|step| PeriodLength::new(step, wording)), report }
    }
}

/// One way out of an error.
#[derive(Serialize, Tsify)]
pub struct Remedy {
    /// A button's text, such as `Fill the 3 gaps`.
    pub label: String,
    /// What to lay over the options that were given.
    pub options: ReadOptions,
}

/// A JavaScript error with its ways out, and with the guesses that led to it.
pub fn refusal(error: Error, remedies: &[Remedy], reading: &Reading) -> JsValue {
    let error = Object::from(JsValue::from(Refusal::from(error)));
    for (name, value) in [("remedies", to_js(remedies)), ("reading", to_js(reading))] {
        Reflect::set(&error, &name.into(), &value).expect("a new error takes any property");
    }
    error.into()
}

/// The refusal of a file that the reader never came to.
pub fn refusal_unread(error: Error, wording: &Wording) -> JsValue {
    refusal(error, &[], &Reading::new(reading::Reading::default(), wording))
}
