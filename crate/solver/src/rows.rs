//! The periods as rows of a simplex tableau: what each costs, given the level delivered to it.

use super::classes::Classes;
use super::context::Context;
use super::simplex::{Curve, Hull, Knot, Tableau};
use super::tolerance;
use evenkeel_problem::{Rates, Store};

pub(super) struct Rows {
    /// A curve for each row, and then for each stock variable.
    pub curves: Vec<Vec<Knot>>,
    /// Each row's class.
    pub class: Vec<u32>,
    /// The periods that each row stands for, weighted by their scenarios.
    pub weight: Vec<f64>,
    /// The level that each row would like best.
    pub ideal: Vec<f64>,
    /// What each stock variable adds to the rows' levels, column after column.
    pub stock_columns: Vec<f64>,
    /// No contract's price, beyond its own, can be larger than this.
    pub steepest: f64,
    /// How far a value may be off its piece.
    pub slack: f64,
}

/// One period of one scenario.
struct Load<'a> {
    weight: f64,
    /// The work beyond the target, in the user's units.
    overload: f64,
    rates: &'a Rates,
}

impl Rows {
    /// A row for each class, in all scenarios at once. It leaves out any store.
    pub fn pooled(context: &Context, classes: &Classes) -> Self {
        let mut loads: Vec<Vec<Load>> = (0..classes.len()).map(|_| Vec::new()).collect();
        for (weight, overloads) in &context.overloads {
            for ((&overload, rates), &class) in
                overloads.iter().zip(&context.problem.rates).zip(&classes.of_period)
            {
                loads[class as usize].push(Load { weight: *weight, overload, rates });
            }
        }
        let curves = loads.iter().map(|loads| level_cost(context, loads)).collect();
        Self::new(curves, (0..classes.len() as u32).collect(), classes.sizes.clone(), Vec::new())
    }

    /// A row and a stock variable for each period of each scenario.
    pub fn with_store(context: &Context, classes: &Classes, store: &Store) -> Self {
        let (periods, scale) = (context.problem.periods(), context.scale);
        let rows = periods * context.overloads.len();
        let (mut curves, mut stocks, mut weights) = (Vec::new(), Vec::new(), Vec::new());
        let mut stock_columns = vec![0.0; rows * rows];
        for &(weight, ref overloads) in &context.overloads {
            for (period, (overload, rates)) in
                overloads.iter().zip(&context.problem.rates).enumerate()
            {
                let row = curves.len();
                let overload = overload - if period == 0 { store.opening } else { 0.0 };
                curves.push(level_cost(context, &[Load { weight, overload, rates }]));
                weights.push(weight);
                let held = |stock: f64| {
                    (stock / scale.volume, weight * store.holding_cost * stock / scale.cost)
                };
                let (least, most) = store.range(period, periods);
                stocks.push(Hull::of([held(least), held(most)], f64::INFINITY).curve().0.to_vec());
                // Stock takes capacity from its own period and gives it to the next.
                stock_columns[row * rows + row] = -1.0;
                if period + 1 < periods {
                    stock_columns[row * rows + row + 1] = 1.0;
                }
            }
        }
        curves.extend(stocks);
        Self::new(curves, classes.of_period.repeat(context.overloads.len()), weights, stock_columns)
    }

    fn new(
        curves: Vec<Vec<Knot>>,
        class: Vec<u32>,
        weight: Vec<f64>,
        stock_columns: Vec<f64>,
    ) -> Self {
        let rows = || curves[..class.len()].iter().map(|knots| Curve(knots));
        let best = |curve: Curve| curve.lowest(curve.bearable(0.0), 0.0, 0.0).1;
        let ideal: Vec<f64> = rows().map(best).collect();
        let steepness =
            |curve: Curve| curve.bearable(f64::MAX).abs().max(curve.bearable(f64::MIN).abs());
        let steepest = rows().map(steepness).sum::<f64>().max(1.0);
        let largest = ideal.iter().fold(0.0, |most: f64, level| most.max(level.abs()));
        let slack = tolerance::VALUE + tolerance::ROUNDING * largest;
        Self { curves, class, weight, ideal, stock_columns, steepest, slack }
    }

    pub fn len(&self) -> usize {
        self.class.len()
    }

    /// How far a price may be off its piece.
    pub fn leeway(&self) -> f64 {
        tolerance::PRICE * self.steepest
    }

    /// A slope too steep to be worth climbing, for a contract with these rates. It stands in for a
    /// wall, so that the primal method itself brings a volume into its range.
    pub fn wall(&self, rates: [f64; 2]) -> f64 {
        2.0 * (self.steepest + rates[0].abs() + rates[1].abs())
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

/// The cost of delivering one level to all these loads.
fn level_cost(context: &Context, loads: &[Load]) -> Vec<Knot> {
    let scale = context.scale;
    let mut slope = 0.0;
    let mut corners = Vec::with_capacity(loads.len());
    for Load { weight, overload, rates } in loads {
        // The more is delivered, the less the imbalance, so the ladder is mirrored.
        let ladder = rates.ladder();
        slope -= weight * scale.price(ladder.slope_range().1);
        for (corner, slopes) in ladder.corners().iter().zip(ladder.slopes().windows(2)) {
            corners.push((
                (overload - corner) / scale.volume,
                weight * scale.price(slopes[1] - slopes[0]),
            ));
        }
    }
    corners.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let mut knots = Vec::with_capacity(corners.len() + 2);
    knots.push(Knot::start(slope));
    for together in corners.chunk_by(|a, b| a.0 == b.0) {
        slope += together.iter().map(|(_, rise)| rise).sum::<f64>();
        knots.push(Knot { at: together[0].0, slope, cost: 0.0 });
    }

    // Costs are summed outwards from near 0, so that a far corner's rounding stays far.
    let anchor = (1..knots.len())
        .min_by(|&a, &b| knots[a].at.abs().total_cmp(&knots[b].at.abs()))
        .unwrap_or(1);
    let level = knots[anchor].at * scale.volume;
    let cost = |load: &Load| load.weight * load.rates.cost(load.overload - level);
    knots[anchor].cost = loads.iter().map(cost).sum::<f64>() / scale.cost;
    let rise = |knots: &[Knot], at: usize| knots[at].slope * (knots[at + 1].at - knots[at].at);
    (anchor + 1..knots.len())
        .for_each(|at| knots[at].cost = knots[at - 1].cost + rise(&knots, at - 1));
    (1..anchor).rev().for_each(|at| knots[at].cost = knots[at + 1].cost - rise(&knots, at));
    knots.push(Knot::END);
    knots
}
