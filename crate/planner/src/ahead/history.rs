//! The days of a history that scenarios can draw on.

use evenkeel_model::ahead::AheadFault;
use evenkeel_model::time::DAY;
use evenkeel_model::{Error, Fault, Result, TimeAxis};
use jiff::civil::{Date, DateTime};

use super::day::{Day, Grain, HOLIDAY, KINDS, SUNDAY, stand_ins};
use super::hours::{Hours, second_of_day};
use crate::days::{days_apart, days_between};

/// A holiday draws on one within so many days of its time of year. Easter moves by up to 35.
const HOLIDAY_REACH: i32 = 45;
/// A hole is filled from one of so many days before or after it.
const FILLING_REACH: usize = 28;

pub(crate) struct History<'a> {
    pub(super) starts: &'a [DateTime],
    pub(super) grain: Grain<'a>,
    pub(super) hours: Hours,
    /// Those with at least half of their usual periods, at the latest step. There is at least one.
    pub(super) days: Vec<Day>,
    /// For each kind, the indexes of its `days`.
    of_kind: [Vec<usize>; KINDS],
}

impl<'a> History<'a> {
    /// The periods of `axis` before `end`. `holidays` are in order.
    pub fn read(axis: &'a TimeAxis, end: usize, holidays: &'a [Date]) -> Result<Self> {
        let grain = Grain::of(axis, end, holidays)?;
        let (starts, step) = (&axis.starts()[..end], grain.step.mean_seconds());
        let mut days = grain.days(starts);
        // An amount in a period of another length is no like amount.
        days.retain(|day| {
            let longest = axis.lengths()[day.periods.clone()].iter().max().unwrap_or(&step);
            3 * longest > 2 * step && 2 * longest < 3 * step || grain.by_day && step > DAY
        });
        let too_little = || Error::at("times", Fault::Ahead(AheadFault::NoWholeDay));
        days.first().ok_or_else(too_little)?;
        let hours = Hours::of(starts, &days, &grain, is_unbroken(starts, step));
        days.retain(|day| 2 * day.periods.len() >= hours.starts[day.kind as usize].len());
        days.first().ok_or_else(too_little)?;
        let mut of_kind: [Vec<usize>; KINDS] = Default::default();
        days.iter().enumerate().for_each(|(index, day)| of_kind[day.kind as usize].push(index));
        Ok(Self { starts, grain, hours, days, of_kind })
    }

    pub(super) fn last(&self) -> &Day {
        &self.days[self.days.len() - 1]
    }

    /// The indexes of the days of this kind.
    pub(super) fn of_kind(&self, kind: u8) -> &[usize] {
        &self.of_kind[kind as usize]
    }

    /// The mean of a series on the day at this index.
    pub(super) fn mean_on(&self, day: usize, series: &[f64]) -> f64 {
        let values = &series[self.days[day].periods.clone()];
        values.iter().sum::<f64>() / values.len() as f64
    }

    pub(super) fn has_kind(&self, kind: u8) -> bool {
        !self.of_kind[kind as usize].is_empty()
    }

    /// The indexes of the days that `ahead` may draw on. There is at least one.
    pub(super) fn like_days(&self, ahead: &Day) -> Vec<usize> {
        let mut like = self.of_kind[ahead.kind as usize].clone();
        // A Sunday of the season is liker than a holiday of another.
        if ahead.kind == HOLIDAY && self.has_kind(SUNDAY) {
            let apart = |day: usize| days_apart(self.days[day].time_of_year, ahead.time_of_year);
            like.retain(|&day| apart(day) <= HOLIDAY_REACH);
        }
        for kinds in stand_ins(ahead.kind) {
            if like.is_empty() {
                like.extend(
                    (0..self.days.len()).filter(|&day| kinds.contains(&self.days[day].kind)),
                );
            }
        }
        if like.is_empty() { (0..self.days.len()).collect() } else { like }
    }

    /// Puts `days` in order of how well they stand in for `ahead`, whose season they have not seen.
    pub(super) fn nearest_first(&self, days: &[usize], ahead: &Day) -> Vec<usize> {
        /// Two months of age count as ten days in the year, since the level may have moved.
        const AGE_A_DAY: i32 = 6;
        let count = self.days.len() as i64;
        let ranked = |&index: &usize| {
            let day = &self.days[index];
            let age = days_between(day.date, self.last().date);
            let distance = AGE_A_DAY * days_apart(day.time_of_year, ahead.time_of_year) + age;
            i64::from(distance) * count + index as i64
        };
        let mut ranks: Vec<i64> = days.iter().map(ranked).collect();
        ranks.sort_unstable();
        ranks.into_iter().map(|rank| (rank % count) as usize).collect()
    }

    /// The period of the day at `index` that stands for the time of `start`. A hole is filled
    /// from the nearest day that has that time, and is of the same kind if any is.
    pub(super) fn period_at(&self, index: usize, start: DateTime) -> usize {
        let (step, second) = (self.grain.step.mean_seconds(), second_of_day(start));
        let (own, distance) = self.nearest(index, second);
        if distance < step {
            return own;
        }
        let around = (1..=FILLING_REACH).flat_map(|by| [index.wrapping_sub(by), index + by]);
        let around = around.filter(|&other| other < self.days.len());
        let alike = around.clone().filter(|&other| self.days[other].kind == self.days[index].kind);
        let mut found = alike.chain(around).map(|other| self.nearest(other, second));
        found.find(|&(_, distance)| distance < step).map_or(own, |(period, _)| period)
    }

    /// The day's period that starts nearest to this second, and how near.
    fn nearest(&self, index: usize, second: i64) -> (usize, i64) {
        let periods = self.days[index].periods.clone();
        let before = self.starts[periods.clone()].partition_point(|&it| second_of_day(it) < second);
        let with_distance = |at: usize| (at, (second_of_day(self.starts[at]) - second).abs());
        let earlier = with_distance(periods.start + before.saturating_sub(1));
        let later = with_distance((periods.start + before).min(periods.end - 1));
        if earlier.1 <= later.1 { earlier } else { later }
    }
}

/// Asked only of a history under three weeks, where a part of a day may be all that shows a weekday.
fn is_unbroken(starts: &[DateTime], step: i64) -> bool {
    days_between(starts[0].date(), starts[starts.len() - 1].date()) < 21
        && starts.windows(2).all(|pair| pair[1].duration_since(pair[0]).as_secs() == step)
}
