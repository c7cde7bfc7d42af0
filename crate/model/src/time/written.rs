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

/// Writes the times as `2024-07-01T17:00:00`, one a line. It spells each date once and the clocks by
/// hand, since jiff's own printer would take a tenth of the time that a long file takes to read.
pub(super) fn write_lines(times: &[DateTime]) -> String {
    let mut text = String::with_capacity(times.len() * "2024-07-01T17:00:00\n".len());
    for day in times.chunk_by(|one, next| one.date() == next.date()) {
        let date = day[0].date().to_string();
        for time in day {
            if time.subsec_nanosecond() != 0 {
                text.push_str(&format!("{time}\n"));
                continue;
            }
            text.push_str(&date);
            for (mark, number) in [('T', time.hour()), (':', time.minute()), (':', time.second())] {
                text.push(mark);
                text.push(char::from(b'0' + number as u8 / 10));
                text.push(char::from(b'0' + number as u8 % 10));
            }
            text.push('\n');
        }
    }
    text.pop();
    text
}
