//! Contracts by the local clock: a season, some weeks, some days and a window of hours.

mod family;
mod hours;
mod menu;

pub(super) use family::Calendar;
pub(super) use hours::Hours;
