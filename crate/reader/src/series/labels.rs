//! Columns of labels, such as depots: lists them, filters by them and finds their totals.

use std::collections::{HashMap, HashSet};

use evenkeel_model::reading::{Filter, LabelColumn, LeftOut, ReadFault, ReadNotice};
use evenkeel_model::{Result, excerpt};

use super::context::Context;
use super::entry::{Entry, by_instant};
use super::roles::Roles;
use crate::frame::{Frame, is_same_name};
use crate::refusal::bad_option;
use crate::spelling::header::Words;

const MOST_LABELS: usize = 200;
/// Columns of labels past these are not looked at.
const MOST_COLUMNS: usize = 30;

/// A column's labels in the order of `entries`, up to `most`.
fn distinct<'a>(frame: &'a Frame, column: usize, entries: &[Entry], most: usize) -> Vec<&'a str> {
    let (mut seen, mut above) = (HashSet::new(), None);
    let labels = entries.iter().map(|entry| frame.cell(entry.row(), column));
    labels
        .filter(|label| above.replace(*label) != Some(*label) && seen.insert(*label))
        .take(most)
        .collect()
}

fn owned(labels: &[&str]) -> Vec<String> {
    labels.iter().map(|&label| label.to_owned()).collect()
}

/// Reports the columns that a filter could choose from.
pub fn list(context: &mut Context, roles: &Roles, entries: &[Entry]) {
    let frame = context.frame;
    let columns = roles.labels.iter().take(MOST_COLUMNS).map(|&column| {
        LabelColumn::new(frame.name(column), owned(&distinct(frame, column, entries, MOST_LABELS)))
    });
    context.account.reading.labels = columns.filter(|labels| labels.values.len() > 1).collect();
}

pub fn filter(context: &mut Context, entries: &mut Vec<Entry>) -> Result<()> {
    let frame = context.frame;
    for (name, wanted) in context.options.filter.iter().flat_map(Filter::conditions) {
        let field = format!("filter.{}", excerpt(name));
        let column = frame.find(name, &field)?;
        let label = |entry: &Entry| frame.cell(entry.row(), column);
        let exact = entries.iter().map(label).find(|&label| label == wanted);
        let Some(found) =
            exact.or_else(|| entries.iter().map(label).find(|label| is_same_name(label, wanted)))
        else {
            let known = owned(&distinct(frame, column, entries, MOST_LABELS));
            return Err(bad_option(
                field,
                ReadFault::NoSuchLabel { wanted: wanted.to_owned(), known },
            ));
        };
        let before = entries.len();
        entries.retain(|entry| label(entry) == found);
        if entries.len() < before {
            context.account.notice(ReadNotice::Filtered {
                rows: before - entries.len(),
                column: frame.name(column),
                kept: found.to_owned(),
            });
        }
    }
    Ok(())
}

/// The unit that a column of units gives for all of `entries`. Several get a notice.
pub fn unit(context: &mut Context, roles: &Roles, entries: &[Entry]) -> Option<String> {
    let column = roles.labels.iter().find(|&&column| roles.profiles[column].words.says_unit())?;
    let mut units = distinct(context.frame, *column, entries, MOST_LABELS);
    units.retain(|unit| !unit.is_empty());
    if units.len() > 1 {
        context.account.notice(ReadNotice::MixedUnits(owned(&units)));
        return None;
    }
    units.first().map(|unit| excerpt(unit))
}

/// The columns that tell apart the rows of one time, in sorted entries. Where one column is
/// enough, the others may hold remarks, and are left aside.
pub fn key_columns(frame: &Frame, roles: &Roles, entries: &[Entry]) -> Vec<usize> {
    let groups: Vec<&[Entry]> =
        by_instant(entries).filter(|group| group.len() > 1).take(50).collect();
    let counts = |column: usize| {
        groups
            .iter()
            .map(move |group| (distinct(frame, column, group, usize::MAX).len(), group.len()))
    };
    let varying: Vec<usize> = roles
        .labels
        .iter()
        .copied()
        .take(MOST_COLUMNS)
        .filter(|&column| counts(column).any(|(labels, _)| labels > 1))
        .collect();
    let enough =
        varying.iter().find(|&&column| counts(column).all(|(labels, rows)| labels == rows));
    enough.map_or(varying.clone(), |&column| vec![column])
}

/// An entry's labels in `columns`.
pub fn key<'a>(frame: &'a Frame, columns: &[usize], entry: &Entry) -> Vec<&'a str> {
    columns.iter().map(|&column| frame.cell(entry.row(), column)).collect()
}

/// Leaves out rows labelled as totals, at the times that have other rows.
pub fn drop_totals(context: &mut Context, roles: &Roles, entries: &mut Vec<Entry>, values: &[f64]) {
    let frame = context.frame;
    if by_instant(entries).all(|group| group.len() == 1) {
        return;
    }
    for &column in roles.labels.iter().take(MOST_COLUMNS) {
        let totals = total_labels(frame, column, entries, values);
        if totals.is_empty() {
            continue;
        }
        let is_total = |entry: &&Entry| totals.contains(&frame.cell(entry.row(), column));
        let mixed = by_instant(entries).filter(|group| !group.iter().all(|entry| is_total(&entry)));
        let rows: HashSet<usize> = mixed.flatten().filter(is_total).map(Entry::row).collect();
        let what = LeftOut::LabelledTotals(owned(&totals));
        context.leave_out(what, entries, |entry| rows.contains(&entry.row()));
    }
}

/// Labels that are the word for a total; or that mention one, and do equal the others' sum.
fn total_labels<'a>(
    frame: &'a Frame,
    column: usize,
    entries: &[Entry],
    values: &[f64],
) -> Vec<&'a str> {
    let mut labels = distinct(frame, column, entries, 10_000);
    labels.retain(|label| Words::of(label).mentions_total());
    if labels.is_empty() {
        return labels;
    }
    let (mut sums, mut others) =
        (labels.iter().map(|label| (*label, 0.0)).collect::<HashMap<_, _>>(), 0.0);
    for entry in entries.iter().filter(|entry| !values[entry.row()].is_nan()) {
        *sums.get_mut(frame.cell(entry.row(), column)).unwrap_or(&mut others) +=
            values[entry.row()];
    }
    let is_near = |sum: f64| (sum - others).abs() <= 0.01 * others.abs();
    // Subtotals equal the other rows only together.
    let subtotals: f64 =
        labels.iter().filter(|label| !Words::of(label).is_total()).map(|label| sums[label]).sum();
    labels
        .retain(|label| Words::of(label).is_total() || is_near(sums[label]) || is_near(subtotals));
    labels
}
