//! The days of a time axis, each with its kind and its time of year.

use std::ops::Range;

use evenkeel_model::ahead::AheadFault;
use evenkeel_model::time::{DAY, Step, WEEK};
use evenkeel_model::{Error, Fault, Result, TimeAxis};
use jiff::civil::{Date, DateTime};

use crate::days::{days_between, time_of_year, weekday};

/// Monday (0) to Sunday (6), and a holiday.
pub(super) const KINDS: usize = 8;
pub(super) const SUNDAY: u8 = 6;
pub(super) const HOLIDAY: u8 = 7;
/// The step is that of most of the history's latest periods, so many of them.
const LATEST_PERIODS: usize = 200;

/// The periods that start on one date. A period of a week or more counts as one day.
#[derive(Clone)]
pub(super) struct Day {
    pub date: Date,
    /// Always 0 where periods are too long to show it.
    pub kind: u8,
    pub time_of_year: i32,
    pub periods: Range<usize>,
}

/// How finely the data tells days apart.
pub(super) struct Grain<'a> {
    pub step: Step,
    /// Whether weekdays and holidays show.
    pub by_day: bool,
    /// In order.
    holidays: &'a [Date],
}

impl<'a> Grain<'a> {
    /// That of the periods before `end`.
    pub fn of(axis: &TimeAxis, end: usize, holidays: &'a [Date]) -> Result<Self> {
        let refuse = |fault| Error::at("times", Fault::Ahead(fault));
        let latest = axis.slice(end.saturating_sub(LATEST_PERIODS)..end);
        let step = latest.known_step().ok_or_else(|| refuse(AheadFault::NoWholeDay))?;
        let by_day = match step {
            Step::Months(_) => false,
            Step::Seconds(seconds) if DAY % seconds == 0 => true,
            Step::Seconds(seconds) if seconds % DAY != 0 => {
                return Err(refuse(AheadFault::OddStep));
            }
            Step::Seconds(seconds) => {
                // Mondays, Wednesdays and Fridays go by the week, though their usual step is two days.
                let is_off_step = |pair: &[DateTime]| {
                    i64::from(days_between(pair[0].date(), pair[1].date())) * DAY % seconds != 0
                };
                seconds < WEEK && latest.starts().windows(2).any(is_off_step)
            }
        };
        Ok(Self { step, by_day, holidays })
    }

    /// The days from one like day to the next.
    pub fn stride(&self) -> i32 {
        if self.by_day { 7 } else { (self.step.mean_seconds() / DAY) as i32 }
    }

    pub fn kind(&self, date: Date) -> u8 {
        match self.by_day {
            false => 0,
            true if self.holidays.binary_search(&date).is_ok() => HOLIDAY,
            true => weekday(date),
        }
    }

    pub fn days(&self, starts: &[DateTime]) -> Vec<Day> {
        let mut end = 0;
        let day = |starts: &[DateTime]| {
            let date = starts[0].date();
            // A month is the same month, whichever of its days stands for it.
            let at = if let Step::Months(_) = self.step { date.first_of_month() } else { date };
            end += starts.len();
            let periods = end - starts.len()..end;
            Day { date, kind: self.kind(date), time_of_year: time_of_year(at), periods }
        };
        starts.chunk_by(|one, next| one.date() == next.date()).map(day).collect()
    }
}

/// The kinds of day that can stand in for this one, the likest first.
pub(super) fn stand_ins(kind: u8) -> [&'static [u8]; 3] {
    const WEEKDAYS: &[u8] = &[0, 1, 2, 3, 4];
    const WEEKEND: &[u8] = &[5, SUNDAY];
    match kind {
        HOLIDAY => [&[SUNDAY], WEEKEND, WEEKDAYS],
        5 | SUNDAY => [WEEKEND, &[HOLIDAY], WEEKDAYS],
        _ => [WEEKDAYS, WEEKEND, &[HOLIDAY]],
    }
}

/// The axis, if it has dates and they are in order.
pub(crate) fn dated_in_order(times: Option<&TimeAxis>) -> Result<&TimeAxis> {
    let axis = times.and_then(TimeAxis::dated);
    let axis = axis.ok_or_else(|| Error::at("times", Fault::Ahead(AheadFault::NeedsDates)))?;
    match axis.starts().windows(2).position(|pair| pair[1].date() < pair[0].date()) {
        Some(at) => {
            Err(Error::at(format!("times[{}]", at + 1), Fault::Ahead(AheadFault::OutOfOrder)))
        }
        None => Ok(axis),
    }
}
