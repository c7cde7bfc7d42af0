//! Tells blanks, numbers, times and text apart.

use super::number::Numeral;
use super::stamp;

/// What a cell holds, at a glance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Nothing, or a mark for a missing value.
    Blank,
    Number,
    /// A time or a part of one, unless it also reads as a number.
    Time,
    Text,
}

impl Kind {
    pub fn of(text: &str) -> Self {
        if is_blank(text) {
            Self::Blank
        } else if Numeral::parse(text).is_some() {
            Self::Number
        } else if stamp::parse_any(text).is_some() {
            Self::Time
        } else {
            Self::Text
        }
    }
}

/// Whether the text is empty, or one of the usual marks for a missing value.
pub fn is_blank(text: &str) -> bool {
    const MARKS: &str =
        "na n/a n.a. n.a nan null none nil nd n/d n.d. n/e n.v. k.a. missing inf x \\n";
    !text.chars().any(char::is_alphanumeric)
        || text.starts_with('#') && text.ends_with(['!', '?', 'A', 'V'])
        || text.len() <= 7 && MARKS.split(' ').any(|mark| mark.eq_ignore_ascii_case(text))
}
