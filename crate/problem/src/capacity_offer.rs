//! Own capacity as a part of the problem.
//!
//! The horizon's target is then the lowest level. What a plan keeps above that acts like an
//! outsourcing contract that is always on, so it is one more offer, the last, which takes no place.

use std::rc::Rc;

use crate::capacity::{Capacity, StatedCapacity};
use crate::offers::Signed;
use crate::problem::Problem;
use crate::shape::Shape;
use crate::shapes::SingleShape;
use crate::terms::TermsFault;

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
