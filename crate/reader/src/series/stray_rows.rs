//! Leaves out the rows that are no period: totals, notes, the header again, a second table.

use std::collections::HashSet;

use evenkeel_model::reading::{LeftOut, Missing, Places, ReadFault, ReadNotice};
use evenkeel_model::{Error, Result};

use super::context::Context;
use super::entry::Entry;
use super::roles::Roles;
use super::timeline::Timeline;
use crate::calendar::{DAY, Grain, day_of};
use crate::frame::{Origin, is_same_name};
use crate::spelling::Kind;
use crate::spelling::header::Words;
use crate::spelling::number::Numeral;

/// A table ends in no more rows than these that have a number and nothing to say what it is.
const MOST_UNNAMED_FOOTERS: usize = 3;

pub fn sift(context: &mut Context, roles: &Roles, timeline: &mut Timeline) -> Result<()> {
    let (frame, value) = (context.frame, roles.value());
    let counter = || {
        roles
            .profiles
            .iter()
            .position(|profile| {
                (profile.is_counter || profile.part.is_some()) && !profile.is_sparse
            })
            .filter(|&column| column != value)
    };
    let key = roles.time.first().map(|(column, _)| *column).or_else(counter);
    if !timeline.has_times {
        find_strays_without_times(context, roles, key, timeline);
    }
    let above: HashSet<&str> = (0..frame.first_row)
        .filter_map(|row| frame.table.cells(row).find(|cell| !cell.is_empty()))
        .collect();
    let is_heading = |row: usize| {
        frame
            .table
            .cells(row)
            .find(|cell| !cell.is_empty())
            .is_some_and(|cell| above.contains(cell))
    };
    cut_second_table(context, roles, key, timeline);

    let body = timeline
        .entries
        .first()
        .zip(timeline.entries.last())
        .map_or(0..0, |(first, last)| first.row()..last.row());
    let unnamed = |row: &usize| key.is_some_and(|key| frame.cell(*row, key).is_empty());
    let has_value = |row: &usize| Numeral::parse(frame.cell(*row, value)).is_some();
    let has_few_unnamed = timeline
        .untimed
        .iter()
        .filter(|row| !body.contains(row) && unnamed(row) && has_value(row))
        .count()
        <= MOST_UNNAMED_FOOTERS;
    let (mut headers, mut totals, mut notes, mut faulty) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for &row in &timeline.untimed {
        let is_footer = || {
            !body.contains(&row)
                && !key.is_some_and(|key| looks_like_a_date(frame.cell(row, key)))
                && (has_few_unnamed || !unnamed(&row))
        };
        let list = if is_heading(row) {
            &mut headers
        } else if !has_value(&row) {
            &mut notes
        } else if frame
            .table
            .cells(row)
            .take(20)
            .any(|cell| Kind::of(cell) == Kind::Text && Words::of(cell).mentions_total())
        {
            &mut totals
        } else if is_footer() {
            &mut notes
        } else {
            &mut faulty
        };
        list.push(row);
    }
    if !faulty.is_empty() && context.options.missing != Some(Missing::Drop) {
        return Err(unreadable_times(context, roles, key.unwrap_or(value), &faulty));
    }
    totals.extend(take_coarser_rows(timeline));
    context.left_out(LeftOut::RepeatedHeader, headers);
    context.left_out(LeftOut::Totals, totals);
    // A grid has cells for days that do not exist, such as 30 February.
    if !matches!(frame.origin, Origin::Unfolded) || notes.iter().any(has_value) {
        context.left_out(LeftOut::NoPeriod, notes);
    }
    context.left_out(LeftOut::UnreadableTimes, faulty);
    tell_of_empty_lines(context, body);
    Ok(())
}

/// Leaves out a last row that is the sum of the others, if it is labelled so or stands bare.
pub fn drop_closing_total(
    context: &mut Context,
    roles: &Roles,
    timeline: &mut Timeline,
    values: &[f64],
) {
    /// Fewer numbers than these may add up to the next by chance.
    const LEAST_TERMS: usize = 4;
    let frame = context.frame;
    let Some((last, others)) = timeline.entries.split_last() else { return };
    let terms = || others.iter().map(|entry| values[entry.row()]).filter(|value| value.abs() > 0.0);
    let (row, sum) = (last.row(), terms().sum::<f64>());
    let is_labelled =
        roles.labels.iter().any(|&column| Words::of(frame.cell(row, column)).names_a_total());
    let has_words =
        frame.table.cells(row).any(|cell| matches!(Kind::of(cell), Kind::Text | Kind::Time));
    let is_counted =
        roles.profiles.iter().any(|profile| profile.is_counter || profile.part.is_some());
    let is_bare = !has_words && !is_counted && terms().count() >= LEAST_TERMS;
    if (values[row] - sum).abs() < 1e-6 * sum.abs()
        && (is_bare || is_labelled && terms().count() > 1)
    {
        timeline.entries.pop();
        timeline.numbers.pop();
        context.left_out(LeftOut::ClosingTotal, [row]);
    }
}

/// With no time to go by, a row is a stray by its label, or by a break in the rows' count.
fn find_strays_without_times(
    context: &Context,
    roles: &Roles,
    key: Option<usize>,
    timeline: &mut Timeline,
) {
    let (frame, value) = (context.frame, roles.value());
    let header = &frame.names[value].written;
    let labels = |row: usize| {
        roles.labels.iter().chain(&key).take(4).map(move |&column| frame.cell(row, column))
    };
    let has_plain_rows = frame
        .rows()
        .take(100)
        .any(|row| !labels(row).any(|label| Words::of(label).mentions_total()));
    let summaries = frame.rows().rev().take(12).take_while(|&row| {
        labels(row).any(|label| Words::of(label).mentions_total())
            || Kind::of(frame.cell(row, value)) != Kind::Number
    });
    let first_summary = summaries.last().unwrap_or(usize::MAX);
    let is_stray = |row: usize| {
        let lacks_key = key.is_some_and(|key| {
            let cell = frame.cell(row, key);
            !cell.contains(|letter: char| letter.is_ascii_digit()) && Kind::of(cell) != Kind::Time
        });
        let is_total = |label: &str| {
            !label.ends_with(|letter: char| letter.is_ascii_digit())
                && Words::of(label).names_a_total()
        };
        let is_summary = row >= first_summary && Kind::of(frame.cell(row, value)) == Kind::Number;
        lacks_key
            || !header.is_empty() && frame.cell(row, value) == header
            || has_plain_rows && (is_summary || labels(row).any(is_total))
    };
    timeline.untimed = timeline
        .entries
        .extract_if(.., |entry| is_stray(entry.row()))
        .map(|entry| entry.row())
        .collect();
}

/// A header of other names starts another table, whose rows must not be added to this one's.
fn cut_second_table(
    context: &mut Context,
    roles: &Roles,
    key: Option<usize>,
    timeline: &mut Timeline,
) {
    let (frame, value) = (context.frame, roles.value());
    let (Some(key), Some(first)) = (key, timeline.entries.first()) else { return };
    let is_other_header = |&&row: &&usize| {
        let name = frame.cell(row, value);
        let names_time = || {
            is_same_name(frame.cell(row, key), &frame.names[key].written)
                || Words::of(frame.cell(row, key)).time_name().is_some()
        };
        row > first.row()
            && !frame.cell(row, key).is_empty()
            && Kind::of(name) == Kind::Text
            && !is_same_name(name, &frame.names[value].written)
            && (0..frame.first_row).all(|above| frame.cell(above, value) != name)
            && names_time()
    };
    let Some(&start) = timeline.untimed.iter().find(is_other_header) else { return };
    let kept = timeline.entries.partition_point(|entry| entry.row() < start);
    timeline.entries.truncate(kept);
    timeline.numbers.truncate(kept);
    timeline.untimed.retain(|&row| row < start);
    context.left_out(LeftOut::SecondTable, start..frame.rows().end);
}

/// Takes out years among months, and months among days: they are those rows' totals.
fn take_coarser_rows(timeline: &mut Timeline) -> Vec<usize> {
    if timeline.spans.is_empty()
        || !timeline.numbers.is_empty()
        || timeline.grain == Some(Grain::Year)
    {
        return Vec::new();
    }
    let spans = &timeline.spans;
    let span_of = |entry: &Entry| {
        let end = spans
            .binary_search_by_key(&entry.row(), |(row, _)| *row)
            .map_or(day_of(entry.local) + 1, |at| spans[at].1);
        (day_of(entry.local), end)
    };
    let mut all: Vec<(i64, i64)> = timeline.entries.iter().map(span_of).collect();
    all.sort_unstable();
    let holds_a_shorter = |(start, end): (i64, i64)| {
        let next = all.partition_point(|span| span.0 <= start);
        let own = all.partition_point(|span| span.0 < start);
        all[own].1 < end || all.get(next).is_some_and(|span| span.1 <= end)
    };
    let taken = timeline
        .entries
        .extract_if(.., |entry| entry.local % DAY == 0 && holds_a_shorter(span_of(entry)));
    taken.map(|entry| entry.row()).collect()
}

fn looks_like_a_date(text: &str) -> bool {
    let groups =
        text.split(|letter: char| !letter.is_ascii_digit()).filter(|group| !group.is_empty());
    let letters = text.chars().filter(|letter| letter.is_alphabetic()).count();
    (groups.count() >= 2 || text.len() >= 5 && letters == 0)
        && (letters <= 4 || text.starts_with(|letter: char| letter.is_ascii_digit()))
}

fn unreadable_times(context: &mut Context, roles: &Roles, key: usize, rows: &[usize]) -> Error {
    let frame = context.frame;
    context.account.blame(rows.iter().map(|&row| frame.line(row, key)));
    let parts: Vec<&str> =
        roles.time.iter().skip(1).map(|(column, _)| frame.cell(rows[0], *column)).collect();
    let first = format!("{} {}", frame.cell(rows[0], key), parts.join(" ")).trim().to_owned();
    let places = frame.places(rows.iter().copied());
    ReadFault::UnreadableTimes { count: rows.len(), places, first }.into()
}

fn tell_of_empty_lines(context: &mut Context, body: std::ops::Range<usize>) {
    let table = &context.frame.table;
    if body.is_empty() || !matches!(context.frame.origin, Origin::AsWritten) {
        return;
    }
    let within = table.line(body.start)..table.line(body.end);
    let mut lines = table
        .empty_lines
        .iter()
        .map(|&line| line as usize)
        .filter(|line| within.contains(line))
        .peekable();
    if lines.peek().is_some() {
        context.account.notice(ReadNotice::LeftOut(LeftOut::Empty, Places::lines(lines)));
    }
}
