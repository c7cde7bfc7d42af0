//! The best level of own capacity beside given contracts.
//!
//! The cost is convex in the level, so bisection on the sign of its slope finds the least. With a
//! store each slope is dear, and crossing the tangents takes a third as many.

use super::deliveries::Deliveries;
use super::stock::plan_stock;
use crate::horizon::Scenario;
use crate::offers::Signed;
use crate::problem::Problem;
use crate::rates::{Ladder, Rates};

/// A level is rounded to twelve digits if that costs no more than this share, which is rounding.
const SAME_COST: f64 = 4.0 * f64::EPSILON;

/// The tangents have met the cost when they are within its rounding: this share of it, and as much
/// again for each so much of the root of the number of its terms.
const MET: f64 = 2e-14;
const ROOT_OF_TERMS: f64 = 8.0;
/// Each crossing about halves the corners that are left, so this is ample.
const MOST_CROSSINGS: usize = 40;

impl Deliveries {
    /// The same contracts with the capacity that then costs least. They have none above the lowest
    /// level so far.
    pub fn at_best_level(self, problem: &Problem) -> Self {
        let Some(capacity) = problem.capacity.filter(|it| it.room > 0.0) else { return self };
        let slope = Slope::new(problem, &self);
        let candidates = match capacity.lot {
            Some(lot) => {
                let most = (capacity.room / lot).round();
                let lots = first_where(most, |lots| slope.at(lots.floor() * lot) >= 0.0).floor();
                vec![(lots - 1.0).max(0.0) * lot, lots * lot]
            }
            None => {
                let extra = slope.where_tangents_meet(capacity.room);
                let extra =
                    extra.unwrap_or_else(|| first_where(capacity.room, |it| slope.at(it) >= 0.0));
                let round = format!("{:.11e}", capacity.least + extra).parse().unwrap_or(0.0);
                let round = (round - capacity.least).clamp(0.0, capacity.room);
                vec![round, extra, extra.next_down().max(0.0)]
            }
        };
        let priced = candidates.into_iter().map(|extra| {
            let deliveries = self.clone().with_extra_level(problem, extra);
            (deliveries.total(problem), deliveries)
        });
        let is_cheaper = |cost: f64, than: f64| cost < than - SAME_COST * than.abs();
        let best = priced.reduce(|best, next| if is_cheaper(next.0, best.0) { next } else { best });
        best.expect("there are candidates").1
    }

    /// The same contracts with so much capacity above the lowest level.
    pub fn with_extra_level(self, problem: &Problem, volume: f64) -> Self {
        let family = problem.offers.capacity().filter(|_| volume > 0.0);
        let level = family.map(|family| Signed { offer: family.offers.start, volume });
        self.with(problem, level.as_slice())
    }
}

/// The least number from 0 to `most` of which `holds` is true, or else `most`. Floats of one sign
/// are in the order of their bits, so this ends on a corner of the cost exactly.
fn first_where(most: f64, holds: impl Fn(f64) -> bool) -> f64 {
    let (mut low, mut high) = (0, most.to_bits());
    while low < high {
        let middle = low.midpoint(high);
        if holds(f64::from_bits(middle)) { high = middle } else { low = middle + 1 }
    }
    f64::from_bits(low)
}

/// The cost's slope in the level.
struct Slope<'a> {
    problem: &'a Problem,
    /// For each list of rates.
    ladders: Vec<Vec<Ladder>>,
    /// Each with its overloads at the lowest level.
    scenarios: Vec<(&'a Scenario, Vec<f64>)>,
    /// The latest answer, since with lots the bisection asks for one level many times.
    latest: std::cell::Cell<(f64, f64)>,
}

impl<'a> Slope<'a> {
    fn new(problem: &'a Problem, deliveries: &Deliveries) -> Self {
        let scenarios = problem.likely_scenarios();
        let ladders = |rates: &Vec<Rates>| rates.iter().map(Rates::ladder).collect();
        Self {
            problem,
            ladders: problem.rates.iter().map(ladders).collect(),
            scenarios: scenarios.map(|it| (it, deliveries.overload(problem, it))).collect(),
            latest: (f64::NAN, 0.0).into(),
        }
    }

    /// Just above this much extra capacity.
    fn at(&self, extra: f64) -> f64 {
        if self.latest.get().0 != extra {
            self.latest.set((extra, self.tangent(extra).slope));
        }
        self.latest.get().1
    }

    /// The best extra capacity up to `room`, by Kelley's cutting planes. `None` without a store, if
    /// it is not between 0 and the largest overload, or if rounding hides it, as a penalty's does.
    fn where_tangents_meet(&self, room: f64) -> Option<f64> {
        self.problem.store?;
        let overloads = self.scenarios.iter().flat_map(|(_, overloads)| overloads);
        let largest = overloads.fold(0.0, |most, &it| if it > most { it } else { most });
        let (mut left, mut right) = (self.tangent(0.0), self.tangent(largest.min(room)));
        if left.slope >= 0.0 || (right.slope < 0.0 && right.extra == room) {
            return Some(if left.slope >= 0.0 { 0.0 } else { room });
        }
        let terms = self.problem.periods() * self.scenarios.len();
        let met = MET * (1.0 + (terms as f64).sqrt() / ROOT_OF_TERMS);
        for _ in 0..MOST_CROSSINGS {
            let rise = right.cost - left.cost - right.slope * (right.extra - left.extra);
            let extra = left.extra + rise / (left.slope - right.slope);
            if !(right.slope >= 0.0 && (left.extra..=right.extra).contains(&extra)) {
                return None;
            }
            let next = self.tangent(extra);
            let rounding = f64::EPSILON * (left.cost.abs() + right.cost.abs());
            let above = next.cost - (left.cost + left.slope * (extra - left.extra));
            if above.abs() + rounding <= met * next.cost.abs() {
                return Some(extra);
            }
            if next.slope < 0.0 { left = next } else { right = next }
        }
        None
    }

    fn tangent(&self, extra: f64) -> Tangent {
        let problem = self.problem;
        let own = problem.capacity.map_or(0.0, |it| it.cost * problem.lengths.total());
        let in_scenario = |(scenario, overloads): &(&Scenario, Vec<f64>)| {
            let (cost, saving) = self.cost_and_saving(scenario, overloads, extra);
            ((scenario.weight, cost), saving)
        };
        let (costs, savings): (Vec<_>, Vec<f64>) = self.scenarios.iter().map(in_scenario).unzip();
        let (mut cost, mut saving) = (own * extra, 0.0);
        for (index, weight) in problem.risk.weights(&costs).into_iter().enumerate() {
            cost += weight * costs[index].1;
            saving += weight * savings[index];
        }
        Tangent { extra, cost, slope: own - saving }
    }

    /// What a scenario's periods cost with this much extra capacity, and what a unit more saves.
    fn cost_and_saving(&self, scenario: &Scenario, overloads: &[f64], extra: f64) -> (f64, f64) {
        let problem = self.problem;
        let rates = problem.rates_in(scenario);
        let left = overloads.iter().map(|overload| overload - extra);
        let Some(store) = &problem.store else {
            let below = |(imbalance, ladder): (f64, &Ladder)| ladder.slope_below(imbalance);
            let saving = left.clone().zip(&self.ladders[scenario.rate_list]).map(below).sum();
            let costs = left.zip(rates).map(|(imbalance, rates)| rates.cost(imbalance));
            return (if problem.weighs_risk() { costs.sum() } else { 0.0 }, saving);
        };
        let left: Vec<f64> = left.collect();
        let plan = plan_stock(store, rates, &problem.lengths, &left);
        let costs = plan.periods(store, rates, &problem.lengths, &left).map(|(_, cost)| cost);
        (costs.sum(), plan.prices.iter().sum())
    }
}

struct Tangent {
    extra: f64,
    /// Of that capacity and of the periods, which are counted only with a store or risk.
    cost: f64,
    slope: f64,
}
