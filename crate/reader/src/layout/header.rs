//! Finds where the data starts and which rows above it are the header.
//!
//! The data starts at the first row that holds what the table's body holds, and the header is
//! the text right above it.

use std::ops::Range;

use evenkeel_model::Result;
use evenkeel_model::reading::ReadFault;

use super::body::{Body, MOST_COLUMNS};
use super::headings::{is_numbered_run, is_run, is_year};
use crate::cells::Table;
use crate::refusal::bad_option;
use crate::spelling::Kind;
use crate::spelling::header::Words;

/// Titles and notes above a table are looked through this far.
const MOST_TITLE_ROWS: usize = 500;
const MOST_HEADER_ROWS: usize = 3;

pub struct Header {
    /// The row of names.
    pub row: Option<usize>,
    /// The header's first row, where a row above the names completes them.
    pub top: usize,
    /// The first row below the header, which may have rows of units below its names.
    pub end: usize,
}

impl Header {
    pub fn rows(&self) -> Range<usize> {
        self.top..self.end
    }

    fn none(first_data: usize) -> Self {
        Self { row: None, top: first_data, end: first_data }
    }

    fn at(body: &Body, row: usize, end: usize) -> Self {
        let top = row.checked_sub(1).filter(|&above| completes(body, above, row));
        Self { row: Some(row), top: top.unwrap_or(row), end }
    }
}

/// Finds the header, unless `line` says where it is.
pub fn find(table: &Table, line: Option<usize>) -> Result<Header> {
    let body = Body::of(table);
    match line {
        None => Ok(detect(&body)),
        Some(0) => Ok(Header::none(data_from(&body, 0).unwrap_or(0))),
        Some(line) => {
            let row = table.row_from_line(line);
            if row >= table.rows() || table.line(row) != line {
                return Err(bad_option("headerRow", ReadFault::EmptyHeaderLine(line)));
            }
            let below = (row + 1..table.rows()).take(MOST_HEADER_ROWS - 1);
            let units = below.take_while(|&below| body.is_header_like(below) && !body.fits(below));
            let end = row + 1 + units.count();
            Ok(Header::at(&body, row, end))
        }
    }
}

fn data_from(body: &Body, start: usize) -> Option<usize> {
    (start..body.table.rows().min(MOST_TITLE_ROWS)).find(|&row| body.fits(row))
}

fn detect(body: &Body) -> Header {
    let Some(mut first) = data_from(body, 0) else {
        // With no numbers anywhere, the first row still names the columns for the message.
        let rows = body.table.rows().min(1);
        return Header { row: (0..rows).next(), top: 0, end: rows };
    };
    first = after_title_block(body, first);
    first = after_numbered_header(body, first).unwrap_or(first);
    let mut above = (first.saturating_sub(MOST_HEADER_ROWS + 2)..first).rev();
    let Some(lowest) = above.find(|&row| body.is_header_like(row)) else {
        return Header::none(first);
    };
    let is_in_block =
        |&row: &usize| row == lowest || body.is_header_like(row) && touches_next(body.table, row);
    let block = || (0..=lowest).rev().take(MOST_HEADER_ROWS).take_while(is_in_block);
    // Units, and a total or a faulty row of data, may stand between the names and the data.
    let is_words = |row: usize| !body.has_a_number(row) || is_run(body.table, row);
    let merit =
        |&row: &usize| (body.names_the_time(row), is_words(row), !body.holds_only_units(row), row);
    let row = block().max_by_key(merit).unwrap_or(lowest);
    let end = row + 1 + (row + 1..=lowest).take_while(|&below| is_words(below)).count();
    Header::at(body, row, end)
}

/// Where the data starts, if the row `first` is a header made of numbers, such as years.
fn after_numbered_header(body: &Body, first: usize) -> Option<usize> {
    let table = body.table;
    if !body.times.is_empty() {
        return None;
    }
    let next = data_from(body, first + 1)?;
    let is_named = Words::of(table.cell(first, 0)).time_name().is_some() && is_run(table, first);
    let has_run_above = first > 0 && is_run(table, first - 1) && body.is_header_like(first - 1);
    let stands_out = is_numbered_run(table, first) && !is_numbered_run(table, next);
    (!has_run_above && (is_named || stands_out)).then_some(next)
}

/// Where the data starts, given that lines of a title block such as `Capacity,100` look like it.
fn after_title_block(body: &Body, mut first: usize) -> usize {
    const LOOK_AHEAD: usize = 6;
    let table = body.table;
    let is_names = |&row: &usize| {
        let is_word = |cell: &&str| matches!(Kind::of(cell), Kind::Text | Kind::Time);
        let words = table.cells(row).filter(is_word).count();
        !body.fits(row)
            && body.is_header_like(row)
            && !body.has_a_number(row)
            && words >= table.width().min(2)
    };
    while !body.is_surely_data(first)
        && let Some(names) = (first + 1..table.rows()).take(LOOK_AHEAD).find(is_names)
        && let Some(next) = data_from(body, names + 1)
    {
        let has_header = first > 0 && body.is_header_like(first - 1);
        let is_header_again = has_header && table.filled(names).eq(table.filled(first - 1));
        let is_set_apart = !touches_next(table, names - 1) || body.names_the_time(names);
        // In a single column, a word below a number is more often a fault than a header.
        let may_be_title =
            !has_header && (table.width() > 1 || names == 1 && is_year(table.cell(0, 0)));
        let more_follows = table.rows() - next > names - first;
        if is_header_again || !more_follows || !(is_set_apart || may_be_title) {
            break;
        }
        first = next;
    }
    first
}

/// Whether no empty line comes between the row and the next.
fn touches_next(table: &Table, row: usize) -> bool {
    let between = table.line(row)..table.line(row + 1);
    !table.empty_lines.iter().take(MOST_TITLE_ROWS).any(|&line| between.contains(&(line as usize)))
}

/// Whether the row `above` adds to the names in `row`.
fn completes(body: &Body, above: usize, row: usize) -> bool {
    let table = body.table;
    let names: Vec<&str> = table.filled(row).take(MOST_COLUMNS).collect();
    let over = |column: usize| table.cell(above, column);
    let is_wanting =
        |column: usize| names[column].is_empty() || names[..column].contains(&names[column]);
    let fills_in = (0..names.len()).any(|column| is_wanting(column) && !over(column).is_empty());
    let is_time = |&column: &usize| is_year(over(column)) || Kind::of(over(column)) == Kind::Time;
    let gives_coarser_times = body.numbers.iter().any(is_time) && is_run(table, row);
    touches_next(table, above) && table.filled(above).len() > 1 && (fills_in || gives_coarser_times)
}
