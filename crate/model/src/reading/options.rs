//! What a caller may say about a file. Whatever is left unsaid is detected.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::step::{DAY, HOUR, Step, WEEK};

/// Overrides for the reader's guesses, repairs to allow, and how to shape the series.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The name of a workbook's sheet. Default: the first that holds a workload.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// The label of a text file's encoding, such as `utf-8` or `windows-1252`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub encoding: Option<String>,
    /// The one character between cells. A space stands for any run of spaces.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub separator: Option<String>,
    /// The line of the header, from 1, or 0 where there is none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub header_row: Option<usize>,
    /// Which way time runs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub layout: Option<Layout>,
    /// What stands before a number's decimals.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decimal_mark: Option<DecimalMark>,
    /// How to read a date such as 01/02/03.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date_order: Option<DateOrder>,
    /// The headers of the columns that together give the time. An empty list: there is no time.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time_columns: Option<Vec<String>>,
    /// Whether the file's times mark the starts or the ends of periods.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stamps: Option<Stamps>,
    /// The header of the workload's column. Default: the leftmost column of numbers.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value_column: Option<String>,
    /// For a label column's header, the label whose rows to keep.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, string>"))]
    pub filter: Option<Filter>,
    /// What to make of several rows with one time. Default: `sum`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub repeats: Option<Repeats>,
    /// What to do with blank or unreadable values between the first and the last. Default: refuse.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub missing: Option<Missing>,
    /// The header of a column to return as `target`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target_column: Option<String>,
    /// Further columns to return in `columns`, summed and merged as the workload is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub extra_columns: Option<Vec<String>>,
    /// Further columns to return in `columns` that are always averaged, such as prices and shapes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price_columns: Option<Vec<String>>,
    /// Keeps the periods that start at or after this date or time, such as `2024-07-01`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub from: Option<String>,
    /// Keeps the periods that start on or before this date, or at or before this time.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub to: Option<String>,
    /// Merges the periods into longer ones.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub merge: Option<Merge>,
}

setters!(ReadOptions {
    sheet: impl Into<String>,
    encoding: impl Into<String>,
    separator: impl Into<String>,
    header_row: usize,
    layout: Layout,
    decimal_mark: DecimalMark,
    date_order: DateOrder,
    time_columns: Vec<String>,
    stamps: Stamps,
    value_column: impl Into<String>,
    filter: Filter,
    repeats: Repeats,
    missing: Missing,
    target_column: impl Into<String>,
    extra_columns: Vec<String>,
    price_columns: Vec<String>,
    merge: Merge,
});

// A setter called `from` would hide `From::from`.
impl ReadOptions {
    /// Sets `from`.
    #[must_use]
    pub fn starting_from(self, time: impl Into<String>) -> Self {
        Self { from: Some(time.into()), ..self }
    }

    /// Sets `to`.
    #[must_use]
    pub fn up_to(self, time: impl Into<String>) -> Self {
        Self { to: Some(time.into()), ..self }
    }
}

/// The rows to keep, by their labels.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Filter(BTreeMap<String, String>);

impl Filter {
    /// Keeps only the rows that have `label` in the column with this `header`.
    #[must_use]
    pub fn keep(mut self, header: impl Into<String>, label: impl Into<String>) -> Self {
        self.0.insert(header.into(), label.into());
        self
    }

    /// Each header, with the label to keep.
    pub fn conditions(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(header, label)| (header.as_str(), label.as_str()))
    }
}

/// Which way time runs in a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Layout {
    /// A row a period.
    Down,
    /// A column a period.
    Across,
    /// Both ways: a row a day and a column an hour, or a row a year and a column a month.
    Grid,
}

/// What stands before a number's decimals. The other mark groups thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum DecimalMark {
    /// 1,234.5
    Point,
    /// 1.234,5
    Comma,
}

/// The order of a date's three numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum DateOrder {
    /// 31/12/24
    DayFirst,
    /// 12/31/24
    MonthFirst,
    /// 24/12/31
    YearFirst,
}

/// Which end of a period its time marks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Stamps {
    /// 00:00 is the hour from midnight.
    Starts,
    /// 01:00 is the hour from midnight.
    Ends,
}

/// What to make of several rows with one time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Repeats {
    /// One period, with their sum.
    Sum,
    /// One period, with their mean.
    Mean,
    /// A period each, even where a row is repeated exactly.
    Keep,
}

/// A repair for blank or unreadable values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Missing {
    /// A straight line between the neighbours.
    Interpolate,
    /// No work.
    Zero,
    /// No period.
    Drop,
}

/// How to merge periods into longer ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Merge {
    /// The longer period.
    pub into: MergeInto,
    /// How its value comes from its parts.
    pub by: MergeBy,
}

impl Merge {
    /// Merges the periods `into` longer ones, whose values come from their parts `by` this rule.
    pub fn new(into: MergeInto, by: MergeBy) -> Self {
        Self { into, by }
    }
}

/// A period of the calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum MergeInto {
    /// Hours of the clock.
    Hour,
    /// Days from midnight.
    Day,
    /// Weeks from Monday.
    Week,
    /// Months from the first.
    Month,
}

impl MergeInto {
    /// The period's length.
    pub fn step(self) -> Step {
        match self {
            Self::Hour => Step::Seconds(HOUR),
            Self::Day => Step::Seconds(DAY),
            Self::Week => Step::Seconds(WEEK),
            Self::Month => Step::Months(1),
        }
    }
}

/// How a merged period's value comes from its parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum MergeBy {
    /// For rates, such as MW. Each part weighs as much as it is long.
    Mean,
    /// For amounts, such as MWh or calls.
    Sum,
}
