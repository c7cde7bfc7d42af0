//! The condensed tableau that both simplex methods pivot on: `basic = entries × nonbasic`.
//!
//! Variables are numbered: first the shared ones (the rows, then any stock), then the contracts.

use super::curve::{Curve, Knot};
use super::envelope::Envelope;
use crate::tolerance;
use crate::vector::{add_scaled, dot};

/// A pivot's fixed costs, as the rows and columns that would take as long.
const PIVOT_OVERHEAD: usize = 12;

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
pub(super) struct Placed {
    pub variable: u32,
    pub piece: u32,
    /// The piece's range of values if the variable is basic, and of slopes if it is not.
    pub low: f64,
    pub high: f64,
}

impl Placed {
    /// Until a method starts and puts it on its piece.
    fn nowhere(variable: usize) -> Self {
        Self { variable: variable as u32, piece: 0, low: 0.0, high: 0.0 }
    }

    /// How far `value` is outside the range; negative inside it.
    pub fn distance(&self, value: f64) -> f64 {
        let above = value - self.high;
        let below = self.low - value;
        if above > below { above } else { below }
    }
}

/// The basic variables by row, or the nonbasic ones by column.
#[derive(Clone, Debug, Default)]
pub(super) struct Variables {
    pub placed: Vec<Placed>,
    pub values: Vec<f64>,
    pub duals: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Position {
    /// In this row.
    Basic(u32),
    /// In this column.
    Nonbasic(u32),
    /// Fixed at 0 and taken out.
    Removed,
}

#[derive(Clone)]
pub(super) struct Curves<'a> {
    shared: &'a [Vec<Knot>],
    own: Vec<Envelope>,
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
    pub(super) basic: Variables,
    pub(super) nonbasic: Variables,
    /// Column after column, so that dropping a variable is cheap.
    pub(super) entries: Vec<f64>,
    pub(super) positions: Vec<Position>,
    /// Whether a large move has left rounding in the basic values.
    pub(super) is_stale: bool,
}

impl<'a> Tableau<'a> {
    /// The first `rows` of the `shared` variables are basic. Each of the rest has one of `columns`.
    /// Each starts as near to 0 as its curve allows.
    pub fn new(shared: &'a [Vec<Knot>], rows: usize, columns: &[f64]) -> Self {
        let at_0 = |variables: std::ops::Range<usize>| Variables {
            values: vec![0.0; variables.len()],
            duals: vec![0.0; variables.len()],
            placed: variables.map(Placed::nowhere).collect(),
        };
        let others = (shared.len() - rows) as u32;
        let mut tableau = Self {
            curves: Curves { shared, own: Vec::new() },
            basic: at_0(0..rows),
            nonbasic: at_0(rows..shared.len()),
            entries: columns.to_vec(),
            positions: (0..rows as u32)
                .map(Position::Basic)
                .chain((0..others).map(Position::Nonbasic))
                .collect(),
            is_stale: false,
        };
        for (column, knots) in shared[rows..].iter().enumerate() {
            tableau.shift(column, knots[1].at);
        }
        tableau
    }

    pub fn rows(&self) -> usize {
        self.basic.placed.len()
    }

    /// The work in one iteration, which is about the tableau's size.
    pub fn pivot_work(&self) -> usize {
        (self.rows() + PIVOT_OVERHEAD) * (self.nonbasic.placed.len() + PIVOT_OVERHEAD)
    }

    pub fn curve(&self, variable: usize) -> Curve<'_> {
        self.curves.of(variable as u32)
    }

    pub fn value(&self, variable: usize) -> f64 {
        match self.positions[variable] {
            Position::Basic(row) => self.basic.values[row as usize],
            Position::Nonbasic(column) => self.nonbasic.values[column as usize],
            Position::Removed => 0.0,
        }
    }

    pub fn dual(&self, variable: usize) -> f64 {
        match self.positions[variable] {
            Position::Basic(row) => self.basic.duals[row as usize],
            Position::Nonbasic(column) => self.nonbasic.duals[column as usize],
            Position::Removed => 0.0,
        }
    }

    pub(super) fn column(&self, column: usize) -> &[f64] {
        &self.entries[column * self.rows()..][..self.rows()]
    }

    /// Adds a contract at 0, which delivers `shape` to the rows, and gives its number.
    pub fn add(&mut self, shape: &[f64], envelope: Envelope) -> usize {
        let rows = self.rows();
        let in_row = |placed: &Placed| shape.get(placed.variable as usize).copied().unwrap_or(0.0);
        let mut entries: Vec<f64> = self.basic.placed.iter().map(in_row).collect();
        // A nonbasic row stays put, so the basic variables must make up for what it is delivered.
        for (column, share) in self.nonbasic.placed.iter().map(in_row).enumerate() {
            if share != 0.0 {
                add_scaled(&mut entries, -share, &self.entries[column * rows..][..rows]);
            }
        }
        self.entries.extend(entries);

        let shared = self.curves.shared.len();
        let vacant =
            self.positions[shared..].iter().position(|&position| position == Position::Removed);
        let variable = shared + vacant.unwrap_or(self.curves.own.len());
        if vacant.is_none() {
            self.positions.push(Position::Removed);
            self.curves.own.push(envelope);
        }
        self.set_curve(variable, envelope);
        self.positions[variable] = Position::Nonbasic(self.nonbasic.placed.len() as u32);
        self.nonbasic.placed.push(Placed::nowhere(variable));
        self.nonbasic.values.push(0.0);
        self.nonbasic.duals.push(0.0);
        variable
    }

    /// Whether this variable is basic on a level segment, so that its row can be replaced.
    pub fn is_slack(&self, variable: usize) -> bool {
        let Position::Basic(row) = self.positions[variable] else { return false };
        self.curve(variable).slopes(self.basic.placed[row as usize].piece as usize) == (0.0, 0.0)
    }

    /// Makes a slack row the sum of `factor` times each variable that is no row.
    pub fn replace_row(&mut self, variable: usize, factor: impl Fn(usize) -> f64) {
        let Position::Basic(row) = self.positions[variable] else { return };
        let (row, rows) = (row as usize, self.rows());
        let factor = |placed: &Placed| match placed.variable as usize {
            other if other < rows => 0.0,
            other => factor(other),
        };
        let of_basic: Vec<f64> = self.basic.placed.iter().map(factor).collect();
        for (column, placed) in self.entries.chunks_exact_mut(rows).zip(&self.nonbasic.placed) {
            column[row] = factor(placed) + dot(&of_basic, column);
        }
        // With its value alone computed afresh, each new row would multiply the others' rounding.
        self.is_stale = true;
        self.refresh_values();
        self.basic.duals[row] = 0.0;
    }

    pub(super) fn set_curve(&mut self, variable: usize, envelope: Envelope) {
        self.curves.own[variable - self.curves.shared.len()] = envelope;
    }

    /// Takes out a nonbasic variable that is at 0 for good.
    pub(super) fn drop_column(&mut self, column: usize) {
        let rows = self.rows();
        let last = self.nonbasic.placed.len() - 1;
        self.entries.copy_within(last * rows.., column * rows);
        self.entries.truncate(last * rows);
        self.positions[self.nonbasic.placed[last].variable as usize] =
            Position::Nonbasic(column as u32);
        self.positions[self.nonbasic.placed.swap_remove(column).variable as usize] =
            Position::Removed;
        self.nonbasic.values.swap_remove(column);
        self.nonbasic.duals.swap_remove(column);
    }

    pub(super) fn put_basic(&mut self, row: usize, piece: usize) {
        let variable = self.basic.placed[row].variable;
        let (low, high) = self.curves.of(variable).values(piece);
        self.basic.placed[row] = Placed { variable, piece: piece as u32, low, high };
    }

    pub(super) fn put_nonbasic(&mut self, column: usize, piece: usize) {
        let variable = self.nonbasic.placed[column].variable;
        let (low, high) = self.curves.of(variable).slopes(piece);
        self.nonbasic.placed[column] = Placed { variable, piece: piece as u32, low, high };
    }

    /// Moves a nonbasic variable to `value`, and the basic ones with it.
    pub(super) fn shift(&mut self, column: usize, value: f64) {
        let change = value - std::mem::replace(&mut self.nonbasic.values[column], value);
        if change != 0.0 {
            let rows = self.rows();
            add_scaled(&mut self.basic.values, change, &self.entries[column * rows..][..rows]);
            self.is_stale |= change.abs() > tolerance::LARGE_MOVE;
        }
    }

    /// Computes the basic values afresh if they are stale, and says whether they were.
    pub(super) fn refresh_values(&mut self) -> bool {
        if self.is_stale {
            let rows = self.rows();
            self.basic.values.fill(0.0);
            for (column, &value) in self.entries.chunks_exact(rows).zip(&self.nonbasic.values) {
                add_scaled(&mut self.basic.values, value, column);
            }
        }
        std::mem::take(&mut self.is_stale)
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

        let Self { basic, nonbasic, .. } = self;
        std::mem::swap(&mut basic.placed[row], &mut nonbasic.placed[column]);
        std::mem::swap(&mut basic.values[row], &mut nonbasic.values[column]);
        std::mem::swap(&mut basic.duals[row], &mut nonbasic.duals[column]);
        self.positions[basic.placed[row].variable as usize] = Position::Basic(row as u32);
        self.positions[nonbasic.placed[column].variable as usize] =
            Position::Nonbasic(column as u32);
    }
}
