//! Numbers as people write them: `1,234.5`, `1 234,5 MW`, `($12)`, `1.2e3`.

use evenkeel_model::reading::DecimalMark;

use super::letters::is_among;
use super::vocabulary::{Word, look_up};

/// Larger numbers are unreadable, so that no sum of them can overflow.
const LARGEST: f64 = 1e150;

/// A number's text, taken apart. Its value may still depend on the decimal mark.
#[derive(Clone, Copy, Debug)]
pub struct Numeral<'a> {
    negative: bool,
    /// The digits, with the marks between them.
    body: &'a str,
    /// Such as `e-3`, or empty.
    exponent: &'a str,
    /// The currency or unit beside the digits, or empty.
    pub unit: &'a str,
}

impl<'a> Numeral<'a> {
    /// Reads a text that is a number with one decimal mark or the other.
    pub fn parse(text: &'a str) -> Option<Self> {
        // Most numbers are digits with one mark at most.
        if let Some((first, rest)) = text.as_bytes().split_first()
            && first.is_ascii_digit()
            && let mut marks = rest.iter().filter(|byte| !byte.is_ascii_digit())
            && matches!((marks.next(), marks.next()), (None | Some(b'.' | b','), None))
            && rest.last().is_none_or(u8::is_ascii_digit)
        {
            return Some(Self { negative: false, body: text, exponent: "", unit: "" });
        }
        let (text, bracketed) = match text.strip_prefix('(').and_then(|t| t.strip_suffix(')')) {
            Some(inner) => (inner, true),
            None => (text, false),
        };
        let mut start = text.bytes().position(|byte| byte.is_ascii_digit())?;
        let leading = text[..start].strip_suffix(['.', ',']);
        // The point of `Fr.12` belongs to the currency.
        if leading.is_some_and(|before| !before.ends_with(char::is_alphabetic)) {
            start -= 1;
        }
        let (before, rest) = text.split_at(start);
        let (body, rest) = rest.split_at(body_length(rest));
        let (exponent, after) = rest.split_at(exponent_length(rest));
        let mut numeral = Self { negative: bracketed, body, exponent, unit: "" };
        if !(before.is_empty() && after.is_empty()) {
            numeral.read_affixes(before, after)?;
        }
        (numeral.fits(DecimalMark::Point) || numeral.fits(DecimalMark::Comma)).then_some(numeral)
    }

    fn read_affixes(&mut self, before: &'a str, after: &'a str) -> Option<()> {
        let is_sign = |letter: char| is_minus(letter) || letter == '+';
        let currency =
            before.trim_matches(|letter: char| is_sign(letter) || letter.is_whitespace());
        // Swiss prices end in `.-`, and some ledgers put the minus last.
        let after = after.strip_prefix(".-").or(after.strip_prefix(",-")).unwrap_or(after);
        let unit = after.trim_start_matches('.').trim_end_matches(['*', '†']).trim();
        let unit =
            unit.strip_prefix(is_minus).or(unit.strip_suffix(is_minus)).unwrap_or(unit).trim();
        let minuses = before.matches(is_minus).count() + after.matches(is_minus).count();
        self.negative |= minuses == 1;
        self.unit = if unit.is_empty() { currency } else { unit };
        let dash_joins_a_word =
            !unit.is_empty() && after.starts_with(is_minus) && !is_currency(unit);
        (minuses <= 1 && !dash_joins_a_word && (currency.is_empty() || is_currency(currency)))
            .then_some(())
            .filter(|()| unit.is_empty() || could_be_unit(unit))
    }

    /// Whether the number is well formed with this decimal mark.
    pub fn fits(&self, mark: DecimalMark) -> bool {
        let (whole, decimals) = self.split(mark);
        all_digits(decimals) && (all_digits(whole) || is_grouped(whole))
    }

    /// Whether it has a point or a comma, so that the decimal mark matters.
    pub fn has_mark(&self) -> bool {
        self.body.bytes().any(|byte| byte == b'.' || byte == b',')
    }

    /// How many digits it has before any exponent.
    pub fn digits(&self) -> usize {
        self.body.bytes().filter(u8::is_ascii_digit).count()
    }

    pub fn value(&self, mark: DecimalMark) -> Option<f64> {
        let (whole, decimals) = self.split(mark);
        let is_plain = all_digits(whole);
        if !all_digits(decimals) || !(is_plain || is_grouped(whole)) {
            return None;
        }
        let size: f64 = if is_plain && mark == DecimalMark::Point && self.exponent.is_empty() {
            self.body.parse().ok()?
        } else {
            let mut plain = String::with_capacity(self.body.len() + self.exponent.len() + 1);
            plain.extend(whole.chars().filter(char::is_ascii_digit));
            plain.extend([".", decimals, self.exponent]);
            plain.parse().ok()?
        };
        // Adding zero turns -0 into 0.
        (size <= LARGEST).then_some(if self.negative { -size + 0.0 } else { size })
    }

    /// The value with a decimal point if that fits, else with a decimal comma.
    pub fn likely_value(&self) -> Option<f64> {
        self.value(DecimalMark::Point).or_else(|| self.value(DecimalMark::Comma))
    }

    fn split(&self, mark: DecimalMark) -> (&'a str, &'a str) {
        let mark = if mark == DecimalMark::Point { b'.' } else { b',' };
        match self.body.bytes().position(|byte| byte == mark) {
            Some(at) => (&self.body[..at], &self.body[at + 1..]),
            None => (self.body, ""),
        }
    }
}

/// The value of a bare number, where a wrong guess at its decimal mark does no harm.
pub fn plain(text: &str) -> Option<f64> {
    Numeral::parse(text).filter(|numeral| numeral.unit.is_empty())?.likely_value()
}

/// The value of a whole number from 0 up, also where it is written as `7.0`.
pub fn whole(text: &str) -> Option<i64> {
    let digits = text.strip_suffix(".0").or(text.strip_suffix(",0")).unwrap_or(text);
    digits.parse().ok().filter(|_| all_digits(digits) && digits.len() <= 18)
}

pub fn all_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_minus(letter: char) -> bool {
    matches!(letter, '-' | '−' | '–' | '‐' | '‑')
}

fn is_mark(letter: char) -> bool {
    matches!(letter, '.' | ',' | ' ' | '\'' | '’' | '\u{a0}' | '\u{202f}' | '\u{2009}')
}

/// How far the digits reach, with single marks between them.
fn body_length(text: &str) -> usize {
    let (mut end, mut after_mark) = (0, false);
    for (at, letter) in text.char_indices() {
        if letter.is_ascii_digit() {
            (end, after_mark) = (at + 1, false);
        } else if is_mark(letter) && !after_mark {
            after_mark = true;
        } else {
            break;
        }
    }
    end
}

fn exponent_length(text: &str) -> usize {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return 0 };
    let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    match digits.bytes().take_while(u8::is_ascii_digit).count() {
        0 => 0,
        count => text.len() - digits.len() + count,
    }
}

/// Whether one mark cuts the digits into thousands, or into lakhs and crores as in India.
fn is_grouped(whole: &str) -> bool {
    if !matches!(whole.as_bytes(), [.., mark, b'0'..=b'9', b'0'..=b'9', b'0'..=b'9'] if !mark.is_ascii_digit())
    {
        return false;
    }
    let Some(mark) = whole.chars().find(|letter| !letter.is_ascii_digit()) else { return false };
    let mut groups = whole.split(mark);
    let (Some(first), Some(last)) = (groups.next(), groups.next_back()) else { return false };
    let has_length = |group: &str, length| group.len() == length && all_digits(group);
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && has_length(last, 3)
        && (groups.clone().all(|group| has_length(group, 3))
            || mark == ',' && first.len() < 3 && groups.all(|group| has_length(group, 2)))
}

fn is_currency(text: &str) -> bool {
    const CODES: &str = "EUR USD GBP CHF AUD CAD NZD SEK NOK DKK PLN CZK HUF JPY CNY INR ZAR BRL \
        kr kr. Fr. Rs Rs. zł";
    let is_symbol = |letter| matches!(letter, '$' | '£' | '¥' | '¤' | '\u{20a0}'..='\u{20bf}');
    text.chars().count() <= 3 && text.contains(is_symbol) || is_among(text, CODES)
}

fn could_be_unit(text: &str) -> bool {
    // Digits stand only as powers, as in m3.
    let stem = text.replace("m2", "m").replace("m3", "m");
    let is_allowed = |letter: char| {
        letter.is_alphabetic()
            || "%‰°²³/.·()[] ".contains(letter)
            || is_currency(letter.encode_utf8(&mut [0; 4]))
    };
    let names_a_time = matches!(
        look_up(text.trim_end_matches('.')),
        Some(Word::Month(_) | Word::Morning | Word::Afternoon | Word::OClock)
    ) || text.eq_ignore_ascii_case("a.m.")
        || text.eq_ignore_ascii_case("p.m.");
    text.len() <= 16
        && text.matches(' ').count() <= 1
        && stem.chars().all(is_allowed)
        && !names_a_time
}
