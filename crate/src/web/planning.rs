//! The planning API's bindings.

use std::time::Duration;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::convert::{from_js, from_js_or_default, to_js};
use crate::Result;
use crate::plan::Progress;
use crate::request::{Request, Signing};

/// A [`crate::Job`] of any result.
trait AnyJob {
    fn step(&mut self, slice: Duration) -> bool;
    fn progress(&mut self) -> Option<Progress>;
    fn stop(&mut self);
    fn result(&mut self) -> JsValue;
}

impl<T: Serialize + 'static> AnyJob for crate::Job<T> {
    fn step(&mut self, slice: Duration) -> bool {
        self.step(slice)
    }

    fn progress(&mut self) -> Option<Progress> {
        self.progress()
    }

    fn stop(&mut self) {
        self.stop();
    }

    fn result(&mut self) -> JsValue {
        to_js(&self.take_result())
    }
}

/// Work in progress.
#[wasm_bindgen]
pub struct Job(Box<dyn AnyJob>);

impl<T: Serialize + 'static> From<crate::Job<T>> for Job {
    fn from(job: crate::Job<T>) -> Self {
        Self(Box::new(job))
    }
}

#[wasm_bindgen]
impl Job {
    /// Works for about so many milliseconds, and says whether the job has ended.
    pub fn step(&mut self, milliseconds: u32) -> bool {
        self.0.step(Duration::from_millis(milliseconds.into()))
    }

    /// The best plan so far, if there is news.
    #[wasm_bindgen(unchecked_return_type = "Progress | undefined")]
    pub fn progress(&mut self) -> JsValue {
        self.0.progress().map_or(JsValue::UNDEFINED, |progress| to_js(&progress))
    }

    /// Asks the job to end with the best that it has.
    pub fn stop(&mut self) {
        self.0.stop();
    }

    /// The result, once the job has ended.
    pub fn result(&mut self) -> JsValue {
        self.0.result()
    }
}

fn read(request: &JsValue) -> Result<Request> {
    from_js(request, "request")
}

fn signings(contracts: &JsValue) -> Result<Vec<Signing>> {
    from_js(contracts, "contracts")
}

#[wasm_bindgen]
pub fn plan(request: &JsValue) -> Result<Job> {
    crate::start_plan(&read(request)?).map(Job::from)
}

#[wasm_bindgen]
pub fn frontier(request: &JsValue, options: &JsValue) -> Result<Job> {
    crate::start_frontier(&read(request)?, from_js(options, "options")?).map(Job::from)
}

#[wasm_bindgen]
pub fn backtest(request: &JsValue, options: &JsValue) -> Result<Job> {
    crate::start_backtest(&read(request)?, from_js_or_default(options, "options")?).map(Job::from)
}

#[wasm_bindgen(js_name = compareModels)]
pub fn compare_models(request: &JsValue) -> Result<Job> {
    crate::start_compare_models(&read(request)?).map(Job::from)
}

#[wasm_bindgen(js_name = versusMean)]
pub fn versus_mean(request: &JsValue, contracts: &JsValue) -> Result<Job> {
    crate::start_versus_mean(&read(request)?, &signings(contracts)?).map(Job::from)
}

#[wasm_bindgen(unchecked_return_type = "Plan")]
pub fn evaluate(request: &JsValue, contracts: &JsValue) -> Result<JsValue> {
    Ok(to_js(&crate::evaluate(&read(request)?, &signings(contracts)?)?))
}

#[wasm_bindgen(unchecked_return_type = "number[]")]
pub fn worth(request: &JsValue, contracts: &JsValue) -> Result<JsValue> {
    Ok(to_js(&crate::worth(&read(request)?, &signings(contracts)?)?))
}

#[wasm_bindgen(js_name = describeOffer, unchecked_return_type = "Offer")]
pub fn describe_offer(request: &JsValue, id: &JsValue) -> Result<JsValue> {
    Ok(to_js(&crate::describe_offer(&read(request)?, &from_js::<String>(id, "id")?)?))
}

#[wasm_bindgen(js_name = exportModel)]
pub fn export_model(request: &JsValue, format: &JsValue) -> Result<String> {
    crate::export_model(&read(request)?, from_js(format, "format")?)
}

#[wasm_bindgen(unchecked_return_type = "Spectrum")]
pub fn spectrum(request: &JsValue) -> Result<JsValue> {
    Ok(to_js(&crate::spectrum(&from_js(request, "request")?)?))
}

#[wasm_bindgen(unchecked_return_type = "Presets")]
pub fn presets(request: &JsValue) -> Result<JsValue> {
    Ok(to_js(&crate::presets(&read(request)?)?))
}

#[wasm_bindgen(js_name = cutScenarios, unchecked_return_type = "CutScenarios")]
pub fn cut_scenarios(request: &JsValue) -> Result<JsValue> {
    Ok(to_js(&crate::cut_scenarios(&from_js(request, "request")?)?))
}
