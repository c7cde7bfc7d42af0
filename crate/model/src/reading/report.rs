//! The account of how a file was read: the guesses, and a preview.

use jiff::civil::DateTime;
use serde::{Serialize, Serializer};

use super::options::{DateOrder, DecimalMark, Layout, Stamps};
use crate::step::Step;

/// How a file was read, as far as the reader came. A field named like an option holds the value
/// that was used, given or guessed; it is null where the option does not apply.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "typescript", tsify(rename = "ReadingReport", missing_as_null))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Reading {
    /// A workbook's sheets; empty for text.
    pub sheets: Vec<String>,
    /// The sheet that was read.
    pub sheet: Option<String>,
    /// A text file's encoding.
    pub encoding: Option<String>,
    /// A text file's separator.
    pub separator: Option<String>,
    /// The header's line, or 0 where there is none.
    pub header_row: Option<usize>,
    /// Which way time runs.
    pub layout: Option<Layout>,
    /// The decimal mark of the workload's column.
    pub decimal_mark: Option<DecimalMark>,
    /// The order of the dates' numbers, where their spelling leaves it open.
    pub date_order: Option<DateOrder>,
    /// The columns that gave the time.
    pub time_columns: Vec<String>,
    /// Whether the file's times were taken as starts or ends.
    pub stamps: Option<Stamps>,
    /// The workload's column.
    pub value_column: Option<String>,
    /// Every column of numbers that `valueColumn` and its like could name.
    pub numeric_columns: Vec<String>,
    /// The columns that `filter` could name.
    pub labels: Vec<LabelColumn>,
    /// The first period's start, before `from` and `to` apply.
    #[serde(serialize_with = "as_text")]
    #[cfg_attr(feature = "typescript", tsify(type = "string | null"))]
    pub first_time: Option<DateTime>,
    /// The last period's start, before `from` and `to` apply.
    #[serde(serialize_with = "as_text")]
    #[cfg_attr(feature = "typescript", tsify(type = "string | null"))]
    pub last_time: Option<DateTime>,
    /// The usual length of a period, before `merge` applies.
    #[serde(skip)]
    pub step: Option<Step>,
    /// The top and the bottom of the table.
    pub preview: Preview,
}

fn as_text<S: Serializer>(time: &Option<DateTime>, serializer: S) -> Result<S::Ok, S::Error> {
    time.map(|time| time.to_string()).serialize(serializer)
}

/// A column whose labels tell rows apart.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LabelColumn {
    /// Its header.
    pub column: String,
    /// Its labels in the order of the file, up to 200.
    pub values: Vec<String>,
}

impl LabelColumn {
    /// The column with this header and these labels.
    pub fn new(column: String, values: Vec<String>) -> Self {
        Self { column, values }
    }
}

/// Some of the table's cells as they stand in the file, and what was made of them.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Preview {
    /// The first columns, up to 60.
    pub columns: Vec<PreviewColumn>,
    /// The first rows, the last ones, and any that an error names.
    pub rows: Vec<PreviewRow>,
    /// How many rows of the file hold anything.
    pub row_count: usize,
    /// How many columns the table has.
    pub column_count: usize,
}

/// A column of the preview.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PreviewColumn {
    /// Its header; `Column 2` where it has none.
    pub name: String,
    /// What it was used for.
    pub role: ColumnRole,
}

impl PreviewColumn {
    /// The column with this header and this use.
    pub fn new(name: String, role: ColumnRole) -> Self {
        Self { name, role }
    }
}

/// What a column was used for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ColumnRole {
    /// The time, or a part of it.
    Time,
    /// The workload.
    Value,
    /// The target, or another column read alongside.
    Extra,
    /// Labels that tell rows apart.
    Label,
    /// Nothing.
    Unused,
}

/// A row of the preview.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PreviewRow {
    /// Its line in the file, from 1.
    pub line: usize,
    /// Its cells, one a column of the preview.
    pub cells: Vec<String>,
    /// What it was used for.
    pub role: RowRole,
}

impl PreviewRow {
    /// The row on this line, with these cells and this use.
    pub fn new(line: usize, cells: Vec<String>, role: RowRole) -> Self {
        Self { line, cells, role }
    }
}

/// What a row was used for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum RowRole {
    /// The columns' names or units.
    Header,
    /// Data.
    Used,
    /// A title, a total, a repeat, or a row that the filter passed over.
    LeftOut,
    /// The cause of the error.
    Faulty,
}
