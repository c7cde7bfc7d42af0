//! Convex piecewise-linear costs of one variable.
//!
//! A curve's slope against its variable is a staircase. Its *pieces* are numbered from the left:
//! the even ones are segments, with one slope and a range of values, and the odd ones are corners,
//! with one value and a range of slopes.

use super::within;

/// Where a segment starts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Knot {
    pub at: f64,
    /// From here to the next knot. An infinite slope is a wall.
    pub slope: f64,
    pub cost: f64,
}

impl Knot {
    /// Comes first in every curve, with the slope before the first corner.
    pub const fn start(slope: f64) -> Self {
        Self { at: f64::NEG_INFINITY, slope, cost: f64::NAN }
    }

    /// Comes last in every curve.
    pub const END: Self = Self { at: f64::INFINITY, slope: f64::NAN, cost: f64::NAN };
}

/// [`Knot::start`], one corner or more, and [`Knot::END`].
#[derive(Clone, Copy, Debug)]
pub struct Curve<'a>(pub &'a [Knot]);

impl Curve<'_> {
    fn corners(&self) -> &[Knot] {
        &self.0[1..self.0.len() - 1]
    }

    pub fn last_piece(self) -> usize {
        2 * self.corners().len()
    }

    pub fn values(self, piece: usize) -> (f64, f64) {
        (self.0[piece.div_ceil(2)].at, self.0[piece / 2 + 1].at)
    }

    pub fn slopes(self, piece: usize) -> (f64, f64) {
        (self.0[piece / 2].slope, self.0[piece.div_ceil(2)].slope)
    }

    /// The price nearest to `price` under which the curve has a lowest point.
    pub fn bearable(self, price: f64) -> f64 {
        within(price, self.0[0].slope, self.0[self.corners().len()].slope)
    }

    /// The piece that holds `value`: the corner, if it is at one.
    pub fn piece_at(self, value: f64) -> usize {
        let before = self.corners().partition_point(|corner| corner.at < value);
        2 * before + usize::from(self.0[before + 1].at == value)
    }

    /// The cost of `value`, which lies on `piece`.
    pub fn cost(self, piece: usize, value: f64) -> f64 {
        let (left, right) = (self.0[piece.div_ceil(2)], self.0[piece / 2 + 1]);
        // From the nearer end, since the other may be vastly far.
        let from = if value - left.at <= right.at - value { left } else { right };
        if value == from.at { from.cost } else { from.cost + left.slope * (value - from.at) }
    }

    /// The piece and the value at which `cost − price × value` is lowest. Where slopes within
    /// `leeway` of the price leave a choice, the value is the nearest to `near`.
    pub fn lowest(self, price: f64, leeway: f64, near: f64) -> (usize, f64) {
        let segments = &self.0[..self.0.len() - 1];
        let is_below = |knot: &Knot| knot.slope < price - leeway;
        let first = match segments.len() {
            ..8 => segments.iter().filter(|knot| is_below(knot)).count(),
            _ => segments.partition_point(is_below),
        };
        let level =
            segments[first..].iter().take_while(|knot| knot.slope <= price + leeway).count();
        if level == 0 {
            let corner = first.clamp(1, segments.len() - 1);
            return (2 * corner - 1, self.0[corner].at);
        }
        let segment = (first..first + level - 1).find(|&at| near <= self.0[at + 1].at);
        let segment = segment.unwrap_or(first + level - 1);
        (2 * segment, within(near, self.0[segment].at, self.0[segment + 1].at))
    }

    /// The least of `cost − price × value`, for a bearable price.
    pub fn floor(self, price: f64, leeway: f64) -> f64 {
        let (piece, value) = self.lowest(price, leeway, 0.0);
        self.cost(piece, value) - price * value
    }
}

/// The next piece to the right, or to the left.
pub(super) fn beside(piece: usize, right: bool) -> usize {
    if right { piece + 1 } else { piece - 1 }
}

/// The piece itself if it is a corner, or else the corner that ends it on that side.
pub(super) fn corner_beyond(piece: usize, right: bool) -> usize {
    if piece.is_multiple_of(2) { beside(piece, right) } else { piece }
}

/// The piece itself if it is a segment, or else the segment that starts there on that side.
pub(super) fn segment_beyond(piece: usize, right: bool) -> usize {
    if piece.is_multiple_of(2) { piece } else { beside(piece, right) }
}

/// A curve of up to five corners, held inline so that a node of the search copies fast.
#[derive(Clone, Copy, Debug)]
pub struct Hull {
    knots: [Knot; 7],
    len: usize,
}

impl Hull {
    /// The convex envelope of `(value, cost)` points in rising order, and slopes of ±`outside`
    /// beyond them.
    pub fn of(points: impl IntoIterator<Item = (f64, f64)>, outside: f64) -> Self {
        let mut knots = [Knot::start(-outside); 7];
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
    fn a_hull_passes_under_points_that_would_make_it_concave() {
        let hull =
            Hull::of([(-4.0, 2.0), (-1.0, 2.0), (0.0, 0.0), (1.0, 2.0), (8.0, 2.0)], f64::INFINITY);
        let curve = hull.curve();
        assert_eq!([-2.0, 0.0, 4.0].map(|at| curve.cost(curve.piece_at(at), at)), [1.0, 0.0, 1.0]);
        assert_eq!([-1.0, 0.1, 1.0].map(|price| curve.floor(price, 0.0)), [-2.0, 0.0, -6.0]);
    }
}
