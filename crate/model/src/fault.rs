//! Everything that can be wrong with an input. Periods in these are counted from 0.
#![allow(missing_docs)]

use jiff::civil::Date;

use crate::ahead::AheadFault;
use crate::field::Field;
use crate::id::ContractId;
use crate::reading::ReadFault;
use crate::regions::HolidayFault;

/// What is wrong, with the figures that a message needs.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Fault {
    /// The value is of the wrong kind, or out of its range.
    Expected {
        wanted: Wanted,
        found: Found,
    },
    Missing,
    UnknownField {
        known: &'static [&'static str],
    },
    /// What serde itself says of a value.
    Malformed(String),
    /// A JavaScript getter threw.
    Throws,
    ContainsItself,
    WrongLength {
        found: usize,
        periods: usize,
    },
    TooLarge(Size),

    NoWorkload,
    WorkloadAndScenarios,
    NoPeriods,
    NoScenarios,
    NoWeight,

    StepNeedsOneUnit,
    DetailWithoutTimes,
    /// A change of step or offset is past the last period, or not after the change before it.
    ChangeOutOfPlace {
        from: usize,
        periods: usize,
    },
    NoFirstOffset,
    OffsetsDisagree {
        period: usize,
    },

    /// The two costs add up to less than 0.
    CostsBelowZero {
        period: usize,
        idle: f64,
        unmet: f64,
    },
    SellAboveBuy {
        period: usize,
        sell: f64,
        buy: f64,
    },
    EndlessBuying {
        period: usize,
        price: f64,
    },
    EndlessSelling {
        period: usize,
        price: f64,
    },
    LimitWithoutPrice {
        limit: &'static str,
    },
    StockAboveCapacity {
        stock: f64,
        capacity: f64,
    },
    StockBelowBacklog {
        stock: f64,
        backlog: f64,
    },
    HoursNeedTimes,
    CapacityAndTarget,
    EndlessCapacity,
    NoOfferToHedgeWith,
    /// The prices sum to nothing over some offer's hours, or over a difference of offers.
    PricesCancel,
    LevelsReversed {
        least: f64,
        most: f64,
    },
    NoLotBetweenLevels {
        least: f64,
        most: f64,
    },

    /// The field belongs to the kind `theirs`, and the family is of the kind `ours`.
    ForeignField {
        theirs: &'static str,
        ours: &'static str,
    },
    MinAboveMax {
        least: f64,
        most: f64,
    },
    LotOfNothing,
    NoLotBetweenLimits {
        least: f64,
        most: f64,
    },
    FixedCostList,
    FixedCostsBySequency {
        found: usize,
        slots: usize,
    },
    NoSuchSequency {
        sequency: usize,
        slots: usize,
    },
    LongestBelowShortest {
        longest: usize,
        shortest: usize,
    },
    LongerThanHorizon {
        shortest: usize,
        periods: usize,
    },
    NeedsTimes,
    FinerThanPeriods,
    NoDays,
    /// An hour that falls on no whole minute, or not in the hours 0 to `last`.
    NoSuchHour {
        last: u8,
    },
    /// A calendar's term that periods of this length cannot show.
    PeriodsTooLong,
    TwoGrids,
    MaxHoursBelowMin {
        longest: f64,
        shortest: usize,
    },
    /// No window on the grid has a length from the shortest to the longest.
    NoWindowOnGrid {
        longest: f64,
    },
    NoDaySets,
    NeverOpen,
    /// No contract on offer lies wholly within the opening hours.
    NothingFitsOpenHours,
    DatesNeedTimes,
    LastDayBeforeFirst {
        first: Date,
        last: Date,
    },
    NoShape,
    SeveralShapes,

    NotOnOffer {
        id: String,
    },
    RepeatedContract(ContractId),
    KeptAtZero,
    KeptBreaksTerms {
        volume: f64,
        breach: Breach,
    },
    KeptTooMany(Overfull),
    KeptAndExcluded(ContractId),

    OnePeriodToSplit,
    PeriodsTooLongForWeeks,
    FewerThanTwoWeeks,
    FewerThanTwoYears,
    PlanOfAnotherRequest,
    SeparatorIsDecimalMark,

    Ahead(AheadFault),
    Holiday(HolidayFault),
    Reading(Box<ReadFault>),

    NoProject,
    /// The project has terms that the first release's types cannot hold.
    ProjectOutgrowsTypes,
    NewerProject {
        version: u64,
        newest_known: u64,
    },
    DamagedProject(Damage),
}

/// What a value should have been.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Wanted {
    Number,
    FiniteNumber,
    ZeroOrMore,
    AboveZero,
    OneOrMore,
    WholeFrom(f64),
    WholeUpTo(f64),
    Share,
    /// A share that is neither 0 nor 1.
    ProperShare,
    ShareAboveZero,
    ShareUnderOne,
    ShareOfVolume,
    PowerOfTwo,
    HoursInADay,
    DivisorOfADay,
    QuarterOrHalfHour,
    Flag,
    Text,
    List,
    Object,
    PlainData,
    Time,
    Date,
    UtcOffset,
    LanguageTag,
    CurrencyCode,
    OneOf(&'static [&'static str]),
    /// As a serde visitor describes what it takes.
    Described(String),
}

/// What a value was.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Found {
    Number(f64),
    /// Text, where another kind of value belongs.
    Text(String),
    /// Text that is not one of the allowed spellings.
    Spelling(String),
    List,
    Object,
    /// A JavaScript value of this class.
    Instance(String),
    /// As JSON or serde writes it.
    Literal(String),
}

/// Which limit an input is past.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Size {
    Magnitude(f64),
    Characters {
        found: usize,
        most: usize,
    },
    Items {
        found: usize,
        most: usize,
    },
    Values {
        most: usize,
    },
    Periods(usize),
    Scenarios {
        count: usize,
        periods: usize,
    },
    Families(usize),
    Offers,
    Slots(usize),
    Contracts {
        most: usize,
    },
    FrontierPoints {
        found: usize,
        most: usize,
    },
    Model,
    /// The calls under way at once in a period.
    Traffic {
        most: f64,
    },
    Workbook {
        cells: usize,
        columns: usize,
    },
    /// The workbook's writer refused, for this reason.
    WorkbookFormat(String),
    ProjectBytes(usize),
    ProjectValues(usize),
    ProjectListsAndObjects(usize),
}

/// The term that a volume breaks.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Breach {
    Direction,
    Lot(f64),
    MinVolume(f64),
    MaxVolume(f64),
    DefaultMaxVolume,
}

/// More contracts than a limit allows.
#[derive(Clone, Debug, PartialEq)]
pub struct Overfull {
    pub count: usize,
    pub most: usize,
    pub limit: Field,
}

/// How a project file is damaged.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Damage {
    CutShort { line: usize, column: usize },
    Garbled { line: usize, column: usize },
    NoVersion,
    SourceUndecodable,
    BadField(Field, Box<Fault>),
}
