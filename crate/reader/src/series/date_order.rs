//! Settles whether 01/02/2025 is in January or in February, or asks.

use evenkeel_model::reading::DateOrder::{self, DayFirst, MonthFirst, YearFirst};
use evenkeel_model::reading::{DateEvidence, Example, ReadFault, ReadNotice};
use evenkeel_model::{Error, Result};

use super::context::Context;
use super::entry::Entry;
use super::roles::Roles;
use super::timeline::Timeline;
use super::{day_periods, times};
use crate::calendar::{clock_of, date_of, day_of, month_of, weekday_of};
use crate::columns::Part;
use crate::frame::Frame;
use crate::spelling::stamp;

/// The rows with their times; or with their indices, where the file has no time.
pub fn read_times(context: &mut Context, roles: &mut Roles) -> Result<Timeline> {
    if !roles.time.is_empty() {
        let (order, timeline) = settle(context, roles)?;
        context.account.reading.date_order = timeline.first_ordered.map(|_| order);
        if !timeline.entries.is_empty() && day_periods::can_place(roles, &timeline) {
            tell_of_repairs(context, roles, &timeline);
            return Ok(timeline);
        }
        roles.time.clear();
    }
    let mut parts = roles.profiles.iter().zip(&context.frame.names);
    let unread = parts.find(|(profile, _)| profile.part.is_some() && !profile.is_counter);
    if let Some((_, name)) = unread.filter(|_| context.options.time_columns.is_none()) {
        context.account.notice(ReadNotice::NoTimes { column: name.text.clone() });
    }
    let entries =
        context.frame.rows().map(|row| Entry { row: row as u32, offset: 0, local: row as i64 });
    Ok(Timeline { entries: entries.collect(), ..Timeline::default() })
}

fn tell_of_repairs(context: &mut Context, roles: &Roles, timeline: &Timeline) {
    let (first, part) = roles.time[0];
    let column = || context.frame.name(first);
    let mut stamps = roles
        .profiles
        .iter()
        .enumerate()
        .filter(|(_, profile)| profile.part == Some(Part::DateTime));
    let universal =
        stamps.find(|(column, profile)| !roles.is_time(*column) && profile.words.says_universal());
    let repairs = [
        timeline.was_filled_down.then_some(ReadNotice::DatesFilledDown),
        timeline.was_carried_over.then_some(ReadNotice::FinancialYear),
        matches!(part, Part::Serial { .. }).then(|| ReadNotice::SerialDates { column: column() }),
        (part == Part::Epoch).then(|| ReadNotice::UnixTimes { column: column() }),
        universal.map(|_| ReadNotice::LocalTime { column: column() }),
    ];
    for notice in repairs.into_iter().flatten() {
        context.account.notice(notice);
    }
}

fn settle(context: &mut Context, roles: &Roles) -> Result<(DateOrder, Timeline)> {
    let frame = context.frame;
    let read = |order| times::read(frame, roles, order);
    let column = roles.time[0].0;
    let example = |row: usize| Example::new(frame.cell(row, column), frame.places([row]));
    let mut refuse = |fault: ReadFault, rows: &[usize]| {
        context.account.blame(rows.iter().map(|&row| frame.line(row, column)));
        Error::from(fault)
    };
    if let Some(order) = context.options.date_order {
        let misfit =
            |row| refuse(ReadFault::NoDateInOrder { example: example(row), order }, &[row]);
        return read(order).map(|timeline| (order, timeline)).map_err(misfit);
    }
    let day_first = match read(DayFirst) {
        Ok(timeline) if timeline.first_ordered.is_none() => return Ok((DayFirst, timeline)),
        other => other,
    };
    let (order, timeline, evidence) = match (day_first, read(MonthFirst)) {
        (Err(one), Err(other)) => {
            let fault =
                ReadFault::BothDateOrders { month_first: example(one), day_first: example(other) };
            return Err(refuse(fault, &[one, other]));
        }
        (Ok(timeline), Err(_)) => (Some(DayFirst), timeline, None),
        (Err(_), Ok(timeline)) => (Some(MonthFirst), timeline, None),
        (Ok(one), Ok(other)) => match choose(frame, roles, &one, &other) {
            Some((MonthFirst, evidence)) => (Some(MonthFirst), other, evidence),
            Some((order, evidence)) => (Some(order), one, evidence),
            None => (None, one, None),
        },
    };
    // 01/01 would be a poor example.
    let is_telling = |entry: &&Entry| {
        let date = date_of(day_of(entry.local));
        date.day() != date.month()
    };
    let row = timeline
        .entries
        .iter()
        .find(is_telling)
        .map(Entry::row)
        .or(timeline.first_ordered)
        .unwrap_or(frame.first_row);
    let (order, timeline, evidence) = match (order, year_first(&timeline, || read(YearFirst).ok()))
    {
        (_, Some(better)) => (YearFirst, better, Some(DateEvidence::EvenSpacing)),
        (Some(order), None) => (order, timeline, evidence),
        (None, None) => return Err(refuse(ReadFault::AmbiguousDate(example(row)), &[row])),
    };
    if let Some(evidence) = evidence {
        context.account.notice(ReadNotice::DateOrderGuessed {
            example: example(row),
            order,
            evidence,
        });
    }
    Ok((order, timeline))
}

/// Chooses between two readings that both give dates, with the evidence if it is worth a notice.
fn choose(
    frame: &Frame,
    roles: &Roles,
    day_first: &Timeline,
    month_first: &Timeline,
) -> Option<(DateOrder, Option<DateEvidence>)> {
    let locals =
        |timeline: &Timeline| timeline.entries.iter().map(|entry| entry.local).collect::<Vec<_>>();
    if locals(day_first) == locals(month_first) {
        return Some((DayFirst, None));
    }
    let (one, other) = (DaySpacing::of(day_first), DaySpacing::of(month_first));
    let is_dotted = day_first.first_ordered.is_some_and(|row| {
        frame
            .cell(row, roles.time[0].0)
            .trim_start_matches(|letter: char| !letter.is_ascii_digit())
            .trim_start_matches(|letter: char| letter.is_ascii_digit())
            .starts_with('.')
    });
    match shown_by_other_columns(frame, roles) {
        Some(order) => Some((order, None)),
        None if one.beats(&other) => Some((DayFirst, Some(DateEvidence::EvenSpacing))),
        None if other.beats(&one) => Some((MonthFirst, Some(DateEvidence::EvenSpacing))),
        None => is_dotted.then_some((DayFirst, Some(DateEvidence::Points))),
    }
}

/// The one order that another column of dates allows, such as a column of ends.
fn shown_by_other_columns(frame: &Frame, roles: &Roles) -> Option<DateOrder> {
    let is_witness = |column: &usize| {
        !roles.is_time(*column)
            && matches!(roles.profiles[*column].part, Some(Part::DateTime | Part::Date(_)))
    };
    let cells = (0..roles.profiles.len())
        .filter(is_witness)
        .flat_map(|column| frame.rows().map(move |row| frame.cell(row, column)));
    cells.into_iter().find_map(|cell| {
        match (stamp::parse(cell, DayFirst), stamp::parse(cell, MonthFirst)) {
            (Some(_), None) => Some(DayFirst),
            (None, Some(_)) => Some(MonthFirst),
            _ => None,
        }
    })
}

/// The reading of 25-03-01 with the year first, if that is even where the other one is not.
/// Successive days read the wrong way round are successive years.
fn year_first(usual: &Timeline, read: impl FnOnce() -> Option<Timeline>) -> Option<Timeline> {
    let spacing = DaySpacing::of(usual);
    if spacing.uneven == 0.0 && spacing.longest < 360 {
        return None;
    }
    let better = read().filter(|other| {
        other.entries.len() >= usual.entries.len() && other.first_ordered.is_some()
    })?;
    let other = DaySpacing::of(&better);
    (other.longest > 0
        && other.longest < 360
        && other.uneven <= 0.3
        && (spacing.longest >= 360 || other.beats(&spacing)))
    .then_some(better)
}

/// How a reading spaces its distinct days.
struct DaySpacing {
    /// The share of steps that differ from the usual one.
    uneven: f64,
    /// The longest step, in days.
    longest: i64,
    has_hours: bool,
}

impl DaySpacing {
    fn of(timeline: &Timeline) -> Self {
        let entries = &timeline.entries;
        let mut days: Vec<i64> = entries.iter().map(|entry| day_of(entry.local)).collect();
        days.dedup();
        days.sort_unstable();
        days.dedup();
        let steps = |number: fn(i64) -> i64| {
            days.windows(2).map(|pair| number(pair[1]) - number(pair[0])).collect::<Vec<_>>()
        };
        let is_monthly =
            days.windows(2).all(|pair| date_of(pair[0]).day() == date_of(pair[1]).day());
        let skips_weekends = days.iter().all(|&day| weekday_of(day) < 5);
        let working_day = |day: i64| (day + 3).div_euclid(7) * 5 + weekday_of(day);
        let in_working_days =
            Some(steps(working_day)).filter(|steps| skips_weekends && steps.contains(&1));
        let counts = [Some(steps(|day| day)), is_monthly.then(|| steps(month_of)), in_working_days];
        Self {
            uneven: counts.into_iter().flatten().map(share_of_odd_steps).fold(1.0, f64::min),
            longest: steps(|day| day).into_iter().max().unwrap_or(0),
            has_hours: !timeline.numbers.is_empty()
                || entries
                    .windows(2)
                    .any(|pair| clock_of(pair[0].local) != clock_of(pair[1].local)),
        }
    }

    fn beats(&self, other: &Self) -> bool {
        // Hours that run on from day to day are more even than days of hours a month apart.
        let runs_on = |spacing: &Self| spacing.has_hours && (1..=4).contains(&spacing.longest);
        match (runs_on(self), runs_on(other)) {
            (true, false) => true,
            (false, true) => false,
            _ => self.uneven <= 0.2 && self.uneven * 1.5 < other.uneven,
        }
    }
}

fn share_of_odd_steps(mut steps: Vec<i64>) -> f64 {
    steps.sort_unstable();
    let usual = steps.chunk_by(i64::eq).map(<[i64]>::len).max().unwrap_or(0);
    (steps.len() - usual) as f64 / steps.len().max(1) as f64
}
