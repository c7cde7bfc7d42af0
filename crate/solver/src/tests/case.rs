//! A problem as it is stated, before any rule has been applied to its terms.

use std::rc::Rc;

use evenkeel_problem::shapes::{Grid, OneShots, Phase, Shapes, SingleShape, Walsh};
use evenkeel_problem::{
    Horizon, Lengths, Offers, Problem, Rates, Risk, Scenario, Shape, Signed, StatedCapacity,
    StatedTerms, Store, Terms,
};

#[derive(Clone, Debug)]
pub enum Kind {
    Custom(Vec<f64>),
    OneShots { shortest: usize },
    Walsh { grid: Grid, phase: Phase, sequencies: Vec<usize> },
}

#[derive(Clone, Debug)]
pub struct Case {
    /// The weights are whole numbers.
    pub scenarios: Vec<Scenario>,
    pub target: Option<f64>,
    /// For a length of 1.
    pub rates: Vec<Vec<Rates>>,
    pub risk: Risk,
    pub lengths: Vec<f64>,
    /// It takes the place of the target.
    pub capacity: Option<StatedCapacity>,
    pub may_offset: bool,
    pub store: Option<Store>,
    pub families: Vec<(Kind, StatedTerms)>,
    pub max_contracts: usize,
    pub kept: Option<Signed>,
    pub excluded: Option<usize>,
}

impl Kind {
    pub fn shapes(&self, periods: usize) -> Rc<dyn Shapes> {
        match self.clone() {
            Self::Custom(shares) => {
                Rc::new(SingleShape { shape: Shape::from_shares(shares), periods })
            }
            Self::OneShots { shortest } => Rc::new(OneShots::new(shortest, periods, periods)),
            Self::Walsh { grid, phase, sequencies } => {
                Rc::new(Walsh { grid, phase, sequencies, periods })
            }
        }
    }
}

impl Case {
    pub fn periods(&self) -> usize {
        self.lengths.len()
    }

    /// `None` if a request like this would be refused.
    pub fn problem(&self) -> Option<Problem> {
        let total_weight: f64 = self.scenarios.iter().map(|scenario| scenario.weight).sum();
        let mut scenarios = self.scenarios.clone();
        scenarios.iter_mut().for_each(|scenario| scenario.weight /= total_weight);
        let horizon = Horizon::new(scenarios, self.target.map(|level| vec![level; self.periods()]));
        let kept_volumes: Vec<f64> = self.kept.iter().map(|kept| kept.volume).collect();
        let rates = self.rates.iter().map(|list| {
            list.iter().zip(&self.lengths).map(|(it, &length)| it.for_length(length)).collect()
        });
        let mut problem =
            Problem::new(horizon, Lengths::new(self.lengths.clone()), rates.collect());
        problem.risk = self.risk;
        problem.store = self.store;
        if let Some(stated) = self.capacity {
            problem
                .choose_capacity(stated)
                .ok()
                .filter(|()| !problem.keeps_capacity_without_end())?;
        }
        let default_max = problem.default_max_volume(&kept_volumes);
        let mut offers = Offers::default();
        for (kind, stated) in &self.families {
            offers.push(Terms::new(stated.clone(), default_max).ok()?, kind.shapes(self.periods()));
        }
        let may_keep = |kept: &Signed| {
            let terms = &offers.family(kept.offer).terms;
            terms.breach(kept.volume).is_none() && terms.max_contracts.min(self.max_contracts) > 0
        };
        let is_bounded = |rates: &Rates| {
            let has_arbitrage =
                rates.sell.price > rates.buy.price && rates.sell.limit.min(rates.buy.limit) > 0.0;
            rates.idle + rates.unmet >= 0.0
                && !(has_arbitrage || rates.buys_without_end() || rates.sells_without_end())
        };
        if !(self.kept.iter().all(may_keep) && self.rates.iter().flatten().all(is_bounded)) {
            return None;
        }
        problem.offers = offers;
        problem.may_offset = self.may_offset;
        problem.max_contracts = self.max_contracts;
        problem.kept = self.kept.into_iter().collect();
        problem.withdrawn = self.kept.iter().map(|kept| kept.offer).chain(self.excluded).collect();
        problem.widen_default_limits();
        problem.offer_capacity();
        Some(problem)
    }
}
