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
mod repeats;
mod roles;
mod shaping;
mod steps;
mod stray_rows;
mod timeline;
mod times;

use super::account::Account;
use super::calendar::{spell, spell_all};
use super::frame::{Frame, Origin};
use super::refusal::Read;
use super::{ReadOptions, Workload};
use roles::Roles;
use shaping::Span;
use steps::Steps;
use timeline::Timeline;
use column::Column;
use context::Context;
use entry::Entry;

pub use shaping::check_options;

pub fn read(frame: &Frame, options: &ReadOptions, account: &mut Account) -> Read<Workload> {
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
    let Timeline { mut entries, has_times, grain, .. } = timeline;
    if has_times {
        let mut valued = entries
            .iter()
            .filter(|entry| !columns[0].values[entry.row()].is_nan())
            .map(|entry| spell(entry.local));
        let reading = &mut context.account.reading;
        reading.first_time = valued.next();
        reading.last_time = valued.next_back().or(reading.first_time.clone());
    }
    Span::of(options, has_times)?.keep(context, &mut entries)?;
    missing::settle(context, &roles, &mut entries, &mut columns, has_times)?;
    columns[0].unit = columns[0].unit.take().or(labels::unit(context, &roles, &entries));
    context.account.used_lines = Some(used_lines(frame, &entries, &columns));
    let mut periods = combine::periods(context, &roles, &entries, &mut columns);
    let mut period = None;
    if has_times {
        let steps = Steps::of(&periods, grain);
        steps.tell(context, &periods);
        context.account.reading.period = steps.period();
        period = shaping::merge(context, &steps, &mut periods, &mut columns)?.or(steps.period());
    }
    let times = has_times.then(|| spell_all(periods.iter().map(|period| period.local)));
    Ok(roles.into_workload(context, columns, times, period))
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
    if let Some(reason) = marks_ends {
        ends::move_to_starts(context, timeline, reason);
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
