//! The dual simplex method, with long steps (a bound-flipping ratio test).
//!
//! Every variable has a dual, and is on the piece of its curve that has this slope. The nonbasic
//! ones also have a value on their piece. A step takes a basic variable whose value is off its
//! piece, and moves its dual for as long as that raises the bound.

use std::hint::select_unpredictable;

use super::curve::{beside, corner_beyond, segment_beyond};
use super::envelope::Envelope;
use super::tableau::{Placed, Position, Step, Tableau};
use crate::tolerance;
use crate::vector::{add_scaled, arg_min, dot};

#[derive(Clone, Copy)]
pub struct DualTolerances {
    /// How far a value may be off its piece.
    pub primal: f64,
    /// How far a dual may overshoot a slope, for the sake of a larger pivot.
    pub tie: f64,
}

/// Room to work in, kept from step to step.
#[derive(Default)]
pub struct DualScratch {
    scores: Vec<f64>,
    /// How fast each nonbasic dual moves with the leaving variable's.
    rates: Vec<f64>,
    /// How far that dual can move before each of them meets a slope.
    ratios: Vec<f64>,
}

impl Tableau<'_> {
    /// Starts the method from these duals of the rows, in a tableau that has not yet pivoted.
    /// Gives the bound.
    pub fn start_dual(&mut self, row_duals: &[f64], tolerance: f64) -> f64 {
        let mut bound = 0.0;
        for (row, &dual) in row_duals.iter().enumerate() {
            self.basic.duals[row] = self.curve(row).clamp_dual(dual);
            bound += self.place_by_dual(row, tolerance);
        }
        for column in 0..self.nonbasic.placed.len() {
            self.nonbasic.duals[column] = -dot(self.column(column), &self.basic.duals);
            bound += self.place_by_dual(self.nonbasic.placed[column].variable as usize, tolerance);
        }
        bound
    }

    /// Gives a contract another bounded curve, and says how much that raises the bound.
    pub fn set_dual_curve(&mut self, variable: usize, envelope: Envelope, tolerance: f64) -> f64 {
        let before = self.curve(variable).lagrangian(self.dual(variable), tolerance);
        self.set_curve(variable, envelope);
        let after = self.place_by_dual(variable, tolerance);
        if let Position::Nonbasic(column) = self.positions[variable] {
            self.drop_if_fixed_at_0(column as usize);
        }
        after - before
    }

    /// Puts a variable on the piece for its dual, and gives its share of the bound.
    fn place_by_dual(&mut self, variable: usize, tolerance: f64) -> f64 {
        let curve = self.curve(variable);
        let dual = self.dual(variable);
        let (piece, value) = curve.minimiser(dual, tolerance, self.value(variable));
        let share = curve.cost(piece, value) - dual * value;
        match self.positions[variable] {
            Position::Basic(row) => self.put_basic(row as usize, piece),
            Position::Nonbasic(column) => {
                self.put_nonbasic(column as usize, piece);
                self.shift(column as usize, value);
            }
            Position::Removed => {}
        }
        share
    }

    fn drop_if_fixed_at_0(&mut self, column: usize) {
        let placed = self.nonbasic.placed[column];
        let is_fixed = placed.low == f64::NEG_INFINITY && placed.high == f64::INFINITY;
        if is_fixed && self.nonbasic.values[column] == 0.0 {
            self.drop_column(column);
        }
    }

    /// Steepest-edge pricing: the row that is furthest off its piece for its norm. Given a
    /// `first_row`, the next that is off at all from there on, which breaks a cycle.
    fn leaving_row(
        &self,
        tolerance: f64,
        first_row: Option<usize>,
        scores: &mut Vec<f64>,
    ) -> Option<usize> {
        let rows = self.rows();
        let each = || self.basic.placed.iter().zip(&self.basic.values);
        let is_off =
            |row: &usize| self.basic.placed[*row].distance(self.basic.values[*row]) > tolerance;
        if let Some(first_row) = first_row {
            return (0..rows).map(|row| (row + first_row % rows) % rows).find(is_off);
        }
        (0..rows).find(is_off)?;
        self.row_norms(scores);
        for (score, (placed, &value)) in scores.iter_mut().zip(each()) {
            let distance = placed.distance(value);
            *score = select_unpredictable(distance > tolerance, -distance * distance, 0.0) / *score;
        }
        Some(arg_min(scores).0)
    }

    /// One more than each row's sum of squares.
    fn row_norms(&self, norms: &mut Vec<f64>) {
        let rows = self.rows();
        norms.clear();
        norms.resize(rows, 1.0);
        let mut fours = self.entries.chunks_exact(4 * rows);
        for four in &mut fours {
            let [a, b, c, d] = std::array::from_fn(|at| &four[at * rows..][..rows]);
            for ((((norm, a), b), c), d) in norms.iter_mut().zip(a).zip(b).zip(c).zip(d) {
                *norm += (a * a + b * b) + (c * c + d * d);
            }
        }
        for column in fours.remainder().chunks_exact(rows) {
            norms.iter_mut().zip(column).for_each(|(norm, entry)| *norm += entry * entry);
        }
    }

    /// One iteration, which adds its gain to `bound`.
    pub fn dual_step(
        &mut self,
        bound: &mut f64,
        DualTolerances { primal: tolerance, tie }: DualTolerances,
        first_row: Option<usize>,
        scratch: &mut DualScratch,
    ) -> Step {
        let DualScratch { scores, rates, ratios } = scratch;
        let Some(row) = self.leaving_row(tolerance, first_row, scores) else {
            return if self.refresh_values() { Step::Moved } else { Step::Optimal };
        };
        let leaving = self.basic.placed[row];
        let up = self.basic.values[row] > leaving.high;
        let mut infeasibility = leaving.distance(self.basic.values[row]);
        let sign = if up { 1.0 } else { -1.0 };
        rates.clear();
        rates.extend(self.entries.chunks_exact(self.rows()).map(|column| -sign * column[row]));
        ratios.clear();
        let each = self.nonbasic.placed.iter().zip(&self.nonbasic.duals).zip(rates.iter());
        ratios.extend(each.map(|((placed, &dual), &rate)| ratio(placed, dual, rate, tie)));

        let mut corner = corner_beyond(leaving.piece as usize, up);
        let mut moved = 0.0;
        let mut advance = |to: f64, infeasibility: f64| {
            let to = if to > moved { to } else { moved };
            *bound += infeasibility * (to - std::mem::replace(&mut moved, to));
            to
        };
        // Each segment that is passed takes up some of the infeasibility. The one that takes up
        // the rest becomes basic.
        loop {
            let own = self.curves.of(leaving.variable);
            let own_segment = beside(corner, up);
            let own_ratio = sign * (own.slopes(own_segment).0 - self.basic.duals[row]);
            let (column, nearest) = arg_min(ratios);
            if own_ratio == f64::INFINITY && nearest == f64::INFINITY {
                self.move_duals(row, sign, rates, advance(0.0, 0.0));
                self.put_basic(row, corner);
                return Step::Stuck;
            }
            if own_ratio <= nearest {
                let step = advance(own_ratio, infeasibility);
                let (low, high) = own.values(own_segment);
                if infeasibility <= high - low + tolerance {
                    self.move_duals(row, sign, rates, step);
                    self.put_basic(row, own_segment);
                    return Step::Moved;
                }
                infeasibility -= high - low;
                corner = beside(own_segment, up);
                continue;
            }

            let rate = rates[column];
            let placed = self.nonbasic.placed[column];
            let step = advance(nearest - tie / rate.abs(), infeasibility);
            let segment = segment_beyond(placed.piece as usize, rate > 0.0);
            let (low, high) = self.curves.of(placed.variable).values(segment);
            let value = self.nonbasic.values[column];
            let end = if rate > 0.0 { high } else { low };
            let taken = (end - value) * rate;
            if infeasibility <= taken + tolerance {
                let resting = own.values(corner).0;
                self.move_duals(row, sign, rates, step);
                self.shift(column, value + infeasibility / rate);
                self.basic.values[row] = resting;
                self.pivot(row, column);
                self.put_basic(row, segment);
                self.put_nonbasic(column, corner);
                self.drop_if_fixed_at_0(column);
                return Step::Moved;
            }
            infeasibility -= taken;
            self.shift(column, end);
            self.put_nonbasic(column, beside(segment, rate > 0.0));
            ratios[column] =
                ratio(&self.nonbasic.placed[column], self.nonbasic.duals[column], rate, tie);
        }
    }

    fn move_duals(&mut self, row: usize, sign: f64, rates: &[f64], step: f64) {
        self.basic.duals[row] += sign * step;
        add_scaled(&mut self.nonbasic.duals, step, rates);
    }
}

/// How far the leaving dual can move before a nonbasic one, at `rate`, is `tie` past a slope.
fn ratio(placed: &Placed, dual: f64, rate: f64, tie: f64) -> f64 {
    let room = select_unpredictable(rate > 0.0, placed.high - dual, dual - placed.low);
    let ratio = (room + tie) / rate.abs();
    select_unpredictable(rate.abs() > tolerance::PIVOT, ratio, f64::INFINITY)
}
