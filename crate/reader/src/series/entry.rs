//! A row on its way to becoming a period.

use evenkeel_model::time::Start;
use jiff::civil::DateTime;

/// A row and its time. Where the file has no time, the row's index stands in for one.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub row: u32,
    /// Seconds east of UTC, as written or as a clock change implies. Only differences matter.
    pub offset: i32,
    /// Seconds since 1970 by the file's clock.
    pub local: i64,
}

impl Entry {
    pub fn row(&self) -> usize {
        self.row as usize
    }

    /// Its date and time by the file's clock.
    pub fn time(&self) -> DateTime {
        self.start().time()
    }

    pub fn start(&self) -> Start {
        Start { local: self.local, offset: self.offset }
    }

    /// A time that never runs backwards, as the clock does.
    pub fn instant(&self) -> i64 {
        self.local - i64::from(self.offset)
    }
}

/// The runs of sorted entries that share an instant.
pub fn by_instant(entries: &[Entry]) -> impl DoubleEndedIterator<Item = &[Entry]> {
    entries.chunk_by(|one, next| one.instant() == next.instant())
}
