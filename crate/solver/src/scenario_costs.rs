//! The cost that counts under risk, as a convex function of the level delivered to each class.
//!
//! Risk ties all the periods of a scenario together, so that cost is no sum of rows. The branch and
//! bound learns it from the tangents that are made here.

use evenkeel_problem::{Rates, plan_stock};

use crate::instance::Demand;
use crate::row_cost::row_cost;
use crate::rows::load;
use crate::simplex::{BoundSum, Curve, Knot};
use crate::subproblem::Subproblem;
use crate::traded_cost;
use crate::vector::{add_scaled, dot};

/// Periods are pooled into curves if a class has so many on average. With fewer, the curves would
/// take more memory than they save time.
const PERIODS_TO_POOL: usize = 3;

/// The work for each curve that is looked up, and for each period without a store and with one.
const WORK_A_CURVE: usize = 40;
const WORK_A_PERIOD: [usize; 2] = [60, 250];
/// The work in pooling one period.
const WORK_TO_POOL: usize = 200;

/// A linear function of the classes' levels that is nowhere above the scaled cost of the periods.
pub struct Tangent {
    pub intercept: f64,
    pub slopes: Vec<f64>,
    /// The weights of the scenarios in it.
    pub weights: Vec<f64>,
}

pub struct ScenarioCosts<'a> {
    whole: &'a Subproblem<'a>,
    /// For each scenario, each class's cost. Empty where periods are not pooled.
    curves: Vec<Vec<Vec<Knot>>>,
}

impl<'a> ScenarioCosts<'a> {
    pub async fn new(whole: &'a Subproblem<'a>) -> Self {
        let (instance, classes) = (whole.instance, &whole.classes);
        let pools = instance.problem.store.is_none()
            && instance.periods() >= PERIODS_TO_POOL * classes.len();
        let mut curves = Vec::new();
        for demand in instance.demands.iter().filter(|_| pools) {
            let mut loads: Vec<Vec<_>> = (0..classes.len()).map(|_| Vec::new()).collect();
            for (period, &class) in classes.of_period.iter().enumerate() {
                let mut load = load(instance, demand, period);
                load.weight = 1.0;
                loads[class as usize].push(load);
            }
            curves.push(loads.iter().map(|loads| row_cost(loads, &instance.scale)).collect());
            whole.shared.work.spend(WORK_TO_POOL * instance.periods()).await;
        }
        Self { whole, curves }
    }

    /// The tangent that touches the cost at these scaled levels.
    pub async fn tangent(&self, levels: &[f64]) -> Tangent {
        let instance = self.whole.instance;
        let mut slopes = vec![0.0; levels.len() * instance.demands.len()];
        let (mut intercepts, mut costs) = (Vec::new(), Vec::new());
        let each = instance.demands.iter().zip(slopes.chunks_exact_mut(levels.len()));
        for (index, (demand, slopes)) in each.enumerate() {
            let (intercept, work) = match self.curves.get(index) {
                Some(curves) => (by_curves(curves, levels, slopes), WORK_A_CURVE * levels.len()),
                None => {
                    let a_period = WORK_A_PERIOD[usize::from(instance.problem.store.is_some())];
                    (self.by_periods(demand, levels, slopes), a_period * instance.periods())
                }
            };
            intercepts.push(intercept);
            costs.push((demand.weight, intercept + dot(slopes, levels)));
            self.whole.shared.work.spend(work).await;
        }
        let weights = instance.problem.risk.weights(&costs);
        let mut mean_slopes = vec![0.0; levels.len()];
        let mut intercept = BoundSum::default();
        for (index, own) in slopes.chunks_exact(levels.len()).enumerate() {
            add_scaled(&mut mean_slopes, weights[index], own);
            intercept.add(weights[index] * intercepts[index]);
        }
        Tangent { intercept: intercept.safe_value(), slopes: mean_slopes, weights }
    }

    /// The tangent whose slopes are the nearest to 0 in every period, wherever it touches.
    pub fn gentlest_tangent(&self) -> Tangent {
        let demands = &self.whole.instance.demands;
        let mut slopes = vec![0.0; self.whole.classes.len()];
        let mut intercept = BoundSum::default();
        for demand in demands {
            let prices = vec![0.0; demand.overloads.len()];
            intercept.add(self.at_prices(demand, demand.weight, prices, &mut slopes));
        }
        let weights = demands.iter().map(|demand| demand.weight).collect();
        Tangent { intercept: intercept.safe_value(), slopes, weights }
    }

    /// One scenario's tangent, from the best use of its store and market. Gives the intercept.
    fn by_periods(&self, demand: &Demand, levels: &[f64], slopes: &mut [f64]) -> f64 {
        let instance = self.whole.instance;
        let (problem, scale, rates) =
            (instance.problem, &instance.scale, instance.rates_in(demand));
        let of_period = &self.whole.classes.of_period;
        let left =
            |(overload, &class): (&f64, &u32)| overload - levels[class as usize] * scale.volume;
        let overloads: Vec<f64> = demand.overloads.iter().zip(of_period).map(left).collect();
        let slope = |(rates, &left): (&Rates, &f64)| rates.ladder().slope_below(left);
        let prices = match &problem.store {
            Some(store) => plan_stock(store, rates, &problem.lengths, &overloads).prices,
            None => rates.iter().zip(&overloads).map(slope).collect(),
        };
        self.at_prices(demand, 1.0, prices, slopes)
    }

    /// Adds `weight` times a scenario's tangent at the nearest prices that its periods allow. Gives
    /// the intercept.
    fn at_prices(
        &self,
        demand: &Demand,
        weight: f64,
        mut prices: Vec<f64>,
        slopes: &mut [f64],
    ) -> f64 {
        let instance = self.whole.instance;
        let each = prices.iter_mut().zip(instance.rates_in(demand));
        for ((price, rates), &class) in each.zip(&self.whole.classes.of_period) {
            let (low, high) = rates.ladder().slope_range();
            *price = price.max(low).min(high);
            slopes[class as usize] -= weight * instance.scale.price(*price);
        }
        let mut intercept = BoundSum::default();
        traded_cost::add_scenario(&mut intercept, instance, demand, weight, &prices);
        intercept.safe_value() / instance.scale.cost
    }
}

/// One scenario's tangent, from its classes' curves. Gives the intercept.
fn by_curves(curves: &[Vec<Knot>], levels: &[f64], slopes: &mut [f64]) -> f64 {
    let mut intercept = BoundSum::default();
    for ((knots, &level), slope) in curves.iter().zip(levels).zip(slopes) {
        let through = Curve(knots).tangent(level);
        *slope = through.slope;
        intercept.add(through.cost);
        intercept.add(-through.slope * through.at);
    }
    intercept.safe_value()
}
