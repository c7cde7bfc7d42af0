//! Why a file was not read, and what would read it.

use serde::Serialize;

use super::options::ReadOptions;
use super::workload::Reading;
use crate::Error;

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
