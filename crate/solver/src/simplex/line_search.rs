//! How far to move along a line: until the corners passed have used up the rate of descent.
//!
//! That is a weighted median. It is found by selection, so that a row with thousands of corners
//! costs little more than a row with one.

use super::curve::Curve;

/// A variable that moves along the line, and the corners ahead of it.
#[derive(Clone, Copy)]
pub(super) struct Mover<'a> {
    /// Its row, or `None` for the entering variable.
    pub row: Option<u32>,
    curve: Curve<'a>,
    value: f64,
    rate: f64,
    /// The knot that starts its segment.
    knot: usize,
    /// How many of the corners ahead it surely passes, and how many it may.
    passed: usize,
    possible: usize,
}

impl<'a> Mover<'a> {
    /// `None` if no corner lies ahead.
    pub fn new(
        row: Option<u32>,
        curve: Curve<'a>,
        segment: usize,
        value: f64,
        rate: f64,
    ) -> Option<Self> {
        let possible = if rate > 0.0 { curve.last_piece() - segment } else { segment } / 2;
        (possible > 0).then_some(Self {
            row,
            curve,
            value,
            rate,
            knot: segment / 2,
            passed: 0,
            possible,
        })
    }

    /// The knot that starts its segment after so many corners.
    fn knot_after(&self, corners: usize) -> usize {
        if self.rate > 0.0 { self.knot + corners } else { self.knot - corners }
    }

    /// The segment that it has come to.
    pub fn segment(&self) -> usize {
        2 * self.knot_after(self.passed)
    }

    pub fn rightwards(&self) -> bool {
        self.rate > 0.0
    }

    /// The step at which it meets the corner that comes after so many others.
    fn meets(&self, corners: usize) -> f64 {
        let corner = self.knot_after(corners) + usize::from(self.rightwards());
        (self.curve.0[corner].at - self.value) / self.rate
    }

    /// How many corners it has met at a step for which `reached` holds.
    fn corners_met(&self, reached: impl Fn(f64) -> bool) -> usize {
        let mut low = self.passed;
        let mut high = self.possible;
        while low < high {
            let middle = (low + high) / 2;
            if reached(self.meets(middle)) { low = middle + 1 } else { high = middle }
        }
        low
    }

    /// The rate of descent that is lost by going on until so many corners are passed.
    fn loss(&self, corners: usize) -> f64 {
        let slope = |corners| self.curve.0[self.knot_after(corners)].slope;
        (slope(corners) - slope(self.passed)) * self.rate
    }
}

/// Moves each mover on to its segment at the lowest point. Gives the step to there, and the mover
/// that stops at the end of its segment, or `None` if the descent never ends.
pub(super) fn lowest_point(movers: &mut [Mover], mut descent: f64) -> Option<(f64, usize)> {
    // Each mover that may still pass a corner, and how many it has met at the sampled step.
    let mut open: Vec<(u32, u32)> = (0..movers.len() as u32).map(|mover| (mover, 0)).collect();
    let mut stop = None;
    while !open.is_empty() {
        let sample = open[open.len() / 2].0 as usize;
        let step = movers[sample].meets((movers[sample].passed + movers[sample].possible - 1) / 2);
        if step.is_nan() {
            return None;
        }
        let mut loss = 0.0;
        for (mover, met) in &mut open {
            let mover = &movers[*mover as usize];
            *met = mover.corners_met(|at| at <= step) as u32;
            loss += mover.loss(*met as usize);
        }
        let too_far = loss >= descent;
        if too_far {
            stop = Some((step, sample))
        } else {
            descent -= loss
        }
        open.retain(|&(mover, met)| {
            let mover = &mut movers[mover as usize];
            let met = met as usize;
            if !too_far {
                mover.passed = met;
            } else if met > mover.passed && mover.meets(met - 1) == step {
                mover.possible = mover.corners_met(|at| at < step);
            } else {
                mover.possible = met;
            }
            mover.passed < mover.possible
        });
    }
    let (step, sample) = stop?;
    Some((step.max(0.0), share_out_ties(movers, step, descent).unwrap_or(sample)))
}

/// Of the corners met at exactly `step`, passes as many as the descent allows. The fastest mover
/// is left to stop the step, since it makes the safest pivot.
fn share_out_ties(movers: &mut [Mover], step: f64, mut descent: f64) -> Option<usize> {
    let is_tied = |mover: &Mover| {
        let last_segment = if mover.rightwards() { mover.curve.last_piece() } else { 0 };
        mover.segment() != last_segment && mover.meets(mover.passed) == step
    };
    let mut tied: Vec<usize> = (0..movers.len()).filter(|&at| is_tied(&movers[at])).collect();
    tied.sort_by(|&a, &b| movers[a].rate.abs().total_cmp(&movers[b].rate.abs()));
    let (&fastest, slower) = tied.split_last()?;
    for &at in slower {
        descent -= movers[at].loss(movers[at].passed + 1);
        if descent <= 0.0 {
            return Some(at);
        }
        movers[at].passed += 1;
    }
    Some(fastest)
}
