//! When a contract delivers, held as spans so that a year's shape stays small.

use std::ops::Range;

use crate::lengths::Lengths;

/// Periods in a row that deliver the same share of the volume.
#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub periods: Range<usize>,
    pub share: f64,
}

/// The share of a contract's volume that each period delivers. Spans are in order and above 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shape {
    spans: Vec<Span>,
}

impl Shape {
    /// Adds periods after those that are there.
    #[inline]
    pub fn push(&mut self, periods: Range<usize>, share: f64) {
        match self.spans.last_mut() {
            _ if share == 0.0 || periods.is_empty() => {}
            Some(last) if last.periods.end == periods.start && last.share == share => {
                last.periods.end = periods.end;
            }
            _ => self.spans.push(Span { periods, share }),
        }
    }

    /// Fully on in these stretches, which are in order.
    pub fn on(stretches: impl IntoIterator<Item = Range<usize>>) -> Self {
        let mut shape = Self::default();
        stretches.into_iter().for_each(|periods| shape.push(periods, 1.0));
        shape
    }

    pub fn from_shares(shares: impl IntoIterator<Item = f64>) -> Self {
        let mut shape = Self::default();
        shares.into_iter().enumerate().for_each(|(at, share)| shape.push(at..at + 1, share));
        shape
    }

    pub fn spans(&self) -> &[Span] {
        &self.spans
    }

    /// The units that a volume of 1 delivers over the horizon.
    pub fn delivery(&self, lengths: &Lengths) -> f64 {
        self.spans.iter().map(|span| span.share * lengths.sum(span.periods.clone())).sum()
    }

    pub fn is_never_on(&self) -> bool {
        self.spans.is_empty()
    }

    /// Adds what `volume` delivers to each period's total.
    pub fn deliver(&self, volume: f64, totals: &mut [f64]) {
        for span in &self.spans {
            totals[span.periods.clone()].iter_mut().for_each(|total| *total += volume * span.share);
        }
    }

    pub fn shares(&self, periods: usize) -> Vec<f64> {
        let mut shares = vec![0.0; periods];
        self.deliver(1.0, &mut shares);
        shares
    }

    /// The shares in some periods, which are in order.
    pub fn shares_at(&self, periods: &[usize]) -> Vec<f64> {
        let mut spans = self.spans.iter().peekable();
        let share_at = |period: &usize| {
            while spans.next_if(|span| span.periods.end <= *period).is_some() {}
            spans.peek().filter(|span| span.periods.contains(period)).map_or(0.0, |span| span.share)
        };
        periods.iter().map(share_at).collect()
    }

    /// The part from `start` on, with periods counted from there.
    pub fn after(&self, start: usize) -> Self {
        let mut part = Self::default();
        for Span { periods, share } in &self.spans {
            part.push(
                periods.start.saturating_sub(start)..periods.end.saturating_sub(start),
                *share,
            );
        }
        part
    }

    /// The `k`-th period of each unbroken run delivers `k / (ramp + 1)` of its share, up to all.
    pub fn ramped(self, ramp: usize) -> Self {
        if ramp == 0 {
            return self;
        }
        let mut ramped = Self::default();
        let mut run = 0..0;
        for Span { periods, share } in self.spans {
            run = if run.end == periods.start { run.start } else { periods.start }..periods.end;
            let full_from = run.start.saturating_add(ramp).clamp(periods.start, periods.end);
            for period in periods.start..full_from {
                let reached = (period - run.start + 1) as f64 / (ramp as f64 + 1.0);
                ramped.push(period..period + 1, share * reached);
            }
            ramped.push(full_from..periods.end, share);
        }
        ramped
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_run_ramps_from_its_own_start_even_where_its_share_changes() {
        let shape = Shape::from_shares([1.0, 1.0, 1.0, 1.0, 0.0, 0.5, 1.0, 1.0]).ramped(3);
        assert_eq!(shape.shares(8), [0.25, 0.5, 0.75, 1.0, 0.0, 0.125, 0.5, 0.75]);
    }
}
