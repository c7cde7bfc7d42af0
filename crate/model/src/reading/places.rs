//! Where something stands in a file.

use std::ops::RangeInclusive;

/// Some lines of a file or rows of a sheet; or its columns, where time runs across.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Places {
    /// Whether the numbers are those of columns.
    pub are_columns: bool,
    /// The numbers, from 1, in rising runs that do not touch.
    pub runs: Vec<RangeInclusive<usize>>,
}

impl Places {
    /// These lines, which may come in any order and more than once.
    pub fn lines(numbers: impl IntoIterator<Item = usize>) -> Self {
        let mut numbers: Vec<usize> = numbers.into_iter().collect();
        numbers.sort_unstable();
        numbers.dedup();
        let runs = numbers.chunk_by(|one, next| one + 1 == *next);
        Self { are_columns: false, runs: runs.map(|run| run[0]..=run[run.len() - 1]).collect() }
    }

    /// These columns.
    pub fn columns(numbers: impl IntoIterator<Item = usize>) -> Self {
        Self { are_columns: true, ..Self::lines(numbers) }
    }

    /// Each number, from the lowest.
    pub fn numbers(&self) -> impl Iterator<Item = usize> {
        self.runs.iter().cloned().flatten()
    }
}

/// A cell that shows what a notice or a fault is about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Example {
    /// What the cell says.
    pub text: String,
    /// Where it stands.
    pub place: Places,
}

impl Example {
    /// The cell with this text at this place.
    pub fn new(text: impl Into<String>, place: Places) -> Self {
        Self { text: text.into(), place }
    }
}
