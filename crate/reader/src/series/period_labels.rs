//! The user's own names for the periods, such as W1, in a file that gives no dates.

use std::collections::HashSet;

use evenkeel_model::excerpt;

use super::entry::Entry;
use super::roles::Roles;
use crate::frame::Frame;

/// Over a year by the hour. Nobody reads more names than these, and carrying them would be slow.
const MOST_PERIODS: usize = 10_000;
/// Such as a week, a weekday and a clock.
const MOST_PARTS: usize = 3;

/// A label for each period, if the file has one for each.
pub fn of(frame: &Frame, roles: &Roles, periods: &[Entry]) -> Option<Vec<String>> {
    if periods.len() > MOST_PERIODS {
        return None;
    }
    let cells = |column: usize| periods.iter().map(move |period| frame.cell(period.row(), column));
    let is_filled = |column: &usize| cells(*column).all(|cell| !cell.is_empty());
    let is_part_of_time = |column: &usize| {
        let profile = &roles.profiles[*column];
        profile.part.is_some()
            && !roles.is_read(*column)
            && (!profile.is_constant || periods.len() == 1)
    };
    let tells_all_apart = |column: &usize| {
        let mut seen = HashSet::new();
        !roles.profiles[*column].is_numeric && cells(*column).all(|cell| seen.insert(cell))
    };
    // Parts of a time may come round again, as months do. Other text names periods only if it never does.
    let parts = (0..frame.names.len()).filter(is_part_of_time).filter(is_filled);
    let mut columns: Vec<usize> = parts.take(MOST_PARTS).collect();
    if columns.is_empty() {
        columns.push(roles.labels.iter().copied().filter(is_filled).find(tells_all_apart)?);
    }
    let label = |period: &Entry| {
        let parts: Vec<&str> =
            columns.iter().map(|&column| frame.cell(period.row(), column)).collect();
        excerpt(&parts.join(" "))
    };
    Some(periods.iter().map(label).collect())
}
