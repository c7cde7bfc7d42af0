//! The questions, on the frozen types. Each is its namesake in `evenkeel-planner`.
#![allow(missing_docs)]

use evenkeel_model::draft::{read_id, read_signings};
use evenkeel_model::request::{self as growing, Walsh};
use evenkeel_model::{self as model, TimeAxis};
use evenkeel_planner as planner;
use evenkeel_text::Wording;

use super::answers::*;
use super::convert::{Convert, twin_enums};
use super::error::Result;
use super::job::Job;
use super::notice::Notice;
use super::plan::Plan;
use super::request::{Request, Signing};

twin_enums!(Cut, growing::Cut, { Week, Year });
twin_enums!(ModelFormat, planner::ModelFormat, { Lp, Mps });
twin_enums!(PresetName, model::PresetName, { Calendar, BestFit, LeastCost, Inventory, OneShot, RampUp });

fn typed(contracts: &[Signing]) -> Result<Vec<growing::Signing>> {
    Ok(read_signings(contracts, "contracts")?)
}

pub fn plan(request: &Request) -> Result<Plan> {
    start_plan(request).map(Job::finish)
}

pub fn start_plan(request: &Request) -> Result<Job<Plan>> {
    Ok(Job::new(planner::start_plan(&request.typed()?)?, &request.unit, Plan::worded))
}

pub fn evaluate(request: &Request, contracts: &[Signing]) -> Result<Plan> {
    let plan = planner::evaluate(&request.typed()?, &typed(contracts)?)?;
    Ok(Plan::worded(plan, request.unit.as_deref()))
}

pub fn worth(request: &Request, contracts: &[Signing]) -> Result<Vec<f64>> {
    Ok(planner::worth(&request.typed()?, &typed(contracts)?)?)
}

pub fn describe_offer(request: &Request, id: &str) -> Result<Offer> {
    let offer = planner::describe_offer(&request.typed()?, &read_id(id, "id")?)?;
    let when = Wording::default().schedule(&offer.schedule);
    Ok(Offer { id: id.to_owned(), when, shape: offer.shape })
}

pub fn frontier(request: &Request, options: FrontierOptions) -> Result<Vec<Plan>> {
    start_frontier(request, options).map(Job::finish)
}

pub fn start_frontier(request: &Request, options: FrontierOptions) -> Result<Job<Vec<Plan>>> {
    let options = planner::FrontierOptions::up_to(options.up_to);
    let work = planner::start_frontier(&request.typed()?, options)?;
    Ok(Job::new(work, &request.unit, |plans, unit| {
        plans.into_iter().map(|plan| Plan::worded(plan, unit)).collect()
    }))
}

pub fn backtest(request: &Request, options: BacktestOptions) -> Result<Backtest> {
    start_backtest(request, options).map(Job::finish)
}

pub fn start_backtest(request: &Request, options: BacktestOptions) -> Result<Job<Backtest>> {
    let share = options.share.unwrap_or(planner::BacktestOptions::DEFAULT_SHARE);
    let options = planner::BacktestOptions::default().share(share);
    let work = planner::start_backtest(&request.typed()?, options)?;
    Ok(Job::new(work, &request.unit, |found, unit| Backtest {
        split_at: found.split_at,
        earlier: Plan::worded(found.earlier, unit),
        later: Plan::worded(found.later, unit),
        notices: Notice::all(&found.notices),
    }))
}

pub fn compare_models(request: &Request) -> Result<Vec<ModelPlan>> {
    start_compare_models(request).map(Job::finish)
}

pub fn start_compare_models(request: &Request) -> Result<Job<Vec<ModelPlan>>> {
    let work = planner::start_compare_models(&request.typed()?)?;
    Ok(Job::new(work, &request.unit, |models, unit| {
        let worded = |found: planner::ModelPlan| ModelPlan {
            model: found.model.convert(),
            title: Wording::default().preset(found.model).title.into(),
            settings: Request::of(found.settings),
            plan: Plan::worded(found.plan, unit),
        };
        models.into_iter().map(worded).collect()
    }))
}

pub fn versus_mean(request: &Request, contracts: &[Signing]) -> Result<VersusMean> {
    start_versus_mean(request, contracts).map(Job::finish)
}

pub fn start_versus_mean(request: &Request, contracts: &[Signing]) -> Result<Job<VersusMean>> {
    let work = planner::start_versus_mean(&request.typed()?, &typed(contracts)?)?;
    Ok(Job::new(work, &request.unit, |found, unit| VersusMean {
        mean_plan: Plan::worded(found.mean_plan, unit),
        saving: found.saving,
    }))
}

pub fn cut_scenarios(request: &CutRequest) -> Result<CutScenarios> {
    let (times, by) = (TimeAxis::read(&request.times, None)?, request.by.convert());
    let cut = planner::cut_scenarios(&request.workload, &times, by)?;
    let worded = |notice: &model::Notice| {
        Notice::new(notice.code(), Wording::default().cut_notice(notice, &cut.dates_of(notice)))
    };
    let notices = cut.notices.iter().map(worded).collect();
    let dated = cut.scenarios.into_iter().zip(cut.first_days);
    let named = dated.map(|(scenario, day)| scenario.name(Wording::default().cut(by, day)));
    Ok(CutScenarios {
        scenarios: named.map(Convert::convert).collect(),
        times: cut.periods.iter().map(|&period| request.times[period].clone()).collect(),
        periods: cut.periods,
        notices,
    })
}

pub fn spectrum(request: &SpectrumRequest) -> Result<Spectrum> {
    let (mut data, mut family) = (Request::default(), Walsh::default());
    SpectrumRequest {
        workload: data.workload,
        scenarios: data.scenarios,
        times: data.times,
        target: data.target,
        slots: family.slots,
        slot_periods: family.slot_periods,
        phase: family.phase,
    } = request.clone();
    let planner::Spectrum { volumes, slots, slot_periods, phase, notices, .. } =
        planner::spectrum(&data.typed()?, &family)?;
    Ok(Spectrum { volumes, slots, slot_periods, phase, notices: Notice::all(&notices) })
}

pub fn presets(request: &Request) -> Result<Presets> {
    let found = planner::presets(&request.draft().data().read()?)?;
    let worded = |preset: planner::Preset| {
        let words = Wording::default().preset(preset.name);
        Preset {
            name: preset.name.convert(),
            title: words.title.into(),
            summary: words.summary.into(),
            settings: Request::of(preset.settings),
        }
    };
    let presets = found.presets.into_iter().map(worded).collect();
    Ok(Presets { opening: found.opening.convert(), presets })
}

pub fn export_model(request: &Request, format: ModelFormat) -> Result<String> {
    Ok(planner::export_model(&request.typed()?, format.convert())?)
}

pub fn samples() -> Vec<Sample> {
    let worded = |sample: planner::Sample| {
        let words = Wording::default().sample(sample.name);
        Sample {
            name: sample.name.as_str().into(),
            title: words.title.into(),
            summary: words.summary.into(),
            preset: sample.preset.convert(),
            request: Request::of(sample.request),
        }
    };
    planner::samples().into_iter().map(worded).collect()
}
