//! Some of the families, and the periods pooled as far as those families allow.

use std::cell::OnceCell;

use crate::classes::Classes;
use crate::instance::Instance;
use crate::rows::Rows;
use crate::shared::Shared;

/// The most rows for which stock goes into a dense tableau, which then takes over a megabyte.
const MOST_STOCK_ROWS: usize = 400;

pub struct Subproblem<'a> {
    pub instance: &'a Instance<'a>,
    pub shared: &'a Shared<'a>,
    pub families: Vec<usize>,
    pub classes: Classes,
    pooled: OnceCell<Rows>,
    with_store: OnceCell<Rows>,
}

impl<'a> Subproblem<'a> {
    pub fn new(instance: &'a Instance<'a>, shared: &'a Shared<'a>, families: Vec<usize>) -> Self {
        let each = families.iter().map(|&index| instance.family(index));
        let classes = Classes::of(each, &instance.problem.lengths);
        let pooled = OnceCell::new();
        Self { instance, shared, families, classes, pooled, with_store: OnceCell::new() }
    }

    /// With every family of which more can be signed.
    pub fn whole(instance: &'a Instance<'a>, shared: &'a Shared<'a>) -> Self {
        Self::new(instance, shared, instance.open_families())
    }

    /// Its families but the one that stands for own capacity.
    pub fn contract_families(&self) -> &[usize] {
        let is_capacity = |&last: &usize| self.instance.family(last).is_capacity;
        let levels = usize::from(self.families.last().is_some_and(is_capacity));
        &self.families[..self.families.len() - levels]
    }

    /// The family that stands for own capacity, if there is a level to choose.
    pub fn capacity_family(&self) -> Option<usize> {
        self.families.get(self.contract_families().len()).copied()
    }

    pub fn offers(&self) -> usize {
        self.families.iter().map(|&family| self.instance.family(family).offers.len()).sum()
    }

    /// Whether a class stands for two periods or more, on average.
    pub fn pools_much(&self) -> bool {
        self.instance.periods() * self.instance.demands.len() >= 2 * self.classes.len()
    }

    /// The rows as they would be without a store.
    pub fn pooled_rows(&self) -> &Rows {
        self.pooled.get_or_init(|| Rows::pooled(self.instance, &self.classes))
    }

    /// Rows that price every plan exactly, unless a store on a long horizon rules them out.
    pub fn exact_rows(&self) -> Option<&Rows> {
        let instance = self.instance;
        let Some(store) = &instance.problem.store else { return Some(self.pooled_rows()) };
        let fits = instance.periods() * instance.demands.len() <= MOST_STOCK_ROWS;
        fits.then(|| {
            self.with_store.get_or_init(|| Rows::with_store(instance, &self.classes, store))
        })
    }

    /// The incumbent's cutoff, in this subproblem's units.
    pub fn cutoff(&self) -> f64 {
        self.instance.scaled(self.shared.incumbent.cutoff())
    }

    /// Records a bound on the whole problem, given in this subproblem's units.
    pub fn raise_bound(&self, bound: f64) {
        self.shared.lower_bound.raise(self.instance.unscaled(bound));
    }
}
