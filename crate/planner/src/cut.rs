//! History, cut into scenarios of a week or a year each.

use std::collections::BTreeMap;
use std::ops::Range;

use evenkeel_model::ahead::DateRange;
use evenkeel_model::request::{Cut, Scenario};
use evenkeel_model::time::{AxisDetails, DAY, Step};
use evenkeel_model::{Error, Fault, Notice, Request, Result, TimeAxis};
use evenkeel_pricing::read_horizon;
use jiff::civil::{Date, DateTime, Time};

use crate::columns::{Columns, check_columns, pick, pick_columns};

/// The share of the usual periods that a week or year may lack and still count: an hour lost to
/// the clock, a 53rd week or a few days at new year, but not a day of a week.
const MAY_LACK: f64 = 0.04;

/// History as equally likely scenarios.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct CutScenarios {
    /// One for each whole week or year.
    pub scenarios: Vec<Scenario>,
    /// The Monday of each week, or 1 January of each year.
    pub first_days: Vec<Date>,
    /// The times of the latest of them, which stand for all.
    pub times: TimeAxis,
    /// The index in the history of each of those times, to cut other series alike.
    pub periods: Vec<usize>,
    /// What was left out.
    pub notices: Vec<Notice>,
    /// The runs of the history's periods that no scenario has, in order.
    pub left_out: Vec<LeftOut>,
    /// For each scenario, the index in the history of each of its periods.
    sources: Vec<Vec<usize>>,
    history_periods: usize,
}

impl CutScenarios {
    /// Each scenario's own values of these series of the history, such as its prices.
    pub fn columns(&self, columns: &Columns) -> Result<Vec<Columns>> {
        check_columns(columns, self.history_periods)?;
        Ok(self.sources.iter().map(|sources| pick_columns(columns, sources)).collect())
    }

    /// The dates on which periods are left out for the reason that one of its `notices` gives.
    pub fn dates_of(&self, notice: &Notice) -> Vec<DateRange> {
        let is_partial = matches!(notice, Notice::PartialScenarios { .. });
        self.left_out
            .iter()
            .filter(|run| run.is_partial == is_partial)
            .map(|run| run.dates)
            .collect()
    }
}

/// A run of the history's periods that no scenario has.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LeftOut {
    /// The days on which its first and its last period start.
    pub dates: DateRange,
    /// Its indexes in the history.
    pub periods: Range<usize>,
    /// Whether it is of a week or year that was left out whole, and not an extra of one that counts.
    pub is_partial: bool,
}

/// A period's place within its week or year: the number of its day or month, and its time.
type Place = (i64, Time);
/// The period at each place of one week or year.
type Stretch = BTreeMap<Place, usize>;

/// Cuts history into weeks or years, matched by their weekdays and times.
pub fn cut_scenarios(workload: &[f64], times: &TimeAxis, by: Cut) -> Result<CutScenarios> {
    read_horizon(&Request::new(workload).times(times.clone()))?;
    let times = times.dated().ok_or_else(|| Error::at("times", Fault::Missing))?;
    if by == Cut::Week && !times.finer_than(7 * DAY) {
        return Err(Error::at("by", Fault::PeriodsTooLongForWeeks));
    }
    let mut stretches = stretches(times, by);
    let partial = drop_partial(&mut stretches);
    let (places, latest) = common_places(&stretches).ok_or_else(|| {
        let fault =
            if by == Cut::Week { Fault::FewerThanTwoWeeks } else { Fault::FewerThanTwoYears };
        Error::at("by", fault)
    })?;

    let sources_of = |stretch: &Stretch| {
        // One that lacks a place takes the one before it.
        let nearest = |place| stretch.range(..=place).next_back().or(stretch.first_key_value());
        places.iter().filter_map(nearest).map(|(_, &period)| period).collect()
    };
    let sources: Vec<Vec<usize>> = stretches.values().map(sources_of).collect();
    let mut notices = Vec::new();
    if partial > 0 {
        notices.push(Notice::PartialScenarios { count: partial, by });
    }
    if let count @ 1.. = stretches.values().filter(|each| !has_exactly(each, &places)).count() {
        notices.push(Notice::ScenariosEvened { count, by, periods: places.len() });
    }
    let periods: Vec<usize> = places.iter().map(|place| latest[place]).collect();
    Ok(CutScenarios {
        scenarios: sources.iter().map(|sources| Scenario::new(pick(workload, sources))).collect(),
        first_days: stretches.keys().copied().collect(),
        times: axis_of(&periods, times),
        periods,
        notices,
        left_out: left_out(times, by, &stretches, &sources),
        sources,
        history_periods: workload.len(),
    })
}

fn left_out(
    times: &TimeAxis,
    by: Cut,
    counted: &BTreeMap<Date, Stretch>,
    sources: &[Vec<usize>],
) -> Vec<LeftOut> {
    let mut is_used = vec![false; times.periods()];
    sources.iter().flatten().for_each(|&period| is_used[period] = true);
    let mut runs: Vec<LeftOut> = Vec::new();
    for (period, &start) in times.starts().iter().enumerate().filter(|&(at, _)| !is_used[at]) {
        let is_partial = !counted.contains_key(&locate(start, by, times.step()).0);
        match runs.last_mut() {
            Some(run) if run.periods.end == period && run.is_partial == is_partial => {
                run.periods.end += 1;
                run.dates.last = start.date();
            }
            _ => {
                let dates = DateRange { first: start.date(), last: start.date() };
                runs.push(LeftOut { dates, periods: period..period + 1, is_partial });
            }
        }
    }
    runs
}

fn axis_of(periods: &[usize], history: &TimeAxis) -> TimeAxis {
    if periods.windows(2).all(|pair| pair[0] + 1 == pair[1]) {
        history.slice(periods[0]..periods[0] + periods.len())
    } else {
        let starts = || periods.iter().map(|&period| history.starts()[period]).collect();
        let mut details = AxisDetails::default();
        let picked = |all: Vec<u32>| periods.iter().map(|&period| all[period]).collect();
        details.covered = history.details().covered.map(picked);
        TimeAxis::with_details(starts(), &details).unwrap_or_else(|_| TimeAxis::new(starts()))
    }
}

/// The weeks or years, by their first days.
fn stretches(times: &TimeAxis, by: Cut) -> BTreeMap<Date, Stretch> {
    let mut stretches: BTreeMap<Date, Stretch> = BTreeMap::new();
    for (period, &start) in times.starts().iter().enumerate() {
        let (first_day, place) = locate(start, by, times.step());
        // Of the hour that comes twice, the first counts.
        stretches.entry(first_day).or_default().entry(place).or_insert(period);
    }
    stretches
}

/// The first day of a period's week or year, and its place within that.
fn locate(time: DateTime, by: Cut, step: Step) -> (Date, Place) {
    let (date, week) = (time.date(), time.date().iso_week_date());
    let weekday = i64::from(date.weekday().to_monday_zero_offset());
    let new_year = |year| Date::new(year, 1, 1).unwrap_or(date);
    // Weekdays matter more than dates wherever the data shows them.
    let (first_day, day) = match (by, step) {
        (Cut::Week, _) => (date.saturating_sub(jiff::Span::new().days(weekday)), weekday),
        (_, Step::Months(_)) => (new_year(date.year()), date.month().into()),
        _ => (new_year(week.year()), 7 * i64::from(week.week()) + weekday),
    };
    (first_day, (day, time.time()))
}

/// Drops those that lack too many periods, and says how many they were.
fn drop_partial(stretches: &mut BTreeMap<Date, Stretch>) -> usize {
    let mut sizes: Vec<usize> = stretches.values().map(BTreeMap::len).collect();
    sizes.sort_unstable();
    // The upper quartile, since the first and the last are often cut short.
    let usual = sizes[sizes.len() * 3 / 4];
    stretches.retain(|_, stretch| stretch.len() as f64 >= (1.0 - MAY_LACK) * usual as f64);
    sizes.len() - stretches.len()
}

/// The places that most of them have, and the latest one that has the most of those.
fn common_places(stretches: &BTreeMap<Date, Stretch>) -> Option<(Vec<Place>, &Stretch)> {
    let mut counts = BTreeMap::new();
    for &place in stretches.values().flat_map(BTreeMap::keys) {
        *counts.entry(place).or_insert(0) += 1;
    }
    counts.retain(|_, count| 2 * *count > stretches.len());
    let shared = |stretch: &&Stretch| counts.keys().filter(|it| stretch.contains_key(it)).count();
    let latest = stretches.values().max_by_key(shared)?;
    let places: Vec<Place> = counts.into_keys().filter(|it| latest.contains_key(it)).collect();
    (stretches.len() > 1 && !places.is_empty()).then_some((places, latest))
}

/// Whether it has each of these places, and no other period.
fn has_exactly(stretch: &Stretch, places: &[Place]) -> bool {
    let ends = stretch.values().min().zip(stretch.values().max());
    places.iter().all(|place| stretch.contains_key(place))
        && ends.is_some_and(|(first, last)| last - first + 1 == places.len())
}
