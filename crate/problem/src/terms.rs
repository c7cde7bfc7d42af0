//! The commercial terms that any family takes.

/// A share of a volume small enough to be rounding, as when 0.3 is three lots of 0.1.
const ROUNDING: f64 = 1e-9;

/// How far a count of lots may be from a whole number by rounding alone. The quotient's own
/// rounding takes over from some millions of lots.
fn lot_rounding(lots: f64) -> f64 {
    (ROUNDING + 4.0 * f64::EPSILON * lots).min(0.5)
}

/// The fewest whole lots that make `volume` or more.
pub fn lots_to_hold(volume: f64, lot: f64) -> f64 {
    let lots = volume / lot;
    (lots - lot_rounding(lots.abs())).ceil()
}

/// The most whole lots that make `volume` or less.
pub fn lots_within(volume: f64, lot: f64) -> f64 {
    let lots = volume / lot;
    (lots + lot_rounding(lots.abs())).floor()
}

/// What signing one contract costs.
#[derive(Clone, Debug)]
pub enum FixedCost {
    Same(f64),
    BySequency(Vec<f64>),
}

/// Terms as a partner states them. Every number is finite, and all but the prices are 0 or more.
#[derive(Clone, Debug)]
pub struct StatedTerms {
    pub fixed_cost: FixedCost,
    pub min_volume: f64,
    pub max_volume: Option<f64>,
    pub ramp: usize,
    pub may_outsource: bool,
    pub may_insource: bool,
    pub outsource_price: f64,
    pub insource_price: f64,
    pub lot: Option<f64>,
    pub max_contracts: usize,
}

/// Why stated terms contradict themselves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TermsFault {
    MinAboveMax,
    LotOfNothing,
    NoLotBetweenLimits,
}

/// The term that a volume breaks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Breach {
    Direction,
    Lot(f64),
    MinVolume(f64),
    MaxVolume(f64),
    DefaultMaxVolume,
}

/// Terms with the default limit filled in, and the limits brought to whole lots.
#[derive(Clone, Debug)]
pub struct Terms {
    fixed_cost: FixedCost,
    /// The smallest size of a signed contract. With lots, a whole number of them.
    pub min_volume: f64,
    /// The largest size, likewise.
    pub max_volume: f64,
    pub max_is_default: bool,
    pub ramp: usize,
    pub may_outsource: bool,
    pub may_insource: bool,
    pub outsource_price: f64,
    pub insource_price: f64,
    pub lot: Option<f64>,
    pub max_contracts: usize,
}

impl Terms {
    /// `default_max` holds if no largest volume is stated.
    pub fn new(stated: StatedTerms, default_max: f64) -> Result<Self, TermsFault> {
        let least = stated.min_volume;
        let most = stated.max_volume.unwrap_or(least.max(default_max));
        if least > most {
            return Err(TermsFault::MinAboveMax);
        }
        let (min_volume, max_volume) = match stated.lot {
            None => (least, most),
            Some(lot) if !(most / lot).is_finite() => return Err(TermsFault::LotOfNothing),
            Some(lot) => {
                let fewest = lots_to_hold(least, lot).max(1.0);
                let lots = match stated.max_volume {
                    Some(_) => lots_within(most, lot),
                    // The default is no partner's term, so it never rules out the least volume.
                    None => lots_within(most, lot).max(fewest),
                };
                (fewest * lot, lots * lot)
            }
        };
        if min_volume > max_volume {
            return Err(TermsFault::NoLotBetweenLimits);
        }
        Ok(Self {
            fixed_cost: stated.fixed_cost,
            min_volume,
            max_volume,
            max_is_default: stated.max_volume.is_none(),
            ramp: stated.ramp,
            may_outsource: stated.may_outsource,
            may_insource: stated.may_insource,
            outsource_price: stated.outsource_price,
            insource_price: stated.insource_price,
            lot: stated.lot,
            max_contracts: stated.max_contracts,
        })
    }

    /// Makes room for `volume`, in whole lots, unless the largest volume was stated.
    pub(crate) fn widen_default_max(&mut self, volume: f64) {
        if self.max_is_default {
            let whole = self.lot.map_or(volume, |lot| lots_to_hold(volume, lot) * lot);
            self.max_volume = self.max_volume.max(whole);
        }
    }

    /// Every fixed cost that a contract of the family may have.
    pub fn fixed_costs(&self) -> &[f64] {
        match &self.fixed_cost {
            FixedCost::Same(cost) => std::slice::from_ref(cost),
            FixedCost::BySequency(costs) => costs,
        }
    }

    pub fn fixed_cost(&self, sequency: impl FnOnce() -> Option<usize>) -> f64 {
        match &self.fixed_cost {
            FixedCost::Same(cost) => *cost,
            FixedCost::BySequency(costs) => sequency().map_or(0.0, |sequency| costs[sequency]),
        }
    }

    /// What is paid, or earned if negative, for a `volume` of a contract whose shares add up to
    /// `delivery`. Every price of a contract's deliveries is worked out here.
    pub fn delivery_cost(&self, volume: f64, delivery: f64) -> f64 {
        let price = if volume > 0.0 { self.outsource_price } else { self.insource_price };
        price * volume * delivery
    }

    pub fn can_sign(&self) -> bool {
        self.max_volume > 0.0 && self.max_contracts > 0
    }

    pub fn allows_direction(&self, volume: f64) -> bool {
        (self.may_outsource && volume >= 0.0) || (self.may_insource && volume <= 0.0)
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

    /// The first term that a volume other than 0 breaks.
    pub fn breach(&self, volume: f64) -> Option<Breach> {
        let size = volume.abs();
        let off_lot = |lot: &f64| (size - (size / lot).round() * lot).abs() > ROUNDING * size;
        if !self.allows_direction(volume) {
            Some(Breach::Direction)
        } else if let Some(lot) = self.lot.filter(off_lot) {
            Some(Breach::Lot(lot))
        } else if size < self.min_volume * (1.0 - ROUNDING) {
            Some(Breach::MinVolume(self.min_volume))
        } else if size <= self.max_volume * (1.0 + ROUNDING) {
            None
        } else if self.max_is_default {
            Some(Breach::DefaultMaxVolume)
        } else {
            Some(Breach::MaxVolume(self.max_volume))
        }
    }
}
