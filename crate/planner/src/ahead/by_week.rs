//! Scenarios that are each like a fortnight of the history, over and over.
//!
//! They serve a history that is short or of another season. Merely shuffling its weeks would give
//! every scenario the same total, and so hide what a bad month costs. About half of a sample, taken
//! twice, varies as much as a fresh sample would.

use evenkeel_model::ahead::Likeness;

use super::day::Day;
use super::draw::Draw;
use super::history::History;
use crate::days::{days_after, days_between};

/// Weeks further off than these say less of the dates ahead.
const MOST_WEEKS: usize = 8;
/// The same, for periods longer than a week.
const MOST_LONG_PERIODS: usize = 4;

/// One scenario for each of the nearest weeks, and at most `most`. Together they draw equally often on
/// all those weeks' days of one kind, to within one draw.
pub(super) fn by_week(history: &History, ahead: &[Day], most: usize) -> Vec<Draw> {
    let grain = &history.grain;
    let is_weekly = grain.stride() == 7;
    let week_of = |index: usize| match grain.by_day {
        true => days_between(history.days[0].date, history.days[index].date) as usize / 7,
        false => index,
    };
    let most = most.min(if is_weekly { MOST_WEEKS } else { MOST_LONG_PERIODS });
    let all: Vec<usize> = (0..history.days.len()).collect();
    let mut weeks = Vec::new();
    for week in history.nearest_first(&all, &ahead[0]).into_iter().map(week_of) {
        if weeks.len() < most && !weeks.contains(&week) {
            weeks.push(week);
        }
    }
    weeks.sort_unstable();

    let turn_of = |index: usize| match grain.by_day {
        true => days_between(ahead[0].date, ahead[index].date) as usize / 7,
        false => index,
    };
    let in_turn = if weeks.len() >= 4 && turn_of(ahead.len() - 1) > 0 { 2 } else { 1 };
    let week_at = |scenario: usize, turn: usize| weeks[(scenario + turn % in_turn) % weeks.len()];
    let first_day = |week: usize| match grain.by_day {
        true => days_after(history.days[0].date, 7 * week as i32),
        false => history.days[week].date,
    };
    let draw = |scenario: usize| {
        let days = (0..in_turn).map(|turn| first_day(week_at(scenario, turn))).collect();
        let likeness = if is_weekly { Likeness::Weeks(days) } else { Likeness::Periods(days) };
        Draw { likeness, weight: 1.0, days: Vec::with_capacity(ahead.len()) }
    };
    let mut draws: Vec<Draw> = (0..weeks.len()).map(draw).collect();

    let mut uses = vec![0; history.days.len()];
    for (index, day) in ahead.iter().enumerate() {
        let mut like = history.like_days(day);
        let is_near = |&like: &usize| weeks.contains(&week_of(like));
        if like.iter().any(is_near) {
            like.retain(is_near);
        }
        for (scenario, draw) in draws.iter_mut().enumerate() {
            let week = week_at(scenario, turn_of(index));
            // A week that lacks such a day takes the one that has been drawn least.
            let unlikeness = |&&like: &&usize| (week_of(like) != week, uses[like]);
            let source = *like.iter().min_by_key(unlikeness).unwrap_or(&0);
            uses[source] += 1;
            draw.days.push(source);
        }
    }
    draws
}
