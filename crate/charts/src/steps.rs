//! Outlines of series that hold one value a period, thinned to the screen without losing a peak.

use std::ops::Range;

use super::figure::Point;
use super::{Frame, Ink, Mark, Span};

/// A day narrower than this, in CSS pixels, shows no shape: only a moiré against the pixels.
const NARROWEST_DAY: f64 = 6.0;

/// A span, cut into columns no narrower than a screen pixel.
#[derive(Clone, Copy)]
pub(super) struct Columns {
    span: Span,
    count: usize,
    /// Whether each column holds a day or more of shorter periods.
    are_days: bool,
}

impl Columns {
    pub fn new(frame: &Frame, pixel_ratio: f64) -> Self {
        let pixels = ((frame.width() * pixel_ratio) as usize).max(1);
        Self { span: frame.span, count: frame.span.range().len().min(pixels), are_days: false }
    }

    /// Columns of periods, of which a day has `periods_a_day`.
    pub fn over_time(frame: &Frame, pixel_ratio: f64, periods_a_day: usize) -> Self {
        let columns = Self::new(frame, pixel_ratio);
        let days = frame.span.length() / periods_a_day.max(1);
        if periods_a_day > 1 && frame.width() < NARROWEST_DAY * days as f64 {
            Self { count: columns.count.min(days), are_days: true, ..columns }
        } else {
            columns
        }
    }

    /// The periods in each column. Together they are the span, with none left out.
    pub fn iter(self) -> impl Iterator<Item = Range<usize>> {
        // In u64, since periods times pixels can pass WebAssembly's 32 bits.
        let edge = move |column: usize| {
            let offset = column as u64 * self.span.length() as u64 / self.count as u64;
            self.span.start + offset as usize
        };
        (0..self.count).map(move |column| edge(column)..edge(column + 1))
    }

    /// Whether some columns hold several periods.
    pub fn are_merged(self) -> bool {
        self.count < self.span.range().len()
    }

    /// A stepped line through each column's extremes, or for whole days, the band between them.
    pub fn line(self, values: &[f64], ink: Ink, width: f64) -> Vec<Mark> {
        let line = |points| Mark::Line { points, ink, width, dashed: ink == Ink::Target };
        let (tops, bottoms) =
            (self.trace(|at| highest(&values[at])), self.trace(|at| lowest(&values[at])));
        match ink {
            _ if tops == bottoms => vec![line(tops)],
            _ if !self.are_days => vec![line(self.zigzag(values))],
            // Outlines only, since a third band would muddy the other two.
            Ink::Fit | Ink::Target => vec![line(tops), line(bottoms)],
            Ink::Workload => vec![band(tops, bottoms, ink, 0.45)],
            _ => vec![band(tops, bottoms, ink, 0.7)],
        }
    }

    /// Each column's lowest and highest value, in the order in which it runs through them.
    fn zigzag(self, values: &[f64]) -> Vec<Point> {
        let extremes = |column: Range<usize>| {
            let (x, values) = ((column.start + column.end) as f64 / 2.0, &values[column]);
            let (low, high) = ((x, lowest(values)), (x, highest(values)));
            if values.first() <= values.last() { [low, high] } else { [high, low] }
        };
        self.iter().flat_map(extremes).collect()
    }

    /// The area from the lowest of `low` to the highest of `high`.
    pub fn spread(self, low: &[f64], high: &[f64], ink: Ink, opacity: f64) -> Mark {
        band(self.trace(|at| highest(&high[at])), self.trace(|at| lowest(&low[at])), ink, opacity)
    }

    /// The area between two series that may cross.
    pub fn between(self, one: &[f64], other: &[f64], ink: Ink, opacity: f64) -> Mark {
        band(self.trace(|at| one[at.start]), self.trace(|at| other[at.start]), ink, opacity)
    }

    /// The area from zero to each column's peak, upwards or, with a `sign` of −1, downwards.
    pub fn peaks(self, values: &[f64], sign: f64, ink: Ink, opacity: f64) -> Mark {
        let zero = vec![(self.span.start as f64, 0.0), (self.span.end as f64, 0.0)];
        band(self.trace(|at| sign * highest(&values[at]).max(0.0)), zero, ink, opacity)
    }

    /// The corners of the steps through each column's level.
    fn trace(self, level: impl Fn(Range<usize>) -> f64) -> Vec<Point> {
        let mut corners: Vec<Point> = Vec::with_capacity(2 * self.count);
        for column in self.iter() {
            let (start, end, value) = (column.start as f64, column.end as f64, level(column));
            match corners.last_mut() {
                Some(last) if last.1 == value => last.0 = end,
                _ => corners.extend([(start, value), (end, value)]),
            }
        }
        corners
    }
}

fn band(mut outline: Vec<Point>, back: Vec<Point>, ink: Ink, opacity: f64) -> Mark {
    outline.extend(back.into_iter().rev());
    Mark::Area { outline, ink, opacity }
}

pub(super) fn highest(values: &[f64]) -> f64 {
    values.iter().fold(f64::NEG_INFINITY, |most, &value| if value > most { value } else { most })
}

pub(super) fn lowest(values: &[f64]) -> f64 {
    values.iter().fold(f64::INFINITY, |least, &value| if value < least { value } else { least })
}
