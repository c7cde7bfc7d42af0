//! A family of one shape: a partner's actual offer.

use super::family_shapes::Shapes;
use crate::partition;
use crate::shape::Shape;

pub struct SingleShape {
    pub shape: Shape,
    pub periods: usize,
}

impl Shapes for SingleShape {
    fn count(&self) -> usize {
        1
    }

    fn shape(&self, _: usize) -> Shape {
        self.shape.clone()
    }

    fn labels(&self) -> Vec<u32> {
        partition::number(self.shape.shares(self.periods).into_iter().map(f64::to_bits))
    }

    fn correlate(&self, periods: &[usize], weights: &[f64], sums: &mut [f64]) {
        sums[0] = self.shape.shares_at(periods).iter().zip(weights).map(|(a, b)| a * b).sum();
    }
}
