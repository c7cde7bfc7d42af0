//! The condensed tableau that both simplex methods pivot on: `basic = entries × nonbasic`.
//!
//! Variables are numbered: first the shared ones (the rows, then any stock), then the contracts.

use super::{Curve, Hull, Knot, add_scaled};
use crate::tolerance;

/// What one simplex iteration came to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Moved,
    Optimal,
    /// Rounding left no safe pivot.
    Stuck,
}

/// A variable and the piece of its curve that it is on.
#[derive(Clone, Copy, Debug)]
pub(super) struct Slot {
    pub variable: u32,
    pub piece: u32,
    /// The piece's range of values if the variable is basic, and of slopes if it is not.
    pub low: f64,
    pub high: f64,
}

impl Slot {
    /// How far `value` is outside the range; negative inside it.
    pub fn distance(&self, value: f64) -> f64 {
        let (above, below) = (value - self.high, self.low - value);
        if above > below { above } else { below }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Side {
    pub slots: Vec<Slot>,
    pub values: Vec<f64>,
    pub prices: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Seat {
    Row(u32),
    Column(u32),
    /// Fixed at 0 and taken out.
    Retired,
}

#[derive(Clone)]
pub(super) struct Curves<'a> {
    shared: &'a [Vec<Knot>],
    own: Vec<Hull>,
}

impl Curves<'_> {
    pub fn of(&self, variable: u32) -> Curve<'_> {
        match self.shared.get(variable as usize) {
            Some(knots) => Curve(knots),
            None => self.own[variable as usize - self.shared.len()].curve(),
        }
    }
}

#[derive(Clone)]
pub struct Tableau<'a> {
    pub(super) curves: Curves<'a>,
    pub(super) basic: Side,
    pub(super) nonbasic: Side,
    /// Column after column, so that retiring a variable is cheap.
    pub(super) entries: Vec<f64>,
    pub(super) seats: Vec<Seat>,
    /// Whether a large move has left rounding in the basic values.
    pub(super) stale: bool,
}

impl<'a> Tableau<'a> {
    /// The first `rows` of the `shared` variables are basic. Each of the rest has one of `columns`.
    /// Each starts as near to 0 as its curve allows.
    pub fn new(shared: &'a [Vec<Knot>], rows: usize, columns: &[f64]) -> Self {
        let slot =
            |variable: usize| Slot { variable: variable as u32, piece: 0, low: 0.0, high: 0.0 };
        let side = |variables: std::ops::Range<usize>| Side {
            values: vec![0.0; variables.len()],
            prices: vec![0.0; variables.len()],
            slots: variables.map(slot).collect(),
        };
        let others = (shared.len() - rows) as u32;
        let mut tableau = Self {
            curves: Curves { shared, own: Vec::new() },
            basic: side(0..rows),
            nonbasic: side(rows..shared.len()),
            entries: columns.to_vec(),
            seats: (0..rows as u32).map(Seat::Row).chain((0..others).map(Seat::Column)).collect(),
            stale: false,
        };
        for (column, knots) in shared[rows..].iter().enumerate() {
            tableau.shift(column, knots[1].at);
        }
        tableau
    }

    pub fn rows(&self) -> usize {
        self.basic.slots.len()
    }

    /// The work in one iteration, as [`Effort`](crate::effort::Effort) counts it.
    pub fn size(&self) -> usize {
        (self.rows() + 12) * (self.nonbasic.slots.len() + 12)
    }

    pub fn curve(&self, variable: usize) -> Curve<'_> {
        self.curves.of(variable as u32)
    }

    pub fn value(&self, variable: usize) -> f64 {
        match self.seats[variable] {
            Seat::Row(row) => self.basic.values[row as usize],
            Seat::Column(column) => self.nonbasic.values[column as usize],
            Seat::Retired => 0.0,
        }
    }

    pub fn price(&self, variable: usize) -> f64 {
        match self.seats[variable] {
            Seat::Row(row) => self.basic.prices[row as usize],
            Seat::Column(column) => self.nonbasic.prices[column as usize],
            Seat::Retired => 0.0,
        }
    }

    pub(super) fn column(&self, column: usize) -> &[f64] {
        &self.entries[column * self.rows()..][..self.rows()]
    }

    /// Adds a contract at 0, which delivers `shape` to the rows, and gives its number.
    pub fn add(&mut self, shape: &[f64], hull: Hull) -> usize {
        let rows = self.rows();
        let in_row = |slot: &Slot| shape.get(slot.variable as usize).copied().unwrap_or(0.0);
        let mut entries: Vec<f64> = self.basic.slots.iter().map(in_row).collect();
        // A nonbasic row stays put, so the basic variables must make up for what it is delivered.
        for (column, share) in self.nonbasic.slots.iter().map(in_row).enumerate() {
            if share != 0.0 {
                add_scaled(&mut entries, -share, &self.entries[column * rows..][..rows]);
            }
        }
        self.entries.extend(entries);

        let shared = self.curves.shared.len();
        let vacant = self.seats[shared..].iter().position(|&seat| seat == Seat::Retired);
        let variable = shared + vacant.unwrap_or(self.curves.own.len());
        if vacant.is_none() {
            self.seats.push(Seat::Retired);
            self.curves.own.push(hull);
        }
        self.set_curve(variable, hull);
        self.seats[variable] = Seat::Column(self.nonbasic.slots.len() as u32);
        self.nonbasic.slots.push(Slot { variable: variable as u32, piece: 0, low: 0.0, high: 0.0 });
        self.nonbasic.values.push(0.0);
        self.nonbasic.prices.push(0.0);
        variable
    }

    pub(super) fn set_curve(&mut self, variable: usize, hull: Hull) {
        self.curves.own[variable - self.curves.shared.len()] = hull;
    }

    /// Takes out a nonbasic variable that is at 0 for good.
    pub(super) fn retire(&mut self, column: usize) {
        let (rows, last) = (self.rows(), self.nonbasic.slots.len() - 1);
        self.entries.copy_within(last * rows.., column * rows);
        self.entries.truncate(last * rows);
        self.seats[self.nonbasic.slots[last].variable as usize] = Seat::Column(column as u32);
        self.seats[self.nonbasic.slots.swap_remove(column).variable as usize] = Seat::Retired;
        self.nonbasic.values.swap_remove(column);
        self.nonbasic.prices.swap_remove(column);
    }

    pub(super) fn put_basic(&mut self, row: usize, piece: usize) {
        let variable = self.basic.slots[row].variable;
        let (low, high) = self.curves.of(variable).values(piece);
        self.basic.slots[row] = Slot { variable, piece: piece as u32, low, high };
    }

    pub(super) fn put_nonbasic(&mut self, column: usize, piece: usize) {
        let variable = self.nonbasic.slots[column].variable;
        let (low, high) = self.curves.of(variable).slopes(piece);
        self.nonbasic.slots[column] = Slot { variable, piece: piece as u32, low, high };
    }

    /// Moves a nonbasic variable to `value`, and the basic ones with it.
    pub(super) fn shift(&mut self, column: usize, value: f64) {
        let change = value - std::mem::replace(&mut self.nonbasic.values[column], value);
        if change != 0.0 {
            let rows = self.rows();
            add_scaled(&mut self.basic.values, change, &self.entries[column * rows..][..rows]);
            self.stale |= change.abs() > tolerance::LARGE_MOVE;
        }
    }

    /// Computes the basic values afresh if they are stale, and says whether they were.
    pub(super) fn refresh_values(&mut self) -> bool {
        if self.stale {
            let rows = self.rows();
            self.basic.values.fill(0.0);
            for (column, &value) in self.entries.chunks_exact(rows).zip(&self.nonbasic.values) {
                add_scaled(&mut self.basic.values, value, column);
            }
        }
        std::mem::take(&mut self.stale)
    }

    /// Swaps a basic and a nonbasic variable. The caller then puts each on its piece.
    pub(super) fn pivot(&mut self, row: usize, column: usize) {
        let rows = self.rows();
        let (before, rest) = self.entries.split_at_mut(column * rows);
        let (entering, after) = rest.split_at_mut(rows);
        let inverse = 1.0 / entering[row];
        entering.iter_mut().for_each(|entry| *entry *= inverse);
        for part in [before, after] {
            for other in part.chunks_exact_mut(rows) {
                let entry = other[row];
                if entry.abs() > tolerance::ROUNDING {
                    add_scaled(other, -entry, entering);
                }
                other[row] = -entry * inverse;
            }
        }
        entering[row] = inverse;

        let (basic, nonbasic) = (&mut self.basic, &mut self.nonbasic);
        std::mem::swap(&mut basic.slots[row], &mut nonbasic.slots[column]);
        std::mem::swap(&mut basic.values[row], &mut nonbasic.values[column]);
        std::mem::swap(&mut basic.prices[row], &mut nonbasic.prices[column]);
        self.seats[basic.slots[row].variable as usize] = Seat::Row(row as u32);
        self.seats[nonbasic.slots[column].variable as usize] = Seat::Column(column as u32);
    }
}
