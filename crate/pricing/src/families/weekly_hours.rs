//! Checks days and hours, as a custom offer and a calendar's opening hours give them.

use evenkeel_model::calendar::{DaySet, Weekday, Window};
use evenkeel_model::request::WeeklyHours;
use evenkeel_model::{Error, Fault, Field, Result};

/// `path` is where they were given.
pub(super) fn read_weekly_hours(given: &WeeklyHours, path: &Field) -> Result<(DaySet, Window)> {
    let days = read_days(&given.days, &path.child("days"))?;
    let window = given.window().map_err(|mut error| {
        error.field = error.field.map(|name| path.child(name.as_str()));
        error
    })?;
    Ok((days, window))
}

pub(super) fn read_days(given: &[Weekday], path: &Field) -> Result<DaySet> {
    if given.is_empty() {
        return Err(Error::at(path, Fault::NoDays));
    }
    Ok(DaySet::of(given.iter().copied()))
}
