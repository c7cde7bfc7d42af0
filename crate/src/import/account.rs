//! The account that every stage adds to: guesses, notices and the rows at fault.

use super::workload::{ColumnRole, Reading};
use crate::Notice;
use crate::input::excerpt;
pub(super) use crate::words::counted;
use crate::words::listed;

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
    pub fn notice(&mut self, code: &str, message: impl Into<String>) {
        self.notices.push(Notice::new(code, message));
    }
}

/// How many items a message lists before it counts the rest.
pub const MOST_LISTED: usize = 8;

/// `line 7`, or `lines 2 to 4, 9 and 30 more`.
pub fn numbered(noun: &str, numbers: impl IntoIterator<Item = usize>) -> String {
    let mut numbers: Vec<usize> = numbers.into_iter().collect();
    numbers.sort_unstable();
    numbers.dedup();
    let (mut items, mut rest) = (Vec::new(), numbers.len());
    for run in numbers.chunk_by(|a, b| a + 1 == *b).take(MOST_LISTED) {
        match run {
            [first, _, _, .., last] => items.push(format!("{first} to {last}")),
            _ => items.extend(run.iter().map(usize::to_string)),
        }
        rest -= run.len();
    }
    format!("{noun}{} {}", if numbers.len() == 1 { "" } else { "s" }, joined(items, rest))
}

/// `"North", "South" and 3 more`.
pub fn quoted<T: AsRef<str>>(names: impl IntoIterator<Item = T>) -> String {
    let mut names = names.into_iter();
    let items = names.by_ref().take(MOST_LISTED).map(|name| quote(name.as_ref())).collect();
    joined(items, names.count())
}

/// A user's text in quotation marks, cut short if it is long.
pub fn quote(text: &str) -> String {
    format!("\"{}\"", excerpt(text))
}

/// `a, b and c`, or `a, b, c and 4 more`.
pub fn joined(mut items: Vec<String>, more: usize) -> String {
    if more > 0 {
        items.push(format!("{more} more"));
    }
    if items.is_empty() { "none".to_owned() } else { listed(&items) }
}
