//! The planning API's bindings.

mod ahead;
mod cut;
mod trades;
mod trials;

use evenkeel_model::draft::read_id;
use evenkeel_planner as planner;
use evenkeel_web::{Result, from_js, from_js_or_default, to_js};
use wasm_bindgen::prelude::*;

use crate::arguments::{self, SpectrumRequest, signings};
use crate::job::Job;
use crate::worded_plan::Writer;

#[wasm_bindgen]
pub fn plan(request: &JsValue) -> Result<Job> {
    let request = arguments::request(request)?;
    Ok(Job::new(planner::start_plan(&request)?, Writer::of(&request), Writer::plan))
}

#[wasm_bindgen]
pub fn frontier(request: &JsValue, options: &JsValue) -> Result<Job> {
    let request = arguments::request(request)?;
    let work = planner::start_frontier(&request, from_js(options, "options")?)?;
    Ok(Job::new(work, Writer::of(&request), |writer, plans| {
        plans.into_iter().map(|plan| writer.plan(plan)).collect::<Vec<_>>()
    }))
}

#[wasm_bindgen]
pub fn backtest(request: &JsValue, options: &JsValue) -> Result<Job> {
    let request = arguments::request(request)?;
    let work = planner::start_backtest(&request, from_js_or_default(options, "options")?)?;
    Ok(Job::new(work, Writer::of(&request), Writer::backtest))
}

#[wasm_bindgen(js_name = compareModels)]
pub fn compare_models(request: &JsValue) -> Result<Job> {
    let request = arguments::request(request)?;
    let work = planner::start_compare_models(&request)?;
    Ok(Job::new(work, Writer::of(&request), |writer, models| {
        models.into_iter().map(|model| writer.model_plan(model)).collect::<Vec<_>>()
    }))
}

#[wasm_bindgen(js_name = versusMean)]
pub fn versus_mean(request: &JsValue, contracts: &JsValue) -> Result<Job> {
    let request = arguments::request(request)?;
    let work = planner::start_versus_mean(&request, &signings(contracts)?)?;
    Ok(Job::new(work, Writer::of(&request), Writer::versus_mean))
}

#[wasm_bindgen(unchecked_return_type = "Plan")]
pub fn evaluate(request: &JsValue, contracts: &JsValue) -> Result<JsValue> {
    let request = arguments::request(request)?;
    let plan = planner::evaluate(&request, &signings(contracts)?)?;
    Ok(to_js(&Writer::of(&request).plan(plan)))
}

#[wasm_bindgen(unchecked_return_type = "number[]")]
pub fn worth(request: &JsValue, contracts: &JsValue) -> Result<JsValue> {
    Ok(to_js(&planner::worth(&arguments::request(request)?, &signings(contracts)?)?))
}

#[wasm_bindgen(js_name = describeOffer, unchecked_return_type = "Offer")]
pub fn describe_offer(request: &JsValue, id: &JsValue) -> Result<JsValue> {
    let request = arguments::request(request)?;
    let id = read_id(&from_js::<String>(id, "id")?, "id")?;
    Ok(to_js(&Writer::new().offer(planner::describe_offer(&request, &id)?)))
}

#[wasm_bindgen(js_name = exportModel)]
pub fn export_model(request: &JsValue, format: &JsValue) -> Result<String> {
    Ok(planner::export_model(&arguments::request(request)?, from_js(format, "format")?)?)
}

#[wasm_bindgen(unchecked_return_type = "Spectrum")]
pub fn spectrum(request: &JsValue) -> Result<JsValue> {
    let (request, family) = from_js::<SpectrumRequest>(request, "request")?.read()?;
    Ok(to_js(&Writer::new().spectrum(planner::spectrum(&request, &family)?)))
}

#[wasm_bindgen(unchecked_return_type = "Presets")]
pub fn presets(request: &JsValue) -> Result<JsValue> {
    let presets = planner::presets(&arguments::draft(request)?.data().read()?)?;
    Ok(to_js(&Writer::new().presets(presets)))
}

#[wasm_bindgen(unchecked_return_type = "Sample[]")]
pub fn samples() -> JsValue {
    let writer = Writer::new();
    to_js(&planner::samples().into_iter().map(|it| writer.sample(it)).collect::<Vec<_>>())
}
