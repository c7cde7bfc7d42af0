//! One shape that the user gives: a partner's actual offer.

use std::rc::Rc;

use evenkeel_model::calendar::{DaySet, Window};
use evenkeel_model::request::{self, Block, CustomShape, WeeklyHours};
use evenkeel_model::schedule::{Pattern, Recurrence, Schedule};
use evenkeel_model::time::DAY;
use evenkeel_model::{Fault, OfferKey, Result, TimeAxis, Wanted, check};
use evenkeel_problem::Shape;
use evenkeel_problem::shapes::{Shapes, SingleShape};

use super::calendar::Hours;
use super::listing::{Listing, Setting};

const PEAK: Window = Window::between(8 * 60, 20 * 60);

pub(super) struct Custom {
    name: String,
    shape: Rc<SingleShape>,
    pattern: Pattern,
}

impl Custom {
    pub fn read(given: &request::Custom, mut setting: Setting) -> Result<Self> {
        let periods = setting.periods;
        let mut peak = || weekly(DaySet::WORKING_WEEK, PEAK, given, &mut setting, "block");
        let (shape, pattern) = match &given.shape {
            CustomShape::Block(Block::Base) => {
                (Shape::on(std::iter::once(0..periods)), Pattern::Always)
            }
            CustomShape::Block(Block::Peak) => {
                let (shape, recurrence) = peak()?;
                (shape, Pattern::Recurring(recurrence))
            }
            CustomShape::Block(Block::OffPeak) => {
                let (peak, recurrence) = peak()?;
                let rest = peak.shares(periods).into_iter().map(|share| 1.0 - share);
                (Shape::from_shares(rest), Pattern::OutsideOf(recurrence))
            }
            CustomShape::Hours(hours) => {
                let (days, window) = read_hours(hours, &setting)?;
                let (shape, recurrence) = weekly(days, window, given, &mut setting, "hours")?;
                (shape, Pattern::Recurring(recurrence))
            }
            CustomShape::Shares(shares) => read_shares(shares, &setting)?,
            _ => return Err(setting.refuse("shape", Fault::NoShape)),
        };
        let shape = Rc::new(SingleShape { shape, periods });
        Ok(Self { name: given.id_name().to_owned(), shape, pattern })
    }
}

fn read_shares(shares: &[f64], setting: &Setting) -> Result<(Shape, Pattern)> {
    let field = setting.path.child("shape");
    check::length(shares.len(), setting.periods, &field)?;
    if let Some(at) = shares.iter().position(|share| !(0.0..=1.0).contains(share)) {
        return Err(check::expected(Wanted::ShareOfVolume, shares[at], field.item(at)));
    }
    let pattern = Pattern::Listed {
        on: shares.iter().filter(|&&share| share > 0.0).count(),
        periods: shares.len(),
        partly: shares.iter().any(|&share| share > 0.0 && share < 1.0),
    };
    Ok((Shape::from_shares(shares.iter().copied()), pattern))
}

fn read_hours(given: &WeeklyHours, setting: &Setting) -> Result<(DaySet, Window)> {
    if given.days.is_empty() {
        return Err(setting.refuse("hours.days", Fault::NoDays));
    }
    let minutes = |hour: f64, last: u8, name| {
        if hour.fract() != 0.0 || !(0.0..=f64::from(last)).contains(&hour) {
            return Err(setting.refuse(name, Fault::NoSuchHour { last }));
        }
        Ok(hour as u16 * 60)
    };
    let opens = minutes(given.from.unwrap_or(0.0), 23, "hours.from")?;
    let closes = minutes(given.to.unwrap_or(24.0), 24, "hours.to")?;
    Ok((DaySet::of(given.days.iter().copied()), Window::between(opens, closes)))
}

/// The shape of these days and hours, which the offer's field `name` asks for.
fn weekly(
    days: DaySet,
    window: Window,
    given: &request::Custom,
    setting: &mut Setting,
    name: &str,
) -> Result<(Shape, Recurrence)> {
    let axis = setting.times_for(name)?;
    if !axis.finer_than(if window == Window::ALL_DAY { 2 * DAY } else { DAY }) {
        return Err(setting.refuse(name, Fault::FinerThanPeriods));
    }
    let holidays = given.holidays.as_deref().unwrap_or_default();
    let hours = Hours::new(axis, holidays, &[], false, setting.notices);
    let shape = hours.shape(&hours.covered(window, |day| day.is_in(days)));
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
        schedule
    }
}
