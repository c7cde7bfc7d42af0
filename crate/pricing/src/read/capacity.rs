//! The levels of own capacity that a plan may choose from.

use evenkeel_model::{Error, Fault, Request, Result, Wanted, check};
use evenkeel_problem::{Problem, StatedCapacity, TermsFault};

/// Gives `problem` the request's capacity, if it has any.
pub(crate) fn read_capacity(request: &Request, problem: &mut Problem) -> Result<()> {
    let Some(given) = &request.capacity else { return Ok(()) };
    if request.target.is_some() {
        return Err(Error::at("capacity", Fault::CapacityAndTarget));
    }
    let stated = StatedCapacity {
        min: check::amount(given.min.unwrap_or(0.0), "capacity.min")?,
        max: given.max.map(|most| check::ceiling(most, "capacity.max")).transpose()?,
        lot: given.lot_size.map(|lot| check::number(lot, "capacity.lotSize")).transpose()?,
        cost: check::amount(given.cost.unwrap_or(0.0), "capacity.cost")?,
    };
    let (least, most) = (stated.min, stated.max.unwrap_or(stated.min));
    problem.choose_capacity(stated).map_err(|fault| match fault {
        TermsFault::MinAboveMax => Error::at("capacity.min", Fault::LevelsReversed { least, most }),
        TermsFault::LotOfNothing => {
            check::expected(Wanted::AboveZero, stated.lot.unwrap_or(0.0), "capacity.lotSize")
        }
        TermsFault::NoLotBetweenLimits => {
            Error::at("capacity.lotSize", Fault::NoLotBetweenLevels { least, most })
        }
    })?;
    match problem.keeps_capacity_without_end() {
        true => Err(Error::at("capacity.max", Fault::EndlessCapacity)),
        false => Ok(()),
    }
}
