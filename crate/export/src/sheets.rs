//! What each table holds.

use evenkeel_model::plan::{Contract, Cost, Periods};

use crate::assumptions::Assumption;
use crate::priced::Priced;
use crate::table::{Cell, Column, Table};

/// The most columns that the schedule has beside the contracts' own.
pub(crate) const OTHER_SCHEDULE_COLUMNS: usize = 11;

fn column(header: impl Into<String>, cells: impl IntoIterator<Item = Cell>) -> Column {
    Column { header: header.into(), cells: cells.into_iter().collect() }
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

pub(crate) fn contracts(priced: &Priced) -> Table {
    let Priced { request, plan, wording, .. } = priced;
    let each = |header: &str, cell: &dyn Fn(&Contract) -> Cell| {
        column(header, plan.contracts.iter().map(cell))
    };
    let periods_on = |it: &Contract| it.shape.iter().filter(|&&share| share > 0.0).count() as f64;
    let delivered = |it: &Contract| it.volume.abs() * it.shape.iter().sum::<f64>();
    let columns = vec![
        each("Contract", &|it| text(&priced.line(it))),
        each("Direction", &|it| text(wording.direction(it.volume))),
        each("Volume", &|it| Cell::Number(it.volume.abs())),
        each("Unit", &|_| request.unit.as_deref().map_or(Cell::Empty, text)),
        each("When", &|it| text(&wording.schedule(&it.schedule))),
        each("Periods on", &|it| Cell::Number(periods_on(it))),
        each("Volume summed over the periods", &|it| Cell::Number(delivered(it))),
        numbers("Extra cost without it", priced.checked.worth(&priced.signed)),
        each("Already signed", &|it| text(if it.kept { "Yes" } else { "No" })),
        each("Id", &|it| text(&it.id.to_string())),
    ];
    table("Contracts", columns)
}

pub(crate) fn schedule(priced: &Priced) -> Table {
    let Priced { request, plan, .. } = priced;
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
        |header, values: &[f64]| numbers(format!("{header}{mean}"), tidied(values, periods));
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
        columns.push(outcome("Stock at the end", &periods.inventory));
    }
    if request.spot.is_some() {
        columns.push(outcome("Given to the spot market", &periods.bought));
        columns.push(outcome("Taken from the spot market", &periods.sold));
    }
    columns.push(outcome("Balanced load", &periods.balanced));
    columns.push(outcome("Idle", &periods.idle));
    columns.push(outcome("Unmet", &periods.unmet));
    table("Schedule", columns)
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

pub(crate) fn costs(Priced { plan, wording, .. }: &Priced) -> Table {
    let labels = [
        "Signing the contracts",
        "Volume outsourced, less earnings from insourcing",
        "Idle capacity",
        "Unmet work",
        "Holding stock",
        "Spot market",
        "Total",
        "Total with no contract",
        "Saving",
        "Saving as a share",
    ];
    let figures = |header: &str, cost: &Cost, baseline: f64| {
        let Cost { total, fixed, idle, unmet, holding, volume, spot, .. } = *cost;
        let saving = baseline - total;
        let amounts = [fixed, volume, idle, unmet, holding, spot, total, baseline, saving];
        let share = if baseline > 0.0 { Cell::Share(saving / baseline) } else { Cell::Empty };
        column(header, amounts.map(Cell::Number).into_iter().chain([share]))
    };
    let whole = if plan.scenarios.is_empty() { "Plan" } else { "Weighted mean" };
    let mut columns =
        vec![column("Cost", labels.map(text)), figures(whole, &plan.cost, plan.baseline)];
    for (index, scenario) in plan.scenarios.iter().enumerate() {
        let name = wording.scenario(scenario.name.as_deref(), index);
        columns.push(figures(&name, &scenario.cost, scenario.baseline));
    }
    table("Costs", columns)
}

pub(crate) fn assumptions(assumptions: Vec<Assumption>) -> Table {
    let labels = column("Assumption", assumptions.iter().map(|it| text(&it.label)));
    let values = column("Value", assumptions.iter().map(|it| text(&it.value)));
    table("Assumptions", vec![labels, values])
}
