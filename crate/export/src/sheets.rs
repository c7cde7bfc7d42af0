//! What each table holds.

use std::iter::repeat;

use evenkeel_model::plan::{Contract, Cost, Periods};
use evenkeel_model::request::Per;
use evenkeel_model::time::HOUR;
use evenkeel_text::account::{Measure, Rounding};

use crate::assumptions::Assumption;
use crate::priced::Priced;
use crate::table::{Cell, Column, Table};

/// The most columns that the schedule has beside the contracts' own.
pub(crate) const OTHER_SCHEDULE_COLUMNS: usize = 12;
/// Money in a workbook is to the cent, or finer where all of it is less than 1.
const CENTS: usize = 2;

fn column(header: impl Into<String>, cells: impl IntoIterator<Item = Cell>) -> Column {
    Column { header: header.into(), cells: cells.into_iter().collect(), number_format: None }
}

fn numbers(header: impl Into<String>, values: impl IntoIterator<Item = f64>) -> Column {
    column(header, values.into_iter().map(Cell::Number))
}

fn text(words: &str) -> Cell {
    Cell::Text(words.to_owned())
}

fn table(name: &str, columns: Vec<Column>) -> Table {
    Table { name: name.to_owned(), columns }
}

/// A spreadsheet's format for the plan's money, with the sign on the side where the reader has it.
fn money_format(Priced { costing, wording, .. }: &Priced, decimals: usize) -> Option<String> {
    let zero = wording.fixed(0.0, 0, Some(costing.currency.as_deref()?));
    let (before, after) = zero.split_once(char::is_numeric)?;
    let quoted = |sign: &str| if sign.is_empty() { String::new() } else { format!("\"{sign}\"") };
    Some(format!("{}#,##0.{}{}", quoted(before), "0".repeat(decimals), quoted(after)))
}

pub(crate) fn contracts(priced: &Priced) -> Table {
    let Priced { request, plan, wording, costing, checked, .. } = priced;
    let lengths = checked.problem.lengths.each();
    let each = |header: &str, cell: &dyn Fn(&Contract) -> Cell| {
        column(header, plan.contracts.iter().map(cell))
    };
    let periods_on = |it: &Contract| it.shape.iter().filter(|&&share| share > 0.0).count() as f64;
    let is_hourly = request.per == Some(Per::Hour);
    // Whole seconds add up exactly, where twelfths of an hour do not.
    let ticks = if is_hourly { HOUR as f64 } else { 1.0 };
    let summed = |it: &Contract, count: fn(f64) -> f64| {
        let each = it.shape.iter().zip(lengths);
        each.map(|(&share, length)| count(share) * (length * ticks).round()).sum::<f64>() / ticks
    };
    let unit = request.unit.as_ref().map(|it| if is_hourly { &costing.units.volume } else { it });
    let delivered = |it: &Contract| it.volume.abs() * summed(it, |share| share);
    let worth = match costing.measure {
        Measure::Money => "Extra cost without it".to_owned(),
        Measure::Imbalance | Measure::Score => format!("Worth, {}", costing.unit),
    };
    let worth = numbers(worth, checked.expected_worth(&priced.signed));
    let mut columns = vec![
        each("Contract", &|it| text(&priced.line(it))),
        each("Direction", &|it| text(wording.direction(it.volume))),
        each("Volume", &|it| Cell::Number(it.volume.abs())),
        each("Unit", &|_| unit.map_or(Cell::Empty, |it| text(it))),
        each("When", &|it| text(&wording.schedule(&it.schedule))),
        each("Periods on", &|it| Cell::Number(periods_on(it))),
        each("Volume summed over the periods", &|it| Cell::Number(delivered(it))),
        Column { number_format: money_format(priced, CENTS), ..worth },
        each("Already signed", &|it| text(if it.kept { "Yes" } else { "No" })),
        each("Id", &|it| text(&it.id.to_string())),
    ];
    if is_hourly {
        let hours_on = |it: &Contract| summed(it, |share| f64::from(share > 0.0));
        columns.push(each("Hours on", &|it| Cell::Number(hours_on(it))));
        columns.push(each("Unit of the summed volume", &|_| text(&costing.units.amount)));
    }
    if let Some(currency) = &costing.currency {
        columns.push(each("Currency", &|_| text(currency)));
    }
    if request.dated_times().is_some() {
        let day = |day: Option<String>| day.map_or(Cell::Empty, Cell::Day);
        columns.push(each("First day", &|it| day(it.days.map(|days| days.first.to_string()))));
        columns.push(each("Last day", &|it| day(it.days.map(|days| days.last.to_string()))));
    }
    table("Contracts", columns)
}

pub(crate) fn schedule(priced: &Priced) -> Table {
    let Priced { request, plan, costing, checked, .. } = priced;
    let is_hourly = request.per == Some(Per::Hour);
    let periods = &plan.periods;
    let count = periods.target.len();
    let mut columns = vec![numbers("Period", (1..=count).map(|period| period as f64))];
    if let Some(axis) = request.dated_times() {
        let starts = axis.starts().iter();
        columns
            .push(column("Start", starts.map(|it| Cell::Time(it.to_string().replace('T', " ")))));
    }

    let mean = if plan.scenarios.is_empty() { "" } else { " (mean of the scenarios)" };
    let outcome =
        |header: &str, values: &[f64]| numbers(format!("{header}{mean}"), tidied(values, periods));
    columns.push(numbers(format!("Workload{mean}"), periods.workload.clone()));
    columns.push(numbers("Target", periods.target.clone()));
    let mut net = vec![0.0; count];
    for contract in &plan.contracts {
        let deliveries = contract.shape.iter().map(|share| share * contract.volume + 0.0);
        net.iter_mut().zip(deliveries.clone()).for_each(|(sum, delivery)| *sum += delivery);
        columns.push(numbers(priced.line(contract), deliveries));
    }
    columns.push(numbers("All contracts (outsourced less insourced)", tidied(&net, periods)));
    if request.inventory.is_some() {
        let unit = if is_hourly { format!(", {}", costing.units.amount) } else { String::new() };
        let late = if allows_late_work(priced) { ", late work below 0" } else { "" };
        columns.push(outcome(&format!("Stock at the end{unit}{late}"), &periods.inventory));
    }
    if priced.has_market() {
        columns.push(outcome("Given to the spot market", &periods.bought));
        columns.push(outcome("Taken from the spot market", &periods.sold));
    }
    columns.push(outcome("Balanced load", &periods.balanced));
    columns.push(outcome("Idle", &periods.idle));
    columns.push(outcome("Unmet", &periods.unmet));
    if is_hourly {
        columns.push(numbers("Length in hours", checked.problem.lengths.each().to_vec()));
    }
    table("Schedule", columns)
}

fn allows_late_work(Priced { request, .. }: &Priced) -> bool {
    request.inventory.as_ref().and_then(|it| it.backlog).is_some_and(|most| most > 0.0)
}

/// Rounds to ten digits of each period's load, so that a period in balance shows 0 and not 1e-10.
fn tidied(values: &[f64], periods: &Periods) -> Vec<f64> {
    let tidy = |(period, &value): (usize, &f64)| {
        let load = periods.workload[period].abs().max(periods.target[period].abs());
        let scale = 10_f64.powi(9 - load.log10().floor().clamp(-99.0, 9.0) as i32);
        (value * scale).round() / scale + 0.0
    };
    values.iter().enumerate().map(tidy).collect()
}

pub(crate) fn costs(priced: &Priced) -> Table {
    let Priced { request, plan, wording, costing, .. } = priced;
    let parts = |cost: &Cost| {
        let mut parts = vec![
            ("Signing the contracts", cost.fixed),
            ("Volume outsourced, less earnings from insourcing", cost.volume),
            ("Idle capacity", cost.idle),
            ("Unmet work", cost.unmet),
            ("Holding stock", cost.holding),
            ("Spot market", cost.spot),
        ];
        parts.extend(request.capacity.is_some().then_some(("Own capacity", cost.capacity)));
        parts.extend(allows_late_work(priced).then_some(("Late work", cost.backlog)));
        parts.into_iter()
    };
    let totals = ["Total", "Total with no contract", "Saving", "Saving as a share"];
    let labels = parts(&plan.cost).map(|(label, _)| label).chain(totals).map(text);
    // What risk adds is no payment, so it stands below the totals.
    let mut expected = plan.cost;
    expected.total -= expected.risk;
    let baseline = plan.spread.map_or(plan.baseline, |spread| spread.baseline.expected);
    let decimals = Rounding::for_all(&[baseline, expected.total], true).decimals.max(CENTS);
    let number_format = money_format(priced, decimals);
    let figures = |header: &str, cost: &Cost, baseline: f64| {
        let (total, saving) = (cost.total, baseline - cost.total);
        let mut amounts: Vec<f64> = parts(cost).map(|(_, part)| part).collect();
        if number_format.is_some() {
            // The format hides the last digits, and what it shows must add up.
            let to = Rounding { decimals };
            amounts = to.parts(&amounts, total);
            amounts.extend([to.round(total), to.round(baseline), to.difference(baseline, total)]);
        } else {
            amounts.extend([total, baseline, saving]);
        }
        let share = if baseline > 0.0 { Cell::Share(saving / baseline) } else { Cell::Empty };
        let cells = amounts.into_iter().map(Cell::Number).chain([share]);
        Column { number_format: number_format.clone(), ..column(header, cells) }
    };
    let whole = if plan.scenarios.is_empty() { "Plan" } else { "Weighted mean" };
    let mut columns = vec![column(&costing.heading, labels), figures(whole, &expected, baseline)];
    for (index, scenario) in plan.scenarios.iter().enumerate() {
        let name = wording.scenario(scenario.name.as_deref(), index);
        columns.push(figures(&name, &scenario.cost, scenario.baseline));
    }
    for (label, amount) in of_risk(priced) {
        let cells = [text(&label), Cell::Number(amount)].into_iter().chain(repeat(Cell::Empty));
        columns.iter_mut().zip(cells).for_each(|(column, cell)| column.cells.push(cell));
    }
    table("Costs", columns)
}

fn of_risk(Priced { request, plan, wording, .. }: &Priced) -> Vec<(String, f64)> {
    let Some(spread) = request.risk.and(plan.spread) else { return Vec::new() };
    let tail = format!("Mean of the dearest {}", wording.percent(spread.tail));
    vec![
        (tail.clone(), spread.plan.tail_mean),
        (format!("{tail} with no contract"), spread.baseline.tail_mean),
        ("Allowance for risk, which is no payment".into(), plan.cost.risk),
        ("Total with that allowance".into(), plan.cost.total),
    ]
}

pub(crate) fn assumptions(assumptions: Vec<Assumption>) -> Table {
    let labels = column("Assumption", assumptions.iter().map(|it| text(&it.label)));
    let values = column("Value", assumptions.iter().map(|it| text(&it.value)));
    table("Assumptions", vec![labels, values])
}
