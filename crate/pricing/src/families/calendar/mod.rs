//! Contracts by the local clock: a season, some weeks, some days and a window of hours.

mod clock;
mod family;
mod menu;
mod neighbours;
mod opening_hours;
mod seasons;
mod steps;
mod windows;

pub(super) use clock::{Clock, Detail, minute_of_day, straddles_grid};
pub(super) use family::Calendar;
pub use seasons::months_in_data;
