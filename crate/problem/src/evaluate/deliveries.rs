//! What some contracts deliver, and what the periods then cost.

use super::dust;
use super::stock::plan_stock;
use crate::horizon::Scenario;
use crate::offers::{Family, Signed};
use crate::problem::Problem;
use crate::rates::Settlement;
use crate::shape::Shape;

/// A cost, by what it is paid for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CostParts {
    pub fixed: f64,
    pub idle: f64,
    pub unmet: f64,
    pub holding: f64,
    pub volume: f64,
    pub spot: f64,
    pub capacity: f64,
    pub backlog: f64,
    /// What the dear scenarios weigh beyond their share.
    pub risk: f64,
}

impl CostParts {
    pub fn total(&self) -> f64 {
        let Self { fixed, idle, unmet, holding, volume, spot, capacity, backlog, risk } = self;
        fixed + idle + unmet + holding + volume + spot + capacity + backlog + risk
    }

    /// What one plan costs over all the scenarios, given each one's weight and cost.
    pub fn over(problem: &Problem, weighted: impl Iterator<Item = (f64, Self)>) -> Self {
        let (weighs_risk, mut totals) = (problem.weighs_risk(), Vec::new());
        let note = |(weight, cost): &(f64, Self)| {
            totals.extend(weighs_risk.then(|| (*weight, cost.total())));
        };
        let mut cost = Self::mean(weighted.inspect(note));
        if weighs_risk {
            cost.risk = problem.risk.aversion * problem.risk.tail_excess(&totals);
        }
        cost
    }

    fn mean(weighted: impl Iterator<Item = (f64, Self)>) -> Self {
        weighted.fold(Self::default(), |mean, (weight, cost)| Self {
            idle: mean.idle + weight * cost.idle,
            unmet: mean.unmet + weight * cost.unmet,
            holding: mean.holding + weight * cost.holding,
            spot: mean.spot + weight * cost.spot,
            backlog: mean.backlog + weight * cost.backlog,
            // The contracts and the capacity cost the same in every scenario.
            ..cost
        })
    }
}

/// What happens in one period of one scenario.
pub struct PeriodOutcome {
    pub period: usize,
    pub settlement: Settlement,
    /// At the period's end.
    pub stock: f64,
}

/// What some contracts deliver and cost, whatever the workload.
#[derive(Clone)]
pub struct Deliveries {
    /// The work that partners take in each period, less the work that we take, plus `extra_level`.
    pub by_period: Vec<f64>,
    /// Own capacity above the lowest level.
    pub extra_level: f64,
    /// The same, with work in either direction counted as positive. Rounding grows with it.
    turnover: Vec<f64>,
    fixed: f64,
    volume: f64,
    capacity: f64,
}

impl Deliveries {
    /// No contract, and the lowest level of capacity.
    pub fn none(problem: &Problem) -> Self {
        let periods = problem.periods();
        Self {
            extra_level: 0.0,
            capacity: problem.least_capacity_cost(),
            by_period: vec![0.0; periods],
            turnover: vec![0.0; periods],
            fixed: 0.0,
            volume: 0.0,
        }
    }

    /// Contracts in the order of their numbers give the very figures that a plan reports.
    pub fn of(problem: &Problem, contracts: &[Signed]) -> Self {
        Self::none(problem).with(problem, contracts)
    }

    pub fn with(mut self, problem: &Problem, contracts: &[Signed]) -> Self {
        for &signed in contracts {
            let family = problem.offers.family(signed.offer);
            self.count(problem, family, signed, &family.shape(signed.offer), 1.0);
        }
        self
    }

    /// Counts a contract with this shape in (`times` 1) or out again (−1).
    pub fn count(
        &mut self,
        problem: &Problem,
        family: &Family,
        signed: Signed,
        shape: &Shape,
        times: f64,
    ) {
        shape.deliver(times * signed.volume, &mut self.by_period);
        shape.deliver(signed.volume.abs(), &mut self.turnover);
        self.fixed += times * family.fixed_cost(signed.offer);
        let price = family.terms.delivery_cost(signed.volume, shape.delivery(&problem.lengths));
        if family.is_capacity {
            self.extra_level += times * signed.volume;
            self.capacity += times * price;
        } else {
            self.volume += times * price;
        }
    }

    /// What the contracts themselves and the capacity cost.
    pub fn own_cost(&self) -> f64 {
        self.fixed + self.volume + self.capacity
    }

    /// The work beyond the target in each period, after the contracts.
    pub fn overload(&self, problem: &Problem, scenario: &Scenario) -> Vec<f64> {
        let deviations = problem.horizon.deviations(scenario);
        deviations.zip(&self.by_period).map(|(deviation, taken)| deviation - taken).collect()
    }

    /// The largest overload in each period that is only rounding, and so costs nothing.
    pub fn dust(&self, problem: &Problem, scenario: &Scenario) -> Vec<f64> {
        dust::by_period(problem, scenario, &self.turnover)
    }

    /// The cost, with the best use of stock and spot, over all the scenarios.
    pub fn total(&self, problem: &Problem) -> f64 {
        let cost = |scenario: &Scenario| (scenario.weight, self.settle(problem, scenario, |_| {}));
        CostParts::over(problem, problem.horizon.scenarios.iter().map(cost)).total()
    }

    /// The cost in one scenario. `record` is told what happens in each period.
    pub fn settle(
        &self,
        problem: &Problem,
        scenario: &Scenario,
        mut record: impl FnMut(PeriodOutcome),
    ) -> CostParts {
        let mut imbalance = self.overload(problem, scenario);
        let Self { fixed, volume, capacity, .. } = *self;
        let mut cost = CostParts { fixed, volume, capacity, ..CostParts::default() };
        let mut dust = self.dust(problem, scenario);
        let mut stocks = Vec::new();
        if let Some(store) = &problem.store {
            let lengths = &problem.lengths;
            stocks = plan_stock(store, problem.rates_in(scenario), lengths, &imbalance).stock;
            dust::spread_along_chains(&mut dust, store, lengths, &stocks);
            let (mut held, mut late) = (0.0, 0.0);
            let mut opening = store.opening;
            for (period, (stock, length)) in stocks.iter_mut().zip(lengths.each()).enumerate() {
                imbalance[period] += (*stock - opening) / length;
                opening = *stock;
                if stock.abs() <= dust[period] * length {
                    *stock = 0.0;
                } else if *stock > 0.0 {
                    held += *stock * length;
                } else {
                    late -= *stock * length;
                }
            }
            cost.holding = store.holding_cost * held;
            cost.backlog = store.backlog_cost * late;
        }
        for (period, (rates, &imbalance)) in
            problem.rates_in(scenario).iter().zip(&imbalance).enumerate()
        {
            let settlement = rates.settle_beyond(imbalance, dust[period]);
            cost.idle += rates.idle * settlement.idle;
            cost.unmet += rates.unmet * settlement.unmet;
            cost.spot += rates.spot_cost(&settlement);
            let stock = stocks.get(period).copied().unwrap_or(0.0);
            record(PeriodOutcome { period, settlement, stock });
        }
        cost
    }
}
