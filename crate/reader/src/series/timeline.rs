//! The rows with their times, and what the times' spelling showed.

use super::entry::Entry;
use crate::calendar::Grain;

/// The rows of a frame with their times, in the order of the file.
#[derive(Default)]
pub struct Timeline {
    pub has_times: bool,
    pub entries: Vec<Entry>,
    /// For each entry, the number of its hour or period and of the part of that hour, until those
    /// have become clocks. Empty where the file has none.
    pub numbers: Vec<(u16, u16)>,
    /// The rows with no time that can be read.
    pub untimed: Vec<usize>,
    /// The finest grain that the dates are spelt in.
    pub grain: Option<Grain>,
    /// The rows whose dates are spelt in a grain coarser than days, with the day they end before.
    pub spans: Vec<(usize, i64)>,
    pub has_clocks: bool,
    pub has_24_00: bool,
    pub has_offsets: bool,
    /// Every entry's offset is the true one from UTC, and does not just order the rows.
    pub offsets_are_true: bool,
    pub is_ranges: bool,
    /// The first row whose date needed the order.
    pub first_ordered: Option<usize>,
    /// Blank cells were taken to repeat the cell above.
    pub was_filled_down: bool,
    /// Months were moved into the next year, as those of a financial year are.
    pub was_carried_over: bool,
}
