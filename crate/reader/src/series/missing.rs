//! Blank and unreadable values: left out at the start and the end, and in between refused or
//! repaired on request.

use std::collections::HashMap;

use evenkeel_model::reading::{LeftOut, Missing, Places, ReadFault, ReadNotice};
use evenkeel_model::{Error, Result};

use super::column::Column;
use super::context::Context;
use super::entry::{Entry, by_instant};
use super::labels;
use super::roles::Roles;

/// Leaves every entry with a value in every column.
pub fn settle(
    context: &mut Context,
    roles: &Roles,
    entries: &mut Vec<Entry>,
    columns: &mut [Column],
    has_times: bool,
) -> Result<()> {
    trim(context, entries, &columns[0])?;
    for column in columns {
        let holes: Vec<Entry> =
            entries.iter().copied().filter(|entry| column.values[entry.row()].is_nan()).collect();
        if holes.is_empty() {
            continue;
        }
        if holes.len() == entries.len() {
            return Err(no_values(context, column));
        }
        let frame = context.frame;
        let lines = || holes.iter().map(|hole| frame.line(hole.row(), column.index));
        let (name, count) = (frame.name(column.index), holes.len());
        let Some(by) = context.options.missing else {
            context.account.blame(lines());
            return Err(Error::from(ReadFault::MissingValues {
                column: name,
                count,
                lines: Places::lines(lines()),
                first: frame.cell(holes[0].row(), column.index).to_owned(),
                time: has_times.then(|| holes[0].time()),
            }));
        };
        match by {
            Missing::Interpolate => interpolate(context, roles, entries, &mut column.values),
            Missing::Zero => holes.iter().for_each(|hole| column.values[hole.row()] = 0.0),
            Missing::Drop => entries.retain(|entry| !column.values[entry.row()].is_nan()),
            _ => unreachable!("the reader knows every repair"),
        }
        let lines = Places::lines(lines());
        context.account.notice(ReadNotice::Repaired { by, column: name, count, lines });
    }
    Ok(())
}

/// Leaves out the times before the workload's first value and after its last.
fn trim(context: &mut Context, entries: &mut Vec<Entry>, workload: &Column) -> Result<()> {
    let has_value =
        |group: &&[Entry]| group.iter().any(|entry| !workload.values[entry.row()].is_nan());
    let instant = |group: &[Entry]| group[0].instant();
    let (first, last) = (
        by_instant(entries).find(has_value).map(instant),
        by_instant(entries).rfind(has_value).map(instant),
    );
    let Some((first, last)) = first.zip(last) else { return Err(no_values(context, workload)) };
    context
        .leave_out(LeftOut::BlankEnds, entries, |entry| !(first..=last).contains(&entry.instant()));
    Ok(())
}

fn no_values(context: &Context, column: &Column) -> Error {
    ReadFault::EmptyColumn { column: context.frame.name(column.index) }.into()
}

/// Fills each label's holes from that label's own values, in proportion to time.
fn interpolate(context: &Context, roles: &Roles, entries: &[Entry], values: &mut [f64]) {
    let columns = labels::key_columns(context.frame, roles, entries);
    let mut by_label: HashMap<_, Vec<Entry>> = HashMap::new();
    entries.iter().for_each(|entry| {
        by_label.entry(labels::key(context.frame, &columns, entry)).or_default().push(*entry)
    });
    for series in by_label.into_values() {
        let is_hole: Vec<bool> = series.iter().map(|entry| values[entry.row()].is_nan()).collect();
        let mut start = 0;
        for run in is_hole.chunk_by(bool::eq) {
            let end = start + run.len();
            if run[0] {
                let (before, after) =
                    (start.checked_sub(1).map(|at| series[at]), series.get(end).copied());
                fill(&series[start..end], before.or(after), after.or(before), values);
            }
            start = end;
        }
    }
}

fn fill(holes: &[Entry], before: Option<Entry>, after: Option<Entry>, values: &mut [f64]) {
    let Some((before, after)) = before.zip(after) else {
        return holes.iter().for_each(|hole| values[hole.row()] = 0.0);
    };
    let (from, to) = (values[before.row()], values[after.row()]);
    let span = (after.instant() - before.instant()).max(1) as f64;
    // Months differ in length, but each is one step.
    let is_monthly = span / (holes.len() + 1) as f64 >= 27.0 * 86_400.0
        && span / (holes.len() + 1) as f64 <= 32.0 * 86_400.0;
    for (at, hole) in holes.iter().enumerate() {
        let share = if is_monthly {
            (at + 1) as f64 / (holes.len() + 1) as f64
        } else {
            (hole.instant() - before.instant()) as f64 / span
        };
        values[hole.row()] = from + (to - from) * share;
    }
}
