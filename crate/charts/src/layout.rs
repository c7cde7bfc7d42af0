//! Hands a view to the chart that lays it out.

use super::sheet::Sheet;
use super::{Board, ChartKind, Figure, Labels, Span, View, amounts, bars, lanes, pairs};

impl Board {
    /// Lays out a chart, unless there is nothing to show.
    pub fn figure(&self, view: &View, labels: &dyn Labels) -> Option<Figure> {
        let count = self.count_in(view);
        if count == 0 || !(view.width * view.height * view.pixel_ratio).is_normal() {
            return None;
        }
        let span = view.span.map_or(Span::all(count), |span| span.within(count));
        let sheet = Sheet { board: self, view, span, labels };
        Some(match view.kind {
            ChartKind::Profile => amounts::profile(&sheet),
            ChartKind::Imbalance => amounts::imbalance(&sheet),
            ChartKind::Stock => amounts::stock(&sheet),
            ChartKind::Schedule => lanes::schedule(&sheet),
            ChartKind::Pattern => lanes::pattern(&sheet),
            ChartKind::Spectrum => bars::spectrum(&sheet),
            ChartKind::Frontier => bars::frontier(&sheet),
            ChartKind::Spread => pairs::spread(&sheet),
            ChartKind::Tradeoff => pairs::tradeoff(&sheet),
        })
    }
}
