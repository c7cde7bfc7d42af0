//! Errors and notices that hold their sentences.

use evenkeel_model as model;
use evenkeel_text::Wording;

use crate::{Error, ErrorCode, Notice};

impl Error {
    pub(crate) fn worded(error: &model::Error, wording: &Wording) -> Self {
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
}

impl Notice {
    pub(crate) fn worded(notice: &model::Notice, wording: &Wording) -> Self {
        Self::new(notice.code(), wording.notice(notice))
    }
}
