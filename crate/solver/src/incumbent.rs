//! The best plan so far, and how close a bound must come to prove it.

use std::cell::{Cell, RefCell};

use evenkeel_problem::{Deliveries, Directions, Signed, put_in_order};

use crate::assessment::{Assessment, with_kept};
use crate::instance::Instance;
use crate::{polish, tolerance};

/// A difference below this share of what a proof allows is not worth acting on.
const NEGLIGIBLE: f64 = 0.01;

/// The margins of successive corrections. The first is nearly always enough.
const POLISH_MARGINS: [f64; 4] = [0.0, 0.0, 1.0, 4.0];

/// A lawful plan: the contracts to sign beside the kept ones, in order, and then any own
/// capacity above the lowest level.
#[derive(Clone)]
pub struct Priced {
    pub contracts: Vec<Signed>,
    pub assessment: Assessment,
}

pub struct Incumbent<'a> {
    instance: &'a Instance<'a>,
    relative_gap: f64,
    contracts: RefCell<Vec<Signed>>,
    assessment: Cell<Assessment>,
}

impl<'a> Incumbent<'a> {
    /// Starts from the plan that signs nothing more.
    pub fn new(instance: &'a Instance<'a>, relative_gap: f64) -> Self {
        let contracts = with_best_level(instance, &[]);
        let assessment = Cell::new(Assessment::of(instance, &contracts));
        Self { instance, relative_gap, contracts: contracts.into(), assessment }
    }

    pub fn relative_gap(&self) -> f64 {
        self.relative_gap
    }

    pub fn contracts(&self) -> Vec<Signed> {
        self.contracts.borrow().clone()
    }

    pub fn contract_count(&self) -> usize {
        let offers = &self.instance.problem.offers;
        self.contracts.borrow().iter().filter(|signed| !offers.is_capacity(signed.offer)).count()
    }

    pub fn assessment(&self) -> Assessment {
        self.assessment.get()
    }

    pub fn cost(&self) -> f64 {
        self.assessment().cost
    }

    /// The size of the costs that now matter.
    pub fn magnitude(&self) -> f64 {
        let scale = &self.instance.scale;
        self.assessment().gross.max(scale.ordinary_price * scale.volume)
    }

    /// How far below a plan's cost the bound may be in a proof.
    pub fn absolute_gap(&self, plan: &Assessment) -> f64 {
        (self.relative_gap * plan.cost.abs()).max(plan.rounding)
    }

    /// Only a plan below this cost is worth finding.
    pub fn cutoff(&self) -> f64 {
        self.cost() - tolerance::GAP_USED * self.absolute_gap(&self.assessment())
    }

    /// Takes these contracts, made lawful, if they are the best so far. Gives their cost.
    pub fn submit(&self, contracts: impl IntoIterator<Item = Signed>) -> f64 {
        let plan = self.repair(contracts);
        let cost = plan.assessment.cost;
        if cost < self.cost() - NEGLIGIBLE * self.assessment().rounding {
            self.replace(plan);
        }
        cost
    }

    /// As [`Incumbent::submit`], for contracts whose level of capacity is still to be chosen.
    pub fn submit_at_best_level(&self, contracts: impl IntoIterator<Item = Signed>) -> f64 {
        match self.instance.problem.capacity {
            None => self.submit(contracts),
            Some(_) => self.submit(with_best_level(self.instance, &self.lawful(contracts))),
        }
    }

    /// Takes the level that the evaluator chooses beside the contracts, as the plan's report will.
    pub fn leave_level_to_evaluator(&self) {
        if self.instance.problem.capacity.is_some() {
            self.replace(self.price(with_best_level(self.instance, &self.contracts())));
        }
    }

    pub fn replace(&self, plan: Priced) {
        self.assessment.set(plan.assessment);
        self.contracts.replace(plan.contracts);
    }

    /// Makes these contracts lawful, and polishes them if that could make them the best.
    pub fn repair(&self, contracts: impl IntoIterator<Item = Signed>) -> Priced {
        let mut plan = self.price(self.lawful(contracts));
        for margin in POLISH_MARGINS {
            let Assessment { cost, slivers, .. } = plan.assessment;
            let could_win = cost - slivers <= self.cost() + self.assessment().rounding;
            if !could_win || slivers <= NEGLIGIBLE * self.absolute_gap(&plan.assessment) {
                break;
            }
            let Some(contracts) = polish::corrected(self.instance, &plan.contracts, margin) else {
                break;
            };
            let corrected = self.price(contracts);
            if corrected.assessment.cost < cost {
                plan = corrected;
            }
        }
        plan
    }

    /// Has the evaluator price contracts that are lawful already.
    pub fn price(&self, mut contracts: Vec<Signed>) -> Priced {
        put_in_order(&mut contracts);
        Priced { assessment: Assessment::of(self.instance, &contracts), contracts }
    }

    /// Each contract at its nearest lawful volume, for as long as places are left, unless it
    /// offsets an earlier one against the ban.
    fn lawful(&self, contracts: impl IntoIterator<Item = Signed>) -> Vec<Signed> {
        let problem = self.instance.problem;
        let mut places = self.instance.places.clone();
        places.overall = places.overall.min(problem.most_listed);
        let mut directions = (!problem.may_offset).then(|| Directions::none(problem.periods()));
        let lawful = |Signed { offer, volume }: Signed| {
            let is_open = volume.abs() > 0.0 && !problem.withdrawn.contains(&offer);
            let terms = &problem.offers.family(offer).terms;
            let volume = terms.nearest_lawful(volume).filter(|&volume| is_open && volume != 0.0)?;
            let (signed, family) = (Signed { offer, volume }, problem.offers.family_index(offer));
            let bound = places.left_in(family) > 0 && problem.bans_offsetting_by(offer);
            if let Some(directions) = directions.as_mut().filter(|_| bound) {
                directions.claim(signed, &problem.offers.shape(offer)).ok()?;
            }
            places.take(family).then_some(signed)
        };
        let mut contracts: Vec<Signed> = contracts.into_iter().filter_map(lawful).collect();
        put_in_order(&mut contracts);
        contracts.dedup_by_key(|signed| signed.offer);
        contracts
    }
}

/// The contracts of `plan`, and the own capacity that costs least beside them.
fn with_best_level(instance: &Instance, plan: &[Signed]) -> Vec<Signed> {
    let problem = instance.problem;
    let mut contracts = problem.contracts_in(plan);
    if let Some(family) = problem.offers.capacity() {
        let deliveries = Deliveries::of(problem, &with_kept(instance, &contracts));
        let volume = deliveries.at_best_level(problem).extra_level;
        contracts.extend((volume > 0.0).then_some(Signed { offer: family.offers.start, volume }));
    }
    contracts
}
