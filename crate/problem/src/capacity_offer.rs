//! Own capacity as a part of the problem.
//!
//! The horizon's target is then the lowest level. What a plan keeps above that acts like an
//! outsourcing contract that is always on, so it is one more offer, the last, which takes no place.

use std::rc::Rc;

use crate::capacity::{Capacity, StatedCapacity};
use crate::horizon::Scenario;
use crate::offers::Signed;
use crate::problem::Problem;
use crate::shape::Shape;
use crate::shapes::SingleShape;
use crate::terms::TermsFault;

impl Problem {
    /// Lets plans choose the level, in place of the target.
    pub fn choose_capacity(&mut self, stated: StatedCapacity) -> Result<(), TermsFault> {
        let capacity = Capacity::new(stated, self.horizon.workload_range().1)?;
        self.horizon.target.fill(capacity.least);
        self.capacity = Some(capacity);
        Ok(())
    }

    /// Whether no highest level is stated, though more capacity would pay without end.
    pub fn keeps_capacity_without_end(&self) -> bool {
        /// Sums that are equal but for rounding must not count.
        const ROUNDING: f64 = 1e-12;
        let of_spare_unit = |scenario: &Scenario| {
            let earnings = self.rates_in(scenario).iter().map(|it| it.ladder().slope_range().0);
            (scenario.weight, -earnings.sum::<f64>())
        };
        let earned = || {
            let costs: Vec<_> = self.likely_scenarios().map(of_spare_unit).collect();
            let each = self.risk.weights(&costs).into_iter().zip(&costs);
            -each.map(|(weight, (_, cost))| weight * cost).sum::<f64>()
        };
        self.capacity.is_some_and(|capacity| {
            let cost = capacity.cost * self.lengths.total();
            capacity.max_is_default && earned() > cost * (1.0 + ROUNDING)
        })
    }

    /// Adds the offer that stands for the level, once every family of contracts is there.
    pub fn offer_capacity(&mut self) {
        let Some(mut capacity) = self.capacity else { return };
        capacity.widen_default_max(self.most_work_to_find());
        self.capacity = Some(capacity);
        let periods = self.periods();
        let shape = Shape::on(std::iter::once(0..periods));
        self.offers.push_capacity(capacity.terms(), Rc::new(SingleShape { shape, periods }));
    }

    /// The most work that any plan can bring to a period. Capacity beyond it is only ever left over,
    /// so a limit there rules out no best plan.
    fn most_work_to_find(&self) -> f64 {
        let insourcing = self.offers.families.iter().filter(|family| family.terms.may_insource);
        let insourced = insourcing.map(|family| {
            family.terms.max_volume * family.offers.len().min(family.terms.max_contracts) as f64
        });
        let kept = self.kept.iter().map(|kept| (-kept.volume).max(0.0));
        let sold = self
            .rates
            .iter()
            .flatten()
            .map(|rates| -rates.ladder().corners()[0])
            .fold(0.0, f64::max);
        let stock = self.store.map_or(0.0, |it| it.capacity + it.backlog) / self.lengths.shortest();
        self.horizon.workload_range().1 + insourced.chain(kept).sum::<f64>() + sold + stock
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
