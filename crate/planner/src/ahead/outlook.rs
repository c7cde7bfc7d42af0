//! Which period of the history each period ahead draws on, in each scenario.

use std::ops::Range;

use evenkeel_model::ahead::{AheadNotice, DateRange, Likeness};
use evenkeel_model::limits;
use jiff::civil::DateTime;

use super::by_week::by_week;
use super::by_year::by_year;
use super::cycle::Cycle;
use super::day::{Day, KINDS};
use super::draw::{Draw, distinct};
use super::history::History;
use super::level::Levelled;
use super::years::years;
use crate::days::{YEAR, unseen_months};

/// More scenarios than this slow a plan more than they better it.
const MOST_SCENARIOS: usize = 30;
/// The values to aim for in all the scenarios, which is 15 of a year by the hour.
const USUAL_VALUES: usize = 135_000;
/// The scenarios that even the longest horizon gets. They fit the limits.
const FEWEST_SCENARIOS: usize = 3;
/// Holes and clock changes make fewer periods odd than this share. Other opening hours make more.
const NOTABLE_ODD_SHARE: f64 = 0.05;

pub(crate) struct Outlook<'a> {
    history: &'a History<'a>,
    years: Vec<Range<usize>>,
    pub futures: Vec<Future>,
    pub unseen_months: Vec<u8>,
    ahead: Vec<Day>,
    /// The share of the periods that the days ahead have and their like days lack, or the reverse.
    odd_share: f64,
}

/// One scenario.
pub(crate) struct Future {
    pub likeness: Likeness,
    /// The weights add up to 1.
    pub weight: f64,
    /// For each period ahead, a period of the history.
    pub sources: Vec<usize>,
}

impl<'a> Outlook<'a> {
    /// For the periods that start at `starts`, which are in order and at least one.
    pub fn new(history: &'a History<'a>, starts: &[DateTime], workload: &[f64]) -> Self {
        let (years, ahead) = (years(history), history.grain.days(starts));
        let modest = (USUAL_VALUES / starts.len()).clamp(FEWEST_SCENARIOS, MOST_SCENARIOS);
        let mut draws = by_year(history, &years, &ahead, modest)
            .unwrap_or_else(|| by_week(history, &ahead, limits::SCENARIO_PERIODS / starts.len()));
        if let Some(cycle) = Cycle::of(history, workload) {
            for (source, day) in draws.iter_mut().flat_map(|draw| draw.days.iter_mut().zip(&ahead))
            {
                *source = cycle.in_step(history, *source, day);
            }
        }
        let odd_share = share_at_other_hours(history, &draws, &ahead);
        let future = |Draw { likeness, weight, days }| {
            let mut sources = Vec::with_capacity(starts.len());
            for (day, source) in ahead.iter().zip(days) {
                let starts = starts[day.periods.clone()].iter();
                sources.extend(starts.map(|&start| history.period_at(source, start)));
            }
            Future { likeness, weight, sources }
        };
        let futures = distinct(draws).into_iter().map(future).collect();
        let seen: Vec<DateTime> =
            history.days.iter().map(|it| history.starts[it.periods.start]).collect();
        let unseen_months = unseen_months(&seen, starts);
        Self { history, years, futures, unseen_months, ahead, odd_share }
    }

    /// A series of the history, with each year brought up to the latest one's level.
    pub fn levelled(&self, series: &[f64]) -> Levelled {
        Levelled::of(self.history, &self.years, &self.ahead, series)
    }

    /// The target ahead, for one that varied in the history. All scenarios share it, so it is their mean.
    pub fn target(&self, target: &[f64]) -> Vec<f64> {
        let target = self.levelled(target).values;
        let mean = |period: usize| {
            // About the first one's value, so that a steady target stays exact.
            let first = target[self.futures[0].sources[period]];
            let above = |it: &Future| it.weight * (target[it.sources[period]] - first);
            first + self.futures.iter().map(above).sum::<f64>()
        };
        (0..self.futures[0].sources.len()).map(mean).collect()
    }

    /// What the history could not show, and what of it goes unused.
    pub(super) fn notices(&self) -> Vec<AheadNotice> {
        let mut notices = Vec::new();
        if !self.unseen_months.is_empty() {
            notices.push(AheadNotice::SeasonUnseen { months: self.unseen_months.clone() });
        }
        let is_unseen = |&kind: &u8| {
            !self.history.has_kind(kind) && self.ahead.iter().any(|day| day.kind == kind)
        };
        let kinds: Vec<u8> = (0..KINDS as u8).filter(is_unseen).collect();
        if !kinds.is_empty() {
            notices.push(AheadNotice::DaysUnseen { kinds });
        }
        let runs = self.unused();
        if !runs.is_empty() {
            notices.push(AheadNotice::HistoryUnused { runs });
        }
        if self.odd_share >= NOTABLE_ODD_SHARE {
            notices.push(AheadNotice::HoursDiffer { share: self.odd_share });
        }
        let year = |future: &Future| match future.likeness {
            Likeness::Year { last_day, .. } => Some(last_day),
            _ => None,
        };
        if self.futures.iter().all(|future| year(future) == year(&self.futures[0])) {
            notices.push(AheadNotice::SpreadUnderstated);
        }
        notices
    }

    /// The runs of days that no scenario draws on. Where scenarios go by the year, those of another
    /// time of year are not missed.
    fn unused(&self) -> Vec<DateRange> {
        let history = self.history;
        let mut is_used = vec![false; history.starts.len()];
        self.futures.iter().flat_map(|it| &it.sources).for_each(|&period| is_used[period] = true);
        let is_by_year = matches!(self.futures[0].likeness, Likeness::Year { .. });
        let mut matters = [!is_by_year; YEAR as usize];
        self.ahead.iter().for_each(|day| matters[day.time_of_year as usize] = true);

        let (mut runs, mut is_running) = (Vec::<DateRange>::new(), false);
        for day in history.grain.days(history.starts) {
            let date = day.date;
            if is_used[day.periods].contains(&true) {
                is_running = false;
            } else if matters[day.time_of_year as usize] {
                match runs.last_mut().filter(|_| is_running) {
                    Some(run) => run.last = date,
                    None => runs.push(DateRange { first: date, last: date }),
                }
                is_running = true;
            }
        }
        runs
    }
}

fn share_at_other_hours(history: &History, draws: &[Draw], ahead: &[Day]) -> f64 {
    let (mut odd, mut all) = (0, 0);
    for (&source, day) in draws.iter().flat_map(|draw| draw.days.iter().zip(ahead)) {
        // The history may start or end in the middle of a day.
        if source > 0 && source + 1 < history.days.len() {
            let (had, has) = (history.days[source].periods.len(), day.periods.len());
            (odd, all) = (odd + had.abs_diff(has), all + had.max(has));
        }
    }
    odd as f64 / all.max(1) as f64
}
