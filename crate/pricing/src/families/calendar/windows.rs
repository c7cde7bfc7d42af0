//! The windows of hours that a calendar offers.

use evenkeel_model::calendar::Window;
use evenkeel_model::request::Calendar;
use evenkeel_model::time::DAY;
use evenkeel_model::{Error, Fault, Field, Result, TimeAxis, Wanted, check};

use super::clock::minute_of_day;

pub(super) struct Windows {
    /// The minutes to which the family tells the time: 60, 30 or 15.
    pub tick: u16,
    /// Those that the terms allow: shortest first, and then all day.
    pub allowed: Vec<Window>,
    /// For each tick of the day, whether the periods let a window open or close there.
    is_edge: Vec<bool>,
}

impl Windows {
    pub fn read(given: &Calendar, axis: &TimeAxis, path: &Field) -> Result<Self> {
        let (shortest, longest) = read_lengths(given, path)?;
        let grid = read_grid(given, path)?;
        let refuse = |fault| Err(Error::at(path.child("maxHours"), fault));
        if longest < Window::DAY && !axis.finer_than(i64::from(longest) * 60 + 1) {
            return refuse(Fault::PeriodsTooLong);
        }
        let lengths = (grid..Window::DAY).step_by(grid.into());
        let lengths = lengths.filter(|length| (shortest..=longest).contains(length));
        let of_length = |length: u16| {
            let openings = (0..Window::DAY).step_by(grid.into());
            openings.map(move |opens| Window::between(opens, (opens + length) % Window::DAY))
        };
        let parts_of_day = lengths.filter(|_| axis.finer_than(DAY)).flat_map(of_length);
        let all_day = (longest == Window::DAY).then_some(Window::ALL_DAY);
        let allowed: Vec<Window> = parts_of_day.chain(all_day).collect();
        if allowed.is_empty() {
            return refuse(Fault::NoWindowOnGrid { longest: given.max_hours.unwrap_or(24.0) });
        }
        let tick = grid.min(60);
        Ok(Self { tick, allowed, is_edge: edges(axis, tick) })
    }

    /// Whether it runs from one period's edge to another, so that it is priced for its true hours.
    pub fn suits_periods(&self, window: Window) -> bool {
        let is_edge = |minute: u16| self.is_edge[usize::from(minute % Window::DAY / self.tick)];
        window == Window::ALL_DAY || (is_edge(window.opens()) && is_edge(window.closes()))
    }
}

/// The shortest and the longest window, in minutes.
fn read_lengths(given: &Calendar, path: &Field) -> Result<(u16, u16)> {
    let (shortest, longest) = (given.min_hours.unwrap_or(1), given.max_hours.unwrap_or(24.0));
    for (hours, name) in [(shortest as f64, "minHours"), (longest, "maxHours")] {
        if !(1.0..=24.0).contains(&hours) {
            return Err(check::expected(Wanted::HoursInADay, hours, path.child(name)));
        }
    }
    if longest < shortest as f64 {
        let fault = Fault::MaxHoursBelowMin { longest, shortest };
        return Err(Error::at(path.child("maxHours"), fault));
    }
    Ok((shortest as u16 * 60, (longest * 60.0) as u16))
}

/// In minutes.
fn read_grid(given: &Calendar, path: &Field) -> Result<u16> {
    let refuse =
        |wanted, found: usize, name| Err(check::expected(wanted, found as f64, path.child(name)));
    match (given.hour_grid, given.minute_grid) {
        (None, None) => Ok(60),
        (Some(hours), None) if 24_usize.is_multiple_of(hours) => Ok(hours as u16 * 60),
        (Some(hours), None) => refuse(Wanted::DivisorOfADay, hours, "hourGrid"),
        (None, Some(minutes @ (15 | 30))) => Ok(minutes as u16),
        (None, Some(minutes)) => refuse(Wanted::QuarterOrHalfHour, minutes, "minuteGrid"),
        (Some(_), Some(_)) => Err(Error::at(path.child("minuteGrid"), Fault::TwoGrids)),
    }
}

/// Periods that are longer than a tick have their edges in only some ticks.
fn edges(axis: &TimeAxis, tick: u16) -> Vec<bool> {
    let is_fine = axis.finer_than(i64::from(tick) * 60 + 1);
    let mut is_edge = vec![is_fine; usize::from(Window::DAY / tick)];
    if !is_fine && axis.finer_than(DAY) {
        for (period, &start) in axis.starts().iter().enumerate() {
            for time in [start, axis.end(period)] {
                is_edge[usize::from(minute_of_day(time) / tick)] = true;
            }
        }
    }
    is_edge
}
