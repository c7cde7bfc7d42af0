//! What reading a file gives: the series, and an account of how it was read.

use std::collections::BTreeMap;

use serde::Serialize;

use super::options::{DateOrder, DecimalMark, Layout, Stamps};
use crate::Notice;

/// One series of periods, read from a file.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null, hashmap_as_object))]
#[serde(rename_all = "camelCase")]
pub struct Workload {
    /// The work in each period.
    pub values: Vec<f64>,
    /// Each period's start by the file's clock, such as `2024-07-01T00:00:00`.
    pub times: Option<Vec<String>>,
    /// The header of the column that was read; `Column 2` where it has none.
    pub value_column: String,
    /// The unit that the header or the cells give, such as `MW`.
    pub unit: Option<String>,
    /// The usual length of a period, after shaping.
    pub period: Option<PeriodLength>,
    /// The values of `targetColumn`, one a period.
    pub target: Option<Vec<f64>>,
    /// The values of `extraColumns` and `priceColumns`, one a period, by the names asked for.
    pub columns: BTreeMap<String, Vec<f64>>,
    /// Every repair, and everything left out.
    pub notices: Vec<Notice>,
    /// The guesses that were made, and a preview.
    pub reading: Reading,
}

/// The length of a period.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct PeriodLength {
    /// In words, such as `5 minutes` or `1 month`.
    pub label: String,
    /// In seconds. A month counts as its mean length.
    pub seconds: f64,
}

/// How a file was read, as far as the reader came. A field named like an option holds the value
/// that was used, given or guessed; it is null where the option does not apply.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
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
    pub first_time: Option<String>,
    /// The last period's start, before `from` and `to` apply.
    pub last_time: Option<String>,
    /// The usual length of a period, before `merge` applies.
    pub period: Option<PeriodLength>,
    /// The top and the bottom of the table.
    pub preview: Preview,
}

/// A column whose labels tell rows apart.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct LabelColumn {
    /// Its header.
    pub column: String,
    /// Its labels in the order of the file, up to 200.
    pub values: Vec<String>,
}

/// Some of the table's cells as they stand in the file, and what was made of them.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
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
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct PreviewColumn {
    /// Its header; `Column 2` where it has none.
    pub name: String,
    /// What it was used for.
    pub role: ColumnRole,
}

/// What a column was used for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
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
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct PreviewRow {
    /// Its line in the file, from 1.
    pub line: usize,
    /// Its cells, one a column of the preview.
    pub cells: Vec<String>,
    /// What it was used for.
    pub role: RowRole,
}

/// What a row was used for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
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
