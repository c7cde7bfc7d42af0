//! One offer's shape from days and hours, or from a ready-made block.

use super::days::DaySet;
use super::hours::{self, Hours};
use super::window::Window;
use crate::offers::{Setting, Shape};
use crate::request::{self, Block, WeeklyHours};
use crate::timeline::DAY;
use crate::{Error, Result};

const PEAK: Window = Window { opens: 8, closes: 20 };

/// The shape of these days and hours, and its words.
pub(in crate::offers) fn from_hours(
    given: &WeeklyHours,
    family: &request::Family,
    setting: &mut Setting,
) -> Result<(Shape, String)> {
    let (from, to) = (given.from.unwrap_or(0), given.to.unwrap_or(24));
    let fault = if given.days.is_empty() {
        Some(("hours.days", "is empty. Name at least one day."))
    } else if from > 23 {
        Some(("hours.from", "must be an hour from 0 to 23."))
    } else {
        (to > 24).then_some(("hours.to", "must be an hour from 0 to 24."))
    };
    if let Some((name, complaint)) = fault {
        return Err(Error::bad_field(setting.field(name), complaint));
    }
    let days = DaySet::of_weekdays(given.days.iter().fold(0, |bits, &day| bits | 1 << day as u8));
    weekly(days, Window::between(from as u8, to as u8), family, setting, "hours")
}

/// The shape of a ready-made block, and its words.
pub(in crate::offers) fn from_block(
    block: Block,
    family: &request::Family,
    setting: &mut Setting,
) -> Result<(Shape, String)> {
    let periods = setting.periods;
    let mut peak = || weekly(DaySet::WORKING_WEEK, PEAK, family, setting, "block");
    match block {
        Block::Base => Ok((Shape::on(std::iter::once(0..periods)), "all the time".to_owned())),
        Block::Peak => peak(),
        Block::OffPeak => peak().map(|(peak, words)| {
            let rest = Shape::from_shares(peak.shares(periods).iter().map(|share| 1.0 - share));
            (rest, format!("at all times outside {words}"))
        }),
    }
}

fn weekly(
    days: DaySet,
    window: Window,
    family: &request::Family,
    setting: &mut Setting,
    name: &str,
) -> Result<(Shape, String)> {
    let timeline = hours::timeline(setting, name)?;
    if !timeline.finer_than(if window == Window::ALL_DAY { 2 * DAY } else { DAY }) {
        let complaint = "is finer than the periods. Use shorter periods, or give a shape instead.";
        return Err(Error::bad_field(setting.field(name), complaint));
    }
    let hours = Hours::read(family, setting, timeline, &[], false)?;
    let words = format!("{}, {}", days.words(hours.any_holidays), window.words());
    Ok((hours.shape(&hours.covered(window, |day| days.holds(day.kind))), words))
}
