//! The arguments that the bindings take.

use evenkeel_model::draft::read_signings;
use evenkeel_model::request::{OneOrEach, Phase, Scenario, Signing, Walsh};
use evenkeel_model::time::AxisDetails;
use evenkeel_model::{Draft, Request, Result};
use evenkeel_web::from_js;
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

pub fn draft(request: &JsValue) -> Result<Draft> {
    from_js(request, "request")
}

pub fn request(request: &JsValue) -> Result<Request> {
    draft(request)?.read()
}

pub fn signings(contracts: &JsValue) -> Result<Vec<Signing>> {
    read_signings(&from_js::<Vec<_>>(contracts, "contracts")?, "contracts")
}

/// A workload, and the Walsh family to express it in. The fields mean what they do in a request.
#[derive(Default, Deserialize, Tsify)]
#[serde(rename_all = "camelCase", default)]
pub struct SpectrumRequest {
    workload: Option<Vec<f64>>,
    /// The spectrum is of their weighted mean.
    scenarios: Option<Vec<Scenario>>,
    #[tsify(type = "string[] | null")]
    times: Option<Vec<String>>,
    #[tsify(type = "AxisDetails | null")]
    time_axis: Option<AxisDetails>,
    target: Option<OneOrEach>,
    slots: Option<usize>,
    slot_periods: Option<usize>,
    phase: Option<Phase>,
}

impl SpectrumRequest {
    pub fn read(self) -> Result<(Request, Walsh)> {
        let (mut data, mut family) = (Draft::default(), Walsh::default());
        Self {
            workload: data.workload,
            scenarios: data.scenarios,
            times: data.times,
            time_axis: data.time_axis,
            target: data.target,
            slots: family.slots,
            slot_periods: family.slot_periods,
            phase: family.phase,
        } = self;
        Ok((data.read()?, family))
    }
}
