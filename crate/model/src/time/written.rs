//! Times as a request writes them, in ISO 8601.

use jiff::civil::DateTime;
use jiff::fmt::temporal::Pieces;

use crate::error::{Error, Result};
use crate::fault::{Fault, Found, Wanted};
use crate::field::excerpt;

/// Reads an ISO 8601 date or time as written, whatever zone it names.
pub fn read_time(text: &str, field: impl FnOnce() -> String) -> Result<DateTime> {
    let time = text.trim_end_matches(['Z', 'z']).parse::<DateTime>().ok();
    time.filter(|time| (1..9_000).contains(&time.year())).ok_or_else(|| {
        let found = Found::Spelling(excerpt(text));
        Error::at(field(), Fault::Expected { wanted: Wanted::Time, found })
    })
}

/// The seconds east of UTC that a time names, if it names any.
pub(super) fn read_offset(text: &str) -> Option<i32> {
    Some(Pieces::parse(text).ok()?.to_numeric_offset()?.seconds())
}
