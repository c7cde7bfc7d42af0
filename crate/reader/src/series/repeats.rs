//! Leaves out the rows that add nothing to another row of their time.

use std::collections::HashSet;

use evenkeel_model::reading::{LeftOut, Repeats};

use super::context::Context;
use super::entry::{Entry, by_instant};
use super::labels;
use super::roles::Roles;
use crate::frame::Origin;

/// A grid has a row or a column for the repeated hour, which is blank on all other days.
pub fn drop_spare_blanks(
    context: &Context,
    roles: &Roles,
    entries: &mut Vec<Entry>,
    values: &[f64],
) {
    let key = |entry: &Entry| labels::key(context.frame, &roles.labels, entry);
    let mut spare = HashSet::new();
    for group in by_instant(entries).filter(|group| group.len() > 1) {
        let (blank, filled): (Vec<&Entry>, Vec<&Entry>) =
            group.iter().partition(|entry| values[entry.row()].is_nan());
        if !blank.is_empty() {
            let filled: HashSet<_> = filled.into_iter().map(key).collect();
            spare.extend(
                blank.into_iter().filter(|entry| filled.contains(&key(entry))).map(Entry::row),
            );
        }
    }
    entries.retain(|entry| !spare.contains(&entry.row()));
}

/// The rows of one time that repeat an earlier one in every cell.
pub fn exact_repeats(context: &Context, group: &[Entry]) -> Vec<usize> {
    let frame = context.frame;
    if group.len() == 1
        || matches!(frame.origin, Origin::Unfolded)
        || context.options.repeats == Some(Repeats::Keep)
    {
        return Vec::new();
    }
    let is_same = |one: usize, other: usize| frame.table.filled(one).eq(frame.table.filled(other));
    if group.len() <= 8 {
        let repeats = |at: &usize| {
            group[..*at].iter().any(|earlier| is_same(earlier.row(), group[*at].row()))
        };
        return (1..group.len()).filter(repeats).map(|at| group[at].row()).collect();
    }
    let mut seen = HashSet::with_capacity(group.len());
    group
        .iter()
        .map(Entry::row)
        .filter(|&row| !seen.insert(frame.table.filled(row).collect::<Vec<_>>()))
        .collect()
}

pub fn drop_exact_repeats(context: &mut Context, entries: &mut Vec<Entry>) {
    let repeats: HashSet<usize> =
        by_instant(entries).flat_map(|group| exact_repeats(context, group)).collect();
    if !repeats.is_empty() {
        context.leave_out(LeftOut::ExactRepeats, entries, |entry| repeats.contains(&entry.row()));
    }
}
