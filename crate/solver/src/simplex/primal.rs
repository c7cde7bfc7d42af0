//! The primal simplex method, with long steps, after Barrodale and Roberts.
//!
//! Every variable's value is on its piece, and the basic ones are on segments, whose slopes are
//! their duals. A step takes a nonbasic variable whose dual is off its piece, and moves it for as
//! long as that lowers the cost.

use std::hint::select_unpredictable;

use super::curve::{beside, segment_beyond};
use super::envelope::Envelope;
use super::line_search::{Mover, lowest_point};
use super::tableau::{Position, Step, Tableau, Variables};
use crate::tolerance;
use crate::vector::{clamp, dot, norm_1};

/// Most steps are short, so a line search first looks only at the rows with a corner closest ahead:
/// this many, and one in so many of the rest. It looks at so many times more if it must.
const FIRST_ROWS: usize = 12;
const FIRST_ONE_IN: usize = 16;
const WIDENING: usize = 6;

/// Where a line search ends.
struct LineEnd<'a> {
    /// The variables that meet a corner on the way, each on its segment at the end.
    movers: Vec<Mover<'a>>,
    step: f64,
    /// The index of the mover that blocks the step.
    blocking: usize,
}

impl Tableau<'_> {
    /// Starts the method from the values that the variables have.
    pub fn start_primal(&mut self) {
        (0..self.positions.len()).for_each(|variable| self.place_by_value(variable));
    }

    /// Gives a contract another curve, which has a finite slope everywhere.
    pub fn set_primal_curve(&mut self, variable: usize, envelope: Envelope) {
        self.set_curve(variable, envelope);
        self.place_by_value(variable);
    }

    /// Puts a variable on the piece for its value.
    fn place_by_value(&mut self, variable: usize) {
        let curve = self.curve(variable);
        let piece = curve.piece_at(self.value(variable));
        match self.positions[variable] {
            Position::Basic(row) => {
                let right_is_open = curve.slopes(piece).1.is_finite();
                self.put_on_segment(row as usize, segment_beyond(piece, right_is_open));
            }
            Position::Nonbasic(column) => self.put_nonbasic(column as usize, piece),
            Position::Removed => {}
        }
    }

    fn put_on_segment(&mut self, row: usize, segment: usize) {
        self.put_basic(row, segment);
        self.basic.duals[row] = self.curves.of(self.basic.placed[row].variable).slopes(segment).0;
    }

    /// Takes out a contract that has been brought to 0.
    pub fn remove(&mut self, variable: usize) {
        if let Position::Basic(row) = self.positions[variable] {
            let size = |column: &usize| self.column(*column)[row as usize].abs();
            let columns = 0..self.nonbasic.placed.len();
            if let Some(column) = columns.max_by(|a, b| size(a).total_cmp(&size(b))) {
                self.pivot(row as usize, column);
                self.place_by_value(self.basic.placed[row as usize].variable as usize);
            }
        }
        if let Position::Nonbasic(column) = self.positions[variable] {
            self.drop_column(column as usize);
        }
    }

    /// The sum of all the curves at the variables' values.
    pub fn cost(&self) -> f64 {
        let of_side = |side: &Variables| -> f64 {
            let each = side.placed.iter().zip(&side.values);
            each.map(|(placed, &value)| {
                self.curves.of(placed.variable).cost(placed.piece as usize, value)
            })
            .sum()
        };
        of_side(&self.basic) + of_side(&self.nonbasic)
    }

    /// The size by which rounding in the nonbasic duals goes.
    pub fn basic_dual_norm(&self) -> f64 {
        norm_1(&self.basic.duals)
    }

    /// Steepest-edge pricing. Gives the nonbasic variable whose move descends most steeply, and
    /// what a move to the right saves for each unit.
    fn entering_column(&mut self, tolerance: f64) -> Option<(usize, f64)> {
        let mut best = None;
        let mut steepest = 0.0;
        for column in 0..self.nonbasic.placed.len() {
            let dual = -dot(self.column(column), &self.basic.duals);
            self.nonbasic.duals[column] = dual;
            let placed = self.nonbasic.placed[column];
            let reduced_cost = dual - clamp(dual, placed.low, placed.high);
            if reduced_cost.abs() > tolerance {
                let steepness = reduced_cost * reduced_cost
                    / (1.0 + dot(self.column(column), self.column(column)));
                if steepness > steepest {
                    best = Some((column, reduced_cost));
                    steepest = steepness;
                }
            }
        }
        best
    }

    /// Finds the lowest point as `column` moves by `sign`, at first saving `reduced_cost` a unit.
    fn search_line(&self, column: usize, sign: f64, reduced_cost: f64) -> Option<LineEnd<'_>> {
        let entering = self.nonbasic.placed[column];
        let entries = self.column(column);
        let mut ratios = vec![(0.0, 0); self.rows()];
        let mut count = 0;
        let basic = self.basic.placed.iter().zip(&self.basic.values);
        for (row, ((placed, value), entry)) in basic.zip(entries).enumerate() {
            let end = select_unpredictable(sign * entry > 0.0, placed.high, placed.low);
            let step = (end - value) / (sign * entry);
            ratios[count] = (step, row as u32);
            count += usize::from((entry.abs() > tolerance::PIVOT) & (step < f64::INFINITY));
        }
        ratios.truncate(count);

        let mut near = FIRST_ROWS + count / FIRST_ONE_IN;
        loop {
            let horizon = match near < count {
                true => ratios.select_nth_unstable_by(near, |a, b| a.0.total_cmp(&b.0)).1.0,
                false => f64::INFINITY,
            };
            let curve = self.curves.of(entering.variable);
            let value = self.nonbasic.values[column];
            let segment = segment_beyond(entering.piece as usize, sign > 0.0);
            let mut movers = Vec::with_capacity(near.min(count) + 1);
            movers.extend(Mover::new(None, curve, segment, value, sign));
            movers.extend(ratios.iter().take(near).filter_map(|&(_, row)| {
                let placed = self.basic.placed[row as usize];
                let value = self.basic.values[row as usize];
                let rate = sign * entries[row as usize];
                let curve = self.curves.of(placed.variable);
                Mover::new(Some(row), curve, placed.piece as usize, value, rate)
            }));
            match lowest_point(&mut movers, reduced_cost) {
                Some((step, blocking)) if step <= horizon => {
                    return Some(LineEnd { movers, step, blocking });
                }
                _ if near >= count => return None,
                _ => near *= WIDENING,
            }
        }
    }

    /// One iteration, which sets `saving` to a rough guess at what it saved. Duals may be off their
    /// piece by `relative_tolerance`.
    pub fn primal_step(&mut self, saving: &mut f64, relative_tolerance: f64) -> Step {
        let tolerance = relative_tolerance * self.basic_dual_norm();
        let Some((column, reduced_cost)) = self.entering_column(tolerance) else {
            self.refresh_values();
            return Step::Optimal;
        };
        let value = self.nonbasic.values[column];
        let sign = reduced_cost.signum();
        let mut segment = segment_beyond(self.nonbasic.placed[column].piece as usize, sign > 0.0);
        let Some(LineEnd { movers, step, blocking }) =
            self.search_line(column, sign, reduced_cost.abs() - tolerance / 2.0)
        else {
            return Step::Stuck;
        };
        *saving = reduced_cost.abs() * step / 2.0;

        let blocking = movers[blocking];
        let leaving = blocking.row;
        let corner = beside(blocking.segment(), blocking.rightwards());
        let has_moved_on = |mover: &&Mover| {
            mover
                .row
                .is_none_or(|row| self.basic.placed[row as usize].piece as usize != mover.segment())
        };
        let moved_on: Vec<_> =
            movers.iter().filter(has_moved_on).map(|mover| (mover.row, mover.segment())).collect();
        for (row, reached) in moved_on {
            match row {
                Some(row) => self.put_on_segment(row as usize, reached),
                None => segment = reached,
            }
        }
        self.shift(column, value + sign * step);
        if let Some(row) = leaving {
            self.pivot(row as usize, column);
            self.put_on_segment(row as usize, segment);
        }
        self.put_nonbasic(column, corner);
        self.nonbasic.values[column] =
            self.curves.of(self.nonbasic.placed[column].variable).values(corner).0;
        Step::Moved
    }
}
