//! Blank and unreadable values: left out at the start and the end, and in between refused or
//! repaired on request.

use std::collections::HashMap;

use super::roles::Roles;
use super::column::Column;
use super::context::Context;
use super::entry::{Entry, by_instant};
use super::labels;
use crate::ErrorCode;
use crate::import::Missing;
use crate::import::account::{MOST_LISTED, counted, numbered, quote};
use crate::import::calendar::spell_briefly;
use crate::import::refusal::{Read, ReadError};

/// Leaves every entry with a value in every column.
pub fn settle(
    context: &mut Context,
    roles: &Roles,
    entries: &mut Vec<Entry>,
    columns: &mut [Column],
    has_times: bool,
) -> Read<()> {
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
        let (name, places) = (quote(&frame.names[column.index].text), numbered("line", lines()));
        let (code, repair) = match context.options.missing {
            None => {
                context.account.faulty_lines = lines().take(MOST_LISTED).collect();
                let first = match frame.cell(holes[0].row(), column.index) {
                    "" => "blank".to_owned(),
                    text => quote(text),
                };
                let when = if has_times {
                    format!(", for {}", spell_briefly(holes[0].local))
                } else {
                    String::new()
                };
                return Err(refusal(
                    format!("{name} has no readable number on {places} (first: {first}{when})"),
                    holes.len(),
                ));
            }
            Some(Missing::Interpolate) => {
                interpolate(context, roles, entries, &mut column.values);
                ("interpolated", "filled from the values on either side")
            }
            Some(Missing::Zero) => {
                holes.iter().for_each(|hole| column.values[hole.row()] = 0.0);
                ("zeroed", "taken as zero")
            }
            Some(Missing::Drop) => {
                entries.retain(|entry| !column.values[entry.row()].is_nan());
                ("dropped", "left out")
            }
        };
        let verb = if holes.len() == 1 { "was" } else { "were" };
        context.account.notice(
            code,
            format!(
                "{} of {name} {verb} {repair}: {places}.",
                counted(holes.len(), "missing value")
            ),
        );
    }
    Ok(())
}

/// Leaves out the times before the workload's first value and after its last.
fn trim(context: &mut Context, entries: &mut Vec<Entry>, workload: &Column) -> Read<()> {
    let has_value =
        |group: &&[Entry]| group.iter().any(|entry| !workload.values[entry.row()].is_nan());
    let instant = |group: &[Entry]| group[0].instant();
    let (first, last) = (
        by_instant(entries).find(has_value).map(instant),
        by_instant(entries).rfind(has_value).map(instant),
    );
    let Some((first, last)) = first.zip(last) else { return Err(no_values(context, workload)) };
    let what = "rows with no readable value at the start or the end";
    context
        .leave_out("blank-ends", what, entries, |entry| !(first..=last).contains(&entry.instant()));
    Ok(())
}

fn no_values(context: &Context, column: &Column) -> ReadError {
    let name = quote(&context.frame.names[column.index].text);
    ReadError::new(
        ErrorCode::NoValues,
        format!(
            "{name} holds no numbers in the rows that were read. Choose another column, or check the decimal mark."
        ),
    )
}

fn refusal(fault: String, count: usize) -> ReadError {
    let message =
        format!("{fault}. Mend the file, or set missing to \"interpolate\", \"zero\" or \"drop\".");
    let (gaps, them) = if count == 1 {
        ("the gap".to_owned(), "it")
    } else {
        (format!("the {count} gaps"), "them")
    };
    ReadError::new(ErrorCode::MissingValues, message)
        .remedy(format!("Fill {gaps}"), |options| options.missing = Some(Missing::Interpolate))
        .remedy(format!("Count {them} as zero"), |options| options.missing = Some(Missing::Zero))
        .remedy(format!("Leave {them} out"), |options| options.missing = Some(Missing::Drop))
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
