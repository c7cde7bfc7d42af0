//! Sorts the rows by time, and leaves out those that add nothing.

use std::collections::HashSet;

use super::clock_changes::is_in_order_but_for_clock_changes;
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
    let carried = carry_past_midnight(entries);
    timeline.has_24_00 |= carried == Some(0);
    if carried > Some(0) {
        let message =
            "Each date's times run on past midnight, so those after it were given the next date.";
        context.account.notice("past-midnight", message);
    }
    if falls > rises || !is_in_order_but_for_clock_changes(entries) {
        let how = if falls > rises {
            "The newest row came first"
        } else {
            "The rows were not in order of time"
        };
        context.account.notice("sorted", format!("{how}, so they were sorted."));
    }
    entries.sort_by_key(Entry::instant);
}

/// A date's rows may run on to 00:00, or through a night shift, under that same date. Moves those
/// to the next day, and gives the latest clock that it moved.
fn carry_past_midnight(entries: &mut [Entry]) -> Option<i64> {
    let mut latest = None;
    for day in entries.chunk_by_mut(|one, next| day_of(one.local) == day_of(next.local)) {
        let first = day[0].local;
        let carried =
            |entry: &Entry| if entry.local < first { entry.local + DAY } else { entry.local };
        let crosses =
            |pair: &[Entry]| clock_of(pair[0].local) >= 23 * HOUR && clock_of(pair[1].local) == 0;
        // The times may start again for another label, or step back for a repeated hour.
        let runs_on = |pair: &[Entry]| {
            pair[1].local == first
                || (-HOUR + 1..=HOUR).contains(&(carried(&pair[1]) - carried(&pair[0])))
        };
        if clock_of(first) > 0 && day.windows(2).any(crosses) && day.windows(2).all(runs_on) {
            for entry in day.iter_mut().filter(|entry| entry.local < first) {
                latest = latest.max(Some(clock_of(entry.local)));
                entry.local += DAY;
            }
        }
    }
    latest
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
