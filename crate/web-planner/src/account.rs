//! What the page says of a plan, beyond the public API.

use evenkeel_model::{Draft, Request};
use evenkeel_text::account::{Costing, Entered};
use evenkeel_web::{Result, from_js, to_js, wording};
use wasm_bindgen::prelude::*;

use crate::arguments;

/// `settings` is the request without its data, so the `units` come from a plan.
#[wasm_bindgen(js_name = costingOf, unchecked_return_type = "Costing")]
pub fn costing_of(
    #[wasm_bindgen(unchecked_param_type = "Request")] settings: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Units")] units: &JsValue,
    edited: Vec<String>,
    #[wasm_bindgen(unchecked_param_type = "Request[]")] presets: Vec<JsValue>,
    is_sample: bool,
) -> Result<JsValue> {
    let request = arguments::request(settings)?;
    let read = |preset| from_js::<Draft>(preset, "presets")?.read();
    let presets = presets.iter().map(read).collect::<evenkeel_model::Result<Vec<Request>>>()?;
    let stand_ins = Entered { edited: &edited, presets: &presets, is_sample }.stand_ins(&request);
    Ok(to_js(&wording().costing(&request, &stand_ins, from_js(units, "units")?)))
}

/// `settings` is the request without its data.
#[wasm_bindgen(js_name = doubtsOf, unchecked_return_type = "Doubt[]")]
pub fn doubts_of(
    #[wasm_bindgen(unchecked_param_type = "Request")] settings: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Grounds")] grounds: &JsValue,
) -> Result<JsValue> {
    Ok(to_js(&wording().doubts(&arguments::request(settings)?, &from_js(grounds, "grounds")?)))
}

fn read(costing: &JsValue) -> Result<Costing> {
    Ok(from_js(costing, "costing")?)
}

#[wasm_bindgen(js_name = summaryOf, unchecked_return_type = "Summary")]
pub fn summary_of(
    #[wasm_bindgen(unchecked_param_type = "Costing")] costing: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Outline")] plan: &JsValue,
) -> Result<JsValue> {
    Ok(to_js(&wording().summary(&read(costing)?, &from_js(plan, "plan")?)))
}

#[wasm_bindgen(js_name = sumsOf, unchecked_return_type = "Sums")]
pub fn sums_of(
    #[wasm_bindgen(unchecked_param_type = "Costing")] costing: &JsValue,
    before: f64,
    after: f64,
) -> Result<JsValue> {
    Ok(to_js(&wording().sums(&read(costing)?, before, after)))
}

#[wasm_bindgen(js_name = costOf)]
pub fn cost_of(
    #[wasm_bindgen(unchecked_param_type = "Costing")] costing: &JsValue,
    cost: f64,
    beside: f64,
) -> Result<String> {
    Ok(wording().cost(&read(costing)?, cost, beside))
}

#[wasm_bindgen(js_name = verdictOn, unchecked_return_type = "Verdict")]
pub fn verdict_on(
    #[wasm_bindgen(unchecked_param_type = "Costing")] costing: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "TrackRecord")] record: &JsValue,
) -> Result<JsValue> {
    Ok(to_js(&wording().verdict(read(costing)?.measure, &from_js(record, "record")?)))
}
