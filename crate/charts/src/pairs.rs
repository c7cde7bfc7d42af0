//! The charts of risk, with two costs at each place: the spread and the trade-off.

use super::sheet::Sheet;
use super::steps::{highest, lowest};
use super::{Figure, Ink, Mark, Tick};

/// A stroke for each scenario, from its cost with no contract to its cost with the plan.
pub(super) fn spread(sheet: &Sheet) -> Figure {
    let mut figure = measured(sheet);
    for at in sheet.span.range() {
        let points = sheet.view.pairs[at].costs.map(|cost| (at as f64 + 0.5, cost)).to_vec();
        figure.marks.push(Mark::Line { points, ink: Ink::Workload, width: 1.0, dashed: false });
    }
    dotted(sheet, figure, [Ink::Workload, Ink::Accent])
}

/// A line for the bad cases' cost, and one for the expected cost.
pub(super) fn tradeoff(sheet: &Sheet) -> Figure {
    let (mut figure, inks) = (measured(sheet), [Ink::Unmet, Ink::Accent]);
    let shown = || sheet.span.range().map(|at| (at as f64 + 0.5, &sheet.view.pairs[at]));
    figure.x_ticks = shown().map(|(at, pair)| Tick { at, label: pair.label.clone() }).collect();
    for (side, ink) in inks.into_iter().enumerate() {
        let points = shown().map(|(at, pair)| (at, pair.costs[side])).collect();
        figure.marks.push(Mark::Line { points, ink, width: 2.0, dashed: false });
    }
    dotted(sheet, figure, inks)
}

/// Not from 0, since what matters here is how far the costs lie apart.
fn measured(sheet: &Sheet) -> Figure {
    let shown = &sheet.view.pairs[sheet.span.range()];
    let costs: Vec<f64> = shown.iter().flat_map(|pair| pair.costs).collect();
    let (low, high) = (lowest(&costs), highest(&costs));
    // A ring is wider than the usual air.
    let air = 0.04 * (high - low);
    sheet.measuring(if low < 0.0 { low - air } else { (low - air).max(0.0) }, high + air)
}

fn dotted(sheet: &Sheet, mut figure: Figure, inks: [Ink; 2]) -> Figure {
    let radius = (0.4 * figure.frame.width() / sheet.span.length() as f64).clamp(1.5, 4.5);
    for place in sheet.span.range() {
        let pair = &sheet.view.pairs[place];
        let dots = [0, 1].map(|side| ((place as f64 + 0.5, pair.costs[side]), inks[side]));
        for (at, ink) in dots.into_iter().filter(|_| pair.chosen) {
            figure.marks.push(Mark::Dot { at, ink, radius: 10.0, hollow: true });
        }
        figure.marks.extend(dots.map(|(at, ink)| Mark::Dot { at, ink, radius, hollow: false }));
    }
    figure
}
