//! A plan as spreadsheets: first as tables, which are then written as CSV or as a workbook.
//!
//! Each function prices the plan again, and refuses one that has another cost under the request.
//! None of them searches.

mod assumptions;
mod csv;
mod priced;
mod sheets;
mod table;
#[cfg(feature = "workbook")]
mod workbook;

use evenkeel_model::{Error, Fault, PlanRecord, Request, Result, Size};
use evenkeel_text::Wording;

pub use assumptions::{Assumption, assumptions, assumptions_with, model_assumptions};
pub use csv::{CsvOptions, Separator};
use priced::Priced;
pub use priced::ReportOptions;
pub use table::{Cell, Column, Table};

/// The workbook's writer takes about 100 bytes a cell.
const MOST_WORKBOOK_CELLS: usize = 5_000_000;
/// The format's own limit.
const MOST_WORKBOOK_COLUMNS: usize = 16_384;

/// The contracts as CSV, one a row.
pub fn export_contracts(
    request: &Request,
    plan: &PlanRecord,
    options: &CsvOptions,
    wording: &Wording,
) -> Result<String> {
    csv::write(
        &sheets::contracts(&Priced::new(request, plan, &ReportOptions::default(), wording)?),
        options,
    )
}

/// What happens in each period as CSV, one a row.
pub fn export_schedule(
    request: &Request,
    plan: &PlanRecord,
    options: &CsvOptions,
    wording: &Wording,
) -> Result<String> {
    csv::write(
        &sheets::schedule(&Priced::new(request, plan, &ReportOptions::default(), wording)?),
        options,
    )
}

/// An xlsx workbook of the [`workbook_tables`].
#[cfg(feature = "workbook")]
pub fn export_workbook(request: &Request, plan: &PlanRecord, wording: &Wording) -> Result<Vec<u8>> {
    write_workbook(&workbook_tables(request, plan, wording)?).map_err(|error| {
        Error::at("plan", Fault::TooLarge(Size::WorkbookFormat(error.to_string())))
    })
}

#[cfg(feature = "workbook")]
pub use workbook::write_workbook;

/// The workbook's sheets: the contracts, the costs, the schedule and the assumptions.
pub fn workbook_tables(
    request: &Request,
    plan: &PlanRecord,
    wording: &Wording,
) -> Result<Vec<Table>> {
    workbook_tables_with(request, plan, &ReportOptions::default(), wording)
}

/// [`workbook_tables`] with options.
pub fn workbook_tables_with(
    request: &Request,
    plan: &PlanRecord,
    options: &ReportOptions,
    wording: &Wording,
) -> Result<Vec<Table>> {
    let priced = Priced::new(request, plan, options, wording)?;
    let columns = priced.plan.contracts.len() + sheets::OTHER_SCHEDULE_COLUMNS;
    let cells = columns.saturating_mul(priced.checked.problem.periods());
    if columns > MOST_WORKBOOK_COLUMNS || cells > MOST_WORKBOOK_CELLS {
        let size = Size::Workbook { cells: MOST_WORKBOOK_CELLS, columns: MOST_WORKBOOK_COLUMNS };
        return Err(Error::at("plan", Fault::TooLarge(size)));
    }
    Ok(vec![
        sheets::contracts(&priced),
        sheets::costs(&priced),
        sheets::schedule(&priced),
        sheets::assumptions(assumptions::of_plan(&priced)),
    ])
}
