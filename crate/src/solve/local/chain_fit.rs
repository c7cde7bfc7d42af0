//! A fit with a store on a long horizon, where no tableau could hold the stock.
//!
//! The evaluator's own pass along the periods gives the cost of any volumes and its gradient. Over
//! so many periods the cost is nearly smooth, so a quasi-Newton method (BFGS) comes close fast.

use std::rc::Rc;

use super::basis::Basis;
use super::fit::{Allowance, Fit, Wishes};
use crate::evaluate::stock::plan_stock;
use crate::problem::Store;
use crate::solve::effort::Effort;
use crate::solve::model::Model;
use crate::solve::simplex::{add_scaled, dot};

/// A step that gains less than this share of the cost ends the fit.
const SETTLED: f64 = 2e-5;

#[derive(Clone)]
pub(super) struct ChainFit<'a> {
    model: &'a Model<'a>,
    store: &'a Store,
    handles: Vec<usize>,
    columns: Vec<Rc<[f64]>>,
    allowances: Vec<Allowance>,
    volumes: Vec<f64>,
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
        Self {
            model,
            store,
            handles: Vec::new(),
            columns: Vec::new(),
            allowances: Vec::new(),
            volumes: Vec::new(),
            wishes,
        }
    }

    fn index(&self, handle: usize) -> usize {
        self.handles.partition_point(|&each| each < handle)
    }

    async fn point(&self, mut volumes: Vec<f64>, effort: &Effort) -> Point {
        let (context, classes) = (self.model.context, &self.model.classes);
        let (scale, rates) = (context.scale, &context.problem.rates);
        let (mut levels, mut cost) = (vec![0.0; classes.len()], 0.0);
        for ((volume, allowance), column) in
            volumes.iter_mut().zip(&self.allowances).zip(&self.columns)
        {
            *volume = volume.max(allowance.low).min(allowance.high);
            add_scaled(&mut levels, *volume * scale.volume, column);
            cost += allowance.cost(*volume);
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
        let slope = |((&volume, allowance), column): ((&f64, &Allowance), &Rc<[f64]>)| {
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
        let gradient = volumes.iter().zip(&self.allowances).zip(&self.columns).map(slope).collect();
        Point { volumes, cost, gradient, wishes }
    }

    /// A step along `direction` that is neither too short nor too long (the weak Wolfe rules).
    async fn step(&self, from: &Point, direction: &[f64], effort: &Effort) -> Option<Point> {
        let slope = dot(&from.gradient, direction);
        let (mut short, mut long, mut length) = (0.0, f64::INFINITY, 1.0);
        let mut best = None;
        for _ in (0..8).take_while(|_| slope < 0.0) {
            let mut volumes = from.volumes.clone();
            add_scaled(&mut volumes, length, direction);
            let point = self.point(volumes, effort).await;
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
        let handle = self.handles.last().map_or(0, |last| last + 1);
        self.handles.push(handle);
        self.columns.push(column.clone());
        self.allowances.push(allowance);
        self.volumes.push(0.0);
        handle
    }

    fn allow(&mut self, handle: usize, allowance: Allowance) {
        let index = self.index(handle);
        self.allowances[index] = allowance;
    }

    async fn remove(&mut self, handle: usize, _: &Effort) {
        let index = self.index(handle);
        self.handles.remove(index);
        self.columns.remove(index);
        self.allowances.remove(index);
        self.volumes.remove(index);
    }

    async fn optimise(&mut self, effort: &Effort) -> f64 {
        let count = self.volumes.len();
        // The first guess at the inverse curvature is that of least squares: W'W.
        let shapes: Vec<&[f64]> = self.columns.iter().map(|column| &column[..]).collect();
        let mixes = Basis::of(&shapes, &self.model.classes.sizes).mixes;
        let entry =
            |row: usize, column: usize| mixes.iter().map(|mix| mix[row] * mix[column]).sum();
        let mut inverse: Vec<Vec<f64>> =
            (0..count).map(|row| (0..count).map(|at| entry(row, at)).collect()).collect();
        let times = |inverse: &[Vec<f64>], vector: &[f64]| {
            inverse.iter().map(|row| dot(row, vector)).collect::<Vec<_>>()
        };
        effort.spend(2 * count * count * self.model.classes.len()).await;

        let mut point = self.point(self.volumes.clone(), effort).await;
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
            if std::mem::replace(&mut point, next).cost - point.cost < SETTLED * point.cost.abs() {
                break;
            }
        }
        (self.volumes, self.wishes) = (point.volumes, Rc::new(point.wishes));
        point.cost
    }

    fn volume(&self, handle: usize) -> f64 {
        self.volumes[self.index(handle)]
    }

    fn wishes(&self, _: usize) -> Wishes {
        Wishes { worth: self.wishes.worth.clone(), shortfall: self.wishes.shortfall.clone() }
    }
}
