//! The rows from which the columns are judged.

use std::collections::HashMap;

use crate::frame::Frame;
use crate::spelling::Kind;
use crate::spelling::header::Words;
use crate::spelling::number::{Numeral, whole};

/// Rows to guess from. Notes, totals and footers are not among them.
pub struct Sample<'a> {
    pub frame: &'a Frame<'a>,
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
