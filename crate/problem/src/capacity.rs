//! Capacity of one's own, of which a plan chooses the level.

use crate::terms::{FixedCost, StatedTerms, Terms, TermsFault, lots_to_hold, lots_within};

/// The levels on offer. Every number is finite and 0 or more.
#[derive(Clone, Copy, Debug)]
pub struct Capacity {
    /// With lots, a whole number of them.
    pub least: f64,
    /// How far above `least` the level may be, likewise.
    pub room: f64,
    pub lot: Option<f64>,
    /// Of a unit, for a length of 1.
    pub cost: f64,
    pub max_is_default: bool,
}

/// Levels as a planner states them. Every number is finite, and all but the lot are 0 or more.
#[derive(Clone, Copy, Debug)]
pub struct StatedCapacity {
    pub min: f64,
    pub max: Option<f64>,
    pub lot: Option<f64>,
    pub cost: f64,
}

impl Capacity {
    /// Without a stated `max`, there is room for the level `enough` so far.
    pub(crate) fn new(stated: StatedCapacity, enough: f64) -> Result<Self, TermsFault> {
        let StatedCapacity { min, max, lot, cost } = stated;
        let most = max.unwrap_or(enough.max(min));
        if min > most {
            return Err(TermsFault::MinAboveMax);
        }
        let (least, room) = match lot {
            None => (min, most - min),
            Some(lot) if lot < 0.0 || !(most / lot).is_finite() => {
                return Err(TermsFault::LotOfNothing);
            }
            Some(lot) => {
                let fewest = lots_to_hold(min, lot) + 0.0;
                let lots =
                    if max.is_some() { lots_within(most, lot) } else { lots_to_hold(most, lot) };
                (fewest * lot, (lots - fewest) * lot + 0.0)
            }
        };
        if room < 0.0 {
            return Err(TermsFault::NoLotBetweenLimits);
        }
        Ok(Self { least, room, lot, cost, max_is_default: max.is_none() })
    }

    /// Makes room for `level`, in whole lots, unless the highest level was stated.
    pub(crate) fn widen_default_max(&mut self, level: f64) {
        /// As good as no limit, and safe to multiply.
        const VAST: f64 = 1e100;
        if self.max_is_default {
            let room = (level - self.least).min(VAST);
            self.room = self.room.max(self.lot.map_or(room, |lot| (room / lot).ceil() * lot));
        }
    }

    /// The terms of the offer that stands for what a plan keeps above the lowest level.
    pub(crate) fn terms(&self) -> Terms {
        let stated = StatedTerms {
            fixed_cost: FixedCost::Same(0.0),
            min_volume: 0.0,
            max_volume: Some(self.room),
            ramp: 0,
            may_outsource: true,
            may_insource: false,
            outsource_price: self.cost,
            insource_price: 0.0,
            lot: None,
            max_contracts: 1,
        };
        let mut terms = Terms::new(stated, self.room).expect("the room is 0 or more");
        // Unlike a contract's, its least volume is no lot at all.
        terms.lot = self.lot;
        terms
    }
}
