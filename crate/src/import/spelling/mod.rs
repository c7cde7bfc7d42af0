//! What one cell's text can mean, with no regard to the cells around it.

pub mod date;
pub mod header;
pub mod number;
pub mod parts;
pub mod stamp;
mod tokens;
pub mod unit;
mod vocabulary;

use number::Numeral;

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

/// The letters in lower case and without accents, as the word lists spell them.
pub fn fold(text: &str) -> impl Iterator<Item = char> + '_ {
    text.chars().flat_map(char::to_lowercase).filter_map(|letter| {
        Some(match letter {
            'à'..='å' | 'ą' => 'a',
            'ç' | 'č' | 'ć' => 'c',
            'è'..='ë' | 'ě' | 'ę' => 'e',
            'ì'..='ï' => 'i',
            'ñ' | 'ń' => 'n',
            'ò'..='ö' | 'ø' => 'o',
            'ř' => 'r',
            'ś' | 'š' => 's',
            'ù'..='ü' | 'ů' => 'u',
            'ź' | 'ż' | 'ž' => 'z',
            '\u{300}'..='\u{36f}' => return None,
            other => other,
        })
    })
}

/// Whether `word` is in a list of words that are separated by spaces.
fn is_among(word: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|listed| listed == word)
}
