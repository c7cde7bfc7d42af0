//! The one evaluator. It prices every plan on every true period, whichever engine found it.

mod report;
pub(crate) mod stock;

pub(crate) use report::{Verdict, report, report_deals};

use crate::offers::{Offers, Shape};
use crate::plan::{Cost, Periods};
use crate::problem::{Problem, Scenario, Signed};

/// An imbalance below this share of the workload and target is the rounding of their last digits.
const DUST: f64 = 4e-15;

/// What some contracts deliver and cost, whatever the workload.
#[derive(Clone)]
pub(crate) struct Deliveries {
    /// The work that partners take in each period, less the work that we take.
    pub by_period: Vec<f64>,
    fixed: f64,
    volume: f64,
}

impl Deliveries {
    pub fn none(periods: usize) -> Self {
        Self { by_period: vec![0.0; periods], fixed: 0.0, volume: 0.0 }
    }

    pub fn of(problem: &Problem, contracts: &[Signed]) -> Self {
        Self::none(problem.periods()).with(&problem.offers, contracts)
    }

    pub fn with(mut self, offers: &Offers, contracts: &[Signed]) -> Self {
        for &signed in contracts {
            self.count(offers, signed, &offers.family(signed.offer).shape(signed.offer), 1.0);
        }
        self
    }

    /// Counts a contract with this shape in (`times` 1) or out again (−1).
    pub fn count(&mut self, offers: &Offers, signed: Signed, shape: &Shape, times: f64) {
        let family = offers.family(signed.offer);
        shape.deliver(times * signed.volume, &mut self.by_period);
        self.fixed += times * family.fixed_cost(signed.offer);
        self.volume += times * family.terms.price(signed.volume) * signed.volume * shape.delivery();
    }

    /// What the contracts themselves cost.
    pub fn own_cost(&self) -> f64 {
        self.fixed + self.volume
    }

    /// The work beyond the target in each period, after the contracts.
    pub fn overload(&self, problem: &Problem, scenario: &Scenario) -> Vec<f64> {
        problem
            .horizon
            .gaps(scenario)
            .zip(&self.by_period)
            .map(|(gap, taken)| gap - taken)
            .collect()
    }

    /// The cost, with the best use of stock and spot: the weighted mean over the scenarios.
    pub fn total(&self, problem: &Problem) -> f64 {
        let each = problem.horizon.scenarios.iter();
        mean_cost(each.map(|scenario| (scenario.weight, self.settle(problem, scenario, None))))
            .total
    }

    /// The cost in one scenario. What happens in each period goes into `record`, if given.
    fn settle(
        &self,
        problem: &Problem,
        scenario: &Scenario,
        mut record: Option<&mut Periods>,
    ) -> Cost {
        let mut imbalance = self.overload(problem, scenario);
        let mut cost = Cost { fixed: self.fixed, volume: self.volume, ..Cost::default() };
        let mut stocks = Vec::new();
        if let Some(store) = &problem.store {
            stocks = stock::plan_stock(store, &problem.rates, &imbalance).stock;
            let openings = [&store.opening].into_iter().chain(&stocks);
            for ((imbalance, closing), opening) in imbalance.iter_mut().zip(&stocks).zip(openings) {
                *imbalance += closing - opening;
            }
            cost.holding = store.holding_cost * stocks.iter().sum::<f64>();
        }
        for (period, (rates, &imbalance)) in problem.rates.iter().zip(&imbalance).enumerate() {
            let target = problem.horizon.target[period];
            let is_dust =
                imbalance.abs() <= DUST * (scenario.workload[period].abs() + target.abs());
            let settled = rates.settle(if is_dust { 0.0 } else { imbalance });
            cost.idle += rates.idle * settled.idle;
            cost.unmet += rates.unmet * settled.unmet;
            cost.spot += rates.spot_cost(&settled);
            if let Some(record) = &mut record {
                record.workload.push(scenario.workload[period]);
                record.target.push(target);
                record.fit.push(target + self.by_period[period]);
                record.balanced.push(target + settled.unmet - settled.idle);
                record.idle.push(settled.idle);
                record.unmet.push(settled.unmet);
                record.inventory.push(stocks.get(period).copied().unwrap_or(0.0));
                record.bought.push(settled.bought);
                record.sold.push(settled.sold);
            }
        }
        with_total(cost)
    }
}

fn with_total(cost: Cost) -> Cost {
    let Cost { fixed, idle, unmet, holding, volume, spot, .. } = cost;
    Cost { total: fixed + idle + unmet + holding + volume + spot, ..cost }
}

fn mean_cost(weighted: impl Iterator<Item = (f64, Cost)>) -> Cost {
    with_total(weighted.fold(Cost::default(), |mean, (weight, cost)| Cost {
        idle: mean.idle + weight * cost.idle,
        unmet: mean.unmet + weight * cost.unmet,
        holding: mean.holding + weight * cost.holding,
        spot: mean.spot + weight * cost.spot,
        // The contracts cost the same in every scenario.
        ..cost
    }))
}
