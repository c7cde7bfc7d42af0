//! The ways out of each fault.
#![allow(missing_docs)]

use super::fault::ReadFault;
use super::options::{DateOrder, DecimalMark, Missing, ReadOptions};

/// More buttons than these would be no help.
const MOST_COLUMNS_OFFERED: usize = 3;

/// A change to the options that gets past a fault.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remedy {
    /// Repairs `count` missing values.
    Repair {
        by: Missing,
        count: usize,
    },
    /// Leaves out the rows whose time cannot be read.
    DropRows {
        count: usize,
    },
    DateOrder(DateOrder),
    DecimalMark(DecimalMark),
    /// Takes every comma for a separator.
    KeepCellsApart,
    /// Reads the column with this header as the workload.
    ReadColumn(String),
}

impl Remedy {
    /// `options`, with this remedy laid over them.
    pub fn applied_to(&self, options: ReadOptions) -> ReadOptions {
        match self {
            Self::Repair { by, .. } => options.missing(*by),
            Self::DropRows { .. } => options.missing(Missing::Drop),
            Self::DateOrder(order) => options.date_order(*order),
            Self::DecimalMark(mark) => options.decimal_mark(*mark),
            Self::KeepCellsApart => options.separator(","),
            Self::ReadColumn(header) => options.value_column(header),
        }
    }
}

impl ReadFault {
    /// The ways out, the likeliest first.
    pub fn remedies(&self) -> Vec<Remedy> {
        let [day_first, month_first] =
            [DateOrder::DayFirst, DateOrder::MonthFirst].map(Remedy::DateOrder);
        let [point, comma] = [DecimalMark::Point, DecimalMark::Comma].map(Remedy::DecimalMark);
        match *self {
            Self::NoNumbers { ref passed_over } => {
                let offered = passed_over.iter().take(MOST_COLUMNS_OFFERED);
                offered.cloned().map(Remedy::ReadColumn).collect()
            }
            Self::MissingValues { count, .. } => {
                let repairs = [Missing::Interpolate, Missing::Zero, Missing::Drop];
                repairs.map(|by| Remedy::Repair { by, count }).into()
            }
            Self::UnreadableTimes { count, .. } => vec![Remedy::DropRows { count }],
            Self::NoDateInOrder { order: DateOrder::DayFirst, .. } => vec![month_first],
            Self::NoDateInOrder { .. } => vec![day_first],
            Self::AmbiguousDate(_) => vec![day_first, month_first],
            Self::BothDecimalMarks { .. } | Self::AmbiguousMark { .. } => vec![point, comma],
            Self::SplitNumber { can_join: true, .. } => vec![point, comma, Remedy::KeepCellsApart],
            Self::SplitNumber { can_join: false, .. } => vec![Remedy::KeepCellsApart],
            _ => Vec::new(),
        }
    }
}
