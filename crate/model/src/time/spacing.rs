//! The one rule that finds the step from the periods' starts, and what follows from a step.

use std::ops::Range;

use super::start::Start;
use crate::step::{DAY, HOUR, Step, WEEK};

/// A distance must come this many times in a row to be a step and not a gap.
const STEADY_RUN: usize = 3;
/// A short month, less a weekend that moves a date such as the first working day.
const SHORTEST_MONTH: i64 = 25 * DAY;
/// A clock changes twice a year, but its summer or its winter may be as short as four months.
const SHORTEST_SEASON: i64 = 120 * DAY;

/// The step of some periods.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Spacing {
    /// The step of most periods. Nothing where a single start leaves it open.
    pub usual: Option<Step>,
    /// The periods from which another step holds, in order. Before the first, the usual one does.
    pub changes: Vec<(usize, Step)>,
}

impl Spacing {
    /// One step throughout.
    pub fn even(step: Step) -> Self {
        Self { usual: Some(step), changes: Vec::new() }
    }

    /// Finds the step. `spelt` is the one that the dates' spelling shows, as `2025-W11` does.
    pub fn of(starts: &[Start], spelt: Option<Step>) -> Self {
        let seconds = distances(starts, Start::seconds_to);
        let months = || distances(starts, Start::months_to);
        match spelt {
            Some(Step::Months(spelt)) => Self::among(&months(), Some(spelt), Step::Months),
            Some(Step::Seconds(spelt)) => Self::among(&seconds, Some(spelt), Step::Seconds),
            None if is_monthly(starts, &seconds) => Self::among(&months(), None, Step::Months),
            None => Self::among(&seconds, None, Step::Seconds),
        }
    }

    fn among(distances: &[i64], spelt: Option<i64>, unit: fn(i64) -> Step) -> Self {
        let is_telling = spelt.is_none() || distances.len() >= STEADY_RUN;
        let Some(usual) = typical(distances).filter(|_| is_telling).or(spelt) else {
            return Self::default();
        };
        let is_steady = |run: &[i64]| {
            run.len() >= STEADY_RUN
                || run.len() == 2 && distances.len() <= 4 * STEADY_RUN && run[0] < usual
        };
        let forward = || distances.chunk_by(i64::eq).filter(|run| run[0] > 0);
        // A few long distances at the very start are an earlier step, if the usual one divides them.
        let opening = forward().next().filter(|run| run.len() >= 2 && run[0] % usual == 0);
        let first = opening.or_else(|| forward().find(|run| is_steady(run)));
        let mut step = first.map_or(usual, |run| run[0]);
        let mut changes = Vec::from_iter((step != usual).then(|| (0, unit(step))));
        let mut period = 0;
        for run in distances.chunk_by(i64::eq) {
            if run[0] > 0 && run[0] != step && is_steady(run) {
                step = run[0];
                changes.push((period, unit(step)));
            }
            period += run.len();
        }
        Self { usual: Some(unit(usual)), changes }
    }

    /// The usual step, or an hour where it is open.
    pub(super) fn step(&self) -> Step {
        self.usual.unwrap_or(Step::Seconds(HOUR))
    }

    fn step_at(&self, period: usize) -> Step {
        let passed = self.changes.partition_point(|&(from, _)| from <= period);
        self.changes[..passed].last().map_or(self.step(), |&(_, step)| step)
    }

    /// The spacing of some of the periods alone, whose usual step is that of most of them.
    pub(super) fn slice(&self, periods: Range<usize>) -> Self {
        let steps: Vec<Step> = periods.map(|period| self.step_at(period)).collect();
        let mut seconds: Vec<i64> = steps.iter().map(|step| step.mean_seconds()).collect();
        let most = commonest(&mut seconds).map(|(seconds, _)| seconds);
        let usual =
            self.usual.and(steps.iter().copied().find(|step| Some(step.mean_seconds()) == most));
        let mut before = usual;
        let is_change =
            |&(_, step): &(usize, Step)| usual.is_some() && before.replace(step) != Some(step);
        Self { usual, changes: steps.into_iter().enumerate().filter(is_change).collect() }
    }

    /// Each period's length in seconds: its step, or less where the next period starts sooner.
    pub fn lengths(&self, starts: &[Start]) -> Vec<i64> {
        let length = |(period, start): (usize, &Start)| {
            let step = self.step_at(period);
            let (whole, distance) = in_units_of(step, starts, period);
            let length = if distance > 0 { whole.min(distance) } else { whole };
            match step {
                Step::Seconds(_) => length,
                Step::Months(_) => start.seconds_in_months(length),
            }
        };
        starts.iter().enumerate().map(length).collect()
    }

    /// The periods after which more than half a step is absent.
    pub fn gaps(&self, starts: &[Start]) -> Vec<usize> {
        let is_before_gap = |&period: &usize| {
            let (whole, distance) = in_units_of(self.step_at(period), starts, period);
            distance * 2 > whole * 3
        };
        (0..starts.len()).filter(is_before_gap).collect()
    }

    /// How closely the starts keep to the usual step, by the local clock.
    pub(super) fn regularity(&self, starts: &[Start]) -> Regularity {
        let (usual, distances, clock_change) = match self.step() {
            Step::Seconds(usual) => {
                (usual, distances(starts, |one, next| next.local - one.local), Some(HOUR))
            }
            Step::Months(usual) => (usual, distances(starts, Start::months_to), None),
        };
        let odd = || distances.iter().copied().filter(|&distance| distance != usual);
        let is_clock_change = |distance: i64| Some((distance - usual).abs()) == clock_change;
        let seasons = 1 + usual.saturating_mul(starts.len() as i64) / SHORTEST_SEASON;
        // A new step shows as a short distance, or as the same long one twice running.
        let is_new_step = |pair: &[i64]| pair[0] == pair[1] && pair[0] != usual;
        Regularity {
            is_unbroken: odd().all(is_clock_change) && odd().count() as i64 <= seasons,
            is_even: !distances.windows(2).any(is_new_step)
                && odd().all(|distance| distance > usual || is_clock_change(distance)),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Regularity {
    pub is_unbroken: bool,
    pub is_even: bool,
}

fn distances(starts: &[Start], between: impl Fn(Start, Start) -> i64) -> Vec<i64> {
    starts.windows(2).map(|pair| between(pair[0], pair[1])).collect()
}

/// The step, and the distance from `period` to the next or else 0, both in the step's unit.
fn in_units_of(step: Step, starts: &[Start], period: usize) -> (i64, i64) {
    let start = starts[period];
    let next = starts.get(period + 1).copied().unwrap_or(start);
    match step {
        Step::Seconds(whole) => (whole, start.seconds_to(next)),
        Step::Months(whole) => (whole, start.months_to(next)),
    }
}

/// Whether the starts follow the calendar's months, and not a fixed number of days.
fn is_monthly(starts: &[Start], seconds: &[i64]) -> bool {
    let forward = || seconds.iter().copied().filter(|&distance| distance > 0);
    let are_mostly_long =
        forward().filter(|&distance| distance >= SHORTEST_MONTH).count() * 2 > forward().count();
    if !are_mostly_long || starts.windows(2).all(|pair| pair[0].months_to(pair[1]) <= 0) {
        return false;
    }
    let shortest = forward().min().unwrap_or(SHORTEST_MONTH);
    let is_fixed = forward().count() > 1 && forward().all(|distance| distance % shortest == 0);
    let is_four_weekly = is_fixed && forward().all(|distance| distance == 4 * WEEK);
    // Every month has a 28th, so a later day may stand for the month's end.
    let day = |start: &Start| start.time().day();
    let keeps_its_day =
        starts.iter().all(|start| day(start) == day(&starts[0]) || day(start) >= 28);
    if keeps_its_day { !is_four_weekly } else { shortest >= SHORTEST_MONTH && !is_fixed }
}

/// The commonest forward distance. Where the times jitter, so that none is common, the middle one.
fn typical(distances: &[i64]) -> Option<i64> {
    let mut forward: Vec<i64> =
        distances.iter().copied().filter(|&distance| distance > 0).collect();
    let (commonest, count) = commonest(&mut forward)?;
    Some(if count * 4 >= forward.len() { commonest } else { forward[(forward.len() - 1) / 2] })
}

/// Sorts `values`, and gives the one that comes most often, with its count. The smaller wins a tie.
pub(super) fn commonest(values: &mut [i64]) -> Option<(i64, usize)> {
    values.sort_unstable();
    values.chunk_by(i64::eq).rev().max_by_key(|run| run.len()).map(|run| (run[0], run.len()))
}
