//! Days and windows that people work, within the hours that the data covers.

use std::collections::BTreeMap;
use std::ops::Range;

use evenkeel_model::TimeAxis;
use evenkeel_model::calendar::{DaySet, Weekday};
use evenkeel_model::request::{Calendar, WeeklyHours};
use evenkeel_model::time::{self, HOUR, Step};

use super::covered::{DAY, usual_days, usual_stretches};

/// From a short call-out to two shifts on end, which is also the longest block that markets trade.
const MIN_HOURS: usize = 3;
const MAX_HOURS: i64 = 16;
/// In minutes.
const QUARTER: usize = 15;

/// `finest_grid` is 15 or 30 minutes. A coarser one is taken wherever it fits the data as well.
pub(super) fn within_data(axis: &TimeAxis, finest_grid: usize) -> Calendar {
    let mut calendar = Calendar::default();
    if !axis.finer_than(time::DAY) {
        let days = Some(usual_days(axis)).filter(|_| axis.finer_than(7 * time::DAY));
        calendar.days = days.filter(|&days| days != DaySet::EVERY_DAY).map(|it| day_sets(&[it]));
        return calendar;
    }
    calendar.min_hours = Some(MIN_HOURS);
    calendar.max_hours = axis.finer_than(MAX_HOURS * HOUR + 1).then_some(MAX_HOURS as f64);
    let mut edges = edges_of_periods(axis, finest_grid);
    if let Some(stretches) = usual_stretches(axis).map(|all| on_the_grid(&all, finest_grid)) {
        edges.extend(stretches.iter().flat_map(|stretch| [stretch.start, stretch.end]));
        calendar.min_hours = stretches.iter().map(|it| (it.len() / 60).min(MIN_HOURS)).max();
        let openings = by_day(&stretches);
        let sets = day_sets(&days_open_together(&openings));
        // The opening hours are enough to rule out those of the usual ten that do not fit.
        let is_usual = |days: &Vec<Weekday>| DaySet::standard().contains(&DaySet::of(days.clone()));
        calendar.days = (!sets.iter().all(is_usual)).then_some(sets);
        let written = |((from, to), days): ((usize, usize), Vec<Weekday>)| {
            WeeklyHours::new(days, from as f64 / 60.0, to as f64 / 60.0)
        };
        calendar.open = Some(openings.into_iter().map(written).collect());
    }
    let is_off = |grid: usize| edges.iter().any(|edge| edge % grid != 0);
    calendar.minute_grid = [QUARTER, 30].into_iter().find(|grid| is_off(2 * grid));
    calendar
}

/// The minutes past the hour at which windows must open to keep to periods that are too long to
/// have an edge on each hour. None if the grid does not have them all.
fn edges_of_periods(axis: &TimeAxis, grid: usize) -> Vec<usize> {
    let is_long = matches!(axis.step(), Step::Seconds(step) if step > HOUR / 2);
    let minutes = axis.starts().iter().map(|start| start.minute() as usize);
    if is_long && minutes.clone().all(|it| it % grid == 0) { minutes.collect() } else { Vec::new() }
}

/// Narrowed to the grid; or widened to whole hours, if no window would then fit in any.
fn on_the_grid(stretches: &[Range<usize>], grid: usize) -> Vec<Range<usize>> {
    let narrow = |it: &Range<usize>| it.start.next_multiple_of(grid)..it.end - it.end % grid;
    let widen = |it: &Range<usize>| it.start - it.start % 60..it.end.next_multiple_of(60);
    let narrowed: Vec<_> = stretches.iter().map(narrow).filter(|it| it.len() >= 60).collect();
    if narrowed.is_empty() { stretches.iter().map(widen).collect() } else { narrowed }
}

/// For each window, as the minutes at which it opens and closes, the days that have it.
type Openings = BTreeMap<(usize, usize), Vec<Weekday>>;

/// Cuts the stretches at midnight.
fn by_day(stretches: &[Range<usize>]) -> Openings {
    let mut openings = Openings::new();
    for stretch in stretches {
        for day in stretch.start / DAY..stretch.end.div_ceil(DAY) {
            let within = |minute: usize| minute.saturating_sub(day * DAY).min(DAY);
            let days = openings.entry((within(stretch.start), within(stretch.end))).or_default();
            days.push(Weekday::ALL[day % 7]);
            *days = DaySet::of(days.drain(..)).days();
        }
    }
    openings
}

/// For each quarter hour, the days that are open then.
fn days_open_together(openings: &Openings) -> Vec<DaySet> {
    let open_at = |minute: usize| {
        let open = openings.iter().filter(|((from, to), _)| (*from..*to).contains(&minute));
        DaySet::of(open.flat_map(|(_, days)| days.iter().copied()))
    };
    (0..DAY).step_by(QUARTER).map(open_at).collect()
}

/// The usual ten sets, each cut down to each of these: "every day" may become Monday to Saturday.
fn day_sets(covered: &[DaySet]) -> Vec<Vec<Weekday>> {
    let mut sets = Vec::new();
    for usual in DaySet::standard() {
        for covered in covered {
            let days: Vec<_> = usual.days().into_iter().filter(|&day| covered.holds(day)).collect();
            if !days.is_empty() && !sets.contains(&days) {
                sets.push(days);
            }
        }
    }
    sets
}
