//! Checks on single fields, each of which names the field and the way out.

use std::fmt::Display;

use crate::request::OneOrEach;
use crate::{Error, Result, limits};

/// Upper limits beyond this are as good as none, and would overflow when multiplied.
pub(crate) const VAST: f64 = 1e100;

/// A finite number of workable size.
pub(crate) fn number(value: f64, field: impl Display) -> Result<f64> {
    if value.abs() <= limits::MAGNITUDE {
        Ok(value)
    } else if value.is_finite() {
        let most = limits::MAGNITUDE;
        let complaint = format!("is {value:e}, past the limit of {most:e}. Use a larger unit.");
        Err(Error::too_large(field.to_string(), complaint))
    } else {
        Err(Error::bad_field(field.to_string(), format!("must be a finite number, not {value}.")))
    }
}

/// A number that is 0 or more.
pub(crate) fn amount(value: f64, field: impl Display) -> Result<f64> {
    if value < 0.0 {
        return Err(Error::bad_field(
            field.to_string(),
            format!("must be 0 or more, not {value}."),
        ));
    }
    number(value, field)
}

/// An upper limit: 0 or more, and as large as the user likes.
pub(crate) fn ceiling(value: f64, field: impl Display) -> Result<f64> {
    if value.is_finite() && value > 0.0 { Ok(value.min(VAST)) } else { amount(value, field) }
}

/// A count that is 1 or more.
pub(crate) fn count(value: usize, field: impl Display) -> Result<usize> {
    if value == 0 {
        return Err(Error::bad_field(field.to_string(), "must be 1 or more, not 0."));
    }
    Ok(value)
}

/// A list with one item a period.
pub(crate) fn length(found: usize, periods: usize, field: impl Display) -> Result<()> {
    if found == periods {
        return Ok(());
    }
    let complaint = format!("has {found} values for {periods} periods. Give one for each period.");
    Err(Error::bad_field(field.to_string(), complaint))
}

/// A list with one number a period.
pub(crate) fn series(values: &[f64], periods: usize, field: impl Display) -> Result<Vec<f64>> {
    length(values.len(), periods, &field)?;
    let numbers = values.iter().enumerate();
    numbers.map(|(index, &value)| number(value, format_args!("{field}[{index}]"))).collect()
}

/// One number for all periods or one for each, as one for each.
pub(crate) fn per_period(given: &OneOrEach, periods: usize, field: &str) -> Result<Vec<f64>> {
    match given {
        OneOrEach::One(value) => Ok(vec![number(*value, field)?; periods]),
        OneOrEach::Each(values) => series(values, periods, field),
    }
}
