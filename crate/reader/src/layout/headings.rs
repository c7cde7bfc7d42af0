//! Headers that are themselves times, as where a table has a column an hour or a month.

use std::ops::Range;

use crate::cells::Table;
use crate::spelling::date::DatePart;
use crate::spelling::header::TimeWord;
use crate::spelling::number::{all_digits, whole};
use crate::spelling::parts::{first_year, numbered_part};
use crate::spelling::{Kind, stamp};

/// What kind of time a header's cell is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heading {
    /// A whole date, week or month, with its year.
    Date,
    Year,
    Quarter,
    Month,
    Week,
    Weekday,
    Clock,
    /// A number, with the part that its prefix names.
    Number(Option<TimeWord>),
}

impl Heading {
    fn of(text: &str) -> Option<Self> {
        if is_year(text) && (all_digits(text) || stamp::parse_any(text).is_none()) {
            return Some(Self::Year);
        }
        if let Some((..=300, part)) = numbered_part(text) {
            return Some(Self::Number(part));
        }
        let Some(stamp) = stamp::parse_any(text) else {
            return stamp::bare_clock(text).filter(|_| text.contains('.')).map(|_| Self::Clock);
        };
        Some(match stamp.date {
            None => Self::Clock,
            Some(DatePart::Start(..) | DatePart::MonthAnd { .. }) => Self::Date,
            Some(DatePart::Quarter(_)) => Self::Quarter,
            Some(DatePart::Month(_)) => Self::Month,
            Some(DatePart::Week(_)) => Self::Week,
            Some(DatePart::Weekday(_)) => Self::Weekday,
        })
    }
}

/// The columns of a header row that hold one kind of time.
pub struct Headings {
    pub row: usize,
    pub kind: Heading,
    pub columns: Vec<usize>,
}

impl Headings {
    /// The headings of the lowest of `rows` that has any.
    pub fn find(table: &Table, rows: Range<usize>) -> Option<Self> {
        rows.rev().find_map(|row| Self::in_row(table, row))
    }

    fn in_row(table: &Table, row: usize) -> Option<Self> {
        let kinds: Vec<_> = table.cells(row).map(Heading::of).collect();
        let mut counts: Vec<(Heading, usize)> = Vec::new();
        for kind in kinds.iter().flatten() {
            match counts.iter_mut().find(|(counted, _)| counted == kind) {
                Some((_, count)) => *count += 1,
                None => counts.push((*kind, 1)),
            }
        }
        let (kind, count) = counts.into_iter().max_by_key(|(_, count)| *count)?;
        let columns: Vec<usize> =
            (0..kinds.len()).filter(|&column| kinds[column] == Some(kind)).collect();
        let headings = Self { row, kind, columns };
        let is_run = match kind {
            Heading::Date | Heading::Year | Heading::Clock => count >= 2,
            Heading::Number(_) => count >= 3 && headings.counts_up(table),
            _ => count >= 3,
        };
        is_run.then_some(headings)
    }

    pub fn has(&self, column: usize) -> bool {
        self.columns.binary_search(&column).is_ok()
    }

    pub fn texts<'a>(&self, table: &'a Table) -> impl Iterator<Item = &'a str> {
        self.columns.iter().map(|&column| table.cell(self.row, column))
    }

    /// The first and the last of numbered headings.
    pub fn range(&self, table: &Table) -> (i64, i64) {
        let numbers: Vec<i64> =
            self.texts(table).filter_map(numbered_part).map(|(number, _)| number).collect();
        (numbers.first().copied().unwrap_or(0), numbers.last().copied().unwrap_or(0))
    }

    fn counts_up(&self, table: &Table) -> bool {
        let numbers: Vec<i64> =
            self.texts(table).filter_map(numbered_part).map(|(number, _)| number).collect();
        // The hour that a clock change repeats may have two columns.
        numbers.windows(2).filter(|pair| pair[1] != pair[0] + 1).count() <= numbers.len() / 20
    }
}

pub fn is_year(text: &str) -> bool {
    first_year(text).is_some()
}

/// Whether the row is a run of times of any kind.
pub fn is_run(table: &Table, row: usize) -> bool {
    Headings::in_row(table, row).is_some()
}

/// Whether the row's numbers are a header's and not data: 1, 2, 3 … or successive years or dates.
pub fn is_numbered_run(table: &Table, row: usize) -> bool {
    let Some(headings) = Headings::in_row(table, row) else { return false };
    let numbers: Vec<i64> = headings.texts(table).filter_map(whole).collect();
    let all_numbers = table.cells(row).filter(|cell| Kind::of(cell) == Kind::Number).count();
    let steps = || numbers.windows(2).map(|pair| pair[1] - pair[0]);
    numbers.len() == all_numbers
        && match headings.kind {
            Heading::Year => {
                numbers.len() >= 2
                    && steps().all(|step| step.abs() == 1)
                    && (numbers.len() > 2 || table.filled(row).len() > 2)
            }
            Heading::Date => numbers.len() >= 3 && steps().all(|step| step > 0),
            _ => numbers.len() >= 4 && (numbers[0] <= 1 || table.filled(row).len() > numbers.len()),
        }
}
