//! A chart that is laid out but not yet painted.

use super::{Frame, Ink};

/// Across: periods or bars, where item `i` lies between `i` and `i + 1`. Up: the value.
pub type Point = (f64, f64);

/// Something to paint. Widths and radii are in CSS pixels.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum Mark {
    Line {
        points: Vec<Point>,
        ink: Ink,
        width: f64,
        dashed: bool,
    },
    Area {
        outline: Vec<Point>,
        ink: Ink,
        opacity: f64,
    },
    /// Painted at least one pixel wide and high, so that nothing vanishes.
    Bar {
        corners: [Point; 2],
        ink: Ink,
        opacity: f64,
    },
    Dot {
        at: Point,
        ink: Ink,
        radius: f64,
        hollow: bool,
    },
    /// Text just above a point, or just below it.
    Tag {
        at: Point,
        text: String,
        below: bool,
    },
}

/// A labelled place on an axis.
#[derive(Clone, Debug, PartialEq)]
pub struct Tick {
    /// Where, in the axis's own units.
    pub at: f64,
    /// What it says.
    pub label: String,
}

/// Everything that one chart shows.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Figure {
    /// Where the plot lies, and what it spans.
    pub frame: Frame,
    /// Along the bottom.
    pub x_ticks: Vec<Tick>,
    /// Up the left side.
    pub y_ticks: Vec<Tick>,
    /// Whether a grid line runs from each of `y_ticks`.
    pub ruled: bool,
    /// From back to front.
    pub marks: Vec<Mark>,
}

impl Figure {
    /// A figure with no ticks, grid or marks.
    pub fn new(frame: Frame) -> Self {
        Self { frame, x_ticks: Vec::new(), y_ticks: Vec::new(), ruled: false, marks: Vec::new() }
    }
}
