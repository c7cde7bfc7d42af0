//! Parts of a time whose spelling means one only in a column that is known to hold them.

use super::header::{TimeWord, Words};
use super::number::whole;
use crate::calendar::{HOUR, YEARS, full_year};

/// The year and the week of `202507` or `2025-07`.
pub fn year_and_week(text: &str) -> Option<(i64, i64)> {
    let (year, week) = text.split_at_checked(4)?;
    let (year, week) =
        (whole(year)?, whole(week.strip_prefix(['-', '/', '.', ' ', '_']).unwrap_or(week))?);
    (YEARS.contains(&year) && (1..=53).contains(&week)).then_some((year, week))
}

/// The year of `2024`, or the first of `2024/25`.
pub fn first_year(text: &str) -> Option<i64> {
    let (first, next) =
        text.split_once(['/', '-', '–']).map_or((text, None), |(first, next)| (first, Some(next)));
    let year = whole(first).filter(|year| YEARS.contains(year))?;
    next.is_none_or(|next| whole(next).is_some_and(|next| next % 100 == (year + 1) % 100))
        .then_some(year)
}

/// The year and the month of `07/25`.
pub fn year_and_month(text: &str) -> Option<(i64, i64)> {
    let (month, year) = text.split_once(['/', '-']).filter(|(_, year)| year.len() == 2)?;
    Some((full_year(whole(year)?), whole(month).filter(|month| (1..=12).contains(month))?))
}

/// The seconds from midnight to the start of `AM` or `PM`.
pub fn half_of_day(text: &str) -> Option<i64> {
    let half =
        ["am", "pm", "a.m.", "p.m."].iter().position(|half| half.eq_ignore_ascii_case(text))?;
    Some(half as i64 % 2 * 12 * HOUR)
}

/// A numbered hour or period and the part that its prefix names: `7`, `HE07`, `Hour 7`, `02X`.
pub fn numbered_part(text: &str) -> Option<(i64, Option<TimeWord>)> {
    if let Some(number) = whole(text) {
        return Some((number, None));
    }
    let start = text.find(|letter: char| letter.is_ascii_digit())?;
    let (prefix, rest) = text.split_at(start);
    // The repeated hour is marked with a letter or a star.
    let number = whole(rest.trim_end_matches(['*', 'A', 'B', 'X', 'a', 'b', 'x', ' ']))?;
    let part = match prefix.trim_end_matches([' ', '_', '-', '.']) {
        "" => None,
        "H" | "h" => Some(TimeWord::Hour),
        "P" | "p" | "HH" | "hh" => Some(TimeWord::Period),
        "D" | "d" => Some(TimeWord::Day),
        _ => Some(Words::of(prefix).time_name()?),
    };
    Some((number, part))
}
