//! The contracts on offer, numbered through all the families.

use std::ops::Range;
use std::rc::Rc;

use crate::partition;
use crate::shape::Shape;
use crate::shapes::Shapes;
use crate::terms::Terms;

/// A contract on offer, by its number, at a volume other than 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Signed {
    pub offer: usize,
    pub volume: f64,
}

/// Puts contracts in the order of their numbers, in which they are priced.
#[inline(never)]
pub fn put_in_order(contracts: &mut [Signed]) {
    contracts.sort_by_key(|signed| signed.offer);
}

/// Contracts of one kind, on the same terms.
#[derive(Clone)]
pub struct Family {
    /// Its contracts' numbers among all those on offer.
    pub offers: Range<usize>,
    pub terms: Terms,
    pub shapes: Rc<dyn Shapes>,
    /// Whether its one offer is no contract, but own capacity above the lowest level.
    pub is_capacity: bool,
}

impl Family {
    pub fn shape(&self, offer: usize) -> Shape {
        self.shapes.shape(offer - self.offers.start).ramped(self.terms.ramp)
    }

    /// The shares in some periods, which are in order.
    pub fn shares_at(&self, offer: usize, periods: &[usize]) -> Vec<f64> {
        match self.terms.ramp {
            0 => self.shapes.shares_at(offer - self.offers.start, periods),
            _ => self.shape(offer).shares_at(periods),
        }
    }

    pub fn sequency(&self, offer: usize) -> Option<usize> {
        self.shapes.sequency(offer - self.offers.start)
    }

    #[inline]
    pub fn fixed_cost(&self, offer: usize) -> f64 {
        self.terms.fixed_cost(|| self.sequency(offer))
    }

    /// A label for each period. Its contracts, ramps and all, treat periods with one label alike.
    pub fn labels(&self) -> Vec<u32> {
        partition::with_history(self.shapes.labels(), self.terms.ramp)
    }
}

#[derive(Clone, Default)]
pub struct Offers {
    pub families: Vec<Family>,
}

impl Offers {
    /// Adds a family, whose contracts are numbered after those that are there.
    pub fn push(&mut self, terms: Terms, shapes: Rc<dyn Shapes>) {
        let first = self.count();
        let offers = first..first.saturating_add(shapes.count());
        self.families.push(Family { offers, terms, shapes, is_capacity: false });
    }

    pub(crate) fn push_capacity(&mut self, terms: Terms, shapes: Rc<dyn Shapes>) {
        let offers = self.count()..self.count() + 1;
        self.families.push(Family { offers, terms, shapes, is_capacity: true });
    }

    /// The family that stands for own capacity, if there is one. It is the last.
    pub fn capacity(&self) -> Option<&Family> {
        self.families.last().filter(|family| family.is_capacity)
    }

    pub fn is_capacity(&self, offer: usize) -> bool {
        self.capacity().is_some_and(|family| family.offers.start == offer)
    }

    pub fn count(&self) -> usize {
        self.families.last().map_or(0, |family| family.offers.end)
    }

    /// The index of the family that offers this contract.
    pub fn family_index(&self, offer: usize) -> usize {
        self.families.partition_point(|family| family.offers.end <= offer)
    }

    pub fn family(&self, offer: usize) -> &Family {
        &self.families[self.family_index(offer)]
    }

    pub fn shape(&self, offer: usize) -> Shape {
        self.family(offer).shape(offer)
    }
}
