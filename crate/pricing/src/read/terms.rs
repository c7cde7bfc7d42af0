//! A family's terms.

use evenkeel_model::request::{Direction, Family, FamilyKind, OneOrEach};
use evenkeel_model::{Error, Fault, Field, Result, check};
use evenkeel_problem::{FixedCost, StatedTerms, Terms, TermsFault};

/// `default_max` holds if the family states no largest volume.
pub(crate) fn read_terms(family: &Family, path: &Field, default_max: f64) -> Result<Terms> {
    let given = &family.terms;
    let price = |price: Option<f64>, name| check::number(price.unwrap_or(0.0), path.child(name));
    let max_volume = given.max_volume.map(|most| check::ceiling(most, path.child("maxVolume")));
    let direction = given.direction.unwrap_or_default();
    let stated = StatedTerms {
        min_volume: check::amount(given.min_volume.unwrap_or(0.0), path.child("minVolume"))?,
        max_volume: max_volume.transpose()?,
        lot: given.lot_size.map(|lot| check::amount(lot, path.child("lotSize"))).transpose()?,
        fixed_cost: read_fixed_cost(family, &path.child("fixedCost"))?,
        ramp: given.ramp_periods.unwrap_or(0),
        may_outsource: direction != Direction::Insource,
        may_insource: direction != Direction::Outsource,
        outsource_price: price(given.outsource_price, "outsourcePrice")?,
        insource_price: price(given.insource_price, "insourcePrice")?,
        max_contracts: given.max_contracts.unwrap_or(usize::MAX),
    };
    let (least, most) = (stated.min_volume, stated.max_volume.unwrap_or(default_max));
    Terms::new(stated, default_max).map_err(|fault| {
        let (name, fault) = match fault {
            TermsFault::MinAboveMax => ("minVolume", Fault::MinAboveMax { least, most }),
            TermsFault::LotOfNothing => ("lotSize", Fault::LotOfNothing),
            TermsFault::NoLotBetweenLimits => {
                ("lotSize", Fault::NoLotBetweenLimits { least, most })
            }
        };
        Error::at(path.child(name), fault)
    })
}

fn read_fixed_cost(family: &Family, field: &Field) -> Result<FixedCost> {
    match (&family.terms.fixed_cost, &family.kind) {
        (None, _) => Ok(FixedCost::Same(0.0)),
        (Some(OneOrEach::One(cost)), _) => check::amount(*cost, field).map(FixedCost::Same),
        (Some(OneOrEach::Each(costs)), FamilyKind::Walsh(_)) => {
            let read = |(at, &cost)| check::amount(cost, format_args!("{field}[{at}]"));
            costs.iter().enumerate().map(read).collect::<Result<_>>().map(FixedCost::BySequency)
        }
        (Some(_), _) => Err(Error::at(field, Fault::FixedCostList)),
    }
}
