//! What a sample of a column's cells, and its header, say about it.

use std::collections::HashMap;

use super::part::{self, Part};
use crate::import::frame::Frame;
use crate::import::spelling::header::Words;
use crate::import::spelling::number::{Numeral, whole};
use crate::import::spelling::parts::year_and_week;
use crate::import::spelling::{Kind, is_blank};

/// Rows to guess from. Notes, totals and footers are not among them.
pub struct Sample<'a> {
    frame: &'a Frame<'a>,
    rows: Vec<usize>,
}

impl<'a> Sample<'a> {
    pub fn of(frame: &'a Frame<'a>) -> Self {
        let mut rows = frame.table.sample(frame.first_row);
        let has_number =
            |row: &usize| frame.table.cells(*row).any(|cell| Numeral::parse(cell).is_some());
        if rows.iter().any(has_number) {
            rows.retain(has_number);
        }
        let table = &frame.table;
        let is_total =
            |cell: &str| Kind::of(cell) == Kind::Text && Words::of(cell).mentions_total();
        drop_if_few(&mut rows, |row| table.cells(row).take(8).any(is_total));
        let usual_kinds = (0..table.width().min(8)).map(|column| (column, Kind::Time));
        for (column, usual) in usual_kinds.chain([(0, Kind::Number)]) {
            drop_if_few(&mut rows, |row| Kind::of(table.cell(row, column)) != usual);
        }
        Self { frame, rows }
    }

    pub fn cells(&self, column: usize) -> impl Iterator<Item = &'a str> {
        let frame = self.frame;
        self.rows.iter().map(move |&row| frame.cell(row, column))
    }

    /// Whether `column` differs between rows that agree in all of `coarser`.
    pub fn splits(&self, coarser: &[usize], column: usize) -> bool {
        let (mut seen, mut key) = (HashMap::new(), vec![""; coarser.len()]);
        self.rows.iter().any(|&row| {
            for (part, &coarse) in key.iter_mut().zip(coarser) {
                // A blank stands for the cell above, as in merged cells.
                *part = Some(self.frame.cell(row, coarse))
                    .filter(|cell| !cell.is_empty())
                    .unwrap_or(part);
            }
            let cell = self.frame.cell(row, column);
            !cell.is_empty() && *seen.entry(key.clone()).or_insert(cell) != cell
        })
    }

    /// Whether the column's whole numbers go one way and never repeat.
    pub fn only_rises_or_falls(&self, column: usize) -> bool {
        let numbers: Vec<i64> = self.cells(column).filter_map(whole).collect();
        numbers.len() > 1
            && (numbers.is_sorted_by(|a, b| a < b) || numbers.is_sorted_by(|a, b| a > b))
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// The whole numbers of a column in neighbouring rows, pair by pair.
    pub fn neighbours(&self, column: usize) -> Vec<(i64, i64)> {
        let number = |row| whole(self.frame.cell(row, column));
        let pairs = self.rows.windows(2).filter(|pair| pair[1] == pair[0] + 1);
        pairs.filter_map(|pair| number(pair[0]).zip(number(pair[1]))).collect()
    }
}

/// Takes out the odd rows, unless they are so many that they must be data.
fn drop_if_few(rows: &mut Vec<usize>, is_odd: impl Fn(usize) -> bool) {
    let usual: Vec<usize> = rows.iter().copied().filter(|&row| !is_odd(row)).collect();
    if usual.len() * 4 > rows.len() * 3 {
        *rows = usual;
    }
}

pub struct Profile {
    pub words: Words,
    pub has_header: bool,
    /// The part of the time that it could give.
    pub part: Option<Part>,
    pub is_numeric: bool,
    /// Its numbers are all whole.
    pub is_whole: bool,
    /// Its numbers number the rows.
    pub is_counter: bool,
    /// So many cells are empty that they may stand for the cell above.
    pub is_sparse: bool,
    pub is_constant: bool,
    pub is_empty: bool,
}

impl Profile {
    /// `is_time` says that the caller named the column as a part of the time.
    pub fn of(sample: &Sample, column: usize, is_time: bool) -> Self {
        let frame = sample.frame;
        let header = &frame.names[column].written;
        let mut cells: Vec<&str> = sample.cells(column).filter(|cell| !is_blank(cell)).collect();
        let is_sparse =
            sample.cells(column).filter(|cell| cell.is_empty()).count() * 4 > sample.len();
        // A column that is nearly empty can slip through the sample.
        if cells.is_empty() && frame.names.len() <= 200 {
            cells.extend(
                frame
                    .rows()
                    .map(|row| frame.cell(row, column))
                    .filter(|cell| !is_blank(cell))
                    .take(50),
            );
        }
        let numbers: Vec<&str> =
            cells.iter().copied().filter(|cell| Numeral::parse(cell).is_some()).collect();
        let (mut words, neighbours) = (Words::of(header), sample.neighbours(column));
        words.settle_kw(|| is_time || are_weeks(&numbers, &neighbours));
        let is_numeric = !numbers.is_empty() && numbers.len() * 3 >= cells.len()
            || numbers.len() > 1 && words.says_measure();
        let mut profile = Self {
            words,
            has_header: !header.is_empty(),
            part: None,
            is_numeric,
            is_whole: !numbers.is_empty() && numbers.iter().all(|cell| whole(cell).is_some()),
            is_counter: false,
            is_sparse,
            is_constant: cells.windows(2).all(|pair| pair[0] == pair[1]),
            is_empty: cells.is_empty(),
        };
        profile.part = part::detect(&profile, &cells, &neighbours, is_time);
        profile.is_counter = profile.is_whole && profile.counts_rows(&neighbours, column);
        profile
    }

    fn counts_rows(&self, neighbours: &[(i64, i64)], column: usize) -> bool {
        let Some(&(first, _)) = neighbours.first() else {
            return false;
        };
        // Joined exports start again, so a few steps may be off.
        let mostly = |holds: &dyn Fn(i64) -> bool| {
            neighbours
                .iter()
                .filter(|&&(above, below)| !holds(below - above) && below != first)
                .count()
                * 10
                <= neighbours.len()
                && holds(neighbours[0].1 - first)
        };
        let steps_by_one = mostly(&|step| step == 1) || mostly(&|step| step == -1);
        if self.words.says_counter() {
            let is_label = self.has_header || column == 0;
            return steps_by_one && (is_label || first <= 1)
                || self.has_header && mostly(&|step| step > 0) && neighbours.len() > 2;
        }
        steps_by_one && !self.words.says_measure() && (column == 0 || first <= 1)
    }

    /// Whether its numbers could be a workload, as far as the column alone shows.
    pub fn could_be_value(&self) -> bool {
        let names_things =
            self.words.says_identifier() || self.is_constant && self.words.is_place();
        self.is_numeric
            && self.part.is_none()
            && !self.is_counter
            && !(self.is_whole && names_things)
    }
}

/// Whether these numbers, if there are any, are weeks that follow one another.
fn are_weeks(numbers: &[&str], neighbours: &[(i64, i64)]) -> bool {
    let is_week = |cell: &&str| whole(cell).is_some_and(|week| (1..=53).contains(&week));
    let steps =
        neighbours.iter().filter(|(above, below)| matches!((below - above).abs(), 0 | 1 | 51..));
    numbers.iter().all(|cell| year_and_week(cell).is_some())
        || numbers.iter().all(is_week) && steps.count() * 4 >= neighbours.len() * 3
}
