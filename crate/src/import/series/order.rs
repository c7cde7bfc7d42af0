//! Sorts the rows by time, and leaves out those that add nothing.

use std::collections::HashSet;

use super::roles::Roles;
use super::times::Timeline;
use super::{Context, Entry, by_instant, labels};
use crate::import::Repeats;
use crate::import::calendar::{DAY, HOUR, clock_of, day_of};
use crate::import::frame::Origin;

/// Sorts by instant. Rows of one time keep their order, so that a repeated hour can be told apart.
pub fn sort(context: &mut Context, timeline: &mut Timeline) {
    let entries = &mut timeline.entries;
    let count = |order| {
        entries.windows(2).filter(|pair| pair[0].instant().cmp(&pair[1].instant()) == order).count()
    };
    let (rises, falls) = (count(std::cmp::Ordering::Less), count(std::cmp::Ordering::Greater));
    if falls == 0 {
        return;
    }
    if falls > rises {
        entries.reverse();
    }
    timeline.has_24_00 |= move_closing_midnights(entries);
    // The clock's own step back is no disorder.
    let is_disorder = |pair: &[Entry]| pair[0].instant() - pair[1].instant() >= HOUR;
    if falls > rises
        || entries.windows(2).any(is_disorder)
        || falls > entries.len() / 8_000 + 1
        || !super::clock_changes::may_go_back(entries) && !entries.is_sorted_by_key(Entry::instant)
    {
        let how = if falls > rises {
            "The newest row came first"
        } else {
            "The rows were not in order of time"
        };
        context.account.notice("sorted", format!("{how}, so they were sorted."));
    }
    entries.sort_by_key(Entry::instant);
}

/// Some files close each day with 00:00 under that same day's date. Gives whether any did.
fn move_closing_midnights(entries: &mut [Entry]) -> bool {
    let mut moved = false;
    for day in entries.chunk_by_mut(|one, next| day_of(one.local) == day_of(next.local)) {
        let midnights = day.iter().rev().take_while(|entry| clock_of(entry.local) == 0).count();
        let (earlier, last) = day.split_at_mut(day.len() - midnights);
        let is_late = earlier.last().is_some_and(|entry| clock_of(entry.local) >= 23 * HOUR);
        if is_late && earlier.iter().all(|entry| clock_of(entry.local) != 0) {
            last.iter_mut().for_each(|entry| entry.local += DAY);
            moved |= midnights > 0;
        }
    }
    moved
}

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
        context.leave_out("repeated-rows", "rows that repeat another exactly", entries, |entry| {
            repeats.contains(&entry.row())
        });
    }
}
