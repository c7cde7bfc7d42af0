//! A chart that is laid out but not yet painted.

use serde::Deserialize;

use super::Frame;

/// Across: periods or bars, where item `i` lies between `i` and `i + 1`. Up: the value.
pub type Point = (f64, f64);

/// What a colour stands for. The page's theme picks the colour itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Ink {
    Surface,
    Text,
    Muted,
    Border,
    Accent,
    Workload,
    Spread,
    Target,
    Fit,
    Balanced,
    Outsource,
    Insource,
    Unmet,
    Idle,
    Stock,
    Spot,
}

/// Something to paint. Widths and radii are in CSS pixels.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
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

impl Ink {
    /// The colour of a contract with this volume.
    pub(super) fn of_volume(volume: f64) -> Self {
        if volume < 0.0 { Self::Insource } else { Self::Outsource }
    }
}
