//! Rows for a cost that is known only by its tangents (Benders cuts), as under risk.
//!
//! Row 0 is the first tangent, which is paid in full. One more variable, the *surplus*, is what the
//! cost lies above that. Each other row holds the surplus above one later tangent:
//!
//! `surplus − (tangent − first tangent) ≥ 0`
//!
//! The rows are as many at every node, and a new cut takes the place of one that is slack.

use std::rc::Rc;

use crate::rows::Rows;
use crate::simplex::{BoundSum, Knot};
use crate::tolerance;
use crate::vector::{add_scaled, dot, norm_1};

/// The variables between the rows and the contracts: the surplus, and one that is fixed at 1.
const SURPLUS: usize = 0;
const ONE: usize = 1;
const BESIDE_CONTRACTS: usize = 2;

/// So many rows for each dimension of the cost, and so many more. A corner needs one a dimension,
/// and with less room than this the method forgets cuts that it soon needs again.
const ROWS_A_DIMENSION: usize = 2;
const SPARE_ROWS: usize = 12;

/// A tangent as a function of the scaled volumes.
#[derive(Clone)]
pub struct Cut {
    pub intercept: f64,
    pub slopes: Vec<f64>,
    /// The weights of the scenarios in it.
    pub weights: Rc<[f64]>,
}

impl Cut {
    pub fn at(&self, volumes: &[f64]) -> f64 {
        self.intercept + dot(&self.slopes, volumes)
    }

    /// The sum of the sizes of its terms.
    pub fn size(&self) -> f64 {
        self.intercept.abs() + norm_1(&self.slopes)
    }
}

/// The rows for a cost of so many dimensions. Their levels count in `unit`s of scaled cost.
pub fn rows_for_cuts(dimensions: usize, unit: f64, far: f64) -> Rows {
    let corner = |at, slope| Knot { at, slope, cost: 0.0 };
    let from = |corner| vec![Knot::start(f64::NEG_INFINITY), corner, Knot::END];
    let count = ROWS_A_DIMENSION * dimensions + SPARE_ROWS;
    let mut curves = vec![from(corner(0.0, 0.0)); count];
    curves[0] = vec![Knot::start(unit), corner(0.0, unit), Knot::END];
    curves.extend([from(corner(0.0, unit)), from(corner(1.0, f64::INFINITY))]);
    Rows::bare(curves, count, far)
}

/// The cuts that one node holds.
#[derive(Clone)]
pub struct Cuts {
    first: Rc<Cut>,
    unit: f64,
    /// What each variable that is no row adds to the rows, column after column.
    columns: Vec<f64>,
    slots: Vec<Slot>,
    added: usize,
}

#[derive(Clone)]
struct Slot {
    weights: Rc<[f64]>,
    /// How many cuts had been added when this one was last binding.
    last_binding: usize,
}

impl Cuts {
    pub fn new(rows: &Rows, first: Cut) -> Self {
        let (count, unit) = (rows.len(), rows.curves[0][0].slope);
        let mut columns = vec![0.0; count * (BESIDE_CONTRACTS + first.slopes.len())];
        columns[SURPLUS * count..][1..count].fill(1.0);
        let terms = [&first.intercept].into_iter().chain(&first.slopes);
        for (entry, term) in columns[ONE * count..].iter_mut().step_by(count).zip(terms) {
            *entry = term / unit;
        }
        let slots = vec![Slot { weights: first.weights.clone(), last_binding: 0 }; count];
        Self { first: Rc::new(first), unit, columns, slots, added: 0 }
    }

    fn rows(&self) -> usize {
        self.slots.len()
    }

    fn column(&self, index: usize) -> &[f64] {
        &self.columns[index * self.rows()..][..self.rows()]
    }

    /// The columns that a tableau starts with.
    pub fn shared_columns(&self) -> &[f64] {
        &self.columns[..BESIDE_CONTRACTS * self.rows()]
    }

    pub fn shape(&self, contract: usize) -> &[f64] {
        self.column(BESIDE_CONTRACTS + contract)
    }

    /// What a variable of the tableau adds to a row.
    pub fn entry(&self, row: usize, variable: usize) -> f64 {
        self.column(variable - self.rows())[row]
    }

    /// The cost that a tableau with these values of its variables takes the periods to have.
    pub fn relaxed_cost(&self, value: impl Fn(usize) -> f64) -> f64 {
        self.unit * (value(0) + value(self.rows() + SURPLUS))
    }

    /// A difference in scaled cost that moves a row by `level`.
    pub fn cost_of(&self, level: f64) -> f64 {
        self.unit * level
    }

    /// Puts `cut` in the row that has been slack the longest, and gives that row.
    pub fn add(&mut self, cut: &Cut, is_slack: impl Fn(usize) -> bool) -> Option<usize> {
        self.added += 1;
        let rows = self.rows();
        for row in (1..rows).filter(|&row| !is_slack(row)) {
            self.slots[row].last_binding = self.added;
        }
        let slack = (1..rows).filter(|&row| is_slack(row));
        let row = slack.min_by_key(|&row| self.slots[row].last_binding)?;
        self.slots[row] = Slot { weights: cut.weights.clone(), last_binding: self.added };
        let first = &self.first;
        let rounding = tolerance::BOUND_ROUNDING * (first.intercept.abs() + cut.intercept.abs());
        self.columns[ONE * rows + row] = (first.intercept - cut.intercept + rounding) / self.unit;
        let entries = self.columns.iter_mut().skip(BESIDE_CONTRACTS * rows + row).step_by(rows);
        for (entry, (first, own)) in entries.zip(first.slopes.iter().zip(&cut.slopes)) {
            *entry = (first - own) / self.unit;
        }
        Some(row)
    }

    /// Scales the cuts' duals down where rounding has made them worth more than the surplus costs.
    pub fn make_feasible(&self, row_duals: &mut [f64]) {
        let worth = -row_duals[1..].iter().sum::<f64>();
        if worth > self.unit {
            row_duals[1..].iter_mut().for_each(|dual| *dual *= self.unit / worth);
        }
    }

    /// Adds the intercepts' part of the bound at these duals; the surplus adds nothing. It gives up
    /// the rounding in each contract's dual, times the largest size that its volume may `reach`,
    /// since a steep first tangent leaves no digits for the gentle slopes of later ones.
    pub fn add_intercepts(
        &self,
        bound: &mut BoundSum,
        row_duals: &[f64],
        reach: impl Iterator<Item = f64>,
    ) {
        self.column(ONE).iter().zip(row_duals).for_each(|(entry, dual)| bound.add(entry * dual));
        bound.allow_for(self.unit);
        for (contract, reach) in reach.enumerate().filter(|(_, reach)| *reach > 0.0) {
            let terms =
                self.shape(contract).iter().zip(row_duals).map(|(it, dual)| (it * dual).abs());
            bound.add(-tolerance::ROUNDING * (2.0 * self.unit + terms.sum::<f64>()) * reach);
        }
    }

    /// The scenarios' weights under which the mean cost has the tangent that these duals mix.
    pub fn weights(&self, row_duals: &[f64]) -> Vec<f64> {
        let mut mixed = vec![0.0; self.first.weights.len()];
        let mut left = 1.0;
        for (slot, dual) in self.slots.iter().zip(row_duals).skip(1) {
            let share = (-dual / self.unit).max(0.0).min(left);
            add_scaled(&mut mixed, share, &slot.weights);
            left -= share;
        }
        add_scaled(&mut mixed, left, &self.first.weights);
        mixed
    }
}
