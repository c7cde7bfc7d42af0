//! How much the dear scenarios count.

use evenkeel_model::{Result, Wanted, check, request};
use evenkeel_problem::Risk;

pub(crate) fn read_risk(given: Option<request::Risk>) -> Result<Risk> {
    let given = given.unwrap_or_default();
    let aversion = given.aversion.unwrap_or(0.0);
    let tail = given.tail.unwrap_or(request::Risk::DEFAULT_TAIL);
    // Past 1, a plan would gain by making its cheap scenarios dearer.
    if !(0.0..=1.0).contains(&aversion) {
        Err(check::expected(Wanted::Share, aversion, "risk.aversion"))
    } else if !(tail > 0.0 && tail <= 1.0) {
        Err(check::expected(Wanted::ShareAboveZero, tail, "risk.tail"))
    } else {
        Ok(Risk { aversion, tail })
    }
}
