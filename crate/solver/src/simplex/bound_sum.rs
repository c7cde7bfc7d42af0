//! A sum that is to be a lower bound, and so keeps account of its own rounding.

use crate::tolerance;

#[derive(Clone, Copy, Default)]
pub struct BoundSum {
    sum: f64,
    /// The sum of the terms' sizes.
    size: f64,
}

impl BoundSum {
    pub fn add(&mut self, term: f64) {
        self.sum += term;
        self.size += term.abs();
    }

    /// Allows for the rounding in terms of this size, which have cancelled before they got here.
    pub fn allow_for(&mut self, size: f64) {
        self.size += size;
    }

    /// The sum less its rounding. Vast terms that cancel so prove nothing about small costs.
    pub fn safe_value(self) -> f64 {
        let value = self.sum - tolerance::BOUND_ROUNDING * self.size;
        if value.is_finite() { value } else { f64::MIN }
    }
}
