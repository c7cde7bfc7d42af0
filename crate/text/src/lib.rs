//! Puts contracts, notices and errors into words, in the reader's forms for numbers and dates.
//!
//! Every sentence is a method of [`Wording`].

// The model's enums can grow, so each match on one ends in a wildcard. This keeps any known variant
// from falling into it, unworded.
#![deny(clippy::wildcard_enum_match_arm)]

pub mod account;
mod ahead;
mod breach;
mod contract;
mod error;
mod forms;
mod header;
mod holidays;
mod notice;
mod phrases;
mod reading;
mod schedule;
mod titles;
mod too_large;
mod unit;
mod units;
mod wanted;
mod wording;

pub use forms::{DateStyle, Forms, MONTHS, Plain, WEEKDAYS};
pub use header::unit_named_in;
pub use phrases::listed;
pub use titles::Title;
pub use unit::{Unit, UnitKind};
pub use units::Units;
pub use wording::Wording;
