//! The paper's models side by side, on one workload and priced with the same costs.

use std::rc::Rc;

use evenkeel_model::request::{
    Closing, Family, FamilyKind, Inventory, OneOrEach, Per, Terms, Walsh,
};
use evenkeel_model::time::HOUR;
use evenkeel_model::{Plan, PresetName, Request, Result};
use evenkeel_pricing::{Checked, read_horizon};

use crate::figures::{Figures, USUAL_CONTRACTS};
use crate::job::Job;
use crate::search::{Orders, search};
use crate::what_if::evaluate_signed;

/// One model's plan.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ModelPlan {
    /// Which model.
    pub model: PresetName,
    /// The request that was solved, without workload, scenarios and times.
    pub settings: Request,
    /// The plan, priced with the request's own costs. The best fit ignores those as it chooses, so
    /// it is never called optimal. `baseline` is the same in all: no contract and no store.
    pub plan: Plan,
}

/// Solves best fit, least cost, inventory, one-shots and ramp-up. Each takes the request's costs,
/// limit and terms, and a figure in proportion to the workload for what the request lacks.
/// Work that the request lets be late may be so in each.
pub fn compare_models(request: &Request) -> Result<Vec<ModelPlan>> {
    start_compare_models(request).map(Job::finish)
}

/// [`compare_models`] as a job.
pub fn start_compare_models(request: &Request) -> Result<Job<Vec<ModelPlan>>> {
    Job::new(|channel| {
        let given = Checked::read(request)?;
        let models = models(request, &Figures::of(&read_horizon(request)?));
        let read = |(_, request): &(PresetName, Request)| Checked::read(request).map(Rc::new);
        let problems = models.iter().map(read).collect::<Result<Vec<_>>>()?;
        Ok(async move {
            let least_cost = &problems[1];
            let mut plans: Vec<ModelPlan> = Vec::new();
            let mut start = Vec::new();
            for ((model, request), checked) in models.into_iter().zip(&problems) {
                let deadline =
                    channel.begin_search(plans.len(), problems.len(), given.search.time_limit);
                let orders = Orders { deadline, start: &start, ..Orders::as_asked(checked) };
                let found = search(checked, orders, &channel).await;
                if matches!(model, PresetName::BestFit | PresetName::LeastCost) {
                    start.clone_from(&found.contracts);
                }
                let mut plan = match model {
                    PresetName::BestFit => evaluate_signed(least_cost, found.contracts),
                    _ => found.report(checked),
                };
                if let Some(first) = plans.first() {
                    plan.set_baseline(first.plan.baseline);
                    plan.imbalance.baseline = first.plan.imbalance.baseline;
                    if let Some((own, first)) = plan.capacity.as_mut().zip(first.plan.capacity) {
                        own.baseline = first.baseline;
                    }
                    if let Some((own, first)) = plan.spread.as_mut().zip(first.plan.spread) {
                        own.baseline = first.baseline;
                    }
                    let scenarios = plan.scenarios.iter_mut().zip(&first.plan.scenarios);
                    scenarios.for_each(|(own, first)| own.baseline = first.baseline);
                }
                plans.push(ModelPlan { model, settings: request.without_data(), plan });
            }
            plans
        })
    })
}

/// Best fit comes first and least cost second. The Walsh family is the first in each.
fn models(request: &Request, figures: &Figures) -> Vec<(PresetName, Request)> {
    let given = request.families.as_deref().unwrap_or_default();
    let given_walsh = given.iter().find(|family| matches!(family.kind, FamilyKind::Walsh(_)));
    let given_one_shot = given.iter().find(|family| matches!(family.kind, FamilyKind::OneShot(_)));
    let lent =
        given_walsh.or(given.first()).map(|family| lendable(&family.terms)).unwrap_or_default();
    let on_lent_terms = |kind: FamilyKind| Family::new(kind).terms(lent.clone());

    let mut walsh = given_walsh.cloned().unwrap_or_else(|| on_lent_terms(Walsh::default().into()));
    let one_shot =
        given_one_shot.cloned().unwrap_or_else(|| on_lent_terms(figures.one_shot().into()));
    let ramp = walsh.terms.ramp_periods.take().filter(|&ramp| ramp > 0).unwrap_or(1);
    let ramped = walsh.clone().terms(walsh.terms.clone().ramp_periods(ramp));

    let mut least_cost = request.clone().families([walsh.clone()]);
    let (inventory, late_work) = stores(request, figures);
    least_cost.inventory = late_work;
    least_cost.keep = None;
    least_cost.exclude = None;
    vec![
        (PresetName::BestFit, without_prices(least_cost.clone())),
        (PresetName::LeastCost, least_cost.clone()),
        (PresetName::Inventory, least_cost.clone().inventory(inventory)),
        (PresetName::OneShot, least_cost.clone().families([walsh, one_shot])),
        (PresetName::RampUp, least_cost.families([ramped])),
    ]
}

/// The inventory model's store, and the late work alone, if the request allows any.
fn stores(request: &Request, figures: &Figures) -> (Inventory, Option<Inventory>) {
    let stand_in = stand_in_store(request, figures);
    let Some(mut store) = request.inventory.clone() else { return (stand_in, None) };
    let late_work = store.backlog.is_some_and(|most| most > 0.0).then(|| {
        // It may open or close with work that is late, but with none in stock.
        let mut late_work = store.clone();
        (late_work.capacity, late_work.holding_cost) = (0.0, None);
        late_work.opening.take_if(|stock| *stock > 0.0);
        if matches!(late_work.closing, Some(Closing::Stock(stock)) if stock > 0.0) {
            late_work.closing = Some(Closing::Stock(0.0));
        }
        late_work
    });
    if store.capacity == 0.0 && (store.backlog.is_some() || store.backlog_cost.is_some()) {
        (store.capacity, store.holding_cost) = (stand_in.capacity, stand_in.holding_cost);
    }
    (store, late_work)
}

/// By the hour, stock is in unit-hours and its cost is for an hour.
fn stand_in_store(request: &Request, figures: &Figures) -> Inventory {
    let mut store = figures.inventory();
    if let Some(axis) = request.dated_times().filter(|_| request.per == Some(Per::Hour)) {
        let hours = axis.step().mean_seconds() as f64 / HOUR as f64;
        let short = |value: f64| format!("{value:.5e}").parse().unwrap_or(value);
        store.capacity = short(store.capacity * hours);
        store.holding_cost = store.holding_cost.map(|cost| short(cost / hours));
    }
    store
}

/// The terms that mean the same for a family of another kind.
fn lendable(terms: &Terms) -> Terms {
    let mut lent = terms.clone();
    lent.fixed_cost.take_if(|cost| matches!(cost, OneOrEach::Each(_)));
    lent.ramp_periods = None;
    lent.max_contracts = None;
    lent
}

/// The request that counts imbalance alone, and so needs a limit on its contracts.
fn without_prices(mut request: Request) -> Request {
    request.costs = None;
    request.spot = None;
    request.risk = None;
    request.scenarios.iter_mut().flatten().for_each(|it| (it.costs, it.spot) = (None, None));
    request.inventory = None;
    request.capacity.iter_mut().for_each(|capacity| capacity.cost = None);
    request.max_contracts.get_or_insert(USUAL_CONTRACTS);
    for family in request.families.iter_mut().flatten() {
        family.terms.fixed_cost = None;
        family.terms.outsource_price = None;
        family.terms.insource_price = None;
    }
    request
}
