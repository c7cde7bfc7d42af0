//! How long each period is, where that changes, and where periods are absent.

use super::context::Context;
use super::entry::Entry;
use crate::import::PeriodLength;
use crate::import::account::{counted, joined};
use crate::import::calendar::{
    DAY, Grain, HOUR, WEEK, day_of, month_of, month_start, spell_briefly,
};
pub(super) use crate::timeline::Step;

/// The mean of the Gregorian calendar.
const SECONDS_A_MONTH: f64 = 2_629_746.0;
/// A step must come this many times in a row to be a length and not a gap.
const STEADY_RUN: usize = 3;

impl Step {
    pub fn seconds(self) -> f64 {
        match self {
            Self::Seconds(seconds) => seconds as f64,
            Self::Months(months) => months as f64 * SECONDS_A_MONTH,
        }
    }

    pub fn length(self) -> PeriodLength {
        let label = match self {
            Self::Seconds(seconds) => spell_seconds(seconds),
            Self::Months(3) => "1 quarter".to_owned(),
            Self::Months(months) if months % 12 == 0 => counted(months / 12, "year"),
            Self::Months(months) => counted(months, "month"),
        };
        PeriodLength { label, seconds: self.seconds() }
    }
}

/// `15 minutes`, in the largest unit that measures it.
pub fn spell_seconds(seconds: i64) -> String {
    let units = [(WEEK, "week"), (DAY, "day"), (HOUR, "hour"), (60, "minute")];
    let (size, noun) =
        units.into_iter().find(|(size, _)| seconds % size == 0).unwrap_or((1, "second"));
    counted(seconds / size, noun)
}

#[derive(Default)]
pub struct Steps {
    /// Nothing where a single time leaves it open.
    pub usual: Option<Step>,
    /// Each period's length in seconds.
    pub lengths: Vec<i64>,
    /// The periods from which another length holds, with that length.
    changes: Vec<(usize, Step)>,
    /// The periods that a gap follows.
    gaps: Vec<usize>,
}

impl Steps {
    /// `periods` are sorted. `grain` is that of their dates' spelling.
    pub fn of(periods: &[Entry], grain: Option<Grain>) -> Self {
        let seconds: Vec<i64> =
            periods.windows(2).map(|pair| distance(&pair[0], &pair[1])).collect();
        let spelt = match grain {
            Some(Grain::Week) => Some(WEEK),
            Some(Grain::Month) => Some(1),
            Some(Grain::Quarter) => Some(3),
            Some(Grain::Year) => Some(12),
            _ => None,
        };
        let is_monthly = grain > Some(Grain::Week)
            || !seconds.is_empty()
                && seconds.iter().all(|step| *step >= 25 * DAY)
                && !seconds.iter().all(|step| {
                    step % WEEK == 0 && *step == seconds[0] && *step < 8 * WEEK && seconds.len() > 1
                });
        if !is_monthly {
            return Self::from_steps(&seconds, spelt, Step::Seconds);
        }
        let months: Vec<i64> =
            periods.iter().map(|period| month_of(day_of(period.local))).collect();
        let mut steps = Self::from_steps(
            &months.windows(2).map(|pair| pair[1] - pair[0]).collect::<Vec<_>>(),
            spelt,
            Step::Months,
        );
        for (length, month) in steps.lengths.iter_mut().zip(months) {
            *length = (month_start(month + *length) - month_start(month)) * DAY;
        }
        steps
    }

    fn from_steps(steps: &[i64], spelt: Option<i64>, unit: fn(i64) -> Step) -> Self {
        let Some(usual) =
            commonest(steps).filter(|_| spelt.is_none() || steps.len() >= STEADY_RUN).or(spelt)
        else {
            return Self { lengths: vec![1; steps.len() + 1], ..Self::default() };
        };
        let runs = || steps.chunk_by(i64::eq).filter(|run| run[0] > 0);
        let is_steady = |run: &[i64]| {
            run.len() >= STEADY_RUN
                || run.len() == 2 && steps.len() <= 4 * STEADY_RUN && run[0] < usual
        };
        // A few long steps at the very start are the earlier length, if the usual one divides them.
        let opening = runs().next().filter(|run| run.len() >= 2 && run[0] % usual == 0);
        let mut length =
            opening.or_else(|| runs().find(|run| is_steady(run))).map_or(usual, |run| run[0]);
        let mut found = Self {
            usual: Some(unit(usual)),
            lengths: Vec::with_capacity(steps.len() + 1),
            ..Self::default()
        };
        for run in steps.chunk_by(i64::eq) {
            let (step, at) = (run[0], found.lengths.len());
            if step > 0 && step != length && is_steady(run) {
                found.changes.push((at, unit(step)));
                length = step;
            }
            if step * 2 > length * 3 {
                found.gaps.extend(at..at + run.len());
            }
            found.lengths.extend(std::iter::repeat_n(
                if step > 0 { length.min(step) } else { length },
                run.len(),
            ));
        }
        found.lengths.push(length);
        found
    }

    pub fn period(&self) -> Option<PeriodLength> {
        self.usual.map(Step::length)
    }

    pub fn tell(&self, context: &mut Context, periods: &[Entry]) {
        let time = |at: usize| spell_briefly(periods[at].local);
        if !self.changes.is_empty() {
            let listed = self
                .changes
                .iter()
                .take(3)
                .map(|&(at, step)| format!("to {} at {}", step.length().label, time(at)))
                .collect();
            let changes = joined(listed, self.changes.len().saturating_sub(3));
            let message = format!(
                "The step changes {changes}. The periods are read as they stand; merging them to one length weighs them fairly."
            );
            context.account.notice("step-changes", message);
        }
        if let Some(&first) = self.gaps.first() {
            let gaps = counted(self.gaps.len(), "gap");
            let message = format!(
                "Some times have no row ({gaps}, the first between {} and {}). No periods were invented for them.",
                time(first),
                time(first + 1)
            );
            context.account.notice("gaps", message);
        }
    }
}

/// Real time for short steps, and the clock's for days, of which some have 23 or 25 hours.
fn distance(one: &Entry, next: &Entry) -> i64 {
    let (by_clock, real) = (next.local - one.local, next.instant() - one.instant());
    let days = (real + DAY / 2) / DAY * DAY;
    if by_clock > 0 && by_clock % DAY == 0 {
        by_clock
    } else if days > 0 && (real - days).abs() == HOUR {
        days
    } else {
        real
    }
}

/// The commonest step, and the shorter on a tie. Where the times jitter, the middle one.
fn commonest(steps: &[i64]) -> Option<i64> {
    let mut sorted: Vec<i64> = steps.iter().copied().filter(|step| *step > 0).collect();
    sorted.sort_unstable();
    let run = sorted.chunk_by(i64::eq).rev().max_by_key(|run| run.len())?;
    Some(if run.len() * 4 >= sorted.len() { run[0] } else { sorted[(sorted.len() - 1) / 2] })
}
