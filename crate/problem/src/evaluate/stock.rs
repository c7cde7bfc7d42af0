//! The best use of a store, by dynamic programming along the periods.
//!
//! The least cost of ending a period with a given stock is convex and piecewise linear in that
//! stock. A forward pass carries its slopes along, and a backward pass reads off the stocks.

use std::collections::VecDeque;

use crate::lengths::Lengths;
use crate::rates::Rates;
use crate::store::Store;

/// An offset of more than this many full stores is worked into the steps, since its rounding would
/// show in every stock. That is rare where the steps are many, so it costs little.
const LARGEST_OFFSET: f64 = 8.0;

/// So few steps below 0 are lowered one by one, which keeps a vast backlog cost out of any offset.
/// They are more only where that cost is slight.
const MOST_STEPS_TO_LOWER: usize = 16;

pub struct StockPlan {
    /// At each period's end.
    pub stock: Vec<f64>,
    /// What one more unit of work in each period would cost.
    pub prices: Vec<f64>,
}

impl StockPlan {
    /// Each period's imbalance and its cost, holding included, given what the plan was made from.
    #[inline]
    pub fn periods(
        &self,
        store: &Store,
        rates: &[Rates],
        lengths: &Lengths,
        overload: &[f64],
    ) -> impl Iterator<Item = (f64, f64)> {
        let mut opening = store.opening;
        self.stock.iter().enumerate().map(move |(period, &closing)| {
            let length = lengths[period];
            let rise = closing - std::mem::replace(&mut opening, closing);
            let imbalance = overload[period] + rise / length;
            (imbalance, rates[period].cost(imbalance) + store.cost(closing) * length)
        })
    }
}

/// What the backward pass needs to know of one period.
struct Turn {
    /// For each slope of the period's own cost, the opening stock that is worth as much.
    opening_at: [f64; 4],
    /// The slopes at the lowest stock and at the highest, before holding.
    price_range: (f64, f64),
    /// Likewise, at a stock of 0.
    price_at_0: f64,
}

/// The slopes of the cost so far. Each step is `(stock, slope from there on)`, less the offsets,
/// which move all the steps at once.
struct Slopes {
    steps: VecDeque<(f64, f64)>,
    stock_offset: f64,
    slope_offset: f64,
    /// So many of the first steps lay below a stock of 0, and their slopes have this offset too.
    late_steps: usize,
    late_offset: f64,
    floor: f64,
    capacity: f64,
}

impl Slopes {
    fn stock(&self, step: usize) -> f64 {
        let stock = self.steps.get(step).map(|(stock, _)| stock + self.stock_offset);
        stock.map_or(self.capacity, |stock| stock.clamp(self.floor, self.capacity))
    }

    fn slope(&self, step: usize) -> f64 {
        self.steps[step].1 + self.offset_of(step)
    }

    fn offset_of(&self, step: usize) -> f64 {
        if step < self.late_steps {
            self.slope_offset + self.late_offset
        } else {
            self.slope_offset
        }
    }

    fn insert(&mut self, step: usize, stock: f64, slope: f64) {
        self.steps.insert(step, (stock, slope - self.offset_of(step)));
        self.late_steps += usize::from(step < self.late_steps);
    }

    fn first_as_steep(&self, slope: f64) -> usize {
        let (mut low, mut high) = (0, self.steps.len());
        while low < high {
            let middle = low.midpoint(high);
            if self.slope(middle) < slope { low = middle + 1 } else { high = middle }
        }
        low
    }

    /// Takes in a period whose own cost changes slope at the `corners`, as changes in stock.
    fn advance(&mut self, corners: &[f64], slopes: &[f64]) -> Turn {
        let (mut places, mut opening_at) = ([0; 4], [0.0; 4]);
        for (rung, &slope) in slopes.iter().enumerate() {
            places[rung] = self.first_as_steep(slope);
            opening_at[rung] = self.stock(places[rung]);
        }
        // The outer slopes go on for ever, so nothing beyond them is ever used.
        self.steps.truncate(places[corners.len()]);
        self.steps.drain(..places[0]);
        self.late_steps = self.late_steps.saturating_sub(places[0]).min(self.steps.len());
        if self.steps.len() <= 1 {
            self.stock_offset = 0.0;
        }
        if let Some(first) = self.steps.front_mut() {
            first.0 = opening_at[0] - self.stock_offset;
        }
        // The steps between two slopes move by the corner between them. The offset takes the
        // smallest of those moves, since a vast one would leave its rounding in all that follows.
        let nearest =
            corners.iter().copied().min_by(|a, b| a.abs().total_cmp(&b.abs())).unwrap_or(0.0);
        self.stock_offset += nearest;
        for (rung, &corner) in corners.iter().enumerate().rev() {
            let (from, to) = (places[rung] - places[0], places[rung + 1] - places[0]);
            if corner != nearest {
                self.steps.range_mut(from..to).for_each(|step| step.0 += corner - nearest);
            }
            let stock = opening_at[rung + 1] + corner - self.stock_offset;
            self.insert(to, stock, slopes[rung + 1]);
        }
        self.insert(0, f64::NEG_INFINITY, slopes[0]);

        while self.steps.len() > 1 && self.stock(1) <= self.floor {
            self.steps.pop_front();
            self.late_steps = self.late_steps.saturating_sub(1);
        }
        while self.steps.len() > 1 && self.stock(self.steps.len() - 1) >= self.capacity {
            self.steps.pop_back();
            self.late_steps = self.late_steps.min(self.steps.len());
        }
        if self.stock_offset.abs() > LARGEST_OFFSET * (self.capacity - self.floor) {
            self.steps.iter_mut().for_each(|step| step.0 += self.stock_offset);
            self.stock_offset = 0.0;
        }
        let price_range = (self.slope(0), self.slope(self.steps.len() - 1));
        Turn { opening_at, price_range, price_at_0: price_range.0 }
    }

    /// Lowers the slopes below a stock of 0 by `drop`. Gives the slope that was at 0.
    fn bend_at_0(&mut self, drop: f64) -> f64 {
        let zero = 0.0 - self.stock_offset;
        let below = self.steps.partition_point(|step| step.0 < zero);
        let slope = self.slope(below - 1);
        if drop > 0.0 {
            if self.capacity > 0.0 && self.steps.get(below).is_none_or(|next| next.0 > zero) {
                self.insert(below, zero, slope);
            }
            if below > MOST_STEPS_TO_LOWER {
                self.set_late_steps(below);
                self.late_offset -= drop;
            } else {
                self.set_late_steps(0);
                self.late_offset = 0.0;
                self.steps.range_mut(..below).for_each(|step| step.1 -= drop);
            }
        }
        slope
    }

    /// Changes which steps have the late offset, and no slope.
    fn set_late_steps(&mut self, count: usize) {
        let before = std::mem::replace(&mut self.late_steps, count);
        let change = if count < before { self.late_offset } else { -self.late_offset };
        self.steps
            .range_mut(count.min(before)..count.max(before))
            .for_each(|step| step.1 += change);
    }
}

/// The cheapest stocks, given the work beyond the target in each period after contracts.
pub fn plan_stock(
    store: &Store,
    rates: &[Rates],
    lengths: &Lengths,
    overload: &[f64],
) -> StockPlan {
    let (floor, capacity) = (store.floor(), store.capacity);
    let steps = [(floor, f64::NEG_INFINITY), (store.opening, f64::INFINITY)].into();
    let mut cost = Slopes {
        steps,
        stock_offset: 0.0,
        slope_offset: 0.0,
        late_steps: 0,
        late_offset: 0.0,
        floor,
        capacity,
    };
    // A store that holds nothing has no use for its holding cost, which may be vast.
    let holding_cost = if capacity > 0.0 { store.holding_cost } else { 0.0 };
    let advance = |((rates, &length), overload): ((&Rates, &f64), &f64)| {
        let ladder = rates.ladder();
        let count = ladder.corners().len();
        let (mut corners, mut slopes) = ([0.0; 3], [0.0; 4]);
        for (change, corner) in corners.iter_mut().zip(ladder.corners()) {
            *change = (corner - overload) * length;
        }
        slopes.iter_mut().zip(ladder.slopes()).for_each(|(to, from)| *to = from / length);
        let mut turn = cost.advance(&corners[..count], &slopes[..=count]);
        if floor < 0.0 {
            turn.price_at_0 = cost.bend_at_0((holding_cost + store.backlog_cost) * length);
        }
        cost.slope_offset += holding_cost * length;
        turn
    };
    let turns: Vec<Turn> = rates.iter().zip(lengths.each()).zip(overload).map(advance).collect();

    let (mut stock, mut price) = match store.closing {
        None => (cost.stock(cost.first_as_steep(0.0)), 0.0),
        Some(closing) => {
            let step = (0..cost.steps.len()).rfind(|&step| cost.stock(step) <= closing);
            (closing, cost.slope(step.unwrap_or(0)))
        }
    };
    let mut plan = StockPlan { stock: vec![0.0; turns.len()], prices: vec![0.0; turns.len()] };
    for (period, turn) in turns.iter().enumerate().rev() {
        let length = lengths[period];
        let (if_held, if_late) =
            (price - holding_cost * length, price + store.backlog_cost * length);
        price = turn.price_at_0.max(if_held).min(if_late);
        price = price.max(turn.price_range.0).min(turn.price_range.1);
        (plan.stock[period], plan.prices[period]) = (stock, price * length);
        let ladder = rates[period].ladder();
        let rungs = ladder.corners().iter().zip(&turn.opening_at[1..]);
        stock = rungs.fold(turn.opening_at[0], |opening, (corner, &worth_as_much)| {
            opening.max((stock + overload[period] * length - corner * length).min(worth_as_much))
        });
    }
    plan
}
