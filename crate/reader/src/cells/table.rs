//! Cells as trimmed text in one buffer, which takes four bytes a cell beside the text.

use std::borrow::Cow;

use evenkeel_model::Result;
use evenkeel_model::reading::Measure;
use evenkeel_model::reading::limits::{MAX_CELLS, MAX_COLUMNS, MAX_ROWS, MAX_UNPACKED_BYTES};

use crate::refusal::exceeded;

/// Set in a cell's end where a workbook held it as a number, so its point is a decimal point.
const EXACT: u32 = 1 << 31;

/// The rows that hold anything. Rows may differ in length.
#[derive(Clone, Debug, Default)]
pub struct Table {
    text: String,
    /// Where each cell's text ends.
    cell_ends: Vec<u32>,
    /// Where each row's cells end.
    row_ends: Vec<u32>,
    lines: Vec<u32>,
    width: usize,
    /// The first line of each run of empty lines.
    pub empty_lines: Vec<u32>,
    /// The separator of the text that it was cut from.
    pub separator: Option<u8>,
}

impl Table {
    /// An empty table with room for so much, unless that is past a limit.
    pub fn with_room(rows: usize, cells: usize, text_bytes: usize) -> Result<Self> {
        for (count, limit, what) in
            [(rows, MAX_ROWS, Measure::Rows), (cells, MAX_CELLS, Measure::Cells)]
        {
            if count > limit {
                return Err(exceeded(limit, what));
            }
        }
        Ok(Self {
            text: String::with_capacity(text_bytes),
            cell_ends: Vec::with_capacity(cells + 1),
            row_ends: Vec::with_capacity(rows + 1),
            lines: Vec::with_capacity(rows + 1),
            ..Self::default()
        })
    }

    pub fn rows(&self) -> usize {
        self.row_ends.len()
    }

    /// How far the filled cells reach.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The row's line in the file, from 1.
    pub fn line(&self, row: usize) -> usize {
        self.lines[row] as usize
    }

    /// The first row that is on this line or a later one.
    pub fn row_from_line(&self, line: usize) -> usize {
        self.lines.partition_point(|&earlier| (earlier as usize) < line)
    }

    /// The cell's text, which is empty past the row's end.
    pub fn cell(&self, row: usize, column: usize) -> &str {
        self.span(row).nth(column).map_or("", |index| self.text_of(index))
    }

    pub fn is_exact(&self, row: usize, column: usize) -> bool {
        self.span(row).nth(column).is_some_and(|index| self.cell_ends[index] & EXACT != 0)
    }

    pub fn cells(&self, row: usize) -> impl ExactSizeIterator<Item = &str> + DoubleEndedIterator {
        self.span(row).map(|index| self.text_of(index))
    }

    /// The row's cells up to its last filled one.
    pub fn filled(&self, row: usize) -> impl ExactSizeIterator<Item = &str> {
        self.cells(row)
            .take(self.cells(row).rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1))
    }

    /// Rows from `first` on to guess from: some in a run, then some spread over the rest.
    pub fn sample(&self, first: usize) -> Vec<usize> {
        const CELLS: usize = 60_000;
        let run = (CELLS / self.width.max(1)).clamp(4, 600);
        let rest = (first + run).min(self.rows())..self.rows();
        // An odd stride does not keep to one hour of the day.
        let stride = (rest.len() / run) | 1;
        (first..rest.start).chain(rest.step_by(stride)).collect()
    }

    fn span(&self, row: usize) -> std::ops::Range<usize> {
        row.checked_sub(1).map_or(0, |above| self.row_ends[above] as usize)
            ..self.row_ends[row] as usize
    }

    fn text_of(&self, index: usize) -> &str {
        &self.text[self.start_of(index)..self.start_of(index + 1)]
    }

    fn start_of(&self, index: usize) -> usize {
        index.checked_sub(1).map_or(0, |before| (self.cell_ends[before] & !EXACT) as usize)
    }

    /// How many cells the unfinished row has.
    pub fn open_cells(&self) -> usize {
        self.cell_ends.len() - self.row_ends.last().map_or(0, |&end| end as usize)
    }

    /// Adds a cell to the unfinished row.
    pub fn push(&mut self, text: &str, is_exact: bool) -> Result<()> {
        let text = &*narrow(tidy(text));
        if self.cell_ends.len() >= MAX_CELLS {
            return Err(exceeded(MAX_CELLS, Measure::Cells));
        }
        if self.open_cells() >= MAX_COLUMNS {
            return Err(exceeded(MAX_COLUMNS, Measure::Columns));
        }
        if self.text.len() + text.len() > MAX_UNPACKED_BYTES {
            return Err(exceeded(MAX_UNPACKED_BYTES, Measure::TextBytes));
        }
        self.text.push_str(text);
        self.cell_ends.push(self.text.len() as u32 | if is_exact { EXACT } else { 0 });
        if !text.is_empty() {
            self.width = self.width.max(self.open_cells());
        }
        Ok(())
    }

    /// Adds a cell of another table to the unfinished row.
    pub fn copy(&mut self, source: &Self, row: usize, column: usize) -> Result<()> {
        self.push(source.cell(row, column), source.is_exact(row, column))
    }

    /// Finishes a row, or forgets it if it is empty.
    pub fn end_row(&mut self, line: usize) -> Result<()> {
        let first = self.cell_ends.len() - self.open_cells();
        if self.start_of(first) == self.text.len() {
            self.cell_ends.truncate(first);
            self.note_empty(line);
            return Ok(());
        }
        if self.rows() >= MAX_ROWS {
            return Err(exceeded(MAX_ROWS, Measure::Rows));
        }
        self.row_ends.push(self.cell_ends.len() as u32);
        self.lines.push(line as u32);
        Ok(())
    }

    pub fn note_empty(&mut self, line: usize) {
        if self.empty_lines.last() < self.lines.last() {
            self.empty_lines.push(line as u32);
        }
    }
}

/// Strips blanks, invisible marks, and the wrappers that make a spreadsheet keep text as text.
fn tidy(text: &str) -> &str {
    let is_plain = |byte: Option<&u8>| byte.is_none_or(u8::is_ascii_alphanumeric);
    if is_plain(text.as_bytes().first()) && is_plain(text.as_bytes().last()) {
        return text;
    }
    let is_invisible = |letter: char| {
        letter <= ' '
            || letter.is_whitespace()
            || matches!(letter, '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
    };
    let text = text.trim_matches(is_invisible);
    let unwrapped = text.strip_prefix("=\"").and_then(|inner| inner.strip_suffix('"'));
    let unquoted = text.strip_prefix('\'').map(|inner| inner.strip_suffix('\'').unwrap_or(inner));
    unwrapped.or(unquoted).map_or(text, str::trim)
}

/// Spells a number or a date in ASCII, where it was typed in the full-width digits of East Asia.
fn narrow(text: &str) -> Cow<'_, str> {
    const TO_ASCII: u32 = 0xfee0;
    if text.is_ascii() || !text.contains(|letter| ('０'..='９').contains(&letter)) {
        return text.into();
    }
    let narrowed = |letter| match letter {
        '＋'..='：' => char::from_u32(u32::from(letter) - TO_ASCII).unwrap_or(letter),
        _ => letter,
    };
    let narrow: String = text.chars().map(narrowed).collect();
    // A header or a label stays as it is written.
    if narrow.contains(char::is_alphabetic) { text.into() } else { narrow.into() }
}
