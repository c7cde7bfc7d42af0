//! What the body of a table holds in each column, and how a given row compares with it.

use super::headings::{is_numbered_run, is_year};
use crate::cells::Table;
use crate::spelling::Kind;
use crate::spelling::header::Words;
use crate::spelling::unit::is_unit;

/// Columns past these add nothing to the guess.
pub const MOST_COLUMNS: usize = 400;

/// Which columns hold times and which numbers, in the rows that hold any number.
pub struct Body<'a> {
    pub table: &'a Table,
    pub times: Vec<usize>,
    pub numbers: Vec<usize>,
}

impl<'a> Body<'a> {
    pub fn of(table: &'a Table) -> Self {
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
            // In a short file, a title block may have more rows than there are times.
            if time > 0 && time * time.min(3) >= number + text && time * 400 >= fullest {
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

    fn first_number_is(&self, row: usize, kind: Kind) -> bool {
        self.numbers.first().is_some_and(|&column| Kind::of(self.table.cell(row, column)) == kind)
    }

    pub fn has_a_number(&self, row: usize) -> bool {
        self.count(row, &self.numbers, Kind::Number) > 0
    }

    /// Whether the row has a number and every time, which no title does.
    pub fn is_surely_data(&self, row: usize) -> bool {
        let has_times = self.count(row, &self.times, Kind::Blank) == 0;
        !self.times.is_empty() && has_times && self.has_a_number(row)
    }

    /// Whether the row holds what the body holds.
    pub fn fits(&self, row: usize) -> bool {
        let misplaced_times = self.count(row, &self.numbers, Kind::Time);
        let Some(&time) = self.times.first() else {
            let words = self.count(row, &self.numbers, Kind::Text) + misplaced_times;
            let starts_well =
                self.first_number_is(row, Kind::Number) && words * 2 <= self.numbers.len();
            return starts_well || words == 0 && self.has_a_number(row);
        };
        let times = self.count(row, &self.times, Kind::Time);
        let has_times = times > 0 && times >= self.count(row, &self.times, Kind::Text);
        // Statistics offices put years and months in one column.
        let has_a_year = is_year(self.table.cell(row, time)) && self.has_a_number(row);
        has_times && misplaced_times * 2 <= self.numbers.len()
            || has_a_year && !is_numbered_run(self.table, row)
    }

    /// Whether the row has names over the columns of numbers.
    pub fn is_header_like(&self, row: usize) -> bool {
        let (cells, width) = (self.table.filled(row).len(), self.table.width());
        let named = self.numbers.len() - self.count(row, &self.numbers, Kind::Blank);
        let names_half = named > 0 && named * 2 >= self.numbers.len();
        let names_the_first = self.first_number_is(row, Kind::Text) && self.names_the_time(row);
        let lacks_one_name =
            cells + 1 == width && self.table.cells(row).all(|cell| Kind::of(cell) == Kind::Text);
        (cells > 1 || width == 1) && (names_half || names_the_first || lacks_one_name)
    }

    /// Whether the row's cell over the time, or over the first numbers, is a word for a time.
    pub fn names_the_time(&self, row: usize) -> bool {
        self.times.first().or(self.numbers.first()).is_some_and(|&column| {
            let cell = self.table.cell(row, column);
            // A format such as dd/mm/yyyy belongs to a row of units.
            Words::of(cell).loose_time_name().is_some() && !cell.to_ascii_lowercase().contains("mm")
        })
    }

    pub fn holds_only_units(&self, row: usize) -> bool {
        let mut cells = self.numbers.iter().map(|&column| self.table.cell(row, column));
        let names_a_part = |cell| Words::of(cell).time_name().is_some();
        cells.all(|cell| Kind::of(cell) == Kind::Blank || is_unit(cell) || names_a_part(cell))
    }
}
