//! Everything that a plan rests on, in words and with the defaults filled in. The page, the printed
//! report and the workbook all show these lines.

mod balance;
mod by_scenario;
mod figures;
mod offers;
mod prices;
mod scenarios;

use evenkeel_model::plan::{Status, Stopped};
use evenkeel_model::request::{Costs, OneOrEach, Solver};
use evenkeel_model::time::{Length, Moment};
use evenkeel_model::{PlanRecord, Request, Result};
use evenkeel_pricing::Checked;
use evenkeel_text::Wording;
use evenkeel_text::account::Measure;
use serde::Serialize;

use crate::priced::{Priced, ReportOptions};
use figures::{figure, range, shortened};
use prices::Prices;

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
    assumptions_with(request, plan, &ReportOptions::default(), wording)
}

/// [`assumptions`] with options.
pub fn assumptions_with(
    request: &Request,
    plan: &PlanRecord,
    options: &ReportOptions,
    wording: &Wording,
) -> Result<Vec<Assumption>> {
    Ok(of_plan(&Priced::new(request, plan, options, wording)?))
}

/// Those of the [`assumptions`] in which the models differ: the offers and the store.
pub fn model_assumptions(request: &Request, wording: &Wording) -> Result<Vec<Assumption>> {
    let costing = &wording.costing(request, &[], wording.units(request));
    Ok(of_model(&Checked::read(request)?, &Prices { request, costing, wording }))
}

pub(crate) fn of_plan(priced: &Priced) -> Vec<Assumption> {
    let Priced { request, wording, costing, checked, plan, .. } = priced;
    let prices = &Prices { request, costing, wording };
    let mut lines: Vec<_> = priced.remarks.iter().map(|it| line("Remark", it.clone())).collect();
    lines.extend(of_data(priced, prices));
    lines.extend(of_costs(prices));
    let limit = request.max_contracts.map_or("No limit".into(), |most| wording.whole(most));
    lines.push(line("Most contracts", limit));
    lines.extend(request.offsetting.map(|is_allowed| line("Offsetting", offsetting(is_allowed))));
    lines.extend(of_model(checked, prices));
    lines.extend(priced.has_market().then(|| line("Spot market", balance::market(prices))));
    lines.extend(of_choices(priced));
    lines.push(line("Result", verdict(priced)));
    lines.extend(plan.notices.iter().map(|notice| line("Note", wording.notice(notice))));
    lines
}

fn of_data(
    Priced { request, wording, costing, plan, .. }: &Priced,
    prices: &Prices,
) -> Vec<Assumption> {
    let workload = &plan.periods.workload;
    let mut lines = vec![
        line("Periods", horizon(request, workload.len(), wording)),
        line("Workload", format!("In {}; {}", costing.units.volume, range(workload, wording))),
    ];
    if !plan.scenarios.is_empty() {
        lines.push(line("Scenarios", scenarios::describe(&plan.scenarios, wording)));
    }
    if let Some((risk, spread)) = request.risk.zip(plan.spread) {
        lines.push(line(
            "Risk",
            scenarios::risk(risk.aversion.unwrap_or(0.0), spread.tail, wording),
        ));
    }
    lines.push(match (request.capacity.as_ref().zip(plan.capacity), &request.target) {
        (Some((given, chosen)), _) => {
            line("Own capacity", balance::capacity(given, chosen, prices))
        }
        (None, Some(OneOrEach::One(target))) => {
            line("Target", prices.volume(wording.exact(*target)))
        }
        (None, Some(target)) => line("Target", figure(target, wording)),
        (None, None) => {
            let mean = prices.volume(wording.number(plan.periods.target[0]));
            line("Target", format!("{mean}, the mean workload"))
        }
    });
    lines
}

fn of_costs(prices: &Prices) -> Vec<Assumption> {
    let Prices { request, costing, wording } = prices;
    let mut lines = Vec::new();
    if let Some(code) = &costing.currency {
        let name = wording.currency_name(code);
        lines.push(line("Currency", if name == *code { name } else { format!("{name} ({code})") }));
    }
    if !costing.caveat.is_empty() {
        lines.push(line("Costs", costing.caveat.trim_end_matches('.').to_owned()));
    }
    if request.per.is_some() {
        let how = if prices.are_hourly() { ", so a period counts by its length" } else { "" };
        lines.push(line("Prices of work", format!("Each is for {}{how}", prices.one())));
    }
    let [idle, unmet] = match prices.are_hourly() {
        true => ["Cost of a unit idle for an hour", "Cost of a unit unmet for an hour"],
        false => ["Cost of a unit idle for a period", "Cost of a unit unmet in a period"],
    };
    let (costs, is_by_scenario) = by_scenario::costs(request);
    let cost = |path, of: fn(&Costs) -> Option<OneOrEach>| {
        let each = costs.iter().map(|it| it.and_then(of).unwrap_or(Costs::DEFAULT.into()));
        let cost = by_scenario::pooled(each).unwrap_or(Costs::DEFAULT.into());
        let is_by_scenario = is_by_scenario && matches!(cost, OneOrEach::Each(_));
        let words = prices.of_one(path, &cost) + by_scenario::remark(is_by_scenario);
        if prices.stands_in(path) { format!("Not entered; counts {words}") } else { words }
    };
    lines.push(line(idle, cost("costs.idle", |it| it.idle.clone())));
    lines.push(line(unmet, cost("costs.unmet", |it| it.unmet.clone())));
    lines
}

fn offsetting(is_allowed: bool) -> String {
    match is_allowed {
        true => "Allowed: contracts may outsource and insource in the same period".into(),
        false => {
            "Not allowed: no period both outsources and insources, but by kept contracts".into()
        }
    }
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

fn of_model(checked: &Checked, prices: &Prices) -> Vec<Assumption> {
    let request = prices.request;
    let families = request.families_on_offer();
    let offered = families.iter().zip(&checked.problem.offers.families).enumerate();
    let offers = offered.map(|(index, (given, offered))| {
        line(
            offers::title(given),
            offers::describe(given, offered, &checked.catalogue, index, prices),
        )
    });
    let store = request.inventory.as_ref();
    let stock = store.map(|it| line("Inventory", balance::store(it, prices)));
    let late = store.and_then(|it| balance::late_work(it, prices)).map(|it| line("Late work", it));
    offers.chain(stock).chain(late).collect()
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

fn verdict(Priced { plan, wording, costing, checked, has_verdict, .. }: &Priced) -> String {
    let best = if costing.measure == Measure::Money { "cheapest" } else { "best" };
    let floor = || match (costing.measure, &costing.currency) {
        (Measure::Money, None) => {
            format!("No plan costs less than {}", wording.at_least(plan.bound))
        }
        (Measure::Money, Some(currency)) => {
            // Rounded down to the cent, so that it stays a bound.
            let bound = (100.0 * plan.bound).floor() / 100.0;
            format!("No plan costs less than {}", wording.fixed(bound, 2, Some(currency)))
        }
        (Measure::Imbalance | Measure::Score, _) => {
            format!("No plan comes below {} {}", wording.at_least(plan.bound), costing.unit)
        }
    };
    let verdict = match (plan.status, plan.stopped) {
        _ if !has_verdict => return "Chosen contracts, priced without a search".into(),
        (Status::Optimal, _) if plan.gap <= Solver::DEFAULT_GAP => {
            format!("Proven the {best} on these terms")
        }
        (Status::Optimal, _) => {
            format!("Proven to within {} of the {best}", wording.percent(plan.gap))
        }
        (_, Stopped::Evaluated) => {
            format!("Chosen contracts, priced without a search. {}", floor())
        }
        _ => format!("The best found, not proven the {best}. {}", floor()),
    };
    let risk = if checked.problem.weighs_risk() { ", with the allowance for risk" } else { "" };
    format!("{verdict}{risk}")
}
