//! Cuts the text of a date or a time into numbers, words and marks.

use super::vocabulary::{Word, look_up};

/// Enough for a range of two full times with their offsets.
pub const MOST_TOKENS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    /// A value and its count of digits.
    Number(i64, u8),
    Word(Word),
    /// A dash that has a space after it, which no date or offset has.
    Dash,
    Mark(u8),
}

/// Fills `tokens` and returns those in use, unless the text has anything that no time has.
pub fn tokenize<'a>(text: &str, tokens: &'a mut [Token; MOST_TOKENS]) -> Option<&'a [Token]> {
    let (mut rest, mut count) = (text, 0);
    while let Some(first) = rest.chars().next() {
        let (token, length) = match first {
            '0'..='9' => number(rest)?,
            '-' | '–' | '—' | '−' if rest[first.len_utf8()..].starts_with(char::is_whitespace) => {
                (Some(Token::Dash), first.len_utf8())
            }
            '–' | '—' | '~' => (Some(Token::Dash), first.len_utf8()),
            '−' => (Some(Token::Mark(b'-')), first.len_utf8()),
            '-' | '/' | '.' | ':' | '+' | ',' => (Some(Token::Mark(first as u8)), 1),
            // A zone's name, as in [Europe/Paris], adds nothing to the offset before it.
            '[' => (None, rest.find(']')? + 1),
            '(' | ')' | '_' | '*' | '\'' | '’' => (None, first.len_utf8()),
            _ if first.is_whitespace() => (None, first.len_utf8()),
            _ => word(rest)?,
        };
        if let Some(token) = token {
            *tokens.get_mut(count)? = token;
            count += 1;
        }
        rest = &rest[length..];
    }
    Some(&tokens[..count])
}

fn number(text: &str) -> Option<(Option<Token>, usize)> {
    let (mut value, mut length) = (0, 0);
    for digit in text.bytes().take_while(u8::is_ascii_digit) {
        if length == 14 {
            return None;
        }
        (value, length) = (value * 10 + i64::from(digit - b'0'), length + 1);
    }
    Some((Some(Token::Number(value, length)), length.into()))
}

fn word(text: &str) -> Option<(Option<Token>, usize)> {
    let is_letter =
        |letter: char| letter.is_alphabetic() || ('\u{300}'..='\u{36f}').contains(&letter);
    let length = text.find(|letter| !is_letter(letter)).unwrap_or(text.len());
    let (word, after) = text.split_at(length);
    // The dotted a.m. and p. m.
    let dotted =
        after.strip_prefix('.').and_then(|after| after.trim_start().strip_prefix(['m', 'M']));
    let (meaning, length) = match (word, dotted) {
        ("a" | "A", Some(rest)) => (Word::Morning, text.len() - rest.len()),
        ("p" | "P", Some(rest)) => (Word::Afternoon, text.len() - rest.len()),
        _ => (look_up(word)?, length),
    };
    Some(((meaning != Word::Filler).then_some(Token::Word(meaning)), length))
}
