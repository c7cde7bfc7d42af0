//! What reading a file gives: the series, and an account of how it was read.

use std::collections::BTreeMap;

use evenkeel_model::reading::Reading;
use evenkeel_model::{Notice, TimeAxis};

/// One series of periods, read from a file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Workload {
    /// The work in each period.
    pub values: Vec<f64>,
    /// When the periods are; or their labels alone, where the file has those and no dates.
    pub time_axis: Option<TimeAxis>,
    /// The header of the column that was read; `Column 2` where it has none.
    pub value_column: String,
    /// The unit that the header or the cells give, such as `MW`.
    pub unit: Option<String>,
    /// The values of the options' `target_column`, one a period.
    pub target: Option<Vec<f64>>,
    /// The values of `extra_columns` and `price_columns`, one a period, by the names asked for.
    pub columns: BTreeMap<String, Vec<f64>>,
    /// Every repair, and everything left out.
    pub notices: Vec<Notice>,
    /// The guesses that were made, and a preview.
    pub reading: Reading,
}
