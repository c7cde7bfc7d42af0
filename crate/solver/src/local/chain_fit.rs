//! A fit with a store on a long horizon, where no tableau could hold the stock.
//!
//! The evaluator's own pass along the periods gives the cost of any volumes and its gradient. Over
//! so many periods the cost is nearly smooth, so a quasi-Newton method (BFGS) comes close fast.

use std::rc::Rc;

use super::basis::Basis;
use super::fit::{Allowance, Fit, HOPE, Wishes};
use super::volumes::{Volume, Volumes};
use crate::effort::Effort;
use crate::model::Model;
use crate::simplex::{add_scaled, dot};
use evenkeel_problem::Store;
use evenkeel_problem::plan_stock;

/// A step that gains less than this share of the cost ends the fit.
const SETTLED: f64 = 2e-5;

#[derive(Clone)]
pub(super) struct ChainFit<'a> {
    model: &'a Model<'a>,
    store: &'a Store,
    chosen: Volumes,
    wishes: Rc<Wishes>,
}

struct Point {
    volumes: Vec<f64>,
    cost: f64,
    gradient: Vec<f64>,
    wishes: Wishes,
}

impl<'a> ChainFit<'a> {
    pub fn new(model: &'a Model<'a>, store: &'a Store) -> Self {
        let wishes = Rc::new(Wishes { worth: Vec::new(), shortfall: Vec::new() });
        Self { model, store, chosen: Volumes::default(), wishes }
    }

    async fn point(&mut self, volumes: &[f64], effort: &Effort) -> Point {
        let (context, classes) = (self.model.context, &self.model.classes);
        let (scale, rates) = (context.scale, &context.problem.rates);
        let (mut levels, mut cost) = (vec![0.0; classes.len()], self.chosen.set(volumes));
        for each in &self.chosen.each {
            add_scaled(&mut levels, each.volume * scale.volume, &each.column);
        }
        let mut wishes =
            Wishes { worth: vec![0.0; classes.len()], shortfall: vec![0.0; classes.len()] };
        for (weight, overloads) in &context.overloads {
            let each = overloads.iter().zip(&classes.of_period);
            let left: Vec<f64> =
                each.map(|(overload, &class)| overload - levels[class as usize]).collect();
            let plan = plan_stock(self.store, rates, &left);
            let mut opening = self.store.opening;
            for (period, &closing) in plan.stock.iter().enumerate() {
                let (imbalance, class) =
                    (left[period] + closing - opening, classes.of_period[period] as usize);
                cost += weight
                    * (rates[period].cost(imbalance) + self.store.holding_cost * closing)
                    / scale.cost;
                wishes.worth[class] += weight * scale.price(plan.prices[period]);
                wishes.shortfall[class] += weight * imbalance / scale.volume;
                opening = closing;
            }
            effort.spend(200 * left.len()).await;
        }
        let slope = |&Volume { volume, allowance, ref column, .. }: &Volume| {
            let worth = dot(column, &wishes.worth);
            let slope_on = |side: usize| allowance.rates[side] - worth;
            let up = if volume < allowance.high {
                slope_on(usize::from(volume >= 0.0)).min(0.0)
            } else {
                0.0
            };
            let down = if volume > allowance.low {
                slope_on(usize::from(volume > 0.0)).max(0.0)
            } else {
                0.0
            };
            up + down
        };
        let gradient = self.chosen.each.iter().map(slope).collect();
        let volumes = self.chosen.each.iter().map(|each| each.volume).collect();
        Point { volumes, cost, gradient, wishes }
    }

    /// A step along `direction` that is neither too short nor too long (the weak Wolfe rules).
    async fn step(&mut self, from: &Point, direction: &[f64], effort: &Effort) -> Option<Point> {
        let slope = dot(&from.gradient, direction);
        let (mut short, mut long, mut length) = (0.0, f64::INFINITY, 1.0);
        let mut best = None;
        for _ in (0..8).take_while(|_| slope < 0.0) {
            let mut volumes = from.volumes.clone();
            add_scaled(&mut volumes, length, direction);
            let point = self.point(&volumes, effort).await;
            if point.cost >= best.as_ref().map_or(from.cost, |best: &Point| best.cost) {
                long = length;
            } else if dot(&point.gradient, direction) < 0.7 * slope {
                (short, best) = (length, Some(point));
            } else {
                return Some(point);
            }
            length = if long.is_finite() { (2.0 * short + long) / 3.0 } else { 3.0 * length };
        }
        best
    }
}

impl Fit for ChainFit<'_> {
    fn add(&mut self, column: &Rc<[f64]>, allowance: Allowance) -> usize {
        self.chosen.add(column, allowance)
    }

    fn allow(&mut self, handle: usize, allowance: Allowance) {
        self.chosen.allow(handle, allowance);
    }

    async fn remove(&mut self, handle: usize, _: &Effort) {
        self.chosen.remove(handle);
    }

    async fn optimise(&mut self, to_beat: f64, effort: &Effort) -> f64 {
        let volumes: Vec<f64> = self.chosen.each.iter().map(|each| each.volume).collect();
        let count = volumes.len();
        // The first guess at the inverse curvature is that of least squares: W'W.
        let mixes = Basis::of(&self.chosen.columns(), &self.model.classes.sizes).mixes;
        let entry =
            |row: usize, column: usize| mixes.iter().map(|mix| mix[row] * mix[column]).sum();
        let mut inverse: Vec<Vec<f64>> =
            (0..count).map(|row| (0..count).map(|at| entry(row, at)).collect()).collect();
        let times = |inverse: &[Vec<f64>], vector: &[f64]| {
            inverse.iter().map(|row| dot(row, vector)).collect::<Vec<_>>()
        };
        effort.spend(2 * count * count * self.model.classes.len()).await;

        let mut point = self.point(&volumes, effort).await;
        for _ in 0..10 + 2 * count {
            let direction: Vec<f64> = times(&inverse, &point.gradient).iter().map(|x| -x).collect();
            let Some(next) = self.step(&point, &direction, effort).await else { break };
            let minus =
                |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a - b).collect::<Vec<_>>();
            let (moved, turned) =
                (minus(&next.volumes, &point.volumes), minus(&next.gradient, &point.gradient));
            let (curvature, undone) = (dot(&moved, &turned), times(&inverse, &turned));
            if curvature > 0.0 {
                let stretch = 1.0 + dot(&turned, &undone) / curvature;
                for (index, row) in inverse.iter_mut().enumerate() {
                    add_scaled(row, (stretch * moved[index] - undone[index]) / curvature, &moved);
                    add_scaled(row, -moved[index] / curvature, &undone);
                }
            }
            let saving = std::mem::replace(&mut point, next).cost - point.cost;
            if saving < SETTLED * point.cost.abs() || point.cost - 2.0 * HOPE * saving > to_beat {
                break;
            }
        }
        self.chosen.set(&point.volumes);
        self.wishes = Rc::new(point.wishes);
        point.cost
    }

    fn volume(&self, handle: usize) -> f64 {
        self.chosen.volume(handle)
    }

    fn wishes(&self, _: usize) -> Wishes {
        Wishes { worth: self.wishes.worth.clone(), shortfall: self.wishes.shortfall.clone() }
    }
}
