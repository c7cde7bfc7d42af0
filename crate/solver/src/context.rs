//! What the searches of one solve share: the task, the best plan so far and the bound.

use std::cell::{Cell, RefCell};

use super::effort::Effort;
use super::scale::Scale;
use super::tolerance;
use evenkeel_problem::Deliveries;
use evenkeel_problem::Family;
use evenkeel_problem::{Places, Problem, Signed};

pub(super) struct Context<'a> {
    pub problem: &'a Problem,
    pub scale: Scale,
    pub places: Places,
    pub relative_gap: f64,
    /// For each scenario that counts: its weight, and its overload after the kept contracts.
    pub overloads: Vec<(f64, Vec<f64>)>,
    pub effort: Effort,
    kept: Deliveries,
    /// The best contracts to sign beside the kept ones.
    best: RefCell<Vec<Signed>>,
    /// What the evaluator says that they cost.
    cost: Cell<f64>,
    bound: Cell<f64>,
    /// A plan worth improving on that one search has left for another.
    pub lead: RefCell<Option<Vec<Signed>>>,
    /// Whether a local search has signed all that it wants to at a first go.
    pub has_first_plan: Cell<bool>,
}

impl<'a> Context<'a> {
    pub fn new(problem: &'a Problem, places: Places, relative_gap: f64) -> Self {
        let kept = Deliveries::of(problem, &problem.kept);
        let counted = problem.horizon.scenarios.iter().filter(|scenario| scenario.weight > 0.0);
        Self {
            problem,
            scale: Scale::of(problem),
            places,
            relative_gap,
            overloads: counted.map(|each| (each.weight, kept.overload(problem, each))).collect(),
            effort: Effort::default(),
            best: RefCell::default(),
            cost: Cell::new(kept.total(problem)),
            bound: Cell::new(f64::MIN),
            lead: RefCell::default(),
            has_first_plan: Cell::new(false),
            kept,
        }
    }

    pub fn family(&self, index: usize) -> &'a Family {
        &self.problem.offers.families[index]
    }

    /// The families of which more can be signed.
    pub fn open_families(&self) -> Vec<usize> {
        (0..self.places.by_family.len()).filter(|&family| self.places.left_in(family) > 0).collect()
    }

    pub fn best(&self) -> Vec<Signed> {
        self.best.borrow().clone()
    }

    /// How many contracts the best plan signs.
    pub fn signed(&self) -> usize {
        self.best.borrow().len()
    }

    pub fn cost(&self) -> f64 {
        self.cost.get()
    }

    pub fn bound(&self) -> f64 {
        self.bound.get().min(self.cost())
    }

    /// A cost as the searches count it: scaled, and without the kept contracts' own.
    pub fn scaled(&self, cost: f64) -> f64 {
        (cost - self.kept.own_cost()) / self.scale.cost
    }

    /// The inverse of [`Context::scaled`].
    pub fn unscaled(&self, cost: f64) -> f64 {
        cost * self.scale.cost + self.kept.own_cost()
    }

    /// How far below the best plan the bound may be in a proof.
    fn allowance(&self) -> f64 {
        (self.relative_gap * self.cost().abs()).max(self.scale.noise)
    }

    /// Only a plan below this scaled cost is worth finding.
    pub fn cutoff(&self) -> f64 {
        self.scaled(self.cost() - tolerance::GAP_USED * self.allowance())
    }

    pub fn is_proven(&self) -> bool {
        self.cost() - self.bound() <= self.allowance()
    }

    /// Records that no plan costs less than this, in the user's units.
    pub fn prove(&self, bound: f64) {
        self.bound.set(self.bound.get().max(bound));
    }

    /// As [`Context::prove`], for a bound that rests on a simplex method's tolerances.
    pub fn prove_by_simplex(&self, bound: f64) {
        if !self.scale.is_lopsided {
            self.prove(bound);
        }
    }

    /// The work in pricing a plan of so many contracts.
    pub fn pricing_work(&self, contracts: usize) -> usize {
        let per_scenario = if self.problem.store.is_some() { 150 } else { 15 };
        1_000 + self.problem.periods() * (4 * contracts + per_scenario * self.overloads.len())
    }

    /// Makes these contracts lawful, and has the evaluator price them. Keeps them if they are the
    /// best so far, and gives their cost.
    pub fn submit(&self, contracts: impl IntoIterator<Item = Signed>) -> f64 {
        let (offers, mut places) = (&self.problem.offers, self.places.clone());
        places.overall = places.overall.min(self.problem.most_listed);
        let lawful = |Signed { offer, volume }: Signed| {
            let real = volume.abs() > tolerance::VALUE * self.scale.volume;
            let volume = offers.family(offer).terms.nearest_lawful(volume).filter(|_| real)?;
            let open =
                !self.problem.withdrawn.contains(&offer) && places.take(offers.family_index(offer));
            open.then_some(Signed { offer, volume })
        };
        let mut contracts: Vec<Signed> = contracts.into_iter().filter_map(lawful).collect();
        contracts.sort_by_key(|signed| signed.offer);
        contracts.dedup_by_key(|signed| signed.offer);
        let cost = self.price(&contracts);
        if cost < self.cost() - self.scale.noise / 100.0 {
            self.cost.set(cost);
            self.best.replace(contracts);
        }
        cost
    }

    /// What the evaluator says that these contracts cost, beside the kept ones.
    pub fn price(&self, contracts: &[Signed]) -> f64 {
        self.kept.clone().with(&self.problem.offers, contracts).total(self.problem)
    }
}
