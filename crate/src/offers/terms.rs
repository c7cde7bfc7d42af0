//! The commercial terms that any family takes.

use crate::request::{self, Direction, FamilyKind, OneOrEach};
use crate::{Error, Result, check, words};

/// A share of a volume small enough to be rounding, as when 0.3 is three lots of 0.1.
const ROUNDING: f64 = 1e-9;

#[derive(Clone, Debug)]
pub(crate) struct Terms {
    fixed_cost: OneOrEach,
    /// The smallest size of a signed contract. With lots, a whole number of them.
    pub min_volume: f64,
    /// The largest size, likewise. Below `min_volume` if the default leaves no room for a lot.
    pub max_volume: f64,
    pub max_is_default: bool,
    pub ramp: usize,
    pub direction: Direction,
    pub outsource_price: f64,
    pub insource_price: f64,
    pub lot: Option<f64>,
    pub max_contracts: usize,
}

impl Terms {
    pub fn read(family: &request::Family, path: &str, largest_gap: f64) -> Result<Self> {
        let field = |name: &str| format!("{path}.{name}");
        let price = |value: Option<f64>, name| {
            check::number(value.unwrap_or(0.0), format_args!("{path}.{name}"))
        };
        let least = check::amount(family.min_volume.unwrap_or(0.0), field("minVolume"))?;
        let most = match family.max_volume {
            Some(most) => check::ceiling(most, field("maxVolume"))?,
            None => least.max(4.0 * largest_gap),
        };
        if least > most {
            let complaint = format!("is {least}, above maxVolume ({most}). Change one of them.");
            return Err(Error::bad_field(field("minVolume"), complaint));
        }
        let lot = family.lot_size.map(|lot| check::amount(lot, field("lotSize"))).transpose()?;
        let (min_volume, max_volume) = match lot {
            None => (least, most),
            Some(lot) if !(most / lot).is_finite() => {
                let complaint = "must be above 0. Leave it out to allow any volume.";
                return Err(Error::bad_field(field("lotSize"), complaint));
            }
            Some(lot) => (
                (least / lot - ROUNDING).ceil().max(1.0) * lot,
                (most / lot + ROUNDING).floor() * lot,
            ),
        };
        if min_volume > max_volume && family.max_volume.is_some() {
            let complaint = format!(
                "allows no volume between minVolume ({least}) and maxVolume ({most}). \
                 Use a smaller lot or wider limits."
            );
            return Err(Error::bad_field(field("lotSize"), complaint));
        }
        Ok(Self {
            fixed_cost: read_fixed_cost(family, &field("fixedCost"))?,
            min_volume,
            max_volume,
            max_is_default: family.max_volume.is_none(),
            ramp: family.ramp_periods.unwrap_or(0),
            direction: family.direction.unwrap_or_default(),
            outsource_price: price(family.outsource_price, "outsourcePrice")?,
            insource_price: price(family.insource_price, "insourcePrice")?,
            lot,
            max_contracts: family.max_contracts.unwrap_or(usize::MAX),
        })
    }

    pub fn fixed_cost(&self, sequency: impl FnOnce() -> Option<usize>) -> f64 {
        match &self.fixed_cost {
            OneOrEach::One(cost) => *cost,
            OneOrEach::Each(costs) => sequency().map_or(0.0, |sequency| costs[sequency]),
        }
    }

    /// What a unit delivered costs, for a contract with this volume.
    pub fn price(&self, volume: f64) -> f64 {
        if volume > 0.0 { self.outsource_price } else { self.insource_price }
    }

    pub fn can_sign(&self) -> bool {
        self.max_volume > 0.0 && self.min_volume <= self.max_volume && self.max_contracts > 0
    }

    pub fn allows_direction(&self, volume: f64) -> bool {
        match self.direction {
            Direction::Both => true,
            Direction::Outsource => volume > 0.0,
            Direction::Insource => volume < 0.0,
        }
    }

    /// The lawful volume nearest to `volume` on its side of 0, if that side has any.
    pub fn nearest_lawful(&self, volume: f64) -> Option<f64> {
        let size = self.lot.map_or(volume.abs(), |lot| (volume.abs() / lot).round() * lot);
        (self.can_sign() && self.allows_direction(volume))
            .then(|| size.clamp(self.min_volume, self.max_volume).copysign(volume))
    }

    pub fn rests_on_default_max(&self, volume: f64) -> bool {
        self.max_is_default && (volume.abs() - self.max_volume).abs() <= ROUNDING * self.max_volume
    }

    /// The stated term that `volume` breaks, to follow "it".
    pub fn breach(&self, volume: f64) -> Option<String> {
        let size = volume.abs();
        let off_lot = |lot: &f64| (size - (size / lot).round() * lot).abs() > ROUNDING * size;
        if !self.allows_direction(volume) {
            Some("goes against its family's direction".to_owned())
        } else if let Some(lot) = self.lot.filter(off_lot) {
            Some(format!("is no whole number of lots of {}", words::number(lot)))
        } else if size < self.min_volume * (1.0 - ROUNDING) {
            Some(format!("is below the smallest volume, {}", words::number(self.min_volume)))
        } else if size > self.max_volume * (1.0 + ROUNDING) && !self.max_is_default {
            Some(format!("is above the largest volume, {}", words::number(self.max_volume)))
        } else {
            None
        }
    }
}

fn read_fixed_cost(family: &request::Family, field: &str) -> Result<OneOrEach> {
    match &family.fixed_cost {
        None => Ok(OneOrEach::One(0.0)),
        Some(OneOrEach::One(cost)) => check::amount(*cost, field).map(OneOrEach::One),
        Some(OneOrEach::Each(costs)) if family.kind == FamilyKind::Walsh => {
            let read = |(at, &cost)| check::amount(cost, format_args!("{field}[{at}]"));
            costs.iter().enumerate().map(read).collect::<Result<_>>().map(OneOrEach::Each)
        }
        Some(_) => Err(Error::bad_field(field, "must be one number: only walsh takes a list.")),
    }
}
