//! Something the user should know about a result that is nonetheless right.

use serde::{Deserialize, Serialize};

/// A repair, an omission or a choice that was made for the user.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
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
}
