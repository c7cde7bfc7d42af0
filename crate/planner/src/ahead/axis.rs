//! The periods of the dates ahead.

use evenkeel_model::ahead::{AheadFault, DateRange};
use evenkeel_model::time::Step;
use evenkeel_model::{Error, Fault, Result, Size, limits};
use jiff::SignedDuration;
use jiff::civil::{Date, DateTime, Time};

use super::day::HOLIDAY;
use super::history::History;
use crate::days::{days_after, days_between, first_of_month, month_number, weekday};

/// The starts within `dates`, at the history's step and in its opening hours. Every day has 24
/// hours, since a history does not say where its clock will change.
pub(super) fn starts_ahead(history: &History, dates: DateRange) -> Result<Vec<DateTime>> {
    let count = each_day(dates).map(|date| seconds_on(history, date).len()).sum();
    if count == 0 {
        let fault = AheadFault::NoPeriodAhead { from: dates.first };
        return Err(Error::at("to", Fault::Ahead(fault)));
    } else if count > limits::PERIODS {
        return Err(Error::at("to", Fault::TooLarge(Size::Periods(count))));
    }
    let mut starts = Vec::with_capacity(count);
    for date in each_day(dates) {
        let at = |&second: &i64| Time::midnight().wrapping_add(SignedDuration::from_secs(second));
        starts.extend(seconds_on(history, date).iter().map(|it| date.to_datetime(at(it))));
    }
    Ok(starts)
}

/// How many holidays within `dates` are closed on a guess.
pub(super) fn holidays_guessed_closed(history: &History, dates: DateRange) -> usize {
    let hours = &history.hours;
    let is_lost = |&date: &Date| {
        history.grain.kind(date) == HOLIDAY
            && seconds_on(history, date).is_empty()
            && !hours.starts[weekday(date) as usize].is_empty()
    };
    if hours.is_seen[HOLIDAY as usize] { 0 } else { each_day(dates).filter(is_lost).count() }
}

fn each_day(DateRange { first, last }: DateRange) -> impl Iterator<Item = Date> {
    (0..=days_between(first, last)).map(move |day| days_after(first, day))
}

/// The seconds after midnight at which periods start on this date.
fn seconds_on<'a>(history: &'a History, date: Date) -> &'a [i64] {
    let (grain, hours) = (&history.grain, &history.hours.starts);
    let last = history.last().date;
    let is_open = match grain.step {
        // A holiday opens nothing that its weekday keeps closed.
        _ if grain.by_day => !hours[weekday(date) as usize].is_empty(),
        Step::Seconds(_) => days_between(last, date) % grain.stride() == 0,
        Step::Months(months) => {
            let is_month_end = last == last.last_of_month();
            let day = if is_month_end { 31 } else { last.day() }.min(date.days_in_month());
            i64::from(month_number(date) - month_number(last)) % months == 0 && date.day() == day
        }
    };
    match is_open {
        true if grain.by_day => &hours[grain.kind(date) as usize],
        true => &[0],
        false => &[],
    }
}

/// Sensible dates to plan for, after both the history from `first` to `last` and `today`.
pub(super) fn next_dates(DateRange { first, last }: DateRange, today: Date) -> DateRange {
    /// From so many days on, a history is of whole months, and then of a whole year.
    const A_MONTH: i32 = 25;
    const A_YEAR: i32 = 350;
    let (latest, days) = (last.max(today), days_between(first, last) + 1);
    if days < A_MONTH {
        let monday = days_after(latest, 7 - i32::from(weekday(latest)));
        return DateRange { first: monday, last: days_after(monday, 7 * (days / 7).max(1) - 1) };
    }
    let (from, months) = if days >= A_YEAR {
        (0, 12)
    } else {
        // A month counts if the history has about half of it.
        let from = month_number(days_after(first, 14));
        (from, (month_number(days_after(last, -14)) - from + 1).max(1))
    };
    let next = month_number(latest) + 1;
    let from = next + (from - next).rem_euclid(12);
    DateRange { first: first_of_month(from), last: days_after(first_of_month(from + months), -1) }
}
