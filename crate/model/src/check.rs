//! Checks on single fields, each of which names the field.

use std::fmt::Display;

use crate::error::{Error, Result};
use crate::fault::{Fault, Found, Size, Wanted};
use crate::limits;

/// Upper limits beyond this are as good as none, and would overflow when multiplied.
const VAST: f64 = 1e100;

/// The error for a number that is not as `wanted`.
pub fn expected(wanted: Wanted, found: f64, field: impl Display) -> Error {
    Error::at(field, Fault::Expected { wanted, found: Found::Number(found) })
}

/// A finite number of workable size.
pub fn number(value: f64, field: impl Display) -> Result<f64> {
    if value.abs() <= limits::MAGNITUDE {
        Ok(value)
    } else if value.is_finite() {
        Err(Error::at(field, Fault::TooLarge(Size::Magnitude(value))))
    } else {
        Err(expected(Wanted::FiniteNumber, value, field))
    }
}

/// A number that is 0 or more.
pub fn amount(value: f64, field: impl Display) -> Result<f64> {
    if value < 0.0 { Err(expected(Wanted::ZeroOrMore, value, field)) } else { number(value, field) }
}

/// An upper limit: 0 or more, and as large as the user likes.
pub fn ceiling(value: f64, field: impl Display) -> Result<f64> {
    if value.is_finite() && value > 0.0 { Ok(value.min(VAST)) } else { amount(value, field) }
}

/// A count that is 1 or more.
pub fn count(value: usize, field: impl Display) -> Result<usize> {
    if value == 0 { Err(expected(Wanted::OneOrMore, 0.0, field)) } else { Ok(value) }
}

/// A list with one item a period.
pub fn length(found: usize, periods: usize, field: impl Display) -> Result<()> {
    if found == periods {
        Ok(())
    } else {
        Err(Error::at(field, Fault::WrongLength { found, periods }))
    }
}

/// A list with one number a period.
pub fn series(values: &[f64], periods: usize, field: impl Display) -> Result<Vec<f64>> {
    length(values.len(), periods, &field)?;
    let numbers = values.iter().enumerate();
    numbers.map(|(index, &value)| number(value, format_args!("{field}[{index}]"))).collect()
}
