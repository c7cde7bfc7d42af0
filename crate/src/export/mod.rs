//! A plan as spreadsheets: first as tables, which are then written as CSV or as a workbook.

mod assumptions;
mod csv;
mod sheets;
mod table;
#[cfg(feature = "workbook")]
mod workbook;

pub use assumptions::{Assumption, assumptions};
pub use csv::CsvOptions;
pub use table::{Cell, Column, Table};

use crate::plan::Plan;
use crate::record::PlanRecord;
use crate::request::Request;
use crate::{Error, Result};

/// The workbook's writer takes about 100 bytes a cell.
const MOST_WORKBOOK_CELLS: usize = 5_000_000;
/// The format's own limit.
const MOST_WORKBOOK_COLUMNS: usize = 16_384;

/// The contracts as CSV, one a row.
pub fn export_contracts(
    request: &Request,
    plan: &PlanRecord,
    options: &CsvOptions,
) -> Result<String> {
    let contracts = sheets::contracts(request, &whole_plan(request, plan)?)?;
    Ok(csv::write(&contracts, options))
}

/// What happens in each period as CSV, one a row.
pub fn export_schedule(
    request: &Request,
    plan: &PlanRecord,
    options: &CsvOptions,
) -> Result<String> {
    Ok(csv::write(&sheets::schedule(request, &whole_plan(request, plan)?)?, options))
}

/// An xlsx workbook of the [`workbook_tables`].
#[cfg(feature = "workbook")]
pub fn export_workbook(request: &Request, plan: &PlanRecord) -> Result<Vec<u8>> {
    workbook::write(&workbook_tables(request, plan)?)
        .map_err(|error| Error::too_large("plan", format_args!("fits no workbook: {error}")))
}

/// The workbook's sheets: the contracts, the costs, the schedule and the assumptions.
pub fn workbook_tables(request: &Request, plan: &PlanRecord) -> Result<Vec<Table>> {
    let plan = whole_plan(request, plan)?;
    let columns = plan.contracts.len() + sheets::OTHER_SCHEDULE_COLUMNS;
    let cells = columns.saturating_mul(plan.periods.target.len());
    if columns > MOST_WORKBOOK_COLUMNS || cells > MOST_WORKBOOK_CELLS {
        let complaint = format_args!(
            "needs more than the {MOST_WORKBOOK_CELLS} cells or {MOST_WORKBOOK_COLUMNS} columns \
             that a workbook may have. Export the schedule as CSV, or merge the periods."
        );
        return Err(Error::too_large("plan", complaint));
    }
    Ok(vec![
        sheets::contracts(request, &plan)?,
        sheets::costs(&plan),
        sheets::schedule(request, &plan)?,
        sheets::assumptions(assumptions::of_plan(request, &plan)?),
    ])
}

/// Refuses the plan of another request, whose figures would stand beside the wrong assumptions.
fn whole_plan(request: &Request, record: &PlanRecord) -> Result<Plan> {
    let priced = record.price(request)?;
    if !record.agrees_with(&priced) {
        let complaint = "was made for other data or settings. Plan or evaluate this request first.";
        return Err(Error::bad_field("plan", complaint));
    }
    Ok(record.restore_verdict(priced))
}
