//! Finds where the data starts and which rows above it are the header.
//!
//! The body of a table shows what each column holds. The data starts at the first row that holds
//! the same, and the header is the text right above it.

use std::ops::Range;

use super::headings;
use crate::import::cells::Table;
use crate::import::spelling::Kind;
use crate::import::spelling::header::{Words, is_unit};
use crate::{Error, Result};

/// Titles and notes above a table are looked through this far.
const MOST_TITLE_ROWS: usize = 500;
/// Columns past these add nothing to the guess.
const MOST_COLUMNS: usize = 400;
const MOST_HEADER_ROWS: usize = 3;

pub struct Header {
    /// The row of names.
    pub row: Option<usize>,
    /// The header's first row, where rows above the names complete them.
    pub top: usize,
    /// The row after the header's last, where rows below the names give units.
    pub end: usize,
    pub first_data: usize,
}

impl Header {
    pub fn rows(&self) -> Range<usize> {
        self.top..self.end
    }

    fn none(first_data: usize) -> Self {
        Self { row: None, top: first_data, end: first_data, first_data }
    }
}

/// Finds the header, unless `line` says where it is.
pub fn find(table: &Table, line: Option<usize>) -> Result<Header> {
    let body = Body::of(table);
    match line {
        None => Ok(body.detect()),
        Some(0) => Ok(Header::none(body.first_data().unwrap_or(0))),
        Some(line) => {
            let row = table.row_from_line(line);
            if row >= table.rows() || table.line(row) != line {
                let complaint = format!(
                    "is {line}, but that line holds nothing. Give the header's line, or 0 for none."
                );
                return Err(Error::bad_field("headerRow", complaint));
            }
            let below = (row + 1..table.rows()).take(MOST_HEADER_ROWS - 1);
            let end = row
                + 1
                + below
                    .take_while(|&below| body.is_header_like(below) && !body.fits(below))
                    .count();
            Ok(body.header(row, end, end))
        }
    }
}

/// Which columns hold times and which numbers, in the rows that hold any number.
struct Body<'a> {
    table: &'a Table,
    times: Vec<usize>,
    numbers: Vec<usize>,
}

impl<'a> Body<'a> {
    fn of(table: &'a Table) -> Self {
        let mut counts = vec![[0_usize; 4]; table.width().min(MOST_COLUMNS)];
        for row in table.sample(0) {
            let kinds: Vec<Kind> = table.cells(row).take(counts.len()).map(Kind::of).collect();
            if kinds.contains(&Kind::Number) {
                counts.iter_mut().zip(kinds).for_each(|(count, kind)| count[kind as usize] += 1);
            }
        }
        let (mut times, mut numbers) = (Vec::new(), Vec::new());
        let fullest = counts.iter().map(|count| count[Kind::Number as usize]).max().unwrap_or(0);
        for (column, [_, number, time, text]) in counts.into_iter().enumerate() {
            if time > 0 && time * time.min(3) >= number + text && time * 40 >= fullest {
                times.push(column);
            } else if number * 10 > fullest && number >= text {
                numbers.push(column);
            }
        }
        Self { table, times, numbers }
    }

    fn count(&self, row: usize, columns: &[usize], kind: Kind) -> usize {
        columns.iter().filter(|&&column| Kind::of(self.table.cell(row, column)) == kind).count()
    }

    /// Whether the row holds what the body holds.
    fn fits(&self, row: usize) -> bool {
        if !self.times.is_empty() {
            let (times, texts) = (
                self.count(row, &self.times, Kind::Time),
                self.count(row, &self.times, Kind::Text),
            );
            let is_year = |&column: &usize| {
                headings::is_year(self.table.cell(row, column))
                    && self.count(row, &self.numbers, Kind::Number) > 0
            };
            return times > 0
                && times >= texts
                && self.count(row, &self.numbers, Kind::Time) * 2 <= self.numbers.len()
                || self.times.first().is_some_and(is_year)
                    && !headings::is_numbered_run(self.table, row);
        }
        let words =
            self.count(row, &self.numbers, Kind::Text) + self.count(row, &self.numbers, Kind::Time);
        self.count(row, &self.numbers[..self.numbers.len().min(1)], Kind::Number) == 1
            && words * 2 <= self.numbers.len()
            || words == 0 && self.count(row, &self.numbers, Kind::Number) > 0
    }

    /// Whether the row has names over at least half of the columns of numbers.
    fn is_header_like(&self, row: usize) -> bool {
        let filled = self.numbers.len() - self.count(row, &self.numbers, Kind::Blank);
        let is_lone_title = self.table.filled(row).len() == 1 && self.table.width() > 1;
        let names_the_first =
            self.count(row, &self.numbers[..self.numbers.len().min(1)], Kind::Text) == 1
                && self.names_the_time(row);
        filled > 0 && (filled * 2 >= self.numbers.len() || names_the_first) && !is_lone_title
    }

    fn names_the_time(&self, row: usize) -> bool {
        let key = self.times.first().or(self.numbers.first());
        key.is_some_and(|&column| {
            Words::of(self.table.cell(row, column)).loose_time_name().is_some()
        })
    }

    fn first_data(&self) -> Option<usize> {
        (0..self.table.rows().min(MOST_TITLE_ROWS)).find(|&row| self.fits(row))
    }

    fn detect(&self) -> Header {
        let Some(mut first) = self.first_data() else {
            // With no numbers anywhere, the first row still names the columns for the message.
            let rows = self.table.rows().min(1);
            return Header { row: (0..rows).next(), top: 0, end: rows, first_data: rows };
        };
        while let Some(later) = self.start_after_false_start(first) {
            first = later;
        }
        let above = (first.saturating_sub(MOST_HEADER_ROWS + 2)..first).rev();
        let Some(lowest) = above.into_iter().find(|&row| self.is_header_like(row)) else {
            return Header::none(first);
        };
        let block = (0..=lowest)
            .rev()
            .take(MOST_HEADER_ROWS)
            .take_while(|&row| row == lowest || self.is_header_like(row) && self.touches_next(row));
        let is_units = |row| {
            self.numbers
                .iter()
                .map(|&column| self.table.cell(row, column))
                .all(|cell| Kind::of(cell) == Kind::Blank || is_unit(cell))
        };
        let row = (block.clone().find(|&row| self.names_the_time(row)))
            .or_else(|| block.clone().find(|&row| !is_units(row)))
            .unwrap_or(lowest);
        self.header(row, lowest + 1, first)
    }

    /// Where the data starts, if `first` only looks like data: a line of a title block, or a
    /// header that is made of numbers.
    fn start_after_false_start(&self, first: usize) -> Option<usize> {
        let table = self.table;
        let next_data =
            |from: usize| (from..table.rows().min(MOST_TITLE_ROWS)).find(|&row| self.fits(row));
        if self.times.is_empty()
            && headings::is_numbered_run(table, first)
            && !(0..first)
                .any(|row| self.names_the_time(row) && headings::is_numbered_run(table, row))
        {
            return next_data(first + 1).filter(|&next| !headings::is_numbered_run(table, next));
        }
        if !self.times.is_empty()
            && self.count(first, &self.numbers, Kind::Number) > 0
            && self.count(first, &self.times, Kind::Blank) == 0
        {
            return None;
        }
        let is_full_header = |row: usize| {
            let words = table
                .cells(row)
                .filter(|cell| matches!(Kind::of(cell), Kind::Text | Kind::Time))
                .count();
            !self.fits(row)
                && self.is_header_like(row)
                && self.count(row, &self.numbers, Kind::Number) == 0
                && (words >= 2 || row == first + 1)
        };
        let later = (first + 1..table.rows()).take(4).find(|&row| is_full_header(row))?;
        let has_header = first > 0 && self.is_header_like(first - 1);
        let is_set_apart = !self.touches_next(later - 1) || self.names_the_time(later);
        let repeats_header = has_header && table.filled(later).eq(table.filled(first - 1));
        let next = next_data(later + 1).filter(|&next| table.rows() - next > later - first);
        next.filter(|_| {
            !repeats_header
                && (!has_header || is_set_apart)
                && (table.width() > 1
                    || table.line(first) == 1 && headings::is_year(table.cell(first, 0))
                    || is_set_apart)
        })
    }

    fn touches_next(&self, row: usize) -> bool {
        !self.table.empty_lines.iter().take(MOST_TITLE_ROWS).any(|&line| {
            (self.table.line(row)..self.table.line(row + 1)).contains(&(line as usize))
        })
    }

    /// The header whose names are in `row`, with the row above if that completes them.
    fn header(&self, row: usize, end: usize, first_data: usize) -> Header {
        let table = self.table;
        let cells: Vec<&str> = table.filled(row).take(MOST_COLUMNS).collect();
        let completes = |above: usize| {
            let is_twin = |column: usize| cells[..column].contains(&cells[column]);
            let over = |column: usize| table.cell(above, column);
            let fills_a_blank =
                (0..cells.len()).any(|column| cells[column].is_empty() && !over(column).is_empty());
            let tells_twins_apart =
                (0..cells.len()).any(|column| is_twin(column) && !over(column).is_empty());
            let gives_times = self.numbers.iter().any(|&column| {
                headings::is_year(over(column)) || Kind::of(over(column)) == Kind::Time
            }) && headings::is_run(table, row);
            table.filled(above).len() > 1 && (fills_a_blank || tells_twins_apart || gives_times)
        };
        let top = row.checked_sub(1).filter(|&above| self.touches_next(above) && completes(above));
        Header { row: Some(row), top: top.unwrap_or(row), end, first_data }
    }
}
