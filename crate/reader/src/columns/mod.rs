//! What each column of a frame is for: a part of the time, a label, a counter or a value.

mod part;
mod profile;
mod sample;
mod time_columns;

pub use part::Part;
pub use profile::Profile;
pub use sample::Sample;
pub use time_columns::{TimeColumns, choose_time_columns};
