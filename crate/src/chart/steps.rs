//! Outlines of series that hold one value a period, thinned to the screen without losing a peak.

use std::ops::Range;

use super::figure::Point;
use super::{Frame, Ink, Mark, Span};

/// A span, cut into columns no narrower than a screen pixel.
#[derive(Clone, Copy)]
pub(super) struct Columns {
    span: Span,
    count: usize,
}

impl Columns {
    pub fn new(frame: &Frame, pixel_ratio: f64) -> Self {
        let pixels = ((frame.width() * pixel_ratio) as usize).max(1);
        Self { span: frame.span, count: frame.span.range().len().min(pixels) }
    }

    /// The periods in each column. Together they are the span, with none left out.
    pub fn iter(self) -> impl DoubleEndedIterator<Item = Range<usize>> {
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

    /// A stepped line. Where periods are merged, it widens to the band that they cover.
    pub fn line(self, values: &[f64], ink: Ink, width: f64) -> Vec<Mark> {
        let dashed = ink == Ink::Target;
        if !self.are_merged() {
            return vec![Mark::Line {
                points: self.trace(|at| values[at.start]),
                ink,
                width,
                dashed,
            }];
        }
        let (tops, bottoms) =
            (self.trace(|at| highest(&values[at])), self.trace(|at| lowest(&values[at])));
        if tops == bottoms {
            return vec![Mark::Line { points: tops, ink, width: width.min(1.5), dashed }];
        }
        let edge = |points| Mark::Line { points, ink, width: 1.0, dashed: false };
        vec![band(tops.clone(), bottoms.clone(), ink, 0.45), edge(tops), edge(bottoms)]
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
