//! The last stage: makes one series of periods from a frame's rows.

mod clock_changes;
mod combine;
mod date_order;
mod day_periods;
mod ends;
mod labels;
mod missing;
mod numbered_labels;
mod numbers;
mod order;
mod roles;
mod shaping;
mod steps;
mod stray_rows;
mod times;

use super::account::Account;
use super::calendar::{spell, spell_all};
use super::frame::{Frame, Origin};
use super::refusal::Read;
use super::{ReadOptions, Workload};
use roles::Roles;
use shaping::Span;
use steps::Steps;
use times::Timeline;

pub use shaping::check_options;

/// A row and its time. Where the file has no time, the row's index stands in for one.
#[derive(Clone, Copy, Debug)]
struct Entry {
    row: u32,
    /// Seconds east of UTC, as written or as a clock change implies. Only differences matter.
    offset: i32,
    /// Seconds since 1970 by the file's clock.
    local: i64,
}

impl Entry {
    fn row(&self) -> usize {
        self.row as usize
    }

    /// A time that never runs backwards, as the clock does.
    fn instant(&self) -> i64 {
        self.local - i64::from(self.offset)
    }
}

/// The runs of sorted entries that share an instant.
fn by_instant(entries: &[Entry]) -> impl DoubleEndedIterator<Item = &[Entry]> {
    entries.chunk_by(|one, next| one.instant() == next.instant())
}

/// A column that is read.
struct Column {
    index: usize,
    /// By row of the frame, with NaN where there is none; or by period, once rows are combined.
    values: Vec<f64>,
    /// Its values are averaged where others are summed.
    is_price: bool,
    unit: Option<String>,
}

/// What every step of this stage works with.
struct Context<'a> {
    frame: &'a Frame<'a>,
    options: &'a ReadOptions,
    account: &'a mut Account,
}

impl Context<'_> {
    /// Tells that `rows` were left out, and why. `what` continues "Left out".
    fn left_out(&mut self, code: &str, what: &str, rows: impl IntoIterator<Item = usize>) {
        let mut rows = rows.into_iter().peekable();
        if rows.peek().is_some() {
            self.account.notice(code, format!("Left out {what}: {}.", self.frame.places(rows)));
        }
    }

    /// Takes out the entries for which `goes` holds, and tells of them as [`Self::left_out`] does.
    fn leave_out(
        &mut self,
        code: &str,
        what: &str,
        entries: &mut Vec<Entry>,
        mut goes: impl FnMut(&Entry) -> bool,
    ) {
        let rows: Vec<usize> =
            entries.extract_if(.., |entry| goes(entry)).map(|entry| entry.row()).collect();
        self.left_out(code, what, rows);
    }
}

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
        order::drop_spare_blanks(context, roles, entries, values);
    }
    clock_changes::resolve(context, roles, timeline, values, marks_ends.is_some());
    order::drop_exact_repeats(context, &mut timeline.entries);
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
