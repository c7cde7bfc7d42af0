//! The store that carries work done early into later periods, and work done late out of earlier.

/// Stock is work times the lengths of the periods in which it was done, and its costs are for a
/// length of 1. Either `capacity` or `backlog` is above 0.
#[derive(Clone, Copy, Debug)]
pub struct Store {
    pub capacity: f64,
    pub holding_cost: f64,
    /// How far the stock may fall below 0.
    pub backlog: f64,
    pub backlog_cost: f64,
    pub opening: f64,
    /// `None` if it is free.
    pub closing: Option<f64>,
}

impl Store {
    /// The lowest stock.
    pub fn floor(&self) -> f64 {
        0.0 - self.backlog
    }

    /// How far the stock must rise or fall over the horizon. A free closing stock may be 0.
    pub fn required_change(&self) -> f64 {
        (self.closing.unwrap_or(0.0) - self.opening).abs()
    }

    /// The least and the most that may be in stock at the end of `period`.
    pub fn range(&self, period: usize, periods: usize) -> (f64, f64) {
        match self.closing {
            Some(closing) if period + 1 == periods => (closing, closing),
            _ => (self.floor(), self.capacity),
        }
    }

    /// The ends of that range, and between them the stock that costs least to hold.
    pub fn corners(&self, period: usize, periods: usize) -> [f64; 3] {
        let (least, most) = self.range(period, periods);
        [least, 0.0_f64.clamp(least, most), most]
    }

    /// The slope of [`Store::cost`] on the side of 0 where `stock` is.
    #[inline]
    pub fn slope(&self, stock: f64) -> f64 {
        if stock < 0.0 { -self.backlog_cost } else { self.holding_cost }
    }

    /// What it costs to end a period of length 1 with this stock.
    #[inline]
    pub fn cost(&self, stock: f64) -> f64 {
        self.slope(stock) * stock
    }
}
