//! Why a file was not read. A `column` is named by its header.
#![allow(missing_docs)]

use jiff::civil::DateTime;

use super::options::DateOrder;
use super::places::{Example, Places};
use crate::step::Step;

/// What is wrong with a file, or with an option for reading it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum ReadFault {
    TooLarge {
        most: usize,
        of: Measure,
    },
    NoTable(NoTable),
    DamagedWorkbook(WorkbookDamage),
    UnclosedQuote {
        line: usize,
    },

    NoWorksheet,
    /// `passed_over` holds the columns whose numbers were taken for the time or a count.
    NoNumbers {
        passed_over: Vec<String>,
    },
    EmptyColumn {
        column: String,
    },
    /// `first` is the first such cell's text, and `time` its period's start.
    MissingValues {
        column: String,
        count: usize,
        lines: Places,
        first: String,
        time: Option<DateTime>,
    },
    UnreadableTimes {
        count: usize,
        places: Places,
        first: String,
    },

    NoDateInOrder {
        example: Example,
        order: DateOrder,
    },
    BothDateOrders {
        month_first: Example,
        day_first: Example,
    },
    AmbiguousDate(Example),
    BothDecimalMarks {
        column: String,
        point: Example,
        comma: Example,
    },
    AmbiguousMark {
        column: String,
        example: Example,
    },
    /// A comma may have cut `number` in two. Only a row's last cells can be joined again.
    SplitNumber {
        line: usize,
        number: String,
        can_join: bool,
    },

    // These concern an option, which the error's field names.
    UnknownEncoding(String),
    BadSeparator(String),
    NoSuchSheet {
        wanted: String,
        known: Vec<String>,
    },
    NoSuchColumn {
        wanted: String,
        known: Vec<String>,
    },
    NoSuchLabel {
        wanted: String,
        known: Vec<String>,
    },
    EmptyHeaderLine(usize),
    LayoutDoesNotFit,
    ColumnsGiveNoDate,
    NeedsTimes,
    RangeReversed,
    /// The range misses the file, whose periods start from `first` to `last`.
    RangeEmpty {
        first: DateTime,
        last: DateTime,
    },
    MergeShorterThan(Step),
}

/// What a limit counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Measure {
    Bytes,
    UnpackedBytes,
    /// Of a workbook's shared text or styles.
    SharedBytes,
    TextBytes,
    Letters,
    Rows,
    Columns,
    Cells,
    /// With the blanks up to each sheet's farthest cell.
    RectangleCells,
}

/// What a file is, that gives no table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NoTable {
    Compressed,
    Pdf,
    Binary,
    Markup,
    JsonOrDocument,
    BinaryWorkbook,
    OtherArchive,
    OtherOfficeDocument,
    Locked,
}

/// How a workbook is damaged.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WorkbookDamage {
    /// As the library that unpacks it says.
    Reported(String),
    PartTooLong,
    CellsOutOfOrder {
        row: usize,
    },
    TextCutShort,
    NumbersWithoutEnd,
    FormulaCutShort,
    SheetMisplaced,
}
