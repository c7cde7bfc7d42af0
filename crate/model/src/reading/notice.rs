//! What the reader guessed, repaired or left out. A `column` is named by its header.
#![allow(missing_docs)]

use jiff::civil::{Date, DateTime};

use super::options::{DateOrder, MergeInto, Missing, Repeats};
use super::places::{Example, Places};
use crate::step::Step;

/// A guess, a repair or an omission in reading a file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum ReadNotice {
    EncodingGuessed(&'static str),
    InvalidBytes {
        encoding: &'static str,
    },
    /// Each row was one cell that held a whole line of CSV.
    CellsSplit,
    /// The commas were taken for decimal marks, and not for separators.
    OneNumberALine,
    OtherSheets {
        read: String,
        others: Vec<String>,
    },

    TimeRunsAcross,
    GridUnfolded {
        columns: usize,
    },
    RowsAreDays {
        periods: usize,
    },
    OtherColumns {
        read: String,
        others: Vec<String>,
    },
    ColumnsWithoutPeriod(Vec<String>),
    LeftOut(LeftOut, Places),
    Filtered {
        rows: usize,
        column: String,
        kept: String,
    },
    OutsideRange {
        rows: usize,
    },

    NoTimes {
        column: String,
    },
    DatesFilledDown,
    FinancialYear,
    SerialDates {
        column: String,
    },
    UnixTimes {
        column: String,
    },
    /// This column was preferred to one in UTC.
    LocalTime {
        column: String,
    },
    DateOrderGuessed {
        example: Example,
        order: DateOrder,
        evidence: DateEvidence,
    },
    PeriodNumbers {
        column: String,
        step: Step,
    },
    StampsMarkEnds(EndEvidence),
    /// The only time marks an end, so its start is unknown.
    LoneEnd(EndEvidence),
    PastMidnight,
    Sorted {
        was_newest_first: bool,
    },
    ClockGoesBack(Vec<Date>),
    ClockGoesForward(Vec<Date>),
    /// Each new step, with the start from which it holds.
    StepChanges(Vec<(DateTime, Step)>),
    /// `first` holds the starts on either side of the first gap.
    Gaps {
        count: usize,
        first: [DateTime; 2],
    },

    MarkGroupsThousands(Example),
    NumbersJoined,
    MixedUnits(Vec<String>),
    Repaired {
        by: Missing,
        column: String,
        count: usize,
        lines: Places,
    },
    /// At so many `times`, rows were combined that `label_columns` tell apart, if there are any.
    Combined {
        by: Repeats,
        times: usize,
        first: Places,
        label_columns: Vec<String>,
    },
    /// The times differ in their numbers of rows, and `example` has the fewest.
    UnevenLabels {
        fewest: usize,
        most: usize,
        example: DateTime,
    },
    PartialPeriods {
        into: MergeInto,
        starts: Vec<DateTime>,
    },
    StraddlingPeriods {
        into: MergeInto,
    },
}

/// What some rows were, that were left out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LeftOut {
    Titles,
    Empty,
    NoNumber,
    NoNumberOrRepeat,
    TooShortForADay,
    NoPeriod,
    RepeatedHeader,
    SecondTable,
    Totals,
    LabelledTotals(Vec<String>),
    ClosingTotal,
    ExactRepeats,
    BlankEnds,
    UnreadableTimes,
    SkippedHour,
    /// Blank numbered periods past the end of their day.
    SparePeriods,
}

/// What settled the order of day and month.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DateEvidence {
    EvenSpacing,
    Points,
}

/// What showed that the times mark the ends of periods.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EndEvidence {
    Asked,
    Header,
    StartsAStepLate,
    RunsTo24,
}

impl ReadNotice {
    /// The kind of notice, in kebab case. Programs may rely on it.
    pub fn code(&self) -> &'static str {
        match self {
            Self::EncodingGuessed(_) | Self::InvalidBytes { .. } => "encoding",
            Self::CellsSplit => "split-cells",
            Self::OneNumberALine => "separator",
            Self::OtherSheets { .. } => "other-sheets",
            Self::TimeRunsAcross | Self::GridUnfolded { .. } | Self::RowsAreDays { .. } => {
                "unfolded"
            }
            Self::OtherColumns { .. } | Self::ColumnsWithoutPeriod(_) => "other-columns",
            Self::LeftOut(rows, _) => rows.code(),
            Self::Filtered { .. } => "filtered",
            Self::OutsideRange { .. } => "range",
            Self::NoTimes { .. } => "no-times",
            Self::DatesFilledDown => "filled-down",
            Self::FinancialYear => "financial-year",
            Self::SerialDates { .. } | Self::UnixTimes { .. } => "numeric-times",
            Self::LocalTime { .. } => "local-time",
            Self::DateOrderGuessed { .. } => "date-order",
            Self::PeriodNumbers { .. } => "period-numbers",
            Self::StampsMarkEnds(_) | Self::LoneEnd(_) => "stamps-mark-ends",
            Self::PastMidnight => "past-midnight",
            Self::Sorted { .. } => "sorted",
            Self::ClockGoesBack(_) | Self::ClockGoesForward(_) => "clock-change",
            Self::StepChanges(_) => "step-changes",
            Self::Gaps { .. } => "gaps",
            Self::MarkGroupsThousands(_) => "decimal-mark",
            Self::NumbersJoined => "split-numbers",
            Self::MixedUnits(_) => "mixed-units",
            Self::Repaired { by: Missing::Interpolate, .. } => "interpolated",
            Self::Repaired { by: Missing::Zero, .. } => "zeroed",
            Self::Repaired { by: Missing::Drop, .. } => "dropped",
            Self::Combined { by: Repeats::Mean, .. } => "averaged",
            Self::Combined { by: Repeats::Sum | Repeats::Keep, .. } => "summed",
            Self::UnevenLabels { .. } => "uneven-labels",
            Self::PartialPeriods { .. } => "partial-period",
            Self::StraddlingPeriods { .. } => "straddling-periods",
        }
    }
}

impl LeftOut {
    fn code(&self) -> &'static str {
        match self {
            Self::Titles => "titles",
            Self::Empty => "empty-rows",
            Self::NoNumber | Self::NoNumberOrRepeat | Self::TooShortForADay | Self::NoPeriod => {
                "rows-left-out"
            }
            Self::RepeatedHeader => "repeated-header",
            Self::SecondTable => "second-table",
            Self::Totals | Self::LabelledTotals(_) | Self::ClosingTotal => "totals",
            Self::ExactRepeats => "repeated-rows",
            Self::BlankEnds => "blank-ends",
            Self::UnreadableTimes => "dropped",
            Self::SkippedHour | Self::SparePeriods => "skipped-hour",
        }
    }
}
