//! The paper's models side by side, on one workload and priced with the same costs.

use std::rc::Rc;

use serde::Serialize;

use super::plan::next_deadline;
use super::presets::{CONTRACTS, Figures, PresetName};
use super::what_if::evaluate_signed;
use crate::Result;
use crate::job::Job;
use crate::plan::Plan;
use crate::problem::Problem;
use crate::request::{Family, FamilyKind, OneOrEach, Request};
use crate::solve::{Brief, solve};

/// One model's plan.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct ModelPlan {
    /// Which model.
    pub model: PresetName,
    /// Its name for people.
    pub title: String,
    /// The request that was solved, without workload, scenarios and times.
    pub settings: Request,
    /// The plan, priced with the request's own costs. The best fit ignores those as it chooses, so
    /// it is never called optimal. `baseline` is the same in all: no contract and no store.
    pub plan: Plan,
}

/// Solves best fit, least cost, inventory, one-shots and ramp-up. Each takes the request's costs,
/// limit and terms, and a figure in proportion to the workload for what the request lacks.
pub fn compare_models(request: &Request) -> Result<Vec<ModelPlan>> {
    start_compare_models(request).map(Job::finish)
}

/// [`compare_models`] as a job.
pub fn start_compare_models(request: &Request) -> Result<Job<Vec<ModelPlan>>> {
    Job::new(|pace| {
        let given = Problem::read(request)?;
        let models = models(request, &Figures::of(&given.horizon));
        let read = |(_, request): &(PresetName, Request)| Problem::read(request).map(Rc::new);
        let problems = models.iter().map(read).collect::<Result<Vec<_>>>()?;
        Ok(async move {
            let (mut plans, mut start) = (Vec::<ModelPlan>::new(), Vec::new());
            for (done, ((model, request), problem)) in models.into_iter().zip(&problems).enumerate()
            {
                let deadline = next_deadline(&pace, (done, problems.len()), given.time_limit);
                let brief = Brief { max_contracts: problem.max_contracts, deadline, start: &start };
                let found = solve(problem, brief, &pace).await;
                if matches!(model, PresetName::BestFit | PresetName::LeastCost) {
                    start.clone_from(&found.contracts);
                }
                let mut plan = match model {
                    PresetName::BestFit => evaluate_signed(&problems[1], found.contracts),
                    _ => found.report(problem),
                };
                if let Some(first) = plans.first() {
                    plan.set_baseline(first.plan.baseline);
                    let scenarios = plan.scenarios.iter_mut().zip(&first.plan.scenarios);
                    scenarios.for_each(|(own, first)| own.baseline = first.baseline);
                }
                let settings = Request { workload: None, scenarios: None, times: None, ..request };
                plans.push(ModelPlan { model, title: model.words().0.to_owned(), settings, plan });
            }
            plans
        })
    })
}

/// Best fit comes first and least cost second. The Walsh family is the first in each.
fn models(request: &Request, figures: &Figures) -> Vec<(PresetName, Request)> {
    let given = request.families.as_deref().unwrap_or_default();
    let of_kind = |kind| given.iter().find(|family| family.kind == kind);
    let on_terms_of = |terms: &Family, shapes: Family| Family {
        fixed_cost: terms.fixed_cost.clone().filter(|cost| matches!(cost, OneOrEach::One(_))),
        min_volume: terms.min_volume,
        max_volume: terms.max_volume,
        direction: terms.direction,
        outsource_price: terms.outsource_price,
        insource_price: terms.insource_price,
        lot_size: terms.lot_size,
        ..shapes
    };
    let terms = of_kind(FamilyKind::Walsh).or(given.first()).cloned().unwrap_or_default();
    let walsh = of_kind(FamilyKind::Walsh)
        .cloned()
        .unwrap_or_else(|| on_terms_of(&terms, Family::default()));
    let one_shot = of_kind(FamilyKind::OneShot)
        .cloned()
        .unwrap_or_else(|| on_terms_of(&terms, figures.one_shot()));
    let ramp = walsh.ramp_periods.filter(|&ramp| ramp > 0).unwrap_or(1);
    let walsh = Family { ramp_periods: None, ..walsh };

    let with = |families| Request {
        families: Some(families),
        inventory: None,
        keep: None,
        exclude: None,
        ..request.clone()
    };
    let unpriced =
        Family { fixed_cost: None, outsource_price: None, insource_price: None, ..walsh.clone() };
    let max_contracts = request.max_contracts.or(Some(CONTRACTS));
    let inventory = request.inventory.clone().or_else(|| Some(figures.inventory()));
    vec![
        (
            PresetName::BestFit,
            Request { costs: None, spot: None, max_contracts, ..with(vec![unpriced]) },
        ),
        (PresetName::LeastCost, with(vec![walsh.clone()])),
        (PresetName::Inventory, Request { inventory, ..with(vec![walsh.clone()]) }),
        (PresetName::OneShot, with(vec![walsh.clone(), one_shot])),
        (PresetName::RampUp, with(vec![Family { ramp_periods: Some(ramp), ..walsh }])),
    ]
}
