//! Something the user should know about a result that is nonetheless right.

use evenkeel_text::Wording;
use serde::{Deserialize, Serialize};

/// A repair, an omission or a choice that was made for the user.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstNotice"))]
pub struct Notice {
    /// The kind of notice, in kebab case. Programs may rely on it.
    pub code: String,
    /// The notice in plain words.
    pub message: String,
}

impl Notice {
    /// A notice of the kind `code`.
    pub fn new(code: &str, message: impl Into<String>) -> Self {
        Self { code: code.to_owned(), message: message.into() }
    }

    pub(super) fn worded(notice: &evenkeel_model::Notice, wording: &Wording) -> Self {
        Self::new(notice.code(), wording.notice(notice))
    }

    pub(super) fn all(notices: &[evenkeel_model::Notice]) -> Vec<Self> {
        notices.iter().map(|notice| Self::worded(notice, &Wording::default())).collect()
    }
}
