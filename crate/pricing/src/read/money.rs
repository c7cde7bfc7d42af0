//! What prices are for, and in.

use evenkeel_model::request::Per;
use evenkeel_model::time::HOUR;
use evenkeel_model::{Error, Fault, Found, Request, Result, Wanted, excerpt};
use evenkeel_problem::Lengths;

pub(crate) fn read_lengths(request: &Request, periods: usize) -> Result<Lengths> {
    if request.per != Some(Per::Hour) {
        return Ok(Lengths::ones(periods));
    }
    let axis = request.dated_times().ok_or_else(|| Error::at("per", Fault::HoursNeedTimes))?;
    Ok(Lengths::new(axis.covered().iter().map(|&seconds| seconds as f64 / HOUR as f64).collect()))
}

/// Only the form is checked, since the list of codes changes.
pub(crate) fn check_currency(code: Option<&str>) -> Result<()> {
    let is_code = |code: &&str| code.len() == 3 && code.bytes().all(|it| it.is_ascii_uppercase());
    let Some(code) = code.filter(|code| !is_code(code)) else { return Ok(()) };
    let found = Found::Spelling(excerpt(code));
    Err(Error::at("currency", Fault::Expected { wanted: Wanted::CurrencyCode, found }))
}
