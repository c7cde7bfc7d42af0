//! Why a file was not read, and what would read it.

use std::fmt;

use evenkeel_model::reading::{Measure, ReadFault, Reading, Remedy};
use evenkeel_model::{Error, Fault};

/// An [`Error`] with the guesses that led to it. Its `Display` is only for logs.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ReadError {
    /// What is wrong, and the option at fault.
    pub error: Error,
    /// How the file was read, as far as the reader came.
    pub reading: Box<Reading>,
}

impl ReadError {
    /// Ways out, the likeliest first.
    pub fn remedies(&self) -> Vec<Remedy> {
        self.error.remedies()
    }
}

impl From<Error> for ReadError {
    fn from(error: Error) -> Self {
        Self { error, reading: Box::default() }
    }
}

impl From<ReadError> for Error {
    fn from(refusal: ReadError) -> Self {
        refusal.error
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.error.fmt(formatter)
    }
}

impl std::error::Error for ReadError {}

/// The refusal of the option at the path `field`.
pub(crate) fn bad_option(field: impl fmt::Display, fault: ReadFault) -> Error {
    Error::at(field, Fault::Reading(Box::new(fault)))
}

/// The refusal of a file that has more than `most` of something.
pub(crate) fn exceeded(most: usize, of: Measure) -> Error {
    ReadFault::TooLarge { most, of }.into()
}
