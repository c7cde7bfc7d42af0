//! The reader's options, as first released. `evenkeel-reader` documents each item.
#![allow(missing_docs)]

use std::collections::BTreeMap;

use evenkeel_model::reading::{self, DateOrder, DecimalMark, Filter, Stamps};
use serde::{Deserialize, Serialize};

use super::frozen_enum::frozen_enum;

frozen_enum! {
    #[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstLayout"))]
    #[serde(rename_all = "camelCase")]
    Layout of reading { Down, Across, Grid }
}

frozen_enum! {
    #[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstRepeats"))]
    #[serde(rename_all = "camelCase")]
    Repeats of reading { Sum, Mean, Keep }
}

frozen_enum! {
    #[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstMissing"))]
    #[serde(rename_all = "camelCase")]
    Missing of reading { Interpolate, Zero, Drop }
}

frozen_enum! {
    #[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstMergeInto"))]
    #[serde(rename_all = "camelCase")]
    MergeInto of reading { Hour, Day, Week, Month }
}

frozen_enum! {
    #[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstMergeBy"))]
    #[serde(rename_all = "camelCase")]
    MergeBy of reading { Mean, Sum }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstMerge"))]
pub struct Merge {
    pub into: MergeInto,
    pub by: MergeBy,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstReadOptions"))]
#[serde(rename_all = "camelCase", default)]
pub struct ReadOptions {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub encoding: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub separator: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub header_row: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub layout: Option<Layout>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decimal_mark: Option<DecimalMark>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date_order: Option<DateOrder>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time_columns: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stamps: Option<Stamps>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value_column: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub filter: Option<BTreeMap<String, String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub repeats: Option<Repeats>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub missing: Option<Missing>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target_column: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub extra_columns: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price_columns: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub from: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub to: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub merge: Option<Merge>,
}

impl From<ReadOptions> for reading::ReadOptions {
    fn from(given: ReadOptions) -> Self {
        let keep = |filter: Filter, (header, label)| filter.keep(header, label);
        let mut options = Self::default();
        options.sheet = given.sheet;
        options.encoding = given.encoding;
        options.separator = given.separator;
        options.header_row = given.header_row;
        options.layout = given.layout.map(Into::into);
        options.decimal_mark = given.decimal_mark;
        options.date_order = given.date_order;
        options.time_columns = given.time_columns;
        options.stamps = given.stamps;
        options.value_column = given.value_column;
        options.filter =
            given.filter.map(|labels| labels.into_iter().fold(Filter::default(), keep));
        options.repeats = given.repeats.map(Into::into);
        options.missing = given.missing.map(Into::into);
        options.target_column = given.target_column;
        options.extra_columns = given.extra_columns;
        options.price_columns = given.price_columns;
        options.from = given.from;
        options.to = given.to;
        options.merge =
            given.merge.map(|Merge { into, by }| reading::Merge::new(into.into(), by.into()));
        options
    }
}

/// Leaves out any option, or value of one, that is newer than these.
impl From<reading::ReadOptions> for ReadOptions {
    fn from(given: reading::ReadOptions) -> Self {
        let owned = |(header, label): (&str, &str)| (header.to_owned(), label.to_owned());
        let merge = |merge: reading::Merge| {
            Some(Merge { into: MergeInto::of(merge.into)?, by: MergeBy::of(merge.by)? })
        };
        Self {
            sheet: given.sheet,
            encoding: given.encoding,
            separator: given.separator,
            header_row: given.header_row,
            layout: given.layout.and_then(Layout::of),
            decimal_mark: given.decimal_mark,
            date_order: given.date_order,
            time_columns: given.time_columns,
            stamps: given.stamps,
            value_column: given.value_column,
            filter: given.filter.map(|filter| filter.conditions().map(owned).collect()),
            repeats: given.repeats.and_then(Repeats::of),
            missing: given.missing.and_then(Missing::of),
            target_column: given.target_column,
            extra_columns: given.extra_columns,
            price_columns: given.price_columns,
            from: given.from,
            to: given.to,
            merge: given.merge.and_then(merge),
        }
    }
}
