//! Scenarios from history, and what planning for them is worth.

use std::collections::BTreeMap;
use std::rc::Rc;

use jiff::civil::{Date, DateTime};
use serde::{Deserialize, Serialize};

use super::plan::solve_as_asked;
use super::what_if::evaluate_signed;
use crate::job::Job;
use crate::plan::Plan;
use crate::problem::{Horizon, Problem};
use crate::request::{Request, Scenario, Signing};
use crate::timeline::{DAY, Step, Timeline};
use crate::{Error, Notice, Result, words};

/// The length of one scenario.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Cut {
    /// Monday to Sunday.
    Week,
    /// January to December; ISO years for weekly data.
    Year,
}

/// History to cut into scenarios.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct CutRequest {
    /// The work in each period.
    pub workload: Vec<f64>,
    /// Each period's start.
    pub times: Vec<String>,
    /// The length of one scenario.
    pub by: Cut,
}

/// History as equally likely scenarios.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct CutScenarios {
    /// One for each whole week or year.
    pub scenarios: Vec<Scenario>,
    /// The times of the latest of them, which stand for all.
    pub times: Vec<String>,
    /// The index in the history of each of those times, to cut other series alike.
    pub periods: Vec<usize>,
    /// What was left out.
    pub notices: Vec<Notice>,
}

/// The share of the usual periods that a week or year may lack and still count: an hour lost to
/// the clock, a 53rd week or a few days at new year, but not a day of a week.
const MAY_LACK: f64 = 0.04;

/// A period's week or year, and its place within that.
fn locate(time: DateTime, by: Cut, step: Step) -> (Date, (i64, jiff::civil::Time)) {
    let (date, week) = (time.date(), time.date().iso_week_date());
    let weekday = i64::from(date.weekday().to_monday_zero_offset());
    let new_year = |year| Date::new(year, 1, 1).unwrap_or(date);
    // Weekdays matter more than dates wherever the data shows them.
    let (group, place) = match (by, step) {
        (Cut::Week, _) => (date.saturating_sub(jiff::Span::new().days(weekday)), weekday),
        (Cut::Year, Step::Months(_)) => (new_year(date.year()), date.month().into()),
        (Cut::Year, Step::Seconds(_)) => {
            (new_year(week.year()), 7 * i64::from(week.week()) + weekday)
        }
    };
    (group, (place, time.time()))
}

/// Cuts history into weeks or years, matched by their weekdays and times.
pub fn cut_scenarios(request: &CutRequest) -> Result<CutScenarios> {
    let periods = Horizon::read(Some(&request.workload), None, None)?.periods();
    let timeline = Timeline::read(Some(&request.times), periods)?.expect("times were given");
    let (by, noun) = (request.by, if request.by == Cut::Week { "week" } else { "year" });
    if by == Cut::Week && !timeline.finer_than(7 * DAY) {
        return Err(Error::bad_field(
            "by",
            "is \"week\", but periods are a week or longer. Use \"year\".",
        ));
    }
    let mut groups: BTreeMap<Date, BTreeMap<_, usize>> = BTreeMap::new();
    for (period, &start) in timeline.starts.iter().enumerate() {
        let (group, place) = locate(start, by, timeline.step);
        // Of the hour that comes twice, the first counts.
        groups.entry(group).or_default().entry(place).or_insert(period);
    }
    let all = groups.len();
    let mut sizes: Vec<usize> = groups.values().map(BTreeMap::len).collect();
    sizes.sort_unstable();
    let usual = sizes[all * 3 / 4];
    groups.retain(|_, places| places.len() as f64 >= (1.0 - MAY_LACK) * usual as f64);

    // The places that most of them have. One that lacks a place takes the one before it.
    let mut counts = BTreeMap::new();
    groups
        .values()
        .flat_map(BTreeMap::keys)
        .for_each(|&place| *counts.entry(place).or_insert(0) += 1);
    let mut places: Vec<_> = counts
        .into_iter()
        .filter(|&(_, count)| 2 * count > groups.len())
        .map(|(place, _)| place)
        .collect();
    let has =
        |own: &&BTreeMap<_, usize>| places.iter().filter(|&place| own.contains_key(place)).count();
    let Some(latest) =
        groups.values().max_by_key(has).filter(|own| groups.len() > 1 && has(own) > 0)
    else {
        let complaint = format!(
            "is \"{noun}\", but the data holds fewer than two whole {noun}s. Use a longer range."
        );
        return Err(Error::bad_field("by", complaint));
    };
    places.retain(|place| latest.contains_key(place));
    let is_complete = |own: &BTreeMap<_, usize>| places.iter().all(|place| own.contains_key(place));
    let scenario = |(group, own): (&Date, &BTreeMap<_, usize>)| {
        let nearest = |place| own.range(..=place).next_back().or(own.first_key_value());
        let workload = places
            .iter()
            .filter_map(nearest)
            .map(|(_, &period)| request.workload[period])
            .collect();
        let name = if by == Cut::Week {
            format!("Week from {}", words::date(*group))
        } else {
            group.year().to_string()
        };
        Scenario { workload, weight: None, name: Some(name) }
    };

    let mut notices = Vec::new();
    if groups.len() < all {
        let message =
            format!("Left out for lack of periods: {}.", words::counted(all - groups.len(), noun));
        notices.push(Notice::new("partial-scenarios", message));
    }
    let own_length = |own: &BTreeMap<_, usize>| {
        own.values().max().zip(own.values().min()).map(|(last, first)| last - first + 1)
    };
    let evened = groups
        .values()
        .filter(|own| !is_complete(own) || own_length(own) != Some(places.len()))
        .count();
    if evened > 0 {
        let message = format!(
            "Brought to {} periods: {}. An extra period was left out, and a missing one repeats the one before.",
            places.len(),
            words::counted(evened, noun)
        );
        notices.push(Notice::new("scenarios-evened", message));
    }
    let periods: Vec<usize> = places.iter().map(|place| latest[place]).collect();
    let times = periods.iter().map(|&period| request.times[period].clone()).collect();
    Ok(CutScenarios { scenarios: groups.iter().map(scenario).collect(), times, periods, notices })
}

/// Some contracts, against those that planning for the mean workload would sign.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct VersusMean {
    /// The best plan found for the scenarios' mean, priced on the scenarios.
    pub mean_plan: Plan,
    /// How much less the given contracts cost than that.
    pub saving: f64,
}

/// Plans for the mean of the request's scenarios, and sets that against `contracts`.
pub fn versus_mean(request: &Request, contracts: &[Signing]) -> Result<VersusMean> {
    start_versus_mean(request, contracts).map(Job::finish)
}

/// [`versus_mean`] as a job.
pub fn start_versus_mean(request: &Request, contracts: &[Signing]) -> Result<Job<VersusMean>> {
    Job::new(|pace| {
        let problem = Problem::read(request)?;
        let cost = evaluate_signed(&problem, problem.find_all(contracts, "contracts")?).cost.total;
        // The same offers on the same terms, default limits included.
        let mut mean = Problem::read(request)?;
        mean.horizon = Horizon::read(
            Some(&problem.horizon.expected_workload()),
            None,
            Some(&problem.horizon.target.clone().into()),
        )?;
        Ok(async move {
            let found = solve_as_asked(&Rc::new(mean), problem.time_limit, &pace).await;
            let mean_plan = evaluate_signed(&problem, found.contracts);
            VersusMean { saving: mean_plan.cost.total - cost, mean_plan }
        })
    })
}
