//! The last stage: makes one series of periods from a frame's rows.

mod clock_changes;
mod column;
mod combine;
mod context;
mod date_order;
mod day_periods;
mod ends;
mod entry;
mod labels;
mod missing;
mod numbered_labels;
mod numbers;
mod order;
mod period_labels;
mod repeats;
mod roles;
mod shaping;
mod steps;
mod stray_rows;
mod timeline;
mod times;

use evenkeel_model::reading::ReadOptions;
use evenkeel_model::time::{AxisDetails, Spacing};
use evenkeel_model::{Result, TimeAxis};

use crate::account::Account;
use crate::calendar::{Grain, date_times};
use crate::frame::{Frame, Origin};
use crate::workload::Workload;
use column::Column;
use context::Context;
use entry::Entry;
use roles::Roles;
use shaping::Span;
use steps::Steps;
use timeline::Timeline;

pub use shaping::check_options;

pub fn read(frame: &Frame, options: &ReadOptions, account: &mut Account) -> Result<Workload> {
    let context = &mut Context { frame, options, account };
    let mut roles = Roles::survey(context)?;
    let mut timeline = date_order::read_times(context, &mut roles)?;
    roles.choose_values(context, &timeline)?;
    stray_rows::sift(context, &roles, &mut timeline)?;
    let mut columns = numbers::read_columns(context, &roles, &timeline.entries)?;
    stray_rows::drop_closing_total(context, &roles, &mut timeline, &columns[0].values);
    labels::list(context, &roles, &timeline.entries);
    if timeline.has_times {
        day_periods::place(context, &roles, &mut timeline, &columns[0].values);
    }
    labels::filter(context, &mut timeline.entries)?;
    if timeline.has_times {
        put_in_order(context, &roles, &mut timeline, &columns[0].values);
    }
    let Timeline { mut entries, has_times, grain, offsets_are_true, .. } = timeline;
    if has_times {
        let mut valued = entries
            .iter()
            .filter(|entry| !columns[0].values[entry.row()].is_nan())
            .map(Entry::time);
        let reading = &mut context.account.reading;
        reading.first_time = valued.next();
        reading.last_time = valued.next_back().or(reading.first_time);
    }
    Span::of(options, has_times)?.keep(context, &mut entries)?;
    missing::settle(context, &roles, &mut entries, &mut columns, has_times)?;
    columns[0].unit = columns[0].unit.take().or(labels::unit(context, &roles, &entries));
    context.account.used_lines = Some(used_lines(frame, &entries, &columns));
    let mut periods = combine::periods(context, &roles, &entries, &mut columns);
    let time_axis = if has_times {
        let (spacing, covered) = shape(context, grain, &mut periods, &mut columns)?;
        let offsets = periods.iter().filter(|_| offsets_are_true).map(|period| period.offset);
        let starts = date_times(periods.iter().map(|period| period.local));
        let mut details = AxisDetails::of(&spacing, offsets);
        details.covered = covered;
        Some(TimeAxis::with_details(starts, &details)?)
    } else {
        period_labels::of(frame, &roles, &periods).map(TimeAxis::labelled)
    };
    Ok(roles.into_workload(context, columns, time_axis))
}

/// Finds the step, and merges the periods if the options ask for it. Gives the step that they then
/// have, and the seconds that the file covers of each merged one.
fn shape(
    context: &mut Context,
    grain: Option<Grain>,
    periods: &mut Vec<Entry>,
    columns: &mut [Column],
) -> Result<(Spacing, Option<Vec<u32>>)> {
    let steps = Steps::of(periods, grain);
    steps.tell(context, periods);
    context.account.reading.step = steps.spacing.usual;
    let Some(merge) = context.options.merge else { return Ok((steps.spacing, None)) };
    let covered = shaping::merge(context, merge, &steps, periods, columns)?;
    Ok((Spacing::even(merge.into.step()), covered))
}

/// Leaves the entries sorted by instant, with the starts of their periods and no repeats.
fn put_in_order(context: &mut Context, roles: &Roles, timeline: &mut Timeline, values: &[f64]) {
    order::sort(context, timeline);
    let marks_ends = ends::detect(context, roles, timeline);
    let entries = &mut timeline.entries;
    if matches!(context.frame.origin, Origin::Unfolded) {
        repeats::drop_spare_blanks(context, roles, entries, values);
    }
    clock_changes::resolve(context, roles, timeline, values, marks_ends.is_some());
    repeats::drop_exact_repeats(context, &mut timeline.entries);
    labels::drop_totals(context, roles, &mut timeline.entries, values);
    if let Some(evidence) = marks_ends {
        ends::move_to_starts(context, timeline, evidence);
    }
}

fn used_lines(frame: &Frame, entries: &[Entry], columns: &[Column]) -> Vec<u32> {
    match frame.origin {
        Origin::Transposed(_) => {
            columns.iter().map(|column| frame.line(0, column.index) as u32).collect()
        }
        _ => entries.iter().map(|entry| frame.table.line(entry.row()) as u32).collect(),
    }
}
