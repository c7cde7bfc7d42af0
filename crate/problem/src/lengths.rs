//! How much each period counts: its hours where prices are by the hour, and otherwise 1.

use std::ops::{Index, Range};

/// One length a period, each above 0.
#[derive(Clone, Debug)]
pub struct Lengths {
    each: Vec<f64>,
    shortest: f64,
    longest: f64,
    mean: f64,
}

impl Lengths {
    pub fn new(each: Vec<f64>) -> Self {
        let shortest = each.iter().copied().fold(f64::INFINITY, f64::min);
        let longest = each.iter().copied().fold(0.0, f64::max);
        let total = || each.iter().sum::<f64>();
        let mean = if shortest == longest { shortest } else { total() / each.len() as f64 };
        Self { each, shortest, longest, mean }
    }

    /// For prices by the period.
    pub fn ones(periods: usize) -> Self {
        Self { each: vec![1.0; periods], shortest: 1.0, longest: 1.0, mean: 1.0 }
    }

    pub fn each(&self) -> &[f64] {
        &self.each
    }

    pub fn shortest(&self) -> f64 {
        self.shortest
    }

    pub fn longest(&self) -> f64 {
        self.longest
    }

    pub fn total(&self) -> f64 {
        self.sum(0..self.each.len())
    }

    pub fn mean(&self) -> f64 {
        self.mean
    }

    #[inline]
    pub fn sum(&self, periods: Range<usize>) -> f64 {
        if self.shortest == self.longest {
            self.shortest * periods.len() as f64
        } else {
            self.each[periods].iter().sum()
        }
    }
}

impl Index<usize> for Lengths {
    type Output = f64;

    #[inline]
    fn index(&self, period: usize) -> &f64 {
        &self.each[period]
    }
}
