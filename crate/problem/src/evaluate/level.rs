//! The best level of own capacity beside given contracts.
//!
//! The cost is convex in the level, so bisection on the sign of its slope finds the least.

use super::deliveries::Deliveries;
use super::stock::plan_stock;
use crate::offers::Signed;
use crate::problem::Problem;
use crate::rates::Ladder;

/// A level is rounded to twelve digits if that costs no more than this share, which is rounding.
const SAME_COST: f64 = 4.0 * f64::EPSILON;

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
                let extra = first_where(capacity.room, |extra| slope.at(extra) >= 0.0);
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

    /// Whether more capacity than this would cost less, if it could be had.
    pub fn wants_more_capacity(&self, problem: &Problem) -> bool {
        /// A step that no rounding can hide, as a share of the level.
        const STEP: f64 = 1e-6;
        problem.capacity.is_some_and(|capacity| {
            let step = capacity.lot.unwrap_or(STEP * (capacity.least + self.extra_level).max(1.0));
            let cost = self.total(problem);
            let higher = self.clone().with_extra_level(problem, step).total(problem);
            higher < cost - STEP * STEP * cost.abs()
        })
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
    ladders: Vec<Ladder>,
    /// Each scenario's weight, and its overloads at the lowest level.
    scenarios: Vec<(f64, Vec<f64>)>,
    /// The latest answer, since with lots the bisection asks for one level many times.
    latest: std::cell::Cell<(f64, f64)>,
}

impl<'a> Slope<'a> {
    fn new(problem: &'a Problem, deliveries: &Deliveries) -> Self {
        let scenarios = problem.horizon.scenarios.iter().filter(|each| each.weight > 0.0);
        Self {
            problem,
            ladders: problem.rates.iter().map(|rates| rates.ladder()).collect(),
            scenarios: scenarios.map(|it| (it.weight, deliveries.overload(problem, it))).collect(),
            latest: (f64::NAN, 0.0).into(),
        }
    }

    /// Just above this much extra capacity.
    fn at(&self, extra: f64) -> f64 {
        if self.latest.get().0 != extra {
            let problem = self.problem;
            let own = problem.capacity.map_or(0.0, |it| it.cost * problem.lengths.total());
            let saving =
                |(weight, overloads): &(f64, Vec<f64>)| weight * self.saving(overloads, extra);
            self.latest.set((extra, own - self.scenarios.iter().map(saving).sum::<f64>()));
        }
        self.latest.get().1
    }

    /// What one more unit in every period saves in a scenario.
    fn saving(&self, overloads: &[f64], extra: f64) -> f64 {
        let problem = self.problem;
        let left = overloads.iter().map(|overload| overload - extra);
        let Some(store) = &problem.store else {
            let below = |(imbalance, ladder): (f64, &Ladder)| {
                ladder.slopes()[ladder.corners().partition_point(|&corner| corner < imbalance)]
            };
            return left.zip(&self.ladders).map(below).sum();
        };
        let left: Vec<f64> = left.collect();
        plan_stock(store, &problem.rates, &problem.lengths, &left).prices.iter().sum()
    }
}
