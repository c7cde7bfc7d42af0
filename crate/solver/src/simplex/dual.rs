//! The dual simplex method, with long steps.
//!
//! Every variable has a price, and is on the piece of its curve that has this slope. The nonbasic
//! ones also have a value on their piece. A step takes a basic variable whose value is off its
//! piece, and moves its price for as long as that raises the bound.

use std::hint::select_unpredictable;

use super::curve::{beside, corner_beyond, segment_beyond};
use super::tableau::{Seat, Slot, Step, Tableau};
use super::{Hull, add_scaled, dot};
use crate::tolerance;

/// Room to work in, kept from step to step.
#[derive(Default)]
pub struct DualScratch {
    scores: Vec<f64>,
    /// How fast each nonbasic price moves with the leaving variable's.
    rates: Vec<f64>,
    /// How far that price can move before each of them meets a slope.
    reaches: Vec<f64>,
}

impl Tableau<'_> {
    /// Starts the method from these prices of the rows, in a tableau that has not yet pivoted.
    /// Gives the bound.
    pub fn start_dual(&mut self, row_prices: &[f64], leeway: f64) -> f64 {
        let mut bound = 0.0;
        for (row, &price) in row_prices.iter().enumerate() {
            self.basic.prices[row] = self.curve(row).bearable(price);
            bound += self.settle(row, leeway);
        }
        for column in 0..self.nonbasic.slots.len() {
            self.nonbasic.prices[column] = -dot(self.column(column), &self.basic.prices);
            bound += self.settle(self.nonbasic.slots[column].variable as usize, leeway);
        }
        bound
    }

    /// Gives a contract another curve between walls, and says how much that raises the bound.
    pub fn recost(&mut self, variable: usize, hull: Hull, leeway: f64) -> f64 {
        let before = self.curve(variable).floor(self.price(variable), leeway);
        self.set_curve(variable, hull);
        let after = self.settle(variable, leeway);
        if let Seat::Column(column) = self.seats[variable] {
            self.retire_if_closed(column as usize);
        }
        after - before
    }

    /// Puts a variable on the piece for its price, and gives its share of the bound.
    fn settle(&mut self, variable: usize, leeway: f64) -> f64 {
        let (curve, price) = (self.curve(variable), self.price(variable));
        let (piece, value) = curve.lowest(price, leeway, self.value(variable));
        let share = curve.cost(piece, value) - price * value;
        match self.seats[variable] {
            Seat::Row(row) => self.put_basic(row as usize, piece),
            Seat::Column(column) => {
                self.put_nonbasic(column as usize, piece);
                self.shift(column as usize, value);
            }
            Seat::Retired => {}
        }
        share
    }

    fn retire_if_closed(&mut self, column: usize) {
        let slot = self.nonbasic.slots[column];
        let walled_in = slot.low == f64::NEG_INFINITY && slot.high == f64::INFINITY;
        if walled_in && self.nonbasic.values[column] == 0.0 {
            self.retire(column);
        }
    }

    /// The row that is furthest off its piece for its norm. Given a `turn`, the next that is off
    /// at all from there on, which breaks a cycle.
    fn leaving_row(&self, slack: f64, turn: Option<usize>, scores: &mut Vec<f64>) -> Option<usize> {
        let rows = self.rows();
        let each = || self.basic.slots.iter().zip(&self.basic.values);
        let is_off = |row: &usize| self.basic.slots[*row].distance(self.basic.values[*row]) > slack;
        if let Some(turn) = turn {
            return (0..rows).map(|row| (row + turn) % rows).find(is_off);
        }
        (0..rows).find(is_off)?;
        self.row_norms(scores);
        for (score, (slot, &value)) in scores.iter_mut().zip(each()) {
            let distance = slot.distance(value);
            *score = select_unpredictable(distance > slack, -distance * distance, 0.0) / *score;
        }
        Some(least(scores).0)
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

    /// One iteration, which adds its gain to `bound`. Values may be off their piece by `slack`.
    pub fn dual_step(
        &mut self,
        bound: &mut f64,
        slack: f64,
        turn: Option<usize>,
        scratch: &mut DualScratch,
    ) -> Step {
        let DualScratch { scores, rates, reaches } = scratch;
        let Some(row) = self.leaving_row(slack, turn, scores) else {
            return if self.refresh_values() { Step::Moved } else { Step::Optimal };
        };
        let (leaving, value) = (self.basic.slots[row], self.basic.values[row]);
        let (up, mut excess) = (value > leaving.high, leaving.distance(value));
        let sign = if up { 1.0 } else { -1.0 };
        rates.clear();
        rates.extend(self.entries.chunks_exact(self.rows()).map(|column| -sign * column[row]));
        reaches.clear();
        let each = self.nonbasic.slots.iter().zip(&self.nonbasic.prices).zip(rates.iter());
        reaches.extend(each.map(|((slot, &price), &rate)| reach(slot, price, rate)));

        let mut corner = corner_beyond(leaving.piece as usize, up);
        let mut moved = 0.0;
        let mut advance = |to: f64, excess: f64| {
            let to = if to > moved { to } else { moved };
            *bound += excess * (to - std::mem::replace(&mut moved, to));
            to
        };
        // Each segment that is passed takes up some of the excess. The one that takes up the rest
        // becomes basic.
        loop {
            let own = self.curves.of(leaving.variable);
            let own_segment = beside(corner, up);
            let own_reach = sign * (own.slopes(own_segment).0 - self.basic.prices[row]);
            let (column, nearest) = least(reaches);
            if own_reach == f64::INFINITY && nearest == f64::INFINITY {
                self.move_prices(row, sign, rates, advance(0.0, 0.0));
                self.put_basic(row, corner);
                return Step::Stuck;
            }
            if own_reach <= nearest {
                let (step, (low, high)) = (advance(own_reach, excess), own.values(own_segment));
                if excess <= high - low + slack {
                    self.move_prices(row, sign, rates, step);
                    self.put_basic(row, own_segment);
                    return Step::Moved;
                }
                (excess, corner) = (excess - (high - low), beside(own_segment, up));
                continue;
            }

            let (rate, slot) = (rates[column], self.nonbasic.slots[column]);
            let step = advance(nearest - tolerance::PRICE_TIE / rate.abs(), excess);
            let segment = segment_beyond(slot.piece as usize, rate > 0.0);
            let (low, high) = self.curves.of(slot.variable).values(segment);
            let (value, end) = (self.nonbasic.values[column], if rate > 0.0 { high } else { low });
            let taken = (end - value) * rate;
            if excess <= taken + slack {
                let resting = own.values(corner).0;
                self.move_prices(row, sign, rates, step);
                self.shift(column, value + excess / rate);
                self.basic.values[row] = resting;
                self.pivot(row, column);
                self.put_basic(row, segment);
                self.put_nonbasic(column, corner);
                self.retire_if_closed(column);
                return Step::Moved;
            }
            excess -= taken;
            self.shift(column, end);
            self.put_nonbasic(column, beside(segment, rate > 0.0));
            reaches[column] =
                reach(&self.nonbasic.slots[column], self.nonbasic.prices[column], rate);
        }
    }

    fn move_prices(&mut self, row: usize, sign: f64, rates: &[f64], step: f64) {
        self.basic.prices[row] += sign * step;
        add_scaled(&mut self.nonbasic.prices, step, rates);
    }
}

/// How far the leaving price can move before a nonbasic one, at `rate`, meets a slope.
fn reach(slot: &Slot, price: f64, rate: f64) -> f64 {
    let room = select_unpredictable(rate > 0.0, slot.high - price, price - slot.low);
    let reach = (room + tolerance::PRICE_TIE) / rate.abs();
    select_unpredictable(rate.abs() > tolerance::PIVOT, reach, f64::INFINITY)
}

/// The place and the size of the least value.
fn least(values: &[f64]) -> (usize, f64) {
    let lesser = |a: f64, b: f64| if b < a { b } else { a };
    // Two passes, since the first has no branch to mispredict and the second only one.
    let (fours, rest) = values.as_chunks::<4>();
    let lanes = fours.iter().fold([f64::INFINITY; 4], |lanes, four| {
        std::array::from_fn(|lane| lesser(lanes[lane], four[lane]))
    });
    let least = lanes.iter().chain(rest).copied().fold(f64::INFINITY, lesser);
    (values.iter().position(|&value| value == least).unwrap_or(0), least)
}
