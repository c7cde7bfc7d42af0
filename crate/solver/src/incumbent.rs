//! The best plan so far, and how close a bound must come to prove it.

use std::cell::{Cell, RefCell};

use evenkeel_problem::Signed;

use crate::assessment::Assessment;
use crate::instance::Instance;
use crate::{polish, tolerance};

/// A difference below this share of what a proof allows is not worth acting on.
const NEGLIGIBLE: f64 = 0.01;

/// The margins of successive corrections. The first is nearly always enough.
const POLISH_MARGINS: [f64; 4] = [0.0, 0.0, 1.0, 4.0];

/// A lawful plan: the contracts to sign beside the kept ones, in order.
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
        let assessment = Cell::new(Assessment::of(instance, &[]));
        Self { instance, relative_gap, contracts: RefCell::default(), assessment }
    }

    pub fn relative_gap(&self) -> f64 {
        self.relative_gap
    }

    pub fn contracts(&self) -> Vec<Signed> {
        self.contracts.borrow().clone()
    }

    pub fn contract_count(&self) -> usize {
        self.contracts.borrow().len()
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
        contracts.sort_by_key(|signed| signed.offer);
        Priced { assessment: Assessment::of(self.instance, &contracts), contracts }
    }

    /// Each contract at its nearest lawful volume, for as long as places are left.
    fn lawful(&self, contracts: impl IntoIterator<Item = Signed>) -> Vec<Signed> {
        let problem = self.instance.problem;
        let mut places = self.instance.places.clone();
        places.overall = places.overall.min(problem.most_listed);
        let lawful = |Signed { offer, volume }: Signed| {
            let is_open = volume.abs() > 0.0 && !problem.withdrawn.contains(&offer);
            let terms = &problem.offers.family(offer).terms;
            let volume = terms.nearest_lawful(volume).filter(|_| is_open)?;
            places.take(problem.offers.family_index(offer)).then_some(Signed { offer, volume })
        };
        let mut contracts: Vec<Signed> = contracts.into_iter().filter_map(lawful).collect();
        contracts.sort_by_key(|signed| signed.offer);
        contracts.dedup_by_key(|signed| signed.offer);
        contracts
    }
}
