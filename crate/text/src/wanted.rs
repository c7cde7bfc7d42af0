//! What a field should hold, and what it holds instead, in words.

use evenkeel_model::{Found, Wanted, limits};

use crate::wording::Wording;

impl Wording {
    pub(crate) fn wanted(&self, wanted: &Wanted) -> String {
        match wanted {
            Wanted::Number => "a number",
            Wanted::FiniteNumber => "a finite number",
            Wanted::ZeroOrMore => "0 or more",
            Wanted::AboveZero => "above 0",
            Wanted::OneOrMore => "1 or more",
            Wanted::WholeFrom(least) => {
                return format!("a whole number from {} up", self.exact(*least));
            }
            Wanted::WholeUpTo(most) => {
                return format!("a whole number up to {}", self.exact(*most));
            }
            Wanted::Share => "a share from 0 to 1",
            Wanted::ProperShare => "between 0 and 1",
            Wanted::ShareAboveZero => "a share above 0, up to 1",
            Wanted::ShareUnderOne => "a share from 0 to under 1",
            Wanted::ShareOfVolume => "a share of the volume from 0 to 1",
            Wanted::PowerOfTwo => "a power of two, such as 8, 16 or 32",
            Wanted::HoursInADay => "from 1 to 24",
            Wanted::DivisorOfADay => "1, 2, 3, 4, 6, 8, 12 or 24",
            Wanted::QuarterOrHalfHour => "15 or 30",
            Wanted::Flag => "true or false",
            Wanted::Text => "text",
            Wanted::List => "a list",
            Wanted::Object => "an object",
            Wanted::PlainData => "plain data (a number, text, a list or an object)",
            Wanted::UtcOffset => "an offset from UTC in seconds, such as 3600",
            Wanted::LanguageTag => "a language tag such as de-CH",
            Wanted::CurrencyCode => "a currency's code of three capital letters, such as EUR",
            Wanted::Date => "a date like 2024-07-01",
            Wanted::Time => "like 2024-07-01T17:00:00",
            Wanted::OneOf(known) => return format!("one of \"{}\"", known.join("\", \"")),
            Wanted::Described(description) => description,
            _ => "something else",
        }
        .to_owned()
    }

    pub(crate) fn found(&self, found: &Found) -> String {
        match found {
            Found::Number(value) if value.is_finite() && value.abs() > limits::MAGNITUDE => {
                format!("{value:e}")
            }
            Found::Number(value) => self.exact(*value),
            Found::Text(text) => format!("the text \"{text}\""),
            Found::Spelling(text) => format!("\"{text}\""),
            Found::List => "a list".into(),
            Found::Object => "an object".into(),
            Found::Instance(class) => format!("of the type {class}"),
            Found::Literal(literal) => literal.clone(),
            _ => "this".into(),
        }
    }
}
