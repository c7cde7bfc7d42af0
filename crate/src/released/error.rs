//! The one error type. How a solve ended is a status of its plan, not an error.

use evenkeel_model as model;
use evenkeel_text::Wording;
use serde::Serialize;

/// A result whose error is for the user to read.
pub type Result<T> = std::result::Result<T, Error>;

/// What kind of input was refused. Programs may rely on these codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstErrorCode"))]
#[serde(rename_all = "kebab-case")]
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

/// A refusal that names the place and the way out.
#[derive(Clone, Debug, PartialEq, Serialize, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    /// The kind of fault.
    pub code: ErrorCode,
    /// What is wrong, where, and what to do.
    pub message: String,
    /// The path of the field at fault, such as `families[1].minVolume`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<String>,
}

impl Error {
    /// An error that concerns no single field.
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        Self { code, message: message.into(), field: None }
    }

    /// A bad request. `complaint` continues a sentence that starts with the field's path.
    pub fn bad_field(field: impl Into<String>, complaint: impl std::fmt::Display) -> Self {
        Self::about_field(ErrorCode::BadRequest, field.into(), complaint)
    }

    /// A field past a stated limit. `complaint` continues a sentence that starts with its path.
    pub fn too_large(field: impl Into<String>, complaint: impl std::fmt::Display) -> Self {
        Self::about_field(ErrorCode::TooLarge, field.into(), complaint)
    }

    pub(super) fn worded(error: &model::Error, wording: &Wording) -> Self {
        let code = match error.code() {
            model::ErrorCode::TooLarge => ErrorCode::TooLarge,
            model::ErrorCode::NoValues => ErrorCode::NoValues,
            model::ErrorCode::MissingValues => ErrorCode::MissingValues,
            model::ErrorCode::AmbiguousDate => ErrorCode::AmbiguousDate,
            model::ErrorCode::AmbiguousNumber => ErrorCode::AmbiguousNumber,
            model::ErrorCode::UnreadableFile => ErrorCode::UnreadableFile,
            _ => ErrorCode::BadRequest,
        };
        let field = error.field.as_ref().map(ToString::to_string);
        Self { code, message: wording.error(error), field }
    }

    fn about_field(code: ErrorCode, field: String, complaint: impl std::fmt::Display) -> Self {
        Self { code, message: format!("{field} {complaint}"), field: Some(field) }
    }
}

impl From<model::Error> for Error {
    fn from(error: model::Error) -> Self {
        Self::worded(&error, &Wording::default())
    }
}
