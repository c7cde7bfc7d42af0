//! A fit with a store on a long horizon, where no tableau could hold the stock.
//!
//! The evaluator's own pass along the periods gives the cost of any volumes and its gradient. Over
//! so many periods the cost is nearly smooth, so a quasi-Newton method (BFGS) comes close fast.

use std::rc::Rc;

use evenkeel_problem::{Store, plan_stock};

use super::fit::{Residuals, SAVINGS_TO_COME, TRIES_AT_TRUE_COSTS};
use super::smooth_fit::{Method, Variable, columns, set_volumes};
use crate::basis::Basis;
use crate::subproblem::Subproblem;
use crate::vector::{add_scaled, dot, minus};
use crate::work::WorkMeter;

/// A step that saves less than this share of the cost ends the fit. Choosing other contracts then
/// gains far more than further steps would.
const CONVERGED: f64 = 2e-5;
/// BFGS learns the curvature in about a step for each variable. It gets two each, and these.
const EXTRA_STEPS: usize = 10;
/// The most trials in a line search, each of which is a pass along the periods.
const MOST_TRIALS: usize = 8;
/// A step is too short while the slope is still above this share of what it was (weak Wolfe rule).
const WOLFE_CURVATURE: f64 = 0.7;
/// A short step grows by this factor, and a bracket is cut at one part in so many.
const BRACKET_FACTOR: f64 = 3.0;
/// The work of a pass, for each period.
const WORK_A_PERIOD: usize = 200;

#[derive(Clone)]
pub struct QuasiNewton<'a> {
    whole: &'a Subproblem<'a>,
    store: &'a Store,
    /// At the end of the last fit.
    residuals: Rc<Residuals>,
}

struct Point {
    volumes: Vec<f64>,
    cost: f64,
    gradient: Vec<f64>,
    residuals: Residuals,
}

impl<'a> QuasiNewton<'a> {
    pub fn new(whole: &'a Subproblem<'a>, store: &'a Store) -> Self {
        Self { whole, store, residuals: Rc::default() }
    }

    async fn evaluate(&self, variables: &mut [Variable], volumes: &[f64]) -> Point {
        let instance = self.whole.instance;
        let classes = &self.whole.classes;
        let scale = &instance.scale;
        let lengths = &instance.problem.lengths;
        let mut cost = set_volumes(variables, volumes);
        let mut levels = vec![0.0; classes.len()];
        for variable in variables.iter() {
            add_scaled(&mut levels, variable.volume * scale.volume, &variable.column);
        }
        let mut residuals = Residuals::zero(classes.len());
        for demand in &instance.demands {
            let each = demand.overloads.iter().zip(&classes.of_period);
            let overloads: Vec<f64> =
                each.map(|(overload, &class)| overload - levels[class as usize]).collect();
            let rates = instance.rates_in(demand);
            let plan = plan_stock(self.store, rates, lengths, &overloads);
            let periods = plan.periods(self.store, rates, lengths, &overloads);
            for (period, (imbalance, period_cost)) in periods.enumerate() {
                let length = lengths[period];
                let class = classes.of_period[period] as usize;
                cost += demand.weight * period_cost / scale.cost;
                residuals.duals[class] += demand.weight * scale.price(plan.prices[period]);
                residuals.shortfalls[class] +=
                    demand.weight * length / lengths.mean() * imbalance / scale.volume;
            }
            self.whole.shared.work.spend(WORK_A_PERIOD * overloads.len()).await;
        }
        Point {
            volumes: variables.iter().map(|variable| variable.volume).collect(),
            cost,
            gradient: variables.iter().map(|it| projected_slope(it, &residuals.duals)).collect(),
            residuals,
        }
    }

    /// A step along `direction` that lowers the cost, and is not too short.
    async fn line_search(
        &self,
        variables: &mut [Variable],
        from: &Point,
        direction: &[f64],
    ) -> Option<Point> {
        let slope = dot(&from.gradient, direction);
        let mut too_short = 0.0;
        let mut too_long = f64::INFINITY;
        let mut length = 1.0;
        let mut best = None;
        for _ in (0..MOST_TRIALS).take_while(|_| slope < 0.0) {
            let mut volumes = from.volumes.clone();
            add_scaled(&mut volumes, length, direction);
            let point = self.evaluate(variables, &volumes).await;
            if point.cost >= best.as_ref().map_or(from.cost, |best: &Point| best.cost) {
                too_long = length;
            } else if dot(&point.gradient, direction) < WOLFE_CURVATURE * slope {
                too_short = length;
                best = Some(point);
            } else {
                return Some(point);
            }
            length = match too_long.is_finite() {
                true => too_short + (too_long - too_short) / BRACKET_FACTOR,
                false => BRACKET_FACTOR * length,
            };
        }
        best
    }
}

/// The cost's slope in a volume, or 0 if the volume cannot move the way that it falls.
fn projected_slope(variable: &Variable, duals: &[f64]) -> f64 {
    let Variable { volume, range, .. } = *variable;
    let saving = dot(&variable.column, duals);
    let upwards = range.slopes[usize::from(volume >= 0.0)] - saving;
    let downwards = range.slope(volume) - saving;
    let up = if volume < range.high { upwards.min(0.0) } else { 0.0 };
    let down = if volume > range.low { downwards.max(0.0) } else { 0.0 };
    up + down
}

/// An estimate of the inverse of the cost's Hessian, row by row.
struct InverseHessian(Vec<Vec<f64>>);

impl InverseHessian {
    /// That of least squares, which is the first guess.
    fn of_least_squares(basis: &Basis, count: usize) -> Self {
        let entry = |row: usize, column: usize| {
            basis.combinations.iter().map(|each| each[row] * each[column]).sum()
        };
        Self((0..count).map(|row| (0..count).map(|column| entry(row, column)).collect()).collect())
    }

    fn times(&self, vector: &[f64]) -> Vec<f64> {
        self.0.iter().map(|row| dot(row, vector)).collect()
    }

    /// The BFGS update, after a `step` over which the gradient changed by `change`.
    fn update(&mut self, step: &[f64], change: &[f64]) {
        let curvature = dot(step, change);
        if curvature > 0.0 {
            let predicted = self.times(change);
            let factor = 1.0 + dot(change, &predicted) / curvature;
            for (index, row) in self.0.iter_mut().enumerate() {
                add_scaled(row, (factor * step[index] - predicted[index]) / curvature, step);
                add_scaled(row, -step[index] / curvature, &predicted);
            }
        }
    }
}

impl Method for QuasiNewton<'_> {
    const TRIES: usize = TRIES_AT_TRUE_COSTS;

    async fn optimise(
        &mut self,
        variables: &mut [Variable],
        cutoff: f64,
        meter: &WorkMeter,
    ) -> f64 {
        let count = variables.len();
        let classes = &self.whole.classes;
        let basis = Basis::of(&columns(variables), &classes.sizes);
        let mut inverse = InverseHessian::of_least_squares(&basis, count);
        drop(basis);
        meter.spend(2 * count * count * classes.len()).await;

        let volumes: Vec<f64> = variables.iter().map(|variable| variable.volume).collect();
        let mut point = self.evaluate(variables, &volumes).await;
        for _ in 0..2 * count + EXTRA_STEPS {
            let direction: Vec<f64> = inverse.times(&point.gradient).iter().map(|it| -it).collect();
            let Some(next) = self.line_search(variables, &point, &direction).await else { break };
            let step = minus(&next.volumes, &point.volumes);
            inverse.update(&step, &minus(&next.gradient, &point.gradient));
            let saving = point.cost - next.cost;
            point = next;
            // One step tells less than the simplex method's several, so it counts double.
            let lowest_to_come = point.cost - 2.0 * SAVINGS_TO_COME * saving;
            if saving < CONVERGED * point.cost.abs() || lowest_to_come > cutoff {
                break;
            }
        }
        set_volumes(variables, &point.volumes);
        self.residuals = Rc::new(point.residuals);
        point.cost
    }

    fn residuals(&self, _: &[Variable]) -> Residuals {
        Residuals::clone(&self.residuals)
    }
}
