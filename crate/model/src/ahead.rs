//! Looking ahead and back-testing: what a scenario is like, and what can stand in the way.
#![allow(missing_docs)]

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

/// The length of one fold of a rolling back-test, by the calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum FoldSpan {
    /// Monday to Sunday.
    Week,
    Month,
    Quarter,
    Year,
}

/// The days from `first` to `last`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DateRange {
    pub first: Date,
    pub last: Date,
}

/// The part of the history that a scenario is like.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Likeness {
    /// The same time of the twelve months up to `last_day`, or `shift` weeks later in them.
    /// `calendar_year` is the one that nearly all its days come from, if there is one.
    Year { last_day: Date, calendar_year: Option<i16>, shift: i32 },
    /// The weeks that start on these days, in turn.
    Weeks(Vec<Date>),
    /// The periods, each longer than a week, that start on these days, in turn.
    Periods(Vec<Date>),
}

impl Likeness {
    /// A name for programs, which no other scenario of the same history and dates has.
    pub fn key(&self) -> String {
        match self {
            Self::Year { last_day, shift, .. } => format!("year:{}:{shift}", last_day.year()),
            Self::Weeks(days) | Self::Periods(days) => {
                format!("from:{}", days.first().copied().unwrap_or_default())
            }
        }
    }
}

/// What is wrong with a history, or with the dates ahead.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum AheadFault {
    EndsBeforeStart {
        from: Date,
    },
    NeedsDates,
    /// The period falls on an earlier day than the one before it.
    OutOfOrder,
    /// The periods neither divide a day nor are whole days.
    OddStep,
    NoWholeDay,
    NoPeriodAhead {
        from: Date,
    },
    ShrinksPastNothing {
        growth: f64,
    },
    NeedsOneHistory,
    SpanShorterThanPeriods,
    NeedsScenarios,
    TooManyAversions {
        most: usize,
    },
    /// A run of periods is empty, or ends past the last of so many.
    RunOutOfRange {
        periods: usize,
    },
}

/// What to know of scenarios for the dates ahead, or of a back-test.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum AheadNotice {
    /// January is month 0.
    SeasonUnseen {
        months: Vec<u8>,
    },
    /// The history has no such day: Monday is 0, and 7 a holiday.
    DaysUnseen {
        kinds: Vec<u8>,
    },
    /// No holiday is in the history and Sundays are closed, so so many holidays ahead are too.
    HolidaysClosed {
        count: usize,
    },
    HistoryUnused {
        runs: Vec<DateRange>,
    },
    /// The scenarios all come from one year, or less.
    SpreadUnderstated,
    LevelByDifference,
    /// The history's latest three months, and its latest twelve, lie these shares above the year before.
    LevelMoving {
        quarter: f64,
        year: Option<f64>,
    },
    /// From this day on the level was higher by this share, for good.
    LevelStepped {
        day: Date,
        share: f64,
    },
    /// This share of the periods is in the days ahead or in their like days, and not in both.
    HoursDiffer {
        share: f64,
    },
    DatesNotAhead {
        last_day: Date,
    },

    TooShortToRoll {
        span: FoldSpan,
    },
    SpanShortened {
        wanted: FoldSpan,
        span: FoldSpan,
    },
    FoldsUnseen {
        count: usize,
        folds: usize,
    },
    FewFolds {
        folds: usize,
        span: FoldSpan,
    },
    FoldsLeftOut {
        done: usize,
        folds: usize,
    },
    /// The families at these indexes deliver in no fold.
    OffersUntested {
        families: Vec<usize>,
    },
    KeptInFolds,
    FixedCostsInFolds {
        span: FoldSpan,
    },

    /// The rest has these months and the first part has not. `has_seasons` is whether seasons
    /// were still on offer in the first part.
    SplitUnseen {
        months: Vec<u8>,
        has_seasons: Option<bool>,
    },
    /// The first part has fewer than two weeks, or else less than the year that the rest needs.
    TooShortToSplit {
        needs_year: bool,
    },
    /// The mean of the workload less the target, in the first part and in the rest.
    LevelMoved {
        earlier: f64,
        later: f64,
    },
    PatternChanged,
}

impl AheadNotice {
    /// The kind of notice, in kebab case. Programs may rely on it.
    pub fn code(&self) -> &'static str {
        match self {
            Self::SeasonUnseen { .. } | Self::FoldsUnseen { .. } | Self::SplitUnseen { .. } => {
                "season-unseen"
            }
            Self::DaysUnseen { .. } | Self::HolidaysClosed { .. } => "days-unseen",
            Self::HistoryUnused { .. } => "history-unused",
            Self::SpreadUnderstated => "spread-understated",
            Self::LevelByDifference => "level-by-difference",
            Self::LevelMoving { .. } | Self::LevelStepped { .. } | Self::LevelMoved { .. } => {
                "level-moved"
            }
            Self::HoursDiffer { .. } => "hours-differ",
            Self::DatesNotAhead { .. } => "dates-not-ahead",
            Self::TooShortToRoll { .. } | Self::TooShortToSplit { .. } => "history-too-short",
            Self::SpanShortened { .. } => "span-shortened",
            Self::FewFolds { .. } => "few-folds",
            Self::FoldsLeftOut { .. } => "folds-left-out",
            Self::OffersUntested { .. } => "offers-untested",
            Self::KeptInFolds => "kept-in-folds",
            Self::FixedCostsInFolds { .. } => "fixed-costs-in-folds",
            Self::PatternChanged => "pattern-changed",
        }
    }
}
