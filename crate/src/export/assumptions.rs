//! Everything that a plan rests on, in words and with the defaults filled in.

use serde::Serialize;

use crate::Result;
use crate::offers::Terms;
use crate::plan::{Plan, Status, Stopped};
use crate::problem::Problem;
use crate::record::PlanRecord;
use crate::request::{
    Closing, Direction, Family, FamilyKind, Inventory, OneOrEach, Phase, Request, Spot,
};
use crate::timeline::Timeline;
use crate::words::{self, counted, listed};

/// A longer list is cut short, with a count of the rest.
const LONGEST_LIST: usize = 40;

/// One line of a report's assumptions.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Assumption {
    /// What it is about, such as "Target".
    pub label: String,
    /// What was assumed.
    pub value: String,
}

/// The data, costs, terms and limits of a plan, how sure it is, and its notices.
pub fn assumptions(request: &Request, plan: &PlanRecord) -> Result<Vec<Assumption>> {
    of_plan(request, &super::whole_plan(request, plan)?)
}

pub(super) fn of_plan(request: &Request, plan: &Plan) -> Result<Vec<Assumption>> {
    let problem = Problem::read(request)?;
    let mut lines = Vec::new();
    let mut add =
        |label: &str, value: String| lines.push(Assumption { label: label.into(), value });

    add("Periods", horizon(request, problem.periods())?);
    add("Workload", format!("In {}; {}", problem.unit, range(&plan.periods.workload)));
    if !plan.scenarios.is_empty() {
        let each = plan.scenarios.iter().map(|it| format!("{} ({})", it.name, percent(it.weight)));
        add("Scenarios", shortened(each));
    }
    let mean = || format!("{}, the mean workload", words::number(plan.periods.target[0]));
    add("Target", request.target.as_ref().map_or_else(mean, figure));

    let costs = request.costs.clone().unwrap_or_default();
    let per_unit = |cost: Option<OneOrEach>| figure(&cost.unwrap_or(1.0.into()));
    add("Cost of a unit idle for a period", per_unit(costs.idle));
    add("Cost of a unit unmet in a period", per_unit(costs.unmet));
    add("Most contracts", request.max_contracts.map_or("No limit".into(), |it| it.to_string()));

    let walsh = [Family::of(FamilyKind::Walsh)];
    let families = request.families.as_deref().unwrap_or(&walsh);
    for (family, offered) in families.iter().zip(&problem.offers.families) {
        let mut parts = vec![format!("{} on offer", offered.offers.len())];
        parts.extend(shapes(family).into_iter().chain(terms(family, &offered.terms)).flatten());
        add(&title(family), parts.join("; "));
    }
    if let Some(inventory) = &request.inventory {
        add("Inventory", store(inventory));
    }
    if let Some(spot) = &request.spot {
        add("Spot market", market(spot));
    }
    if plan.contracts.iter().any(|it| it.kept) {
        let kept = plan.contracts.iter().filter(|it| it.kept);
        add("Already signed", kept.map(|it| &*it.description).collect::<Vec<_>>().join("; "));
    }
    if let Some(ids) = request.exclude.as_ref().filter(|ids| !ids.is_empty()) {
        let when = |id: &String| {
            problem.offers.find(id, String::new).map_or(id.clone(), |it| problem.offers.when(it))
        };
        add("Not on offer", shortened(ids.iter().map(|id| format!("\"{}\"", when(id)))));
    }
    add("Result", verdict(plan));
    plan.notices.iter().for_each(|notice| add("Note", notice.message.clone()));
    Ok(lines)
}

fn horizon(request: &Request, periods: usize) -> Result<String> {
    let Some(timeline) = Timeline::read(request.times.as_deref(), periods)? else {
        return Ok(periods.to_string());
    };
    let [first, last] = [0, periods - 1].map(|at| words::moment(timeline.starts[at], &timeline));
    let length =
        if timeline.even { words::span(1, Some(&timeline)) } else { "varying length".into() };
    Ok(format!("{periods} of {length}; the first is {first} and the last {last}"))
}

fn title(family: &Family) -> String {
    match (family.kind, &family.name) {
        (FamilyKind::Walsh, _) => "Walsh contracts".into(),
        (FamilyKind::OneShot, _) => "One-shot contracts".into(),
        (FamilyKind::Calendar, _) => "Calendar contracts".into(),
        (FamilyKind::Custom, Some(name)) => format!("Offer \"{name}\""),
        (FamilyKind::Custom, None) => "A partner's offer".into(),
    }
}

/// The settings that narrow or widen a family's shapes.
fn shapes(family: &Family) -> Vec<Option<String>> {
    let option = |flag: Option<bool>, what: &str| {
        flag.map(|on| format!("{} {what}", if on { "with" } else { "without" }))
    };
    let holidays = family.holidays.as_ref().filter(|dates| !dates.is_empty());
    vec![
        family.slots.map(|slots| format!("a pattern of {}", counted(slots, "slot"))),
        family.slot_periods.map(|periods| format!("{} a slot", counted(periods, "period"))),
        (family.phase == Some(Phase::Down)).then(|| "patterns that start off".into()),
        (family.sequencies.as_ref())
            .map(|all| format!("only numbers {}", shortened(all.iter().map(usize::to_string)))),
        family.min_periods.map(|least| format!("at least {} long", counted(least, "period"))),
        family.max_periods.map(|most| format!("at most {} long", counted(most, "period"))),
        family.min_hours.map(|least| format!("windows of at least {}", counted(least, "hour"))),
        family.hour_grid.map(|grid| format!("on a grid of {}", counted(grid, "hour"))),
        holidays.map(|dates| format!("holidays on {}", shortened(dates.iter().cloned()))),
        option(family.alternate_weeks, "every other week"),
        option(family.week_of_month, "weeks of the month"),
        option(family.seasons, "seasons"),
    ]
}

fn terms(family: &Family, terms: &Terms) -> Vec<Option<String>> {
    let (least, most) = (words::number(terms.min_volume), words::number(terms.max_volume));
    let default = if terms.max_is_default { " (the default)" } else { "" };
    let price = |price: f64, what: &str| (price != 0.0).then(|| format!("{price} {what}"));
    vec![
        Some(match &family.fixed_cost {
            None => "no cost to sign".into(),
            Some(cost) => format!("cost to sign {}", figure(cost)),
        }),
        Some(format!("volumes from {least} to {most}{default}")),
        terms.lot.map(|lot| format!("in lots of {lot}")),
        match terms.direction {
            Direction::Both => None,
            Direction::Outsource => Some("outsourcing only".into()),
            Direction::Insource => Some("insourcing only".into()),
        },
        price(terms.outsource_price, "paid for a unit outsourced"),
        price(terms.insource_price, "earned for a unit insourced"),
        (terms.ramp > 0).then(|| format!("a ramp-up of {}", counted(terms.ramp, "period"))),
        family.max_contracts.map(|most| format!("at most {}", counted(most, "contract"))),
    ]
}

fn store(inventory: &Inventory) -> String {
    let opening = inventory.opening.unwrap_or(0.0);
    let closing = match inventory.closing.unwrap_or(Closing::Stock(opening)) {
        Closing::Stock(stock) => stock.to_string(),
        Closing::Free => "any stock".into(),
    };
    let (capacity, holding) = (inventory.capacity, inventory.holding_cost.unwrap_or(0.0));
    format!(
        "Holds up to {capacity}, at {holding} a unit a period; opens with {opening} and closes \
         with {closing}"
    )
}

fn market(spot: &Spot) -> String {
    let side = |verb: &str, price: &Option<OneOrEach>, limit: Option<f64>| {
        let Some(price) = price else { return format!("{verb} no work") };
        let amount = limit.map_or("any amount".into(), |limit| format!("up to {limit} a period"));
        format!("{verb} {amount} at a price of {}", figure(price))
    };
    let takes = side("Takes", &spot.buy_price, spot.buy_limit);
    format!("{takes}; {}", side("gives", &spot.sell_price, spot.sell_limit))
}

fn verdict(plan: &Plan) -> String {
    let floor = format!("No plan costs less than {}", words::number(plan.bound));
    match (plan.status, plan.stopped) {
        (Status::Optimal, _) if plan.gap <= 1e-6 => "Proven the cheapest on these terms".into(),
        (Status::Optimal, _) => format!("Proven to within {} of the cheapest", percent(plan.gap)),
        (_, Stopped::Evaluated) => format!("Chosen contracts, priced without a search. {floor}"),
        _ => format!("The best found, not proven the cheapest. {floor}"),
    }
}

fn figure(value: &OneOrEach) -> String {
    match value {
        OneOrEach::One(value) => value.to_string(),
        OneOrEach::Each(values) => range(values),
    }
}

fn range(values: &[f64]) -> String {
    let least = values.iter().copied().fold(f64::INFINITY, f64::min);
    let most = values.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let [least, most, mean] = [least, most, mean].map(words::number);
    format!("{least} to {most}, with a mean of {mean}")
}

fn percent(share: f64) -> String {
    format!("{}%", format!("{:.2e}", share * 100.0).parse().unwrap_or(0.0))
}

fn shortened(items: impl ExactSizeIterator<Item = String>) -> String {
    let rest = items.len().saturating_sub(LONGEST_LIST);
    let more = (rest > 0).then(|| format!("{rest} more"));
    listed(&items.take(LONGEST_LIST).chain(more).collect::<Vec<_>>())
}
