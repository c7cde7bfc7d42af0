//! Which part of the time a column holds, and in which spelling.

use crate::calendar::Grain;
use crate::spelling::date::DatePart;
use crate::spelling::header::{TimeWord, Words};
use crate::spelling::number::{self, Numeral, all_digits};
use crate::spelling::parts::{
    first_year, half_of_day, numbered_part, year_and_month, year_and_week,
};
use crate::spelling::stamp::{self, Stamp};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// Dates with clocks that differ.
    DateTime,
    /// Days, weeks, months or quarters, with one clock at most.
    Date(Grain),
    /// A spreadsheet's count of days.
    Serial {
        has_clock: bool,
    },
    /// Seconds or milliseconds since 1970.
    Epoch,
    /// `Jan-25`, or `01/25` under a header that says month.
    MonthYear,
    /// `25 Jan`.
    MonthDay,
    /// `202501`, under a header that says week.
    YearWeek,
    Year,
    Quarter,
    Month,
    Week,
    /// Of the month, or else of the year.
    Day,
    Weekday,
    Clock,
    /// A clock as a number of hours (1) or of days (24).
    Fraction {
        hours: u8,
    },
    Hour,
    /// A numbered part of the day.
    Period,
    Minute,
    Second,
    /// AM or PM, in a column of its own.
    HalfOfDay,
    /// Numbers that the header calls a time, but that give none.
    Unreadable,
}

/// What is known of a column before its part is.
pub struct Clues<'a> {
    pub words: &'a Words,
    pub has_header: bool,
    pub is_numeric: bool,
    pub is_constant: bool,
}

/// `cells` are the filled cells of a sample, and `neighbours` its whole numbers in pairs.
pub fn detect(
    clues: &Clues,
    cells: &[&str],
    neighbours: &[(i64, i64)],
    is_time: bool,
) -> Option<Part> {
    let words = clues.words;
    let name =
        if is_time { words.mentioned_time().or(Some(TimeWord::Time)) } else { words.time_name() };
    if name == Some(TimeWord::Week) && most(cells, |cell| year_and_week(cell).is_some()) {
        return Some(Part::YearWeek);
    }
    if name == Some(TimeWord::Month) && most(cells, |cell| year_and_month(cell).is_some()) {
        return Some(Part::MonthYear);
    }
    if most(cells, |cell| half_of_day(cell).is_some()) {
        return Some(Part::HalfOfDay);
    }
    spelled_out(clues, cells, name).or_else(|| {
        let numbers = cells.iter().copied().filter(|cell| {
            Numeral::parse(cell).is_some()
                || numbered_part(cell).is_some()
                || first_year(cell).is_some()
        });
        let numbers: Vec<&str> = numbers.collect();
        let found = (numbers.len() * 2 > cells.len()).then(|| {
            long_numbers(clues, &numbers, name.or(words.says_date().then_some(TimeWord::Time)))
                .or_else(|| small_numbers(clues, &numbers, neighbours, name))
                .or_else(|| numeric_clock(&numbers, name?))
        });
        found.flatten().or(name.filter(|_| !cells.is_empty()).map(|_| Part::Unreadable))
    })
}

fn most(cells: &[&str], holds: impl Fn(&str) -> bool) -> bool {
    cells.iter().filter(|cell| holds(cell)).count() * 2 > cells.len()
}

/// Times that no one could take for numbers.
fn spelled_out(clues: &Clues, cells: &[&str], name: Option<TimeWord>) -> Option<Part> {
    if cells.len() > 1 && cells.iter().all(|cell| first_year(cell).is_some()) {
        return None;
    }
    let is_number = |cell: &str| {
        Numeral::parse(cell).is_some_and(|numeral| name.is_none() || numeral.unit.is_empty())
    };
    let times: Vec<_> = cells
        .iter()
        .filter(|cell| !is_number(cell))
        .filter_map(|cell| Some((*cell, stamp::parse_any(cell)?)))
        .collect();
    if times.len() * if name.is_some() { 4 } else { 2 } <= cells.len() {
        return None;
    }
    let stamps: Vec<Stamp> = times.iter().map(|(_, stamp)| *stamp).collect();
    let (text, middle) = times[times.len() / 2];
    // M1, T2 and their like are more often machines than months.
    let may_be_label =
        name.is_none() && clues.has_header && text.contains(|letter: char| letter.is_ascii_digit());
    Some(match middle.date {
        None => Part::Clock,
        Some(DatePart::Start(..)) => dates(&stamps),
        Some(DatePart::MonthAnd { .. }) if numbers_are_years(&stamps) => Part::MonthYear,
        Some(DatePart::MonthAnd { .. }) => Part::MonthDay,
        Some(DatePart::Weekday(_)) => Part::Weekday,
        Some(_) if may_be_label => return None,
        Some(DatePart::Quarter(_)) => Part::Quarter,
        Some(DatePart::Month(_)) => Part::Month,
        Some(DatePart::Week(_)) => Part::Week,
    })
}

fn dates(stamps: &[Stamp]) -> Part {
    let clock = |stamp: &Stamp| stamp.clock.unwrap_or(0);
    let grain = |stamp: &Stamp| match stamp.date {
        Some(DatePart::Start(_, grain)) => Some(grain),
        _ => None,
    };
    if stamps.windows(2).any(|pair| clock(&pair[0]) != clock(&pair[1])) {
        return Part::DateTime;
    }
    Part::Date(stamps.iter().filter_map(grain).min().unwrap_or(Grain::Day))
}

/// Whether the 25 of `Jan-25` is a year: it then changes only when January comes round.
fn numbers_are_years(stamps: &[Stamp]) -> bool {
    let parts = stamps.iter().filter_map(|stamp| match stamp.date {
        Some(DatePart::MonthAnd { month, number, looks_like_year }) => {
            Some((month, number, looks_like_year))
        }
        _ => None,
    });
    let parts: Vec<_> = parts.collect();
    let pairs = || parts.iter().zip(parts.iter().skip(1));
    let changes_in_a_month = pairs().any(|(above, below)| above.0 == below.0 && above.1 != below.1);
    let turns_with_the_year =
        pairs().any(|(above, below)| (above.0, below.0, below.1) == (12, 1, above.1 + 1));
    parts.iter().any(|part| part.1 > 31 || part.1 == 0)
        || !changes_in_a_month
            && stamps.iter().all(|stamp| stamp.clock.is_none())
            && (turns_with_the_year || parts.iter().all(|part| part.2))
}

/// Whole dates that are written as one number.
fn long_numbers(clues: &Clues, cells: &[&str], name: Option<TimeWord>) -> Option<Part> {
    let values: Vec<f64> = cells.iter().filter_map(|cell| number::plain(cell)).collect();
    let steps: Vec<f64> =
        values.windows(2).map(|pair| pair[1] - pair[0]).filter(|step| *step != 0.0).collect();
    let rises = steps.iter().filter(|step| **step > 0.0).count();
    let is_sorted = rises.min(steps.len() - rises) * 8 <= steps.len();
    let stamps: Vec<Stamp> = cells
        .iter()
        .filter(|cell| name.is_some() || all_digits(cell))
        .filter_map(|cell| stamp::parse_any(cell))
        .collect();
    let is_dates = stamps.iter().all(|stamp| matches!(stamp.date, Some(DatePart::Start(..))));
    let misfits_allowed = if name.is_some() { cells.len() / 4 } else { 0 };
    if is_dates
        && stamps.len() + misfits_allowed >= cells.len()
        && (name.is_some() || !clues.words.says_measure() && (is_sorted || cells[0].len() >= 8))
    {
        return Some(dates(&stamps));
    }
    // Without a header's word for it, only a clock's even steps tell a time from a large workload.
    let ticks_evenly = |seconds: f64| {
        let first = steps.first().map_or(0.0, |step| step * seconds);
        let even = steps.iter().take(20).all(|step| (step * seconds - first).abs() < 1.0);
        even && steps.len() > 2
            && first.abs() >= 59.0
            && (first / 60.0 - (first / 60.0).round()).abs() < 0.02
    };
    let within = |range: std::ops::Range<f64>| {
        values.len() == cells.len() && values.iter().all(|value| range.contains(value))
    };
    let has_clock = values.iter().any(|value| value.fract() != 0.0);
    let names_dates = matches!(
        name,
        Some(TimeWord::Time | TimeWord::Day | TimeWord::Week | TimeWord::Month | TimeWord::Period)
    );
    if within(20_000.0..80_000.0)
        && (names_dates || has_clock && !clues.words.says_measure() && ticks_evenly(86_400.0))
    {
        return Some(Part::Serial { has_clock });
    }
    let is_epoch = |seconds: f64| {
        within(3e8 / seconds..4e9 / seconds) && (name.is_some() || ticks_evenly(seconds))
    };
    (is_epoch(1.0) || is_epoch(0.001)).then_some(Part::Epoch)
}

/// Years, months, days, hours and their like.
fn small_numbers(
    clues: &Clues,
    cells: &[&str],
    neighbours: &[(i64, i64)],
    name: Option<TimeWord>,
) -> Option<Part> {
    let counts_up = |may_restart: bool| {
        let moves: Vec<_> = neighbours.iter().filter(|(above, below)| above != below).collect();
        let is_step = |&&&(above, below): &&&(i64, i64)| {
            (below - above).abs() == 1 || may_restart && below <= 1
        };
        !moves.is_empty() && moves.iter().filter(is_step).count() * 10 >= moves.len() * 9
    };
    let name = name.or(clues.words.loose_time_name());
    let is_named_a_count = clues.has_header && clues.words.says_counter();
    let may_be_unnamed = !is_named_a_count
        && !clues.words.says_measure()
        && !clues.words.says_place()
        && !clues.words.says_identifier();
    if cells.iter().all(|cell| first_year(cell).is_some()) {
        let is_unnamed_year = may_be_unnamed
            && (counts_up(false) || !clues.has_header && clues.is_constant || !clues.is_numeric);
        return (name.is_some() || is_unnamed_year).then_some(Part::Year);
    }
    let numbers: Vec<_> = cells.iter().map(|cell| numbered_part(cell)).collect::<Option<_>>()?;
    let (least, most) = numbers
        .iter()
        .fold((i64::MAX, 0), |(least, most), (number, _)| (least.min(*number), most.max(*number)));
    // A prefix such as the P of P1 is as often a product's, unless it runs through a day.
    let prefix = numbers[0].1.filter(|_| most >= 23 || cells[0].len() > 3 && may_be_unnamed);
    Some(match (name.filter(|name| *name != TimeWord::Time).or(prefix).or(name), least, most) {
        (Some(TimeWord::Quarter), 1.., ..=4) => Part::Quarter,
        (Some(TimeWord::Month), 1.., ..=12) => Part::Month,
        (Some(TimeWord::Week), 1.., ..=53) => Part::Week,
        (Some(TimeWord::Day), 1.., ..=366) => Part::Day,
        (Some(TimeWord::Hour | TimeWord::Time), _, ..=25) => Part::Hour,
        (Some(TimeWord::Period), _, ..=300)
        | (Some(TimeWord::Hour | TimeWord::Time | TimeWord::Quarter), _, ..=100)
            if least == 1 || name == Some(TimeWord::Period) || counts_up(true) =>
        {
            Part::Period
        }
        (Some(TimeWord::Minute), _, ..=60) => Part::Minute,
        (Some(TimeWord::Second), _, ..=59) => Part::Second,
        (None, ..=1, 23..=25 | 46..=50 | 92..=100) if may_be_unnamed && counts_up(true) => {
            Part::Period
        }
        _ => return None,
    })
}

/// Clocks such as `730`, `7.30`, `7.5` or `0.3125`.
fn numeric_clock(cells: &[&str], name: TimeWord) -> Option<Part> {
    if !matches!(name, TimeWord::Time | TimeWord::Hour | TimeWord::Period) {
        return None;
    }
    let values: Vec<f64> = cells.iter().map(|cell| number::plain(cell)).collect::<Option<_>>()?;
    if cells.iter().all(|cell| stamp::bare_clock(cell).is_some_and(|clock| clock % 300 == 0))
        && cells.iter().all(|cell| all_digits(cell) == all_digits(cells[0]))
    {
        Some(Part::Clock)
    } else if values.iter().all(|value| (0.0..=1.0).contains(value)) {
        Some(Part::Fraction { hours: 24 })
    } else {
        values
            .iter()
            .all(|value| (0.0..=24.0).contains(value) && (value * 4.0).fract() == 0.0)
            .then_some(Part::Fraction { hours: 1 })
    }
}
