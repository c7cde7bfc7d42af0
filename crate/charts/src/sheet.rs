//! The frame and the axes that every chart has.

use std::ops::Range;

use super::steps::Columns;
use super::{Board, ChartKind, Figure, Frame, Labels, Span, Tick, View, ticks};

/// What every chart is laid out from.
pub(super) struct Sheet<'a> {
    pub board: &'a Board,
    pub view: &'a View,
    pub span: Span,
    pub labels: &'a dyn Labels,
}

impl Sheet<'_> {
    /// A figure without marks, whose vertical axis measures from `low` to `high`.
    pub fn measuring(&self, low: f64, high: f64) -> Figure {
        let (values, rows) = (ticks::padded(low, high), Frame::rows(self.view));
        let y_ticks = ticks::value_ticks(&values, rows.end - rows.start, self.labels);
        Figure { ruled: true, ..self.blank(values, y_ticks) }
    }

    pub fn columns(&self, frame: &Frame) -> Columns {
        Columns::over_time(frame, self.view.pixel_ratio, self.board.periods_a_day)
    }

    /// A figure without marks.
    pub fn blank(&self, values: Range<f64>, y_ticks: Vec<Tick>) -> Figure {
        let longest = y_ticks.iter().map(|tick| tick.label.chars().count()).max().unwrap_or(0);
        let frame = Frame::new(self.view, self.span, values, longest);
        let periods = self.board.plan.series.workload.len();
        let dated = self.board.time_axis().filter(|axis| axis.starts().len() == periods);
        let x_ticks = match (self.view.kind, dated) {
            (ChartKind::Spectrum | ChartKind::Frontier, _) => {
                ticks::count_ticks(&frame, 0, self.labels)
            }
            (ChartKind::Spread | ChartKind::Tradeoff, _) | (_, None) => {
                ticks::count_ticks(&frame, 1, self.labels)
            }
            (_, Some(axis)) => ticks::time_ticks(&frame, axis, self.labels),
        };
        Figure { x_ticks, y_ticks, ..Figure::new(frame) }
    }
}
