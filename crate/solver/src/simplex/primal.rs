//! The primal simplex method, with long steps, after Barrodale and Roberts.
//!
//! Every variable's value is on its piece, and the basic ones are on segments, whose slopes are
//! their prices. A step takes a nonbasic variable whose price is off its piece, and moves it for as
//! long as that lowers the cost.

use std::hint::select_unpredictable;

use super::curve::{beside, segment_beyond};
use super::line_search::{Mover, lowest_point};
use super::tableau::{Seat, Side, Step, Tableau};
use super::{Hull, dot, within};
use crate::tolerance;

/// The fewest rows that a line search looks at first.
const FIRST_LOOK: usize = 12;

impl Tableau<'_> {
    /// Starts the method from the values that the variables have.
    pub fn start_primal(&mut self) {
        (0..self.seats.len()).for_each(|variable| self.locate(variable));
    }

    /// Gives a contract another curve, which has no walls.
    pub fn reshape(&mut self, variable: usize, hull: Hull) {
        self.set_curve(variable, hull);
        self.locate(variable);
    }

    /// Puts a variable on the piece for its value.
    fn locate(&mut self, variable: usize) {
        let curve = self.curve(variable);
        let piece = curve.piece_at(self.value(variable));
        match self.seats[variable] {
            Seat::Row(row) => {
                let right_is_open = curve.slopes(piece).1.is_finite();
                self.put_on_segment(row as usize, segment_beyond(piece, right_is_open));
            }
            Seat::Column(column) => self.put_nonbasic(column as usize, piece),
            Seat::Retired => {}
        }
    }

    fn put_on_segment(&mut self, row: usize, segment: usize) {
        self.put_basic(row, segment);
        self.basic.prices[row] = self.curves.of(self.basic.slots[row].variable).slopes(segment).0;
    }

    /// Takes out a contract that has been brought to 0.
    pub fn remove(&mut self, variable: usize) {
        if let Seat::Row(row) = self.seats[variable] {
            let size = |column: &usize| self.column(*column)[row as usize].abs();
            let columns = 0..self.nonbasic.slots.len();
            if let Some(column) = columns.max_by(|a, b| size(a).total_cmp(&size(b))) {
                self.pivot(row as usize, column);
                self.locate(self.basic.slots[row as usize].variable as usize);
            }
        }
        if let Seat::Column(column) = self.seats[variable] {
            self.retire(column as usize);
        }
    }

    /// The sum of all the curves at the variables' values.
    pub fn cost(&self) -> f64 {
        let of_side = |side: &Side| -> f64 {
            let each = side.slots.iter().zip(&side.values);
            each.map(|(slot, &value)| {
                self.curves.of(slot.variable).cost(slot.piece as usize, value)
            })
            .sum()
        };
        of_side(&self.basic) + of_side(&self.nonbasic)
    }

    /// Prices the nonbasic variables. Gives the one whose move descends most steeply, and its rate
    /// of descent: positive to the right, negative to the left.
    fn entering_column(&mut self, leeway: f64) -> Option<(usize, f64)> {
        let (mut best, mut steepest) = (None, 0.0);
        for column in 0..self.nonbasic.slots.len() {
            let price = -dot(self.column(column), &self.basic.prices);
            self.nonbasic.prices[column] = price;
            let slot = self.nonbasic.slots[column];
            let descent = price - within(price, slot.low, slot.high);
            if descent.abs() > leeway {
                let steepness =
                    descent * descent / (1.0 + dot(self.column(column), self.column(column)));
                if steepness > steepest {
                    (best, steepest) = (Some((column, descent)), steepness);
                }
            }
        }
        best
    }

    /// The variables that meet a corner as `column` moves by `sign`, each on its segment at the
    /// lowest point; the step to there; and which of them stops it.
    fn search_line(
        &self,
        column: usize,
        sign: f64,
        descent: f64,
    ) -> Option<(Vec<Mover<'_>>, f64, usize)> {
        let (entering, entries) = (self.nonbasic.slots[column], self.column(column));
        let (mut meetings, mut count) = (vec![(0.0, 0); self.rows()], 0);
        for (row, ((slot, value), entry)) in
            self.basic.slots.iter().zip(&self.basic.values).zip(entries).enumerate()
        {
            let step = (select_unpredictable(sign * entry > 0.0, slot.high, slot.low) - value)
                / (sign * entry);
            meetings[count] = (step, row as u32);
            count += usize::from((entry.abs() > tolerance::PIVOT) & (step < f64::INFINITY));
        }
        meetings.truncate(count);

        // Most steps are short, so at first only the rows with a corner close ahead take part.
        let mut near = FIRST_LOOK + count / 16;
        loop {
            let horizon = match near < count {
                true => meetings.select_nth_unstable_by(near, |a, b| a.0.total_cmp(&b.0)).1.0,
                false => f64::INFINITY,
            };
            let (curve, value) = (self.curves.of(entering.variable), self.nonbasic.values[column]);
            let segment = segment_beyond(entering.piece as usize, sign > 0.0);
            let mut movers = Vec::with_capacity(near.min(count) + 1);
            movers.extend(Mover::new(None, curve, segment, value, sign));
            movers.extend(meetings.iter().take(near).filter_map(|&(_, row)| {
                let (slot, value) =
                    (self.basic.slots[row as usize], self.basic.values[row as usize]);
                let curve = self.curves.of(slot.variable);
                Mover::new(
                    Some(row),
                    curve,
                    slot.piece as usize,
                    value,
                    sign * entries[row as usize],
                )
            }));
            match lowest_point(&mut movers, descent) {
                Some((step, stopper)) if step <= horizon => return Some((movers, step, stopper)),
                _ if near >= count => return None,
                _ => near *= 6,
            }
        }
    }

    /// One iteration, which sets `saving` to a rough guess at what it saved. Prices may be off
    /// their piece by `leeway`.
    pub fn primal_step(&mut self, saving: &mut f64, leeway: f64) -> Step {
        let Some((column, descent)) = self.entering_column(leeway) else {
            self.refresh_values();
            return Step::Optimal;
        };
        let (value, sign) = (self.nonbasic.values[column], descent.signum());
        let mut segment = segment_beyond(self.nonbasic.slots[column].piece as usize, sign > 0.0);
        let Some((movers, step, stopper)) =
            self.search_line(column, sign, descent.abs() - leeway / 2.0)
        else {
            return Step::Stuck;
        };
        *saving = descent.abs() * step / 2.0;

        let stopper = movers[stopper];
        let (leaving, corner) = (stopper.row, beside(stopper.segment(), stopper.rightwards()));
        let has_moved_on = |mover: &&Mover| {
            mover
                .row
                .is_none_or(|row| self.basic.slots[row as usize].piece as usize != mover.segment())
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
            self.curves.of(self.nonbasic.slots[column].variable).values(corner).0;
        Step::Moved
    }
}
