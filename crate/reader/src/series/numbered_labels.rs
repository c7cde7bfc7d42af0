//! Tells the numbers of stores or products from a workload: they come once at each time.

use std::collections::HashMap;

use super::timeline::Timeline;
use crate::columns::Profile;
use crate::frame::Frame;

const MOST_COLUMNS: usize = 3;
const MOST_LABELS: usize = 20_000;

/// How many of the leading `candidates` for the workload are such numbers. The last never is.
pub fn numbered_labels(
    frame: &Frame,
    profiles: &[Profile],
    timeline: &Timeline,
    candidates: &[usize],
) -> usize {
    let could_be =
        |column: &&usize| profiles[**column].is_whole && !profiles[**column].words.says_measure();
    let leading = &candidates[..candidates.len().saturating_sub(1).min(MOST_COLUMNS)];
    let leading = &leading[..leading.iter().take_while(could_be).count()];
    if leading.is_empty() || !timeline.has_times {
        return 0;
    }
    let entries = &timeline.entries;
    let time = |at: usize| (entries[at].instant(), timeline.numbers.get(at));
    let times = count_distinct((0..entries.len()).map(time));
    if entries.len() * 5 <= times * 6 {
        return 0;
    }
    // Each row's label in the columns so far, as a number.
    let mut labels = vec![0; entries.len()];
    let mut named = 0;
    for (count, &column) in (1..).zip(leading) {
        let mut known = HashMap::new();
        for (label, entry) in labels.iter_mut().zip(entries) {
            let (cell, next) = (frame.cell(entry.row(), column), known.len());
            *label = *known.entry((*label, cell)).or_insert(next);
            if known.len() > MOST_LABELS.min(entries.len() / 2) {
                return named;
            }
        }
        if named + 1 == count && profiles[column].words.is_place() {
            named = count;
        }
        let is_unique = count_distinct((0..entries.len()).map(|at| (time(at), labels[at]))) * 20
            >= entries.len() * 19;
        if is_unique && known.len() * times * 3 <= entries.len() * 4 {
            return count;
        }
    }
    named
}

fn count_distinct<T: Ord>(items: impl Iterator<Item = T>) -> usize {
    let mut items: Vec<T> = items.collect();
    items.sort_unstable();
    items.dedup();
    items.len()
}
