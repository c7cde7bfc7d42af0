//! The account that every stage adds to: guesses, notices and the rows at fault.

use evenkeel_model::Notice;
use evenkeel_model::reading::{ColumnRole, ReadNotice, Reading};

/// What has been guessed and done so far. It outlives an error, which it helps to explain.
#[derive(Clone, Default)]
pub struct Account {
    pub reading: Reading,
    pub notices: Vec<Notice>,
    /// The lines of the header.
    pub header_lines: Vec<usize>,
    /// The lines that went into the series, once that is known.
    pub used_lines: Option<Vec<u32>>,
    /// The first lines that an error names.
    pub faulty_lines: Vec<usize>,
    /// The file's columns: each one's name and role.
    pub columns: Vec<(String, ColumnRole)>,
}

impl Account {
    pub fn notice(&mut self, notice: ReadNotice) {
        self.notices.push(Notice::Reading(notice));
    }

    /// Marks the first of the lines that an error is about, for the preview.
    pub fn blame(&mut self, lines: impl IntoIterator<Item = usize>) {
        const MOST_SHOWN: usize = 8;
        self.faulty_lines = lines.into_iter().take(MOST_SHOWN).collect();
    }
}
