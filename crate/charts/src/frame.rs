//! The plot's place on its canvas: from values to pixels, and from the pointer back.

use std::ops::Range;

use super::{Span, View};

/// The size of labels, in CSS pixels.
pub(super) const TEXT_SIZE: f64 = 11.5;
/// A generous width for a digit. plotters measures text by adding a styled element to the
/// document, which a strict Content-Security-Policy refuses, so widths are estimated.
pub(super) const CHARACTER_WIDTH: f64 = 0.6 * TEXT_SIZE;
/// Between a label and the plot.
pub(super) const LABEL_GAP: f64 = 7.0;
/// Wide enough for most labels, so that stacked charts line up.
const USUAL_LEFT: f64 = 52.0;
const RIGHT: f64 = 8.0;
const TITLE_ROOM: f64 = 16.0;

/// A plot's edges in CSS pixels, and the items and values between them.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Frame {
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
    pub span: Span,
    /// Finite and never empty.
    pub values: Range<f64>,
}

impl Frame {
    /// `longest` counts the characters of the longest label up the left side.
    pub(super) fn new(view: &View, span: Span, values: Range<f64>, longest: usize) -> Self {
        let left = USUAL_LEFT.max(longest as f64 * CHARACTER_WIDTH + LABEL_GAP).round();
        let Range { start: top, end: bottom } = Self::rows(view);
        Self { left, right: (view.width - RIGHT).max(left + 1.0), top, bottom, span, values }
    }

    /// The plot's top and bottom, which no label moves.
    pub(super) fn rows(view: &View) -> Range<f64> {
        let room = |title: &str| if title.is_empty() { 0.0 } else { TITLE_ROOM };
        let top = 8.0 + room(&view.y_title);
        top..(view.height - 22.0 - room(&view.x_title)).max(top + 1.0)
    }

    pub(super) fn width(&self) -> f64 {
        self.right - self.left
    }

    /// The period or bar under `x`, or the nearest one where `x` is beside the plot.
    pub fn item_at(&self, x: f64) -> usize {
        let offset = (x - self.left) / self.width() * self.span.length() as f64;
        self.span.start + (offset as usize).min(self.span.length() - 1)
    }

    /// Where the middle of `item` is drawn, if it is in view.
    pub fn middle_of(&self, item: usize) -> Option<f64> {
        self.span.range().contains(&item).then(|| self.x_of(item as f64 + 0.5))
    }

    /// Which of `lanes` equal lanes lies under `y`, counted from the top.
    pub fn lane_at(&self, y: f64, lanes: usize) -> Option<usize> {
        let share = (y - self.top) / (self.bottom - self.top);
        (lanes > 0 && (0.0..1.0).contains(&share)).then_some((share * lanes as f64) as usize)
    }

    pub(super) fn x_of(&self, at: f64) -> f64 {
        self.left + (at - self.span.start as f64) / self.span.length() as f64 * self.width()
    }
}
