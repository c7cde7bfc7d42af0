//! A table of typed cells, in no file format yet.

use serde::{Deserialize, Serialize};

/// A sheet of a workbook, or a CSV file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Table {
    /// The sheet's name.
    pub name: String,
    /// All of one length.
    pub columns: Vec<Column>,
}

/// A header, and the cells under it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[allow(missing_docs)]
#[non_exhaustive]
pub struct Column {
    pub header: String,
    pub cells: Vec<Cell>,
    /// How a spreadsheet is to show its numbers, such as `"€"#,##0.00`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub number_format: Option<String>,
}

/// One value. The short names keep a long schedule small on its way to the workbook's module.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Cell {
    /// No value.
    #[serde(rename = "e")]
    Empty,
    /// Text, which no spreadsheet may take for a formula.
    #[serde(rename = "t")]
    Text(String),
    /// An amount.
    #[serde(rename = "n")]
    Number(f64),
    /// A part of 1, to be shown as a percentage.
    #[serde(rename = "s")]
    Share(f64),
    /// A time by the local clock, written as `2024-07-01 17:00:00`.
    #[serde(rename = "d")]
    Time(String),
    /// A date, written as `2024-07-01`.
    #[serde(rename = "y")]
    Day(String),
}
