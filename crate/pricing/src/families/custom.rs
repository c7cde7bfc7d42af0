//! One shape that the user gives: a partner's actual offer.

use std::rc::Rc;

use evenkeel_model::calendar::{DaySet, Window};
use evenkeel_model::request::{self, Block, CustomShape, Holiday};
use evenkeel_model::schedule::{Dates, Pattern, Recurrence, Schedule};
use evenkeel_model::time::{DAY, HOUR};
use evenkeel_model::{Fault, Notice, OfferKey, Result, TimeAxis, Wanted, check};
use evenkeel_problem::Shape;
use evenkeel_problem::shapes::{Shapes, SingleShape};
use jiff::SignedDuration;
use jiff::civil::DateTime;

use super::calendar::{Clock, Detail, minute_of_day, straddles_grid};
use super::listing::{Listing, Setting};
use super::weekly_hours::read_weekly_hours;

pub(super) struct Custom {
    name: String,
    shape: Rc<SingleShape>,
    pattern: Pattern,
    dates: Option<Dates>,
    days_open_early: u16,
}

impl Custom {
    pub fn read(given: &request::Custom, mut setting: Setting) -> Result<Self> {
        let periods = setting.periods;
        let market = given.market.unwrap_or_default();
        let holidays = &given.all_holidays();
        let mut peak = || {
            let (days, window) = market.peak();
            weekly(days, window, holidays, &mut setting, "block")
        };
        let (shape, pattern) = match &given.shape {
            CustomShape::Block(Block::Base) => {
                (Shape::on(std::iter::once(0..periods)), Some(Pattern::Always))
            }
            CustomShape::Block(Block::Peak) => {
                let (shape, recurrence) = peak()?;
                (shape, Some(Pattern::Recurring(recurrence)))
            }
            CustomShape::Block(Block::OffPeak) => {
                let (peak, recurrence) = peak()?;
                let rest = peak.shares(periods).into_iter().map(|share| 1.0 - share);
                (Shape::from_shares(rest), Some(Pattern::OutsideOf(recurrence)))
            }
            CustomShape::Hours(hours) => {
                let (days, window) = read_weekly_hours(hours, &setting.path.child("hours"))?;
                let (shape, recurrence) = weekly(days, window, holidays, &mut setting, "hours")?;
                (shape, Some(Pattern::Recurring(recurrence)))
            }
            CustomShape::Shares(shares) => (read_shares(shares, &setting)?, None),
            _ => return Err(setting.refuse("shape", Fault::NoShape)),
        };
        let dates = read_dates(given, &setting)?;
        let shows_hours = setting.axis.is_some_and(|axis| axis.finer_than(HOUR + 1));
        let days_open_early = if shows_hours { market.day_opens_early() } else { 0 };
        let shape = match dates.zip(setting.axis) {
            Some((dates, axis)) => within(&shape, dates, days_open_early, axis),
            None => shape,
        };
        let pattern = pattern.unwrap_or_else(|| listed(&shape, periods));
        let shape = Rc::new(SingleShape { shape, periods });
        Ok(Self { name: given.id_name().to_owned(), shape, pattern, dates, days_open_early })
    }
}

fn read_shares(shares: &[f64], setting: &Setting) -> Result<Shape> {
    let field = setting.path.child("shape");
    check::length(shares.len(), setting.periods, &field)?;
    if let Some(at) = shares.iter().position(|share| !(0.0..=1.0).contains(share)) {
        return Err(check::expected(Wanted::ShareOfVolume, shares[at], field.item(at)));
    }
    Ok(Shape::from_shares(shares.iter().copied()))
}

fn listed(shape: &Shape, periods: usize) -> Pattern {
    Pattern::Listed {
        on: shape.spans().iter().map(|span| span.periods.len()).sum(),
        periods,
        partly: shape.spans().iter().any(|span| span.share < 1.0),
    }
}

fn read_dates(given: &request::Custom, setting: &Setting) -> Result<Option<Dates>> {
    let (first, last) = (given.first_day, given.last_day);
    let name = match (first, last) {
        (None, None) => return Ok(None),
        (Some(first), Some(last)) if last < first => {
            return Err(setting.refuse("lastDay", Fault::LastDayBeforeFirst { first, last }));
        }
        (Some(_), _) => "firstDay",
        (None, Some(_)) => "lastDay",
    };
    let axis = setting.axis.ok_or_else(|| setting.refuse(name, Fault::DatesNeedTimes))?;
    Ok(Some(Dates { first, last, has_long_periods: !axis.finer_than(DAY + 1) }))
}

/// The part of `shape` in the periods that start on these dates, which open so many minutes `early`.
fn within(shape: &Shape, dates: Dates, early: u16, axis: &TimeAxis) -> Shape {
    let day = |at: &DateTime| at.saturating_add(SignedDuration::from_mins(early.into())).date();
    let shares = shape.shares(axis.periods()).into_iter().zip(axis.starts());
    Shape::from_shares(shares.map(|(share, at)| if dates.holds(day(at)) { share } else { 0.0 }))
}

/// Whether the window opens or closes in the middle of some period.
fn splits_a_period(window: Window, axis: &TimeAxis) -> bool {
    axis.starts().iter().zip(axis.lengths()).any(|(&start, &length)| {
        let start = i64::from(minute_of_day(start)) * 60 + i64::from(start.second());
        let until = |edge: u16| (i64::from(edge) * 60 - start).rem_euclid(DAY);
        [window.opens(), window.closes()].into_iter().any(|edge| (1..length).contains(&until(edge)))
    })
}

/// The shape of these days and hours, which the offer's field `name` asks for.
fn weekly(
    days: DaySet,
    window: Window,
    holidays: &[Holiday],
    setting: &mut Setting,
    name: &str,
) -> Result<(Shape, Recurrence)> {
    let axis = setting.times_for(name)?;
    if !axis.finer_than(if window == Window::ALL_DAY { 2 * DAY } else { DAY }) {
        return Err(setting.refuse(name, Fault::FinerThanPeriods));
    }
    let (tick, notice) = if window.is_whole_hours() {
        (60, straddles_grid(axis, 60).then_some(Notice::PeriodsStraddleHours))
    } else {
        (1, splits_a_period(window, axis).then_some(Notice::WindowsSplitPeriods))
    };
    setting.notices.extend(notice);
    let detail = Detail { tick, day_sets: &[days], weeks: &[], by_month: false, has_nights: true };
    let clock = Clock::new(axis, &setting.dates_of(holidays)?, &detail);
    let shape = clock.shape(&clock.covered(window, |day| day.is_in(days)));
    Ok((shape, Recurrence::weekly(Some(days), Some(window), !holidays.is_empty())))
}

impl Listing for Custom {
    fn shapes(self: Rc<Self>) -> Rc<dyn Shapes> {
        self.shape.clone()
    }

    fn key(&self, _: usize) -> OfferKey {
        OfferKey::Custom { name: self.name.clone() }
    }

    fn find(&self, key: &OfferKey) -> Option<usize> {
        (*key == self.key(0)).then_some(0)
    }

    fn schedule(&self, _: usize, _: Option<&TimeAxis>) -> Schedule {
        let mut schedule = Schedule::from(self.pattern.clone());
        schedule.name = Some(self.name.clone());
        schedule.dates = self.dates;
        // A day's peak lies within either kind of day, so the eve is not worth a word.
        let is_by_day = |it: &Recurrence| {
            it.window.is_some_and(|window| window.closes() <= Window::DAY - self.days_open_early)
        };
        if !matches!(&self.pattern, Pattern::Recurring(recurrence) if is_by_day(recurrence)) {
            schedule.days_open_early = self.days_open_early;
        }
        schedule
    }
}
