//! Why a file was not read, and what would read it.

use serde::Serialize;

use super::options::ReadOptions;
use super::workload::Reading;
use crate::{Error, ErrorCode};

/// An [`Error`] with its remedies, and with the guesses that led to it.
#[derive(Clone, Debug, PartialEq, Serialize, thiserror::Error)]
#[error("{error}")]
pub struct ReadError {
    /// The code, the message and the option at fault.
    #[serde(flatten)]
    pub error: Error,
    /// Ways out, the likeliest first.
    pub remedies: Vec<Remedy>,
    /// How the file was read, as far as the reader came.
    pub reading: Box<Reading>,
}

/// One way out of an error.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Remedy {
    /// A button's text, such as `Fill the 3 gaps`.
    pub label: String,
    /// What to lay over the options that were given.
    pub options: ReadOptions,
}

impl From<Error> for ReadError {
    fn from(error: Error) -> Self {
        Self { error, remedies: Vec::new(), reading: Box::default() }
    }
}

impl From<ReadError> for Error {
    fn from(refusal: ReadError) -> Self {
        refusal.error
    }
}

/// The result of a stage of reading.
pub(super) type Read<T> = Result<T, ReadError>;

impl ReadError {
    pub(super) fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        Error::new(code, message).into()
    }

    /// Adds a remedy, whose options `set` fills in.
    pub(super) fn remedy(
        mut self,
        label: impl Into<String>,
        set: impl FnOnce(&mut ReadOptions),
    ) -> Self {
        let mut options = ReadOptions::default();
        set(&mut options);
        self.remedies.push(Remedy { label: label.into(), options });
        self
    }
}
