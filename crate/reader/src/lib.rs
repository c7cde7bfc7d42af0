//! Reads a planner's file into a workload on a time axis.
//!
//! ```
//! use evenkeel_reader::{ReadOptions, read_workload};
//!
//! let file = "Day;Pallets\n13.03.2025;1.204,5\n14.03.2025;980\n";
//! let workload = read_workload(file.as_bytes(), &ReadOptions::default())?;
//! assert_eq!(workload.values, [1204.5, 980.0]);
//! assert_eq!(workload.time_axis.unwrap().written()[0], "2025-03-13T00:00:00");
//! # Ok::<(), evenkeel_reader::ReadError>(())
//! ```
//!
//! Notices, errors and remedies are data, which `evenkeel-text` puts into words.
//!
//! A file passes through four stages: `bytes` (text or a workbook), `cells` (a table), `layout`
//! (a frame with a row a record) and `series` (a value a period). `spelling` knows what one cell
//! can mean, and `columns` what one column can.

mod account;
mod bytes;
mod calendar;
mod cells;
mod columns;
mod frame;
mod layout;
mod preview;
mod refusal;
mod series;
mod sheets;
mod spelling;
mod workload;

pub use evenkeel_model::reading::*;
pub use refusal::ReadError;
pub use workload::Workload;

use account::Account;
use bytes::Content;
use cells::{Table, Workbook};
use evenkeel_model::Result;

/// Reads CSV, pasted cells or a workbook, whichever the bytes hold.
pub fn read_workload(
    bytes: &[u8],
    options: &ReadOptions,
) -> std::result::Result<Workload, ReadError> {
    let mut account = Account::default();
    match read_bytes(bytes, options, &mut account) {
        Ok(workload) => {
            Ok(Workload { notices: account.notices, reading: account.reading, ..workload })
        }
        Err(error) => Err(ReadError { error, reading: Box::new(account.reading) }),
    }
}

fn read_bytes(bytes: &[u8], options: &ReadOptions, account: &mut Account) -> Result<Workload> {
    series::check_options(options)?;
    let book = match bytes::content(bytes, options, account)? {
        Content::Text(text) => {
            let table = cells::read_text(&text, options, account)?;
            drop(text);
            return read_table(table, options, account);
        }
        Content::Archive => Workbook::from_archive(bytes)?,
        Content::Compound => Workbook::from_compound(bytes)?,
    };
    sheets::read(book, options, account, read_table)
}

fn read_table(table: Table, options: &ReadOptions, account: &mut Account) -> Result<Workload> {
    let table = cells::split_single_column(table, options, account)?;
    let workload = layout::frame(&table, options, account)
        .and_then(|frame| series::read(&frame, options, account));
    account.reading.preview = preview::of(&table, account);
    workload
}
