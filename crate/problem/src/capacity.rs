//! Capacity of one's own, of which a plan chooses the level.
//!
//! The horizon's target is then the lowest level. What a plan keeps above that acts like an
//! outsourcing contract that is always on, so it is one more offer, the last, which takes no place.

use std::rc::Rc;

use crate::offers::Signed;
use crate::problem::Problem;
use crate::shape::Shape;
use crate::shapes::SingleShape;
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

/// Levels as a planner states them.
#[derive(Clone, Copy, Debug)]
pub struct StatedCapacity {
    pub min: f64,
    pub max: Option<f64>,
    pub lot: Option<f64>,
    pub cost: f64,
}

impl Capacity {
    /// Without a stated `max`, there is room for the level `enough`.
    fn new(stated: StatedCapacity, enough: f64) -> Result<Self, TermsFault> {
        let StatedCapacity { min, max, lot, cost } = stated;
        let most = max.unwrap_or(enough.max(min));
        if min > most {
            return Err(TermsFault::MinAboveMax);
        }
        let (least, room) = match lot {
            None => (min, most - min),
            Some(lot) if !(most / lot).is_finite() => return Err(TermsFault::LotOfNothing),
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

    fn terms(&self) -> Terms {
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

impl Problem {
    /// Lets plans choose the level, in place of the target. The store must be known already.
    pub fn choose_capacity(&mut self, stated: StatedCapacity) -> Result<(), TermsFault> {
        let enough = self.horizon.workload_range().1 + self.work_for_stock_change();
        let capacity = Capacity::new(stated, enough)?;
        self.horizon.target.fill(capacity.least);
        self.capacity = Some(capacity);
        Ok(())
    }

    /// Adds the offer that stands for the level, once every family of contracts is there.
    pub fn offer_capacity(&mut self) {
        if let Some(capacity) = self.capacity {
            let periods = self.periods();
            let shape = Shape::on(std::iter::once(0..periods));
            self.offers.push_capacity(capacity.terms(), Rc::new(SingleShape { shape, periods }));
        }
    }

    /// What the lowest level costs.
    pub fn least_capacity_cost(&self) -> f64 {
        self.capacity.map_or(0.0, |capacity| capacity.cost * capacity.least * self.lengths.total())
    }

    /// The contracts among these, without the level.
    pub fn contracts_in(&self, plan: &[Signed]) -> Vec<Signed> {
        plan.iter().copied().filter(|signed| !self.offers.is_capacity(signed.offer)).collect()
    }
}
