//! The questions' options and answers. `evenkeel-planner` documents each item.
#![allow(missing_docs)]

use serde::{Deserialize, Serialize};

use super::notice::Notice;
use super::plan::Plan;
use super::request::{OneOrEach, Phase, Request, Scenario};

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstBacktestOptions"))]
#[serde(default)]
pub struct BacktestOptions {
    pub share: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstBacktest"))]
#[serde(rename_all = "camelCase")]
pub struct Backtest {
    pub split_at: usize,
    pub earlier: Plan,
    pub later: Plan,
    pub notices: Vec<Notice>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstModelPlan"))]
pub struct ModelPlan {
    pub model: PresetName,
    pub title: String,
    pub settings: Request,
    pub plan: Plan,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstModelFormat"))]
#[serde(rename_all = "camelCase")]
pub enum ModelFormat {
    Lp,
    Mps,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstFrontierOptions"))]
#[serde(rename_all = "camelCase")]
pub struct FrontierOptions {
    pub up_to: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstPresetName"))]
#[serde(rename_all = "camelCase")]
pub enum PresetName {
    Calendar,
    BestFit,
    LeastCost,
    Inventory,
    OneShot,
    RampUp,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstPreset"))]
pub struct Preset {
    pub name: PresetName,
    pub title: String,
    pub summary: String,
    pub settings: Request,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstPresets"))]
pub struct Presets {
    pub opening: PresetName,
    pub presets: Vec<Preset>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstCut"))]
#[serde(rename_all = "camelCase")]
pub enum Cut {
    Week,
    Year,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstCutRequest"))]
pub struct CutRequest {
    pub workload: Vec<f64>,
    pub times: Vec<String>,
    pub by: Cut,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstCutScenarios"))]
pub struct CutScenarios {
    pub scenarios: Vec<Scenario>,
    pub times: Vec<String>,
    pub periods: Vec<usize>,
    pub notices: Vec<Notice>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstVersusMean"))]
#[serde(rename_all = "camelCase")]
pub struct VersusMean {
    pub mean_plan: Plan,
    pub saving: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstSpectrumRequest"))]
#[serde(rename_all = "camelCase", default)]
pub struct SpectrumRequest {
    pub workload: Option<Vec<f64>>,
    pub scenarios: Option<Vec<Scenario>>,
    pub times: Option<Vec<String>>,
    pub target: Option<OneOrEach>,
    pub slots: Option<usize>,
    pub slot_periods: Option<usize>,
    pub phase: Option<Phase>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstSpectrum"))]
#[serde(rename_all = "camelCase")]
pub struct Spectrum {
    pub volumes: Vec<f64>,
    pub slots: usize,
    pub slot_periods: usize,
    pub phase: Phase,
    pub notices: Vec<Notice>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstOffer"))]
pub struct Offer {
    pub id: String,
    pub when: String,
    pub shape: Vec<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstSample"))]
pub struct Sample {
    pub name: String,
    pub title: String,
    pub summary: String,
    pub preset: PresetName,
    pub request: Request,
}
