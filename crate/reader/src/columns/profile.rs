//! What a sample of a column's cells, and its header, say about it.

use super::part::{self, Clues, Part};
use super::sample::Sample;
use crate::spelling::header::Words;
use crate::spelling::is_blank;
use crate::spelling::number::{Numeral, whole};
use crate::spelling::parts::year_and_week;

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
        let has_header = !header.is_empty();
        let is_constant = cells.windows(2).all(|pair| pair[0] == pair[1]);
        let clues = Clues { words: &words, has_header, is_numeric, is_constant };
        let mut profile = Self {
            part: part::detect(&clues, &cells, &neighbours, is_time),
            words,
            has_header,
            is_numeric,
            is_whole: !numbers.is_empty() && numbers.iter().all(|cell| whole(cell).is_some()),
            is_counter: false,
            is_sparse,
            is_constant,
            is_empty: cells.is_empty(),
        };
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
