//! The countries and regions whose holidays are known, and their rules.

mod fault;
mod region;
mod rule;
#[rustfmt::skip]
mod table;

pub use fault::HolidayFault;
pub use region::Region;
