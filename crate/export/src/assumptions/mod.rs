//! Everything that a plan rests on, in words and with the defaults filled in. The page, the printed
//! report and the workbook all show these lines.

mod figures;
mod offers;
mod scenarios;

use evenkeel_model::plan::{Status, Stopped};
use evenkeel_model::request::{Closing, Costs, Inventory, OneOrEach, Solver, Spot};
use evenkeel_model::time::{Length, Moment};
use evenkeel_model::{PlanRecord, Request, Result};
use evenkeel_pricing::Checked;
use evenkeel_text::Wording;
use serde::Serialize;

use crate::priced::Priced;
use figures::{figure, range, shortened};

/// One line of a report's assumptions.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Assumption {
    /// What it is about, such as "Target".
    pub label: String,
    /// What was assumed.
    pub value: String,
}

fn line(label: impl Into<String>, value: String) -> Assumption {
    Assumption { label: label.into(), value }
}

/// The data, costs, terms and limits of a plan, how sure it is, and its notices.
pub fn assumptions(
    request: &Request,
    plan: &PlanRecord,
    wording: &Wording,
) -> Result<Vec<Assumption>> {
    Ok(of_plan(&Priced::new(request, plan, wording)?))
}

/// Those of the [`assumptions`] in which the models differ: the offers and the store.
pub fn model_assumptions(request: &Request, wording: &Wording) -> Result<Vec<Assumption>> {
    Ok(of_model(request, &Checked::read(request)?, wording))
}

pub(crate) fn of_plan(priced: &Priced) -> Vec<Assumption> {
    let Priced { request, wording, checked, plan, .. } = priced;
    let mut lines = of_data(priced);
    let costs = request.costs.clone().unwrap_or_default();
    let cost = |cost: Option<OneOrEach>| figure(&cost.unwrap_or(Costs::DEFAULT.into()), wording);
    lines.push(line("Cost of a unit idle for a period", cost(costs.idle)));
    lines.push(line("Cost of a unit unmet in a period", cost(costs.unmet)));
    let limit = request.max_contracts.map_or("No limit".into(), |most| wording.whole(most));
    lines.push(line("Most contracts", limit));
    lines.extend(of_model(request, checked, wording));
    lines.extend(request.spot.iter().map(|spot| line("Spot market", market(spot, wording))));
    lines.extend(of_choices(priced));
    lines.push(line("Result", verdict(priced)));
    lines.extend(plan.notices.iter().map(|notice| line("Note", wording.notice(notice))));
    lines
}

fn of_data(Priced { request, wording, plan, .. }: &Priced) -> Vec<Assumption> {
    let workload = &plan.periods.workload;
    let unit = wording.unit(request.unit.as_deref());
    let mut lines = vec![
        line("Periods", horizon(request, workload.len(), wording)),
        line("Workload", format!("In {unit}; {}", range(workload, wording))),
    ];
    if !plan.scenarios.is_empty() {
        lines.push(line("Scenarios", scenarios::describe(&plan.scenarios, wording)));
    }
    let mean = || format!("{}, the mean workload", wording.number(plan.periods.target[0]));
    lines.push(line("Target", request.target.as_ref().map_or_else(mean, |it| figure(it, wording))));
    lines
}

fn horizon(request: &Request, periods: usize, wording: &Wording) -> String {
    let count = wording.whole(periods);
    let Some(axis) = request.dated_times() else { return count };
    let [first, last] =
        [0, periods - 1].map(|at| wording.moment(Moment::of(axis.starts()[at], axis)));
    let length = match axis.is_even() {
        true => wording.length(Length::of(1, Some(axis))),
        false => "varying length".into(),
    };
    format!("{count} of {length}; the first is {first} and the last {last}")
}

fn of_model(request: &Request, checked: &Checked, wording: &Wording) -> Vec<Assumption> {
    let families = request.families_on_offer();
    let offers = families.iter().zip(&checked.problem.offers.families).map(|(given, offered)| {
        line(offers::title(given), offers::describe(given, offered, &checked.catalogue, wording))
    });
    let stock = request.inventory.iter().map(|given| line("Inventory", store(given, wording)));
    offers.chain(stock).collect()
}

fn of_choices(priced: &Priced) -> Vec<Assumption> {
    let Priced { request, wording, checked, plan, .. } = priced;
    let mut lines = Vec::new();
    let kept: Vec<String> =
        plan.contracts.iter().filter(|it| it.kept).map(|it| priced.line(it)).collect();
    if !kept.is_empty() {
        lines.push(line("Already signed", kept.join("; ")));
    }
    let catalogue = &checked.catalogue;
    let excluded: Vec<usize> =
        request.exclude.iter().flatten().filter_map(|id| catalogue.look_up(id)).collect();
    if !excluded.is_empty() {
        let when = |&offer: &usize| format!("\"{}\"", wording.schedule(&catalogue.schedule(offer)));
        lines.push(line("Not on offer", shortened(excluded.iter().map(when), wording)));
    }
    lines
}

fn store(inventory: &Inventory, wording: &Wording) -> String {
    let opening = inventory.opening.unwrap_or(0.0);
    let closing = match inventory.closing.unwrap_or(Closing::Stock(opening)) {
        Closing::Stock(stock) => wording.exact(stock),
        Closing::Free => "any stock".into(),
    };
    let [capacity, holding, opening] =
        [inventory.capacity, inventory.holding_cost.unwrap_or(0.0), opening]
            .map(|it| wording.exact(it));
    format!(
        "Holds up to {capacity}, at {holding} a unit a period; opens with {opening} and closes \
         with {closing}"
    )
}

fn market(spot: &Spot, wording: &Wording) -> String {
    let side = |verb: &str, price: &Option<OneOrEach>, limit: Option<f64>| {
        let Some(price) = price else { return format!("{verb} no work") };
        let limited = |limit| format!("up to {} a period", wording.exact(limit));
        let amount = limit.map_or("any amount".into(), limited);
        format!("{verb} {amount} at a price of {}", figure(price, wording))
    };
    let takes = side("Takes", &spot.buy_price, spot.buy_limit);
    format!("{takes}; {}", side("gives", &spot.sell_price, spot.sell_limit))
}

fn verdict(Priced { plan, wording, has_verdict, .. }: &Priced) -> String {
    let floor = || format!("No plan costs less than {}", wording.at_least(plan.bound));
    match (plan.status, plan.stopped) {
        _ if !has_verdict => "Chosen contracts, priced without a search".into(),
        (Status::Optimal, _) if plan.gap <= Solver::DEFAULT_GAP => {
            "Proven the cheapest on these terms".into()
        }
        (Status::Optimal, _) => {
            format!("Proven to within {} of the cheapest", wording.percent(plan.gap))
        }
        (_, Stopped::Evaluated) => {
            format!("Chosen contracts, priced without a search. {}", floor())
        }
        _ => format!("The best found, not proven the cheapest. {}", floor()),
    }
}
