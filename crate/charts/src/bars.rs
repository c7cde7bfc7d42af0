//! The charts with one mark for each whole number: the spectrum and the frontier.

use super::sheet::Sheet;
use super::steps::{Columns, highest, lowest};
use super::{Figure, Ink, Mark};

/// Past this many signed contracts, their numbers would cover one another.
const MOST_TAGS: usize = 16;

/// Outsourcing upwards and insourcing downwards. A signed contract's bar is solid and
/// numbered, with a dot at the volume signed.
pub(super) fn spectrum(sheet: &Sheet) -> Figure {
    let (board, span) = (sheet.board, sheet.span);
    let shown = &board.spectrum[span.range()];
    let signed: Vec<(usize, usize, f64)> = (board.plan.lanes.iter().enumerate())
        .filter_map(|(index, lane)| Some((index, lane.bar?, lane.volume)))
        .filter(|(_, bar, _)| span.range().contains(bar))
        .collect();
    let reach = |pick: fn(f64, f64) -> f64| {
        shown.iter().copied().chain(signed.iter().map(|signed| signed.2)).fold(0.0, pick)
    };
    let (low, high) = (reach(f64::min), reach(f64::max));
    let tag_room = 0.12 * (high - low);
    let mut figure = sheet.measuring(low - tag_room, high + tag_room);

    let columns = Columns::new(&figure.frame, sheet.view.pixel_ratio);
    let inset = if figure.frame.width() >= 4.0 * span.length() as f64 { 0.14 } else { 0.0 };
    let bar = |start: usize, end: usize, volume: f64, opacity: f64| Mark::Bar {
        corners: [(start as f64 + inset, 0.0), (end as f64 - inset, volume)],
        ink: Ink::of_volume(volume),
        opacity,
    };
    if let Some(lit) = board.pointed_lane().and_then(|lane| lane.bar) {
        let values = &figure.frame.values;
        let corners = [(lit as f64, values.start), (lit as f64 + 1.0, values.end)];
        let mark = Mark::Bar { corners, ink: Ink::Text, opacity: 0.14 };
        figure.marks.extend(span.range().contains(&lit).then_some(mark));
    }
    let opacity = if board.plan.lanes.iter().any(|lane| lane.bar.is_some()) { 0.45 } else { 1.0 };
    for column in columns.iter() {
        let volumes = &board.spectrum[column.clone()];
        let peaks = [highest(volumes).max(0.0), lowest(volumes).min(0.0)];
        let peaks = peaks.into_iter().filter(|&peak| peak != 0.0);
        figure.marks.extend(peaks.map(|peak| bar(column.start, column.end, peak, opacity)));
    }
    for (index, sequency, volume) in signed {
        let (middle, exact) = (sequency as f64 + 0.5, board.spectrum[sequency]);
        figure.marks.push(bar(sequency, sequency + 1, exact, 1.0));
        figure.marks.push(Mark::Dot {
            at: (middle, volume),
            ink: Ink::Text,
            radius: 2.5,
            hollow: false,
        });
        if board.plan.lanes.len() <= MOST_TAGS {
            let (text, below) = (sheet.labels.number(index as f64 + 1.0, 0), volume < 0.0);
            let end = if below { volume.min(exact) } else { volume.max(exact) };
            figure.marks.push(Mark::Tag { at: (middle, end), text, below });
        }
    }
    figure
}

/// A dot for each number of contracts, hollow where its plan is not proven.
pub(super) fn frontier(sheet: &Sheet) -> Figure {
    let shown = &sheet.board.frontier[sheet.span.range()];
    let costs: Vec<f64> = shown.iter().map(|point| point.cost).collect();
    let mut figure = sheet.measuring(lowest(&costs).min(0.0), highest(&costs).max(0.0));
    let points: Vec<_> = sheet.span.range().map(|count| count as f64 + 0.5).zip(costs).collect();
    let ink = Ink::Accent;
    figure.marks.push(Mark::Line { points: points.clone(), ink, width: 2.0, dashed: false });
    for (at, point) in points.into_iter().zip(shown) {
        if point.chosen {
            figure.marks.push(Mark::Dot { at, ink, radius: 10.0, hollow: true });
        }
        figure.marks.push(Mark::Dot { at, ink, radius: 4.5, hollow: !point.proven });
    }
    figure
}
