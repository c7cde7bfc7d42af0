//! Chooses the sheet of a workbook.

use evenkeel_model::reading::{ReadFault, ReadNotice, ReadOptions};
use evenkeel_model::{ErrorCode, Result};

use crate::account::Account;
use crate::cells::{Table, Workbook};
use crate::frame::is_same_name;
use crate::refusal::bad_option;
use crate::workload::Workload;

/// Sheets past these are read only by name.
const MOST_SHEETS_TRIED: usize = 20;

/// Reads the sheet that the options name, or else the first that holds a workload.
pub fn read(
    mut book: Workbook,
    options: &ReadOptions,
    account: &mut Account,
    read_table: impl Fn(Table, &ReadOptions, &mut Account) -> Result<Workload>,
) -> Result<Workload> {
    let sheets = book.sheets();
    account.reading.sheets = sheets.clone();
    let mut attempt = |sheet: &String| {
        let mut account = account.clone();
        account.reading.sheet = Some(sheet.clone());
        (book.table(sheet).and_then(|table| read_table(table, options, &mut account)), account)
    };
    let outcome = match &options.sheet {
        Some(wanted) => {
            let found = sheets
                .iter()
                .find(|sheet| *sheet == wanted)
                .or_else(|| sheets.iter().find(|sheet| is_same_name(sheet, wanted)));
            let unknown =
                || ReadFault::NoSuchSheet { wanted: wanted.clone(), known: sheets.clone() };
            Some(attempt(found.ok_or_else(|| bad_option("sheet", unknown()))?))
        }
        None => {
            let mut best: Option<(Result<Workload>, Account)> = None;
            for sheet in sheets.iter().take(MOST_SHEETS_TRIED) {
                let outcome = attempt(sheet);
                if best.as_ref().is_none_or(|best| promise(&outcome) > promise(best)) {
                    best = Some(outcome);
                }
                if best.as_ref().is_some_and(|best| promise(best) >= ENOUGH) {
                    break;
                }
            }
            best
        }
    };
    let (result, chosen) = outcome.ok_or(ReadFault::NoWorksheet)?;
    *account = chosen;
    let sheet = account.reading.sheet.clone().unwrap_or_default();
    if options.sheet.is_none() && sheets.len() > 1 {
        let others = sheets.into_iter().filter(|other| *other != sheet).collect();
        account.notice(ReadNotice::OtherSheets { read: sheet, others });
    }
    result
}

const ENOUGH: usize = 12;

/// How much a sheet looks like the workload, where a cover or notes have a number or two at most.
fn promise((result, account): &(Result<Workload>, Account)) -> usize {
    let rows = match result {
        Ok(_) => account
            .used_lines
            .as_ref()
            .map_or(0, Vec::len)
            .max(result.as_ref().map_or(0, |workload| workload.values.len())),
        Err(error) => match error.code() {
            ErrorCode::NoValues => return 0,
            ErrorCode::TooLarge | ErrorCode::UnreadableFile => return ENOUGH,
            // An option may well name a column that only another sheet has.
            ErrorCode::BadRequest => return usize::from(account.reading.preview.row_count > 1),
            _ => account.reading.preview.row_count,
        },
    };
    match (account.reading.time_columns.is_empty(), result.is_ok()) {
        (false, _) => 1 + rows * 4,
        (true, true) => 1 + rows,
        (true, false) => 1 + rows.min(ENOUGH - 2),
    }
}
