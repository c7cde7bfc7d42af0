//! What each column of a frame is for: a part of the time, a label, a counter or a value.

mod part;
mod profile;
mod time_columns;

pub use part::{Part, first_year, year_and_week};
pub use profile::{Profile, Sample};
pub use time_columns::{TimeColumns, choose_time_columns};
