//! Scenarios that are each like one year of the history, or like it a week or two off.

use std::ops::Range;

use evenkeel_model::ahead::Likeness;
use jiff::civil::Date;

use super::day::{Day, HOLIDAY};
use super::draw::Draw;
use super::history::History;
use super::years::{nearest, same_season, same_time, within};
use crate::days::{days_apart, days_between, first_of_month, month_number, weekday};

/// Each year weighs this share of the one after it. On real histories 0.5 to 0.8 do about as well.
const DECAY: f64 = 0.6;
/// The weeks by which a year is also shifted either way, since weather keeps no dates.
const SHIFTS: [i32; 5] = [0, -1, 1, -2, 2];
/// A history of so many days or fewer has no seasons to tell apart.
const SHORT_HISTORY: i32 = 42;
/// It is worth going by the year once so many days ahead have been seen, however many have not.
const SEEN_DAYS: usize = 28;
/// Like days that are further apart than this have a hole or the history's end between them.
const LONGEST_STEP: i32 = 22;
/// A day whose season is unseen takes so many of the nearest like days in turn.
const STAND_INS: usize = 5;

/// At most `most` scenarios for the days `ahead`, or none if the history has hardly seen their season.
pub(super) fn by_year(
    history: &History,
    years: &[Range<usize>],
    ahead: &[Day],
    most: usize,
) -> Option<Vec<Draw>> {
    let seen = Seen::of(history, years, ahead);
    let enough = ahead.len().div_ceil(2).min(SEEN_DAYS);
    let length = days_between(history.days[0].date, history.last().date);
    if length < SHORT_HISTORY && history.grain.stride() <= 7 || seen.in_any < enough {
        return None;
    }
    let fullest = seen.by_year.iter().map(Vec::len).max()?;
    let is_full = |&year: &usize| 2 * seen.by_year[year].len() >= fullest;
    let chosen: Vec<usize> = (0..years.len()).filter(is_full).take(most).collect();
    let shifts = match most / chosen.len() {
        _ if history.grain.stride() != 7 => 1,
        5.. => 5,
        3.. => 3,
        _ => 1,
    };

    let mut draws = Vec::new();
    for &year in &chosen {
        let last_day = year_end(history.last().date, year);
        let calendar_year = calendar_year(&seen.by_year[year]);
        draws.extend(SHIFTS[..shifts].iter().map(|&shift| Draw {
            likeness: Likeness::Year { last_day, calendar_year, shift },
            weight: DECAY.powi(year as i32),
            days: Vec::with_capacity(ahead.len()),
        }));
    }
    for day in ahead {
        let like = history.like_days(day);
        let turn = (days_between(ahead[0].date, day.date) / history.grain.stride()) as usize;
        for (&year, draws) in chosen.iter().zip(draws.chunks_mut(shifts)) {
            if let Some((days, at)) = in_season(history, years, year, &like, day) {
                let is_holiday = day.kind == HOLIDAY;
                for (draw, shift) in draws.iter_mut().zip(SHIFTS) {
                    draw.days.push(shifted(history, days, at, if is_holiday { 0 } else { shift }));
                }
            } else {
                let stand_ins = history.nearest_first(&like, day);
                let count = stand_ins.len().min(if shifts > 1 { STAND_INS } else { 1 });
                for (index, draw) in draws.iter_mut().enumerate() {
                    draw.days.push(stand_ins[(turn + index) % count]);
                }
            }
        }
    }
    Some(draws)
}

/// Where the history has the very time of year of the days ahead.
struct Seen {
    /// For each year, the dates of its days that match one ahead.
    by_year: Vec<Vec<Date>>,
    /// How many days ahead have a match in some year.
    in_any: usize,
}

impl Seen {
    fn of(history: &History, years: &[Range<usize>], ahead: &[Day]) -> Self {
        let mut seen = Self { by_year: vec![Vec::new(); years.len()], in_any: 0 };
        for day in ahead {
            let (like, mut is_seen) = (history.like_days(day), false);
            for (year, dates) in years.iter().zip(&mut seen.by_year) {
                let days = within(&like, year);
                let found = nearest(history, days, day);
                if let Some((at, _)) = found.filter(|&(_, apart)| apart <= same_time(history)) {
                    dates.push(history.days[days[at]].date);
                    is_seen = true;
                }
            }
            seen.in_any += usize::from(is_seen);
        }
        seen
    }
}

/// The like days of `year`, or else of the nearest year that has the season of `day`, and the place
/// among them of the likest.
fn in_season<'a>(
    history: &History,
    years: &[Range<usize>],
    year: usize,
    like: &'a [usize],
    day: &Day,
) -> Option<(&'a [usize], usize)> {
    let by_nearness = (0..years.len()).flat_map(|by| [year.wrapping_sub(by), year + by]);
    by_nearness.filter_map(|year| years.get(year)).find_map(|year| {
        let days = within(like, year);
        let (at, apart) = nearest(history, days, day)?;
        if history.days[days[at]].kind == HOLIDAY && day.kind == HOLIDAY {
            return Some((days, if apart == 0 { at } else { moving_holiday(history, days, day) }));
        }
        (apart <= same_season(history)).then_some((days, at))
    })
}

/// A holiday that keeps no date keeps its weekday, as Good Friday does.
fn moving_holiday(history: &History, holidays: &[usize], day: &Day) -> usize {
    let unlikeness = |&at: &usize| {
        let other = &history.days[holidays[at]];
        (weekday(other.date) != weekday(day.date), days_apart(other.time_of_year, day.time_of_year))
    };
    (0..holidays.len()).min_by_key(unlikeness).unwrap_or(0)
}

/// The day `shift` places after the one `at`, round the year. At an end of the data it turns back,
/// so that the shifts together draw on the days near an end as often as on any other.
fn shifted(history: &History, days: &[usize], mut at: usize, shift: i32) -> usize {
    let time_of_year = |at: usize| history.days[days[at]].time_of_year;
    let mut is_forward = shift > 0;
    for _ in 0..shift.abs() {
        let next = (at + if is_forward { 1 } else { days.len() - 1 }) % days.len();
        if days_apart(time_of_year(at), time_of_year(next)) <= LONGEST_STEP {
            at = next;
        } else {
            is_forward = !is_forward;
        }
    }
    days[at]
}

fn year_end(last: Date, years_back: usize) -> Date {
    let month = first_of_month(month_number(last) - 12 * years_back as i32);
    Date::new(month.year(), month.month(), last.day()).unwrap_or(month.last_of_month())
}

/// The calendar year of at least four in five of these dates.
fn calendar_year(dates: &[Date]) -> Option<i16> {
    let year = dates.get(dates.len() / 2)?.year();
    (5 * dates.iter().filter(|date| date.year() == year).count() >= 4 * dates.len()).then_some(year)
}
