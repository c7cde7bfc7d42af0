//! The one error type. How a solve ended is a status of its plan, not an error.

use std::fmt;

use serde::Serialize;

use crate::fault::Fault;
use crate::field::Field;
use crate::reading::{ReadFault, Remedy};

/// A result whose error is the input's fault.
pub type Result<T> = std::result::Result<T, Error>;

/// What kind of input was refused. Programs may rely on these codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ErrorCode {
    /// A field is wrong, unknown, or at odds with another.
    BadRequest,
    /// The input is past a stated limit.
    TooLarge,
    /// The file has no column of numbers.
    NoValues,
    /// Values between the first and the last are blank or unreadable.
    MissingValues,
    /// Day and month could be either way round.
    AmbiguousDate,
    /// A comma or a point could be a decimal mark or group thousands.
    AmbiguousNumber,
    /// The bytes are no table, workbook or project.
    UnreadableFile,
}

/// A refusal. `Wording::error` says it in a sentence; its `Display` is only for logs.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Error {
    /// The field at fault, where there is one.
    pub field: Option<Field>,
    /// What is wrong.
    pub fault: Fault,
}

impl Error {
    /// A fault in one field.
    pub fn at(field: impl fmt::Display, fault: Fault) -> Self {
        Self { field: Some(Field::new(field)), fault }
    }

    /// Options that would get the reader past this fault, the likeliest first.
    pub fn remedies(&self) -> Vec<Remedy> {
        if let Fault::Reading(fault) = &self.fault { fault.remedies() } else { Vec::new() }
    }

    /// The kind of fault.
    pub fn code(&self) -> ErrorCode {
        match &self.fault {
            Fault::TooLarge(_) => ErrorCode::TooLarge,
            Fault::NoProject
            | Fault::ProjectOutgrowsTypes
            | Fault::NewerProject { .. }
            | Fault::DamagedProject(_) => ErrorCode::UnreadableFile,
            Fault::Reading(fault) => code_of_reading(fault),
            _ => ErrorCode::BadRequest,
        }
    }
}

fn code_of_reading(fault: &ReadFault) -> ErrorCode {
    use ReadFault::*;
    match fault {
        TooLarge { .. } => ErrorCode::TooLarge,
        NoTable(_) | DamagedWorkbook(_) | UnclosedQuote { .. } => ErrorCode::UnreadableFile,
        NoWorksheet | NoNumbers { .. } | EmptyColumn { .. } => ErrorCode::NoValues,
        MissingValues { .. } | UnreadableTimes { .. } => ErrorCode::MissingValues,
        NoDateInOrder { .. } | BothDateOrders { .. } | AmbiguousDate(_) => ErrorCode::AmbiguousDate,
        BothDecimalMarks { .. } | AmbiguousMark { .. } | SplitNumber { .. } => {
            ErrorCode::AmbiguousNumber
        }
        UnknownEncoding(_)
        | BadSeparator(_)
        | NoSuchSheet { .. }
        | NoSuchColumn { .. }
        | NoSuchLabel { .. }
        | EmptyHeaderLine(_)
        | LayoutDoesNotFit
        | ColumnsGiveNoDate
        | NeedsTimes
        | RangeReversed
        | RangeEmpty { .. }
        | MergeShorterThan(_) => ErrorCode::BadRequest,
    }
}

impl From<ReadFault> for Error {
    fn from(fault: ReadFault) -> Self {
        Fault::Reading(Box::new(fault)).into()
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        Self { field: None, fault }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match &self.field {
            Some(field) => write!(formatter, "{field}: {:?}", self.fault),
            None => write!(formatter, "{:?}", self.fault),
        }
    }
}

impl std::error::Error for Error {}
