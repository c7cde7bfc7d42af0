//! The second stage: cuts text, or a workbook's sheet, into a table of cells.

mod archive;
mod delimited;
mod faults;
mod ods_extent;
mod separator;
mod table;
mod workbook;
mod xls_records;

pub use separator::{read_text, split_single_column};
pub use table::Table;
pub use workbook::Workbook;
