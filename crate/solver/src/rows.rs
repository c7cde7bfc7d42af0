//! The periods as rows of a simplex tableau: what each costs, given the level delivered to it.

use evenkeel_problem::Store;

use crate::classes::Classes;
use crate::instance::{Demand, Instance};
use crate::row_cost::{Load, row_cost};
use crate::simplex::{Curve, Envelope, Knot, Tableau};
use crate::tolerance;
use crate::vector::norm_max;

/// Volumes of this many largest overloads are beyond any that help, yet safe to compute with.
const FAR: f64 = 16.0;

#[derive(Clone)]
pub struct Rows {
    /// A curve for each row, and then for each stock variable.
    pub curves: Vec<Vec<Knot>>,
    /// Each row's class.
    pub class: Vec<u32>,
    /// The periods that each row stands for, weighted by their scenarios.
    pub weight: Vec<f64>,
    /// The level at which each row costs least.
    pub ideal: Vec<f64>,
    /// What each stock variable adds to the rows' levels, column after column.
    pub stock_columns: Vec<f64>,
    /// The rounding in any level, which the primal tolerances come on top of.
    pub level_rounding: f64,
    /// A size that no useful value comes near.
    pub far: f64,
    /// The sum of the rows' steepest slopes, which no contract's dual can exceed.
    steepest: f64,
}

impl Rows {
    /// A row for each class, in all scenarios at once. It leaves out any store.
    pub fn pooled(instance: &Instance, classes: &Classes) -> Self {
        let mut loads: Vec<Vec<Load>> = (0..classes.len()).map(|_| Vec::new()).collect();
        for demand in &instance.demands {
            for (period, &class) in classes.of_period.iter().enumerate() {
                loads[class as usize].push(load(instance, demand, period));
            }
        }
        let curves = loads.iter().map(|loads| row_cost(loads, &instance.scale)).collect();
        let class = (0..classes.len() as u32).collect();
        Self::new(instance, curves, class, classes.sizes.clone(), Vec::new())
    }

    /// A row and a stock variable for each period of each scenario.
    pub fn with_store(instance: &Instance, classes: &Classes, store: &Store) -> Self {
        let periods = instance.periods();
        let scale = &instance.scale;
        let lengths = &instance.problem.lengths;
        let stock_unit = scale.volume * lengths.mean();
        let rows = periods * instance.demands.len();
        let mut curves = Vec::new();
        let mut stock_curves = Vec::new();
        let mut weights = Vec::new();
        let mut stock_columns = vec![0.0; rows * rows];
        for demand in &instance.demands {
            for period in 0..periods {
                let length = lengths[period];
                let row = curves.len();
                let mut load = load(instance, demand, period);
                if period == 0 {
                    load.overload -= store.opening / length;
                }
                curves.push(row_cost(&[load], scale));
                weights.push(demand.weight * length / lengths.mean());
                let held = |stock: f64| {
                    (stock / stock_unit, demand.weight * length * store.cost(stock) / scale.cost)
                };
                let holding = Envelope::of(store.corners(period, periods).map(held), f64::INFINITY);
                stock_curves.push(holding.curve().0.to_vec());
                // Stock takes capacity from its own period and gives it to the next.
                stock_columns[row * rows + row] = -lengths.mean() / length;
                if period + 1 < periods {
                    stock_columns[row * rows + row + 1] = lengths.mean() / lengths[period + 1];
                }
            }
        }
        curves.extend(stock_curves);
        let class = classes.of_period.repeat(instance.demands.len());
        Self::new(instance, curves, class, weights, stock_columns)
    }

    /// Rows that stand for no periods. The first `count` of the curves are theirs.
    pub fn bare(curves: Vec<Vec<Knot>>, count: usize, far: f64) -> Self {
        let (weight, ideal, stock_columns) = Default::default();
        let (class, level_rounding, steepest) = (vec![0; count], 0.0, f64::INFINITY);
        Self { curves, class, weight, ideal, stock_columns, level_rounding, far, steepest }
    }

    /// A size that no useful volume comes near.
    pub fn far_for(instance: &Instance) -> f64 {
        FAR * (instance.largest_overload() / instance.scale.volume).max(1.0)
    }

    fn new(
        instance: &Instance,
        curves: Vec<Vec<Knot>>,
        class: Vec<u32>,
        weight: Vec<f64>,
        stock_columns: Vec<f64>,
    ) -> Self {
        let rows = || curves[..class.len()].iter().map(|knots| Curve(knots));
        let cheapest_level = |curve: Curve| curve.minimiser(curve.clamp_dual(0.0), 0.0, 0.0).1;
        let ideal: Vec<f64> = rows().map(cheapest_level).collect();
        let steepness =
            |curve: Curve| curve.clamp_dual(f64::MAX).abs().max(curve.clamp_dual(f64::MIN).abs());
        let steepest = rows().map(steepness).sum::<f64>().max(1.0);
        let largest = instance.largest_overload() / instance.scale.volume;
        let dust = instance.demands.iter().map(|demand| norm_max(&demand.dust)).fold(0.0, f64::max);
        let level_rounding = tolerance::ROUNDING * largest + dust / instance.scale.volume;
        let far = Self::far_for(instance);
        Self { curves, class, weight, ideal, stock_columns, level_rounding, far, steepest }
    }

    pub fn len(&self) -> usize {
        self.class.len()
    }

    /// A slope too steep to be worth climbing, for a contract with these slopes of its own. It
    /// stands in for a bound, so that the primal method itself brings a volume into its range.
    pub fn exact_penalty(&self, slopes: [f64; 2]) -> f64 {
        2.0 * (self.steepest + slopes[0].abs() + slopes[1].abs())
    }

    /// A column by class, as a column by row.
    pub fn spread(&self, by_class: &[f64]) -> Vec<f64> {
        self.class.iter().map(|&class| by_class[class as usize]).collect()
    }

    /// A tableau with no contract in it.
    pub fn tableau(&self) -> Tableau<'_> {
        Tableau::new(&self.curves, self.len(), &self.stock_columns)
    }
}

pub fn load<'a>(instance: &'a Instance, demand: &Demand, period: usize) -> Load<'a> {
    Load {
        weight: demand.weight,
        overload: demand.overloads[period],
        dust: demand.dust[period],
        rates: &instance.rates_in(demand)[period],
    }
}
