//! Which chart to draw, how large, and which part of it.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::Ink;

/// The charts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ChartKind {
    /// The workload, the target, the contracts' fit and the balanced load.
    Profile,
    /// One lane for each signed contract.
    Schedule,
    /// What is left unmet or idle.
    Imbalance,
    /// The stock at each period's end.
    Stock,
    /// The volume of each Walsh contract in the exact decomposition.
    Spectrum,
    /// The shape that is pointed at.
    Pattern,
    /// The cost against the number of contracts.
    Frontier,
    /// Each scenario's cost, with no contract and with the plan's.
    Spread,
    /// The bad cases' cost and the expected cost, as the bad cases count for more.
    Tradeoff,
}

/// Two costs at one place along the bottom.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Pair {
    /// The one to compare with, and then the plan's own.
    pub costs: [f64; 2],
    /// Whether it is ringed.
    pub chosen: bool,
    /// What the trade-off's axis says there.
    pub label: String,
}

/// One drawing of a chart.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct View {
    /// The chart.
    pub kind: ChartKind,
    /// In CSS pixels.
    pub width: f64,
    /// In CSS pixels.
    pub height: f64,
    /// The screen's pixels to a CSS pixel.
    pub pixel_ratio: f64,
    /// The periods or bars to show. Default: all.
    #[serde(default)]
    pub span: Option<Span>,
    /// Series to leave out.
    #[serde(default)]
    pub hidden: Vec<Ink>,
    /// What the spread and the trade-off show. They are so few that the board does not keep them.
    #[serde(default)]
    pub pairs: Vec<Pair>,
    /// What the horizontal axis counts.
    pub x_title: String,
    /// What the vertical axis measures.
    pub y_title: String,
}

impl View {
    /// The whole chart with no titles, at one pixel of the screen to a CSS pixel.
    pub fn new(kind: ChartKind, width: f64, height: f64) -> Self {
        let (x_title, y_title) = (String::new(), String::new());
        Self {
            kind,
            width,
            height,
            pixel_ratio: 1.0,
            span: None,
            hidden: Vec::new(),
            pairs: Vec::new(),
            x_title,
            y_title,
        }
    }
}

/// A run of periods or bars, from `start` up to but not including `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Span {
    /// The first shown.
    pub start: usize,
    /// One past the last shown.
    pub end: usize,
}

impl Span {
    /// Zooming stops here: fewer periods than this show no shape.
    const SHORTEST: usize = 4;

    /// All of `count` items.
    pub fn all(count: usize) -> Self {
        Self { start: 0, end: count }
    }

    /// The span from one item to another, both included, in either order.
    pub fn between(one: usize, other: usize, count: usize) -> Self {
        Self::placed(one.min(other) as f64, one.abs_diff(other) + 1, count)
    }

    /// This span `factor` times as long, with `anchor` left where it is on the screen.
    pub fn scaled(self, factor: f64, anchor: Option<usize>, count: usize) -> Self {
        let old = self.length() as f64;
        let new = if factor > 1.0 { (old * factor).ceil() } else { (old * factor).floor() };
        let new = new.max(Self::SHORTEST as f64);
        let before = anchor.map_or(old / 2.0, |at| at.saturating_sub(self.start) as f64 + 0.5);
        Self::placed(self.start as f64 + before * (1.0 - new / old), new as usize, count)
    }

    /// This span moved by `share` of its length, and by at least one item.
    pub fn shifted(self, share: f64, count: usize) -> Self {
        let distance = (self.length() as f64 * share.abs()).ceil().copysign(share);
        Self::placed(self.start as f64 + distance, self.length(), count)
    }

    /// The part of this span that `count` items fill, or all of them if it misses them.
    pub(super) fn within(self, count: usize) -> Self {
        let end = self.end.min(count);
        if self.start < end { Self { start: self.start, end } } else { Self::all(count) }
    }

    /// Never 0, so that it may divide.
    pub(super) fn length(self) -> usize {
        self.end.saturating_sub(self.start).max(1)
    }

    pub(super) fn range(self) -> Range<usize> {
        self.start..self.end
    }

    fn placed(start: f64, length: usize, count: usize) -> Self {
        let length = length.max(Self::SHORTEST).min(count);
        let start = (start.round() as usize).min(count - length);
        Self { start, end: start + length }
    }
}
