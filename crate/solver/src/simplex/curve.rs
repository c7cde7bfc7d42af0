//! Convex piecewise-linear costs of one variable.
//!
//! A curve's slope against its variable is a staircase. Its *pieces* are numbered from the left:
//! the even ones are segments, with one slope and a range of values, and the odd ones are corners,
//! with one value and a range of slopes.

use crate::vector::clamp;

/// Fewer segments than this are quicker to count than to bisect.
const BISECTED_FROM: usize = 8;

/// Where a segment starts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Knot {
    pub at: f64,
    /// From here to the next knot. An infinite slope is a bound on the variable.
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

    /// The nearest dual to `dual` at which `cost − dual × value` has a least value.
    pub fn clamp_dual(self, dual: f64) -> f64 {
        clamp(dual, self.0[0].slope, self.0[self.corners().len()].slope)
    }

    /// The piece that holds `value`: the corner, if it is at one.
    pub fn piece_at(self, value: f64) -> usize {
        let before = self.corners().partition_point(|corner| corner.at < value);
        2 * before + usize::from(self.0[before + 1].at == value)
    }

    /// The cost of `value`, which lies on `piece`.
    pub fn cost(self, piece: usize, value: f64) -> f64 {
        let left = self.0[piece.div_ceil(2)];
        let right = self.0[piece / 2 + 1];
        // From the nearer end, since the other may be vastly far.
        let from = if value - left.at <= right.at - value { left } else { right };
        if value == from.at { from.cost } else { from.cost + left.slope * (value - from.at) }
    }

    /// A slope that holds at `value`, with a corner through which it passes.
    pub fn tangent(self, value: f64) -> Knot {
        let before = self.corners().partition_point(|corner| corner.at < value);
        Knot { slope: self.0[before].slope, ..self.0[before.max(1)] }
    }

    pub fn cost_at(self, value: f64) -> f64 {
        self.cost(self.piece_at(value), value)
    }

    /// The piece and the value at which `cost − dual × value` is lowest. Where slopes within
    /// `tolerance` of the dual leave a choice, the value is the nearest to `near`.
    #[inline]
    pub fn minimiser(self, dual: f64, tolerance: f64, near: f64) -> (usize, f64) {
        let segments = &self.0[..self.0.len() - 1];
        let is_below = |knot: &Knot| knot.slope < dual - tolerance;
        let first = match segments.len() {
            ..BISECTED_FROM => segments.iter().filter(|knot| is_below(knot)).count(),
            _ => segments.partition_point(is_below),
        };
        let level =
            segments[first..].iter().take_while(|knot| knot.slope <= dual + tolerance).count();
        if level == 0 {
            let corner = first.clamp(1, segments.len() - 1);
            return (2 * corner - 1, self.0[corner].at);
        }
        let segment = (first..first + level - 1).find(|&at| near <= self.0[at + 1].at);
        let segment = segment.unwrap_or(first + level - 1);
        (2 * segment, clamp(near, self.0[segment].at, self.0[segment + 1].at))
    }

    /// The least of `cost − dual × value`, for a dual within the slopes.
    pub fn lagrangian(self, dual: f64, tolerance: f64) -> f64 {
        let (piece, value) = self.minimiser(dual, tolerance, 0.0);
        self.cost(piece, value) - dual * value
    }
}

/// The next piece to the right, or to the left.
pub fn beside(piece: usize, right: bool) -> usize {
    if right { piece + 1 } else { piece - 1 }
}

/// The piece itself if it is a corner, or else the corner that ends it on that side.
pub fn corner_beyond(piece: usize, right: bool) -> usize {
    if piece.is_multiple_of(2) { beside(piece, right) } else { piece }
}

/// The piece itself if it is a segment, or else the segment that starts there on that side.
pub fn segment_beyond(piece: usize, right: bool) -> usize {
    if piece.is_multiple_of(2) { piece } else { beside(piece, right) }
}
