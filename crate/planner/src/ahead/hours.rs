//! The times at which periods usually start on each kind of day: the opening hours.

use evenkeel_model::time::DAY;
use jiff::civil::DateTime;

use super::day::{Day, Grain, HOLIDAY, KINDS, SUNDAY, stand_ins};
use crate::days::{YEAR, days_after, days_between, weekday};

/// Weekdays keep the hours of so many of the history's last days. Holidays, being few, need a year.
const RECENT_DAYS: i32 = 91;
/// A day without data is closed only if there is data within so many days. Otherwise it is in a hole.
const LONGEST_CLOSURE: i32 = 3;

pub(super) struct Hours {
    /// For each kind of day, in seconds after midnight. A closed day has none.
    pub starts: [Vec<i64>; KINDS],
    /// For each kind of day, whether the history shows if it is open or closed.
    pub is_seen: [bool; KINDS],
}

pub(super) fn second_of_day(time: DateTime) -> i64 {
    3_600 * i64::from(time.hour()) + 60 * i64::from(time.minute()) + i64::from(time.second())
}

impl Hours {
    /// `is_unbroken` is whether each of `starts` follows the last at once.
    pub fn of(starts: &[DateTime], days: &[Day], grain: &Grain, is_unbroken: bool) -> Self {
        let step = grain.step.mean_seconds().min(DAY);
        let latest = second_of_day(starts[starts.len() - 1]);
        let all_day: Vec<i64> = (latest % step..DAY).step_by(step as usize).collect();
        let has_no_hours = step == DAY || is_unbroken && starts.len() >= all_day.len();

        let mut hours = Self { starts: Default::default(), is_seen: [false; KINDS] };
        let mut open: [Vec<&Day>; KINDS] = Default::default();
        for kind in 0..KINDS {
            let (found, closed) = recent(days, grain, kind as u8, &open);
            // One holiday without data may be a hole.
            hours.is_seen[kind] =
                !found.is_empty() || closed > usize::from(kind == HOLIDAY as usize);
            open[kind] = if found.len() >= closed { found } else { Vec::new() };
        }
        // The history may start or end in the middle of a day.
        let is_inner = |day: &&Day| day.periods.start > 0 && day.periods.end < starts.len();
        let of_kinds = |kinds: &[u8], only_inner: bool| -> Vec<&Day> {
            let all = kinds.iter().flat_map(|&kind| open[kind as usize].iter().copied());
            all.filter(|day| !only_inner || is_inner(day)).collect()
        };
        for kind in 0..KINDS as u8 {
            let is_closed =
                |kind: u8| hours.is_seen[kind as usize] && open[kind as usize].is_empty();
            let is_like_sunday = kind == HOLIDAY && !hours.is_seen[kind as usize];
            if is_closed(kind) || is_like_sunday && is_closed(SUNDAY) {
                continue;
            }
            let [likest, next, last] = stand_ins(kind);
            let own = &[kind][..];
            let choices = [(own, true), (likest, true), (own, false)];
            let choices = choices.into_iter().chain([likest, next, last].map(|it| (it, false)));
            let like =
                choices.map(|(kinds, inner)| of_kinds(kinds, inner)).find(|it| !it.is_empty());
            hours.starts[kind as usize] = match has_no_hours {
                true => all_day.clone(),
                false => usual_starts(starts, &like.unwrap_or_default(), step),
            };
        }
        hours
    }
}

/// The recent days of this kind that have data, and the number that were closed. `open` has those of
/// the kinds before it.
fn recent<'a>(
    days: &'a [Day],
    grain: &Grain,
    kind: u8,
    open: &[Vec<&Day>; KINDS],
) -> (Vec<&'a Day>, usize) {
    let last = days[days.len() - 1].date;
    let reach = if kind == HOLIDAY { YEAR } else { RECENT_DAYS };
    let (mut found, mut closed) = (Vec::new(), 0);
    for back in 0..reach.min(days_between(days[0].date, last) + 1) {
        let date = days_after(last, -back);
        if grain.kind(date) != kind {
            continue;
        }
        let at = days.partition_point(|day| day.date < date);
        if days[at].date == date {
            found.push(&days[at]);
            continue;
        }
        let distance = days_between(days[at - 1].date, date).min(days_between(date, days[at].date));
        // A holiday on a day that is closed anyway says nothing of holidays.
        let is_telling = kind != HOLIDAY || !open[weekday(date) as usize].is_empty();
        closed += usize::from(is_telling && distance <= LONGEST_CLOSURE);
    }
    (found, closed)
}

/// The times that at least half of these days have, a step or more apart.
fn usual_starts(starts: &[DateTime], days: &[&Day], step: i64) -> Vec<i64> {
    let all = days.iter().flat_map(|day| &starts[day.periods.clone()]);
    let mut seconds: Vec<i64> = all.map(|&start| second_of_day(start)).collect();
    seconds.sort_unstable();
    let mut usual: Vec<i64> = Vec::new();
    for same in seconds.chunk_by(i64::eq).filter(|same| 2 * same.len() >= days.len()) {
        if usual.last().is_none_or(|before| same[0] - before >= step) {
            usual.push(same[0]);
        }
    }
    usual
}
