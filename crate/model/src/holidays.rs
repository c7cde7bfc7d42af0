//! Public holidays by the code of a country or region, worked out by rule.

use std::fmt::Display;

use jiff::civil::Date;

use crate::error::{Error, Result};
use crate::fault::Fault;
pub use crate::regions::{HolidayFault, Region};
use crate::request::Holiday;
use crate::time::read_time;

/// Reads dates and codes as JSON writes them. `field` is where the list was given.
pub fn read_holidays(written: &[String], field: impl Display) -> Result<Vec<Holiday>> {
    let read = |(index, text): (usize, &String)| {
        let item = || format!("{field}[{index}]");
        if !text.starts_with(|first: char| first.is_ascii_alphabetic()) {
            return Ok(Holiday::Date(read_time(text, item)?.date()));
        }
        let unknown = || Error::at(item(), Fault::Holiday(HolidayFault::of_code(text)));
        Region::from_code(text).map(Holiday::Region).ok_or_else(unknown)
    };
    written.iter().enumerate().map(read).collect()
}

/// The holidays from `from` to `to`, both inclusive: in order, and each once. `field` is where the
/// list was given. A region is refused if its holidays are not known for all of those dates.
pub fn holiday_dates(
    holidays: &[Holiday],
    from: Date,
    to: Date,
    field: impl Display,
) -> Result<Vec<Date>> {
    if to < from {
        return Ok(Vec::new());
    }
    let (mut dates, mut regions) = (Vec::new(), Vec::new());
    for (index, holiday) in holidays.iter().enumerate() {
        match *holiday {
            Holiday::Date(date) => dates.push(date),
            Holiday::Region(region) if regions.contains(&region) => {}
            Holiday::Region(region) => {
                if let Some(fault) = HolidayFault::of_years(region, from.year(), to.year()) {
                    return Err(Error::at(format_args!("{field}[{index}]"), Fault::Holiday(fault)));
                }
                region.add_dates(from.year()..=to.year(), &mut dates);
                regions.push(region);
            }
        }
    }
    dates.retain(|date| (from..=to).contains(date));
    Ok(in_order(&dates))
}

/// Each date once. They are sorted as numbers, since a sort for dates would add 3 kB to the download.
fn in_order(dates: &[Date]) -> Vec<Date> {
    let packed =
        |it: &Date| i64::from(it.year()) << 16 | i64::from(it.month()) << 8 | i64::from(it.day());
    let mut numbers: Vec<i64> = dates.iter().map(packed).collect();
    numbers.sort_unstable();
    numbers.dedup();
    let unpacked = |it: i64| Date::new((it >> 16) as i16, (it >> 8) as i8, it as i8).ok();
    numbers.into_iter().filter_map(unpacked).collect()
}
