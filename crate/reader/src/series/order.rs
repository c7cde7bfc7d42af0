//! Sorts the rows by time.

use evenkeel_model::reading::ReadNotice;

use super::clock_changes::is_in_order_but_for_clock_changes;
use super::context::Context;
use super::entry::Entry;
use super::timeline::Timeline;
use crate::calendar::{DAY, HOUR, clock_of, day_of};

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
        context.account.notice(ReadNotice::PastMidnight);
    }
    if falls > rises || !is_in_order_but_for_clock_changes(entries) {
        context.account.notice(ReadNotice::Sorted { was_newest_first: falls > rises });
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
