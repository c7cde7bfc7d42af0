//! Makes one period of the rows that share a time.

use evenkeel_model::reading::{ReadNotice, Repeats};

use super::column::Column;
use super::context::Context;
use super::entry::{Entry, by_instant};
use super::labels;
use super::roles::Roles;

/// Gives the periods, and leaves `columns` with a value a period.
pub fn periods(
    context: &mut Context,
    roles: &Roles,
    entries: &[Entry],
    columns: &mut [Column],
) -> Vec<Entry> {
    let repeats = context.options.repeats.unwrap_or(Repeats::Sum);
    let groups = || {
        entries
            .chunk_by(move |one, next| repeats != Repeats::Keep && one.instant() == next.instant())
    };
    for column in columns {
        let is_averaged = column.is_price || repeats == Repeats::Mean;
        let combine = |group: &[Entry]| {
            let sum: f64 = group.iter().map(|entry| column.values[entry.row()]).sum();
            if is_averaged { sum / group.len() as f64 } else { sum }
        };
        column.values = groups().map(combine).collect();
    }
    let periods: Vec<Entry> = groups().map(|group| group[0]).collect();
    if periods.len() < entries.len() {
        tell(context, roles, entries, repeats);
    }
    periods
}

fn tell(context: &mut Context, roles: &Roles, entries: &[Entry], repeats: Repeats) {
    let frame = context.frame;
    let shared = || by_instant(entries).filter(|group| group.len() > 1);
    let columns = labels::key_columns(frame, roles, entries);
    context.account.notice(ReadNotice::Combined {
        by: repeats,
        times: shared().count(),
        first: frame.places(shared().take(1).flatten().map(Entry::row)),
        label_columns: columns.iter().map(|&column| frame.name(column)).collect(),
    });
    let sizes = || by_instant(entries).map(<[Entry]>::len);
    let (fewest, most) = (sizes().min().unwrap_or(0), sizes().max().unwrap_or(0));
    if let Some(group) = by_instant(entries)
        .find(|group| group.len() == fewest)
        .filter(|_| fewest < most && !columns.is_empty())
    {
        context.account.notice(ReadNotice::UnevenLabels { fewest, most, example: group[0].time() });
    }
}
