//! The convex envelope of a few points, which is a contract's cost in a relaxation.

use super::curve::{Curve, Knot};

/// A contract has at most five corners: 0, and the least and the largest volume on each side.
const MOST_KNOTS: usize = 5 + 2;

/// Held inline, so that a node of the search copies fast.
#[derive(Clone, Copy, Debug)]
pub struct Envelope {
    knots: [Knot; MOST_KNOTS],
    len: usize,
}

impl Envelope {
    /// Of `(value, cost)` points in rising order, with slopes of ±`outside` beyond them.
    pub fn of(points: impl IntoIterator<Item = (f64, f64)>, outside: f64) -> Self {
        let mut knots = [Knot::start(-outside); MOST_KNOTS];
        let mut len = 1;
        for (at, cost) in points {
            if len > 1 && knots[len - 1].at == at {
                if knots[len - 1].cost <= cost {
                    continue;
                }
                len -= 1;
            }
            while len > 1 {
                let last = knots[len - 1];
                let slope = (cost - last.cost) / (at - last.at);
                if len == 2 || slope > knots[len - 2].slope {
                    knots[len - 1].slope = slope;
                    break;
                }
                len -= 1;
            }
            knots[len] = Knot { at, slope: outside, cost };
            len += 1;
        }
        knots[len] = Knot::END;
        Self { knots, len: len + 1 }
    }

    pub fn curve(&self) -> Curve<'_> {
        Curve(&self.knots[..self.len])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_passes_under_points_that_would_make_it_concave() {
        let points = [(-4.0, 2.0), (-1.0, 2.0), (0.0, 0.0), (1.0, 2.0), (8.0, 2.0)];
        let envelope = Envelope::of(points, f64::INFINITY);
        let curve = envelope.curve();
        assert_eq!([-2.0, 0.0, 4.0].map(|at| curve.cost_at(at)), [1.0, 0.0, 1.0]);
        assert_eq!([-1.0, 0.1, 1.0].map(|dual| curve.lagrangian(dual, 0.0)), [-2.0, 0.0, -6.0]);
    }
}
