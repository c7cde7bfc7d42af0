//! Reads a workbook's sheets. Dates become ISO text, so that later stages know one kind of cell.

use std::io::Cursor;

use calamine::{
    Data, ExcelDateTime, Ods, Range, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions,
    Xlsx,
};
use evenkeel_model::Result;
use evenkeel_model::reading::WorkbookDamage;
use evenkeel_model::reading::limits::MAX_RECTANGLE_CELLS;
use jiff::SignedDuration;

use super::archive::{self, Format};
use super::faults::{damaged, damaged_by, too_wide_a_rectangle};
use super::{Table, xls_records};
use crate::calendar::date_time;
use crate::calendar::{DAY, HOUR, from_serial};

/// Each filled cell earns room for this many blanks beyond the limit.
const BLANKS_A_CELL: usize = 20;

/// An open workbook of any format.
pub enum Workbook<'a> {
    Xlsx(Box<Xlsx<Cursor<&'a [u8]>>>),
    Xls(Box<Xls<Cursor<Vec<u8>>>>),
    Ods(Box<Ods<Cursor<&'a [u8]>>>),
}

impl<'a> Workbook<'a> {
    pub fn from_archive(bytes: &'a [u8]) -> Result<Self> {
        Ok(match archive::inspect(bytes)? {
            Format::Xlsx => Self::Xlsx(Box::new(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?)),
            Format::Ods => Self::Ods(Box::new(Ods::new(Cursor::new(bytes)).map_err(damaged)?)),
        })
    }

    pub fn from_compound(bytes: &[u8]) -> Result<Self> {
        let mut options = XlsOptions::default();
        options.max_cells = MAX_RECTANGLE_CELLS;
        match Xls::new_with_options(Cursor::new(xls_records::values_only(bytes)?), options) {
            Ok(book) => Ok(Self::Xls(Box::new(book))),
            Err(XlsError::CellLimitExceeded { .. }) => Err(too_wide_a_rectangle()),
            Err(other) => Err(damaged(other)),
        }
    }

    /// The names of the worksheets, with hidden ones last.
    pub fn sheets(&self) -> Vec<String> {
        let sheets = match self {
            Self::Xlsx(book) => book.sheets_metadata(),
            Self::Xls(book) => book.sheets_metadata(),
            Self::Ods(book) => book.sheets_metadata(),
        };
        let worksheets = sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
        let (shown, hidden): (Vec<_>, Vec<_>) =
            worksheets.partition(|sheet| sheet.visible == SheetVisible::Visible);
        shown.into_iter().chain(hidden).map(|sheet| sheet.name.clone()).collect()
    }

    pub fn table(&mut self, sheet: &str) -> Result<Table> {
        let mut filler = Filler::default();
        match self {
            // Cell by cell, because a whole range would take memory for every blank inside it.
            Self::Xlsx(book) => {
                filler.counts_from_1904 = book.has_1904_epoch();
                let mut cells = book.worksheet_cells_reader(sheet).map_err(damaged)?;
                while let Some(cell) = cells.next_cell().map_err(damaged)? {
                    let (row, column) = cell.get_position();
                    filler.add(row as usize, column as usize, &cell.get_value().clone().into())?;
                }
            }
            Self::Xls(book) => {
                filler.counts_from_1904 = book.has_1904_epoch();
                filler.add_range(&book.worksheet_range(sheet).map_err(damaged)?)?;
            }
            Self::Ods(book) => filler.add_range(&book.worksheet_range(sheet).map_err(damaged)?)?,
        }
        filler.table.end_row(filler.row + 1)?;
        Ok(filler.table)
    }
}

/// Fills a table with cells that come in reading order.
#[derive(Default)]
struct Filler {
    table: Table,
    row: usize,
    counts_from_1904: bool,
    filled: usize,
    /// Blanks to the left of filled cells, which take memory that the file's size does not show.
    blanks: usize,
}

impl Filler {
    fn add_range(&mut self, range: &Range<Data>) -> Result<()> {
        let (top, left) = range.start().unwrap_or_default();
        range.used_cells().try_for_each(|(row, column, value)| {
            self.add(top as usize + row, left as usize + column, value)
        })
    }

    fn add(&mut self, row: usize, column: usize, value: &Data) -> Result<()> {
        let text = match value {
            Data::Empty => return Ok(()),
            Data::DateTime(time) => self.spell_time(time),
            Data::DurationIso(text) => text
                .parse()
                .map_or(text.clone(), |length: SignedDuration| spell_clock(length.as_secs_f64())),
            // Written out, the extremes would run to hundreds of digits.
            Data::Float(number) if *number != 0.0 && !(1e-9..1e18).contains(&number.abs()) => {
                format!("{number:e}")
            }
            other => other.to_string(),
        };
        if (row, column) < (self.row, self.table.open_cells()) {
            return Err(damaged_by(WorkbookDamage::CellsOutOfOrder { row: row + 1 }));
        }
        if row > self.row {
            self.table.end_row(self.row + 1)?;
            if row > self.row + 1 {
                self.table.note_empty(self.row + 2);
            }
            self.row = row;
        }
        self.filled += 1;
        self.blanks += column - self.table.open_cells();
        if self.blanks > MAX_RECTANGLE_CELLS + self.filled * BLANKS_A_CELL {
            return Err(too_wide_a_rectangle());
        }
        while self.table.open_cells() < column {
            self.table.push("", false)?;
        }
        self.table.push(&text, matches!(value, Data::Int(_) | Data::Float(_)))
    }

    fn spell_time(&self, time: &ExcelDateTime) -> String {
        const DAYS_TO_1904: f64 = 1_462.0;
        let days = time.as_f64();
        // A clock has no date, but 24:00 is stored as one whole day.
        if time.is_duration() || (0.0..2.0).contains(&days) {
            return spell_clock(days * DAY as f64);
        }
        let serial = days + if self.counts_from_1904 { DAYS_TO_1904 } else { 0.0 };
        from_serial(serial).map_or_else(|| "#DATE!".to_owned(), spell_date)
    }
}

/// A date and its clock, without the parts that are zero.
fn spell_date(time: i64) -> String {
    let time = date_time(time);
    let length = match (time.hour(), time.minute(), time.second()) {
        (0, 0, 0) => "2024-07-01".len(),
        (_, _, 0) => "2024-07-01 17:00".len(),
        _ => "2024-07-01 17:00:30".len(),
    };
    let mut text = time.to_string().replace('T', " ");
    text.truncate(length);
    text
}

fn spell_clock(seconds: f64) -> String {
    let seconds = seconds.round() as i64;
    format!("{:02}:{:02}:{:02}", seconds / HOUR, seconds / 60 % 60, seconds % 60)
}
