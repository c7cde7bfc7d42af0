//! The problem as the searches see it: the kept contracts taken out, and a scale for the rest.

use std::borrow::Cow;

use evenkeel_problem::{Deliveries, Family, Places, Problem, Rates, Scenario};

use crate::scale::Scale;
use crate::vector::norm_max;

/// One scenario, after the kept contracts.
#[derive(Clone)]
pub struct Demand {
    pub weight: f64,
    pub rate_list: usize,
    /// The work beyond the target in each period.
    pub overloads: Vec<f64>,
    /// The imbalance in each period that the evaluator takes for rounding.
    pub dust: Vec<f64>,
}

pub struct Instance<'a> {
    pub problem: &'a Problem,
    /// The problem's own, unless this is a relaxation with lower penalties.
    pub rates: Cow<'a, [Vec<Rates>]>,
    pub scale: Scale,
    /// The limit on contracts, the kept ones included.
    pub max_contracts: usize,
    pub places: Places,
    /// The scenarios whose weight is above 0.
    pub demands: Vec<Demand>,
    kept_cost: f64,
}

impl<'a> Instance<'a> {
    pub fn new(problem: &'a Problem, max_contracts: usize) -> Self {
        let kept = Deliveries::of(problem, &problem.kept);
        let demand = |scenario: &Scenario| {
            let dust = kept.dust(problem, scenario);
            let mut overloads = kept.overload(problem, scenario);
            for (overload, &dust) in overloads.iter_mut().zip(&dust) {
                *overload = if overload.abs() <= dust { 0.0 } else { *overload };
            }
            Demand { weight: scenario.weight, rate_list: scenario.rate_list, overloads, dust }
        };
        Self {
            problem,
            rates: Cow::Borrowed(&problem.rates),
            scale: Scale::of(problem, &problem.rates),
            max_contracts,
            places: problem.places(max_contracts),
            demands: problem.likely_scenarios().map(demand).collect(),
            kept_cost: kept.own_cost(),
        }
    }

    /// The same contracts and workload at other rates.
    pub fn with_rates(&self, rates: Vec<Vec<Rates>>) -> Self {
        Self {
            scale: Scale::of(self.problem, &rates),
            rates: Cow::Owned(rates),
            places: self.places.clone(),
            demands: self.demands.clone(),
            ..*self
        }
    }

    /// A relaxation of a problem with risk: the scenarios' mean under weights that the risk allows.
    pub fn with_weights(&self, weights: &[f64]) -> Self {
        let weigh = |(demand, &weight): (&Demand, &f64)| Demand { weight, ..demand.clone() };
        let demands = self.demands.iter().zip(weights).map(weigh).collect();
        Self { rates: self.rates.clone(), places: self.places.clone(), demands, ..*self }
    }

    pub fn rates_in(&self, demand: &Demand) -> &[Rates] {
        &self.rates[demand.rate_list]
    }

    pub fn periods(&self) -> usize {
        self.problem.periods()
    }

    pub fn family(&self, index: usize) -> &'a Family {
        &self.problem.offers.families[index]
    }

    /// The most that any period can need, with the stock that must be gained or lost.
    pub fn largest_overload(&self) -> f64 {
        let each = self.demands.iter().map(|demand| norm_max(&demand.overloads));
        each.fold(0.0, f64::max) + self.problem.work_for_stock_change()
    }

    /// The families of which more can be signed.
    pub fn open_families(&self) -> Vec<usize> {
        (0..self.places.by_family.len()).filter(|&family| self.places.left_in(family) > 0).collect()
    }

    /// A plan's cost as the searches count it: scaled, and without the kept contracts' own and the
    /// lowest capacity's.
    pub fn scaled(&self, cost: f64) -> f64 {
        (cost - self.kept_cost) / self.scale.cost
    }

    /// The inverse of [`Instance::scaled`].
    pub fn unscaled(&self, cost: f64) -> f64 {
        cost * self.scale.cost + self.kept_cost
    }

    /// The work in choosing the level of capacity: a bisection, whose passes are cheap ones.
    pub fn levelling_work(&self) -> usize {
        const EVALUATIONS: usize = 20;
        self.problem.capacity.map_or(0, |_| EVALUATIONS * self.evaluation_work(0))
    }

    /// The work in evaluating a plan of so many contracts. The figures were fitted to timings.
    pub fn evaluation_work(&self, contracts: usize) -> usize {
        const SET_UP: usize = 1_000;
        const A_CONTRACT: usize = 4;
        const A_SCENARIO: usize = 15;
        const A_SCENARIO_WITH_STOCK: usize = 150;
        let a_scenario = self.problem.store.map_or(A_SCENARIO, |_| A_SCENARIO_WITH_STOCK);
        SET_UP + self.periods() * (A_CONTRACT * contracts + a_scenario * self.demands.len())
    }
}
