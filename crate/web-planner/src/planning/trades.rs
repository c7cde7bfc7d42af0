//! The trades' own reckonings: agents for calls, and neutral hedges.

use evenkeel_planner as planner;
use evenkeel_web::{Result, from_js, from_js_or_default, to_js};
use wasm_bindgen::prelude::*;

use crate::arguments;
use crate::worded_plan::Writer;

#[wasm_bindgen(unchecked_return_type = "Staffing")]
pub fn staffing(request: &JsValue) -> Result<JsValue> {
    Ok(to_js(&planner::staffing(&from_js(request, "request")?)?))
}

#[wasm_bindgen(js_name = serviceLevels, unchecked_return_type = "number[]")]
pub fn service_levels(request: &JsValue, agents: &JsValue) -> Result<JsValue> {
    let request = from_js(request, "request")?;
    Ok(to_js(&planner::service_levels(&request, &from_js::<Vec<f64>>(agents, "agents")?)?))
}

#[wasm_bindgen(js_name = neutralHedge, unchecked_return_type = "Plan")]
pub fn neutral_hedge(request: &JsValue, options: &JsValue) -> Result<JsValue> {
    let request = arguments::request(request)?;
    let plan = planner::neutral_hedge(&request, &from_js_or_default(options, "options")?)?;
    Ok(to_js(&Writer::of(&request).plan(plan)))
}
