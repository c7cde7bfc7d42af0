//! The store that carries work done early into later periods.

#[derive(Clone, Copy, Debug)]
pub struct Store {
    /// Above 0.
    pub capacity: f64,
    pub holding_cost: f64,
    pub opening: f64,
    /// `None` if it is free.
    pub closing: Option<f64>,
}

impl Store {
    /// How far the stock must rise or fall over the horizon. A free closing stock may be 0.
    pub fn required_change(&self) -> f64 {
        (self.closing.unwrap_or(0.0) - self.opening).abs()
    }

    /// The least and the most that may be in stock at the end of `period`.
    pub fn range(&self, period: usize, periods: usize) -> (f64, f64) {
        match self.closing {
            Some(closing) if period + 1 == periods => (closing, closing),
            _ => (0.0, self.capacity),
        }
    }
}
