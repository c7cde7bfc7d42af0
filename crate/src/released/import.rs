//! Reading a file, as first released. `evenkeel-reader` documents each item.
#![allow(missing_docs)]

use std::collections::BTreeMap;

use evenkeel_model::time::Step;
use evenkeel_reader as reader;
pub use evenkeel_reader::{DateOrder, DecimalMark, Stamps, limits};
use evenkeel_text::Wording;
use serde::Serialize;

use super::error::{self, Error};
use super::frozen_enum::frozen_enum;
pub use super::import_options::{Layout, Merge, MergeBy, MergeInto, Missing, ReadOptions, Repeats};
use super::notice::Notice;

/// Reads CSV, pasted cells or a workbook, whichever the bytes hold.
pub fn read_workload(bytes: &[u8], options: &ReadOptions) -> Result<Workload, ReadError> {
    Ok(reader::read_workload(bytes, &options.clone().into())?.into())
}

/// Refuses a file by its length alone, so that a caller can ask before loading it.
pub fn check_file_size(bytes: usize) -> error::Result<()> {
    reader::check_file_size(bytes)
        .map_err(|fault| Error::worded(&fault.into(), &Wording::default()))
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstWorkload"))]
#[serde(rename_all = "camelCase")]
pub struct Workload {
    pub values: Vec<f64>,
    pub times: Option<Vec<String>>,
    pub value_column: String,
    pub unit: Option<String>,
    pub period: Option<PeriodLength>,
    pub target: Option<Vec<f64>>,
    pub columns: BTreeMap<String, Vec<f64>>,
    pub notices: Vec<Notice>,
    pub reading: Reading,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstPeriodLength"))]
pub struct PeriodLength {
    pub label: String,
    pub seconds: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstReading"))]
#[serde(rename_all = "camelCase")]
pub struct Reading {
    pub sheets: Vec<String>,
    pub sheet: Option<String>,
    pub encoding: Option<String>,
    pub separator: Option<String>,
    pub header_row: Option<usize>,
    pub layout: Option<Layout>,
    pub decimal_mark: Option<DecimalMark>,
    pub date_order: Option<DateOrder>,
    pub time_columns: Vec<String>,
    pub stamps: Option<Stamps>,
    pub value_column: Option<String>,
    pub numeric_columns: Vec<String>,
    pub labels: Vec<LabelColumn>,
    pub first_time: Option<String>,
    pub last_time: Option<String>,
    pub period: Option<PeriodLength>,
    pub preview: Preview,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstLabelColumn"))]
pub struct LabelColumn {
    pub column: String,
    pub values: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstPreview"))]
#[serde(rename_all = "camelCase")]
pub struct Preview {
    pub columns: Vec<PreviewColumn>,
    pub rows: Vec<PreviewRow>,
    pub row_count: usize,
    pub column_count: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstPreviewColumn"))]
pub struct PreviewColumn {
    pub name: String,
    pub role: ColumnRole,
}

frozen_enum! {
    #[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstColumnRole"))]
    #[serde(rename_all = "camelCase")]
    ColumnRole of reader { Time, Value, Extra, Label, Unused }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstPreviewRow"))]
pub struct PreviewRow {
    pub line: usize,
    pub cells: Vec<String>,
    pub role: RowRole,
}

frozen_enum! {
    #[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstRowRole"))]
    #[serde(rename_all = "camelCase")]
    RowRole of reader { Header, Used, LeftOut, Faulty }
}

#[derive(Clone, Debug, PartialEq, Serialize, thiserror::Error)]
#[error("{error}")]
pub struct ReadError {
    #[serde(flatten)]
    pub error: Error,
    pub remedies: Vec<Remedy>,
    pub reading: Box<Reading>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstRemedy"))]
pub struct Remedy {
    pub label: String,
    pub options: ReadOptions,
}

impl From<Error> for ReadError {
    fn from(error: Error) -> Self {
        Self { error, remedies: Vec::new(), reading: Box::default() }
    }
}

impl From<ReadError> for Error {
    fn from(refusal: ReadError) -> Self {
        refusal.error
    }
}

impl From<reader::ReadError> for ReadError {
    fn from(refusal: reader::ReadError) -> Self {
        let wording = Wording::default();
        let remedy = |remedy: &reader::Remedy| Remedy {
            label: wording.remedy(remedy),
            options: remedy.applied_to(reader::ReadOptions::default()).into(),
        };
        Self {
            error: Error::worded(&refusal.error, &wording),
            remedies: refusal.remedies().iter().map(remedy).collect(),
            reading: Box::new((*refusal.reading).into()),
        }
    }
}

impl From<reader::Workload> for Workload {
    fn from(read: reader::Workload) -> Self {
        let wording = Wording::default();
        let dated = read.time_axis.as_ref().and_then(|axis| axis.dated());
        Self {
            values: read.values,
            times: dated.map(|axis| axis.written()),
            value_column: read.value_column,
            unit: read.unit,
            period: dated.and_then(|axis| axis.known_step()).map(period_length),
            target: read.target,
            columns: read.columns,
            notices: read.notices.iter().map(|notice| Notice::worded(notice, &wording)).collect(),
            reading: read.reading.into(),
        }
    }
}

fn period_length(step: Step) -> PeriodLength {
    PeriodLength { label: Wording::default().step(step), seconds: step.mean_seconds() as f64 }
}

impl From<reader::Reading> for Reading {
    fn from(reading: reader::Reading) -> Self {
        let labels = |reader::LabelColumn { column, values, .. }| LabelColumn { column, values };
        Self {
            sheets: reading.sheets,
            sheet: reading.sheet,
            encoding: reading.encoding,
            separator: reading.separator,
            header_row: reading.header_row,
            layout: reading.layout.and_then(Layout::of),
            decimal_mark: reading.decimal_mark,
            date_order: reading.date_order,
            time_columns: reading.time_columns,
            stamps: reading.stamps,
            value_column: reading.value_column,
            numeric_columns: reading.numeric_columns,
            labels: reading.labels.into_iter().map(labels).collect(),
            first_time: reading.first_time.map(|time| time.to_string()),
            last_time: reading.last_time.map(|time| time.to_string()),
            period: reading.step.map(period_length),
            preview: reading.preview.into(),
        }
    }
}

impl From<reader::Preview> for Preview {
    fn from(
        reader::Preview { columns, rows, row_count, column_count, .. }: reader::Preview,
    ) -> Self {
        let column = |reader::PreviewColumn { name, role, .. }| PreviewColumn {
            name,
            role: ColumnRole::of(role).unwrap_or(ColumnRole::Unused),
        };
        let row = |reader::PreviewRow { line, cells, role, .. }| PreviewRow {
            line,
            cells,
            role: RowRole::of(role).unwrap_or(RowRole::LeftOut),
        };
        let columns = columns.into_iter().map(column).collect();
        Self { columns, rows: rows.into_iter().map(row).collect(), row_count, column_count }
    }
}
