//! Contracts over time, one lane each.

use super::frame::TEXT_SIZE;
use super::sheet::Sheet;
use super::steps::{Columns, highest};
use super::{Figure, Frame, Ink, Lane, Mark, Pointed, Tick};

/// The share of a lane's height that a contract at full volume fills.
const FILL: f64 = 0.7;

/// A stretch over which a shape looks the same.
pub(super) struct Run {
    pub start: f64,
    pub end: f64,
    /// The largest share of the volume delivered in it.
    pub peak: f64,
    /// How much of the time the contract is on, in quarters, rounded up.
    pub density: f64,
}

/// The stretches in which `shape` is on. Even one period among thousands makes one.
pub(super) fn runs(columns: Columns, shape: &[f64]) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    for column in columns.iter() {
        let (start, end) = (column.start as f64, column.end as f64);
        let Some(shares) = shape.get(column) else { break };
        let on = shares.iter().filter(|&&share| share > 0.0).count();
        let (peak, density) = (highest(shares), (4 * on).div_ceil(shares.len()) as f64 / 4.0);
        match runs.last_mut() {
            _ if on == 0 => {}
            Some(run) if (run.end, run.peak, run.density) == (start, peak, density) => {
                run.end = end
            }
            _ => runs.push(Run { start, end, peak, density }),
        }
    }
    runs
}

pub(super) fn schedule(sheet: &Sheet) -> Figure {
    let lanes = &sheet.board.plan.lanes;
    let (count, rows) = (lanes.len().max(1) as f64, Frame::rows(sheet.view));
    let labelled_every = (TEXT_SIZE * count / (rows.end - rows.start)).ceil().max(1.0) as usize;
    let numbers = (0..lanes.len()).step_by(labelled_every).map(|index| Tick {
        at: count - index as f64 - 0.5,
        label: sheet.labels.number(index as f64 + 1.0, 0),
    });
    let mut figure = sheet.blank(0.0..count, numbers.collect());
    for (index, lane) in lanes.iter().enumerate() {
        let faded = matches!(sheet.board.pointed, Pointed::Signed(other) if other != index);
        draw(sheet, &mut figure, lane, count - index as f64 - 1.0, if faded { 0.22 } else { 1.0 });
    }
    figure
}

pub(super) fn pattern(sheet: &Sheet) -> Figure {
    let mut figure = sheet.blank(0.0..1.0, Vec::new());
    draw(sheet, &mut figure, sheet.board.pointed_lane().unwrap_or(&Lane::default()), 0.0, 1.0);
    figure
}

fn draw(sheet: &Sheet, figure: &mut Figure, lane: &Lane, bottom: f64, opacity: f64) {
    let floor = bottom + (1.0 - FILL) / 2.0;
    let track = [(sheet.span.start as f64, floor), (sheet.span.end as f64, floor + FILL)];
    figure.marks.push(Mark::Bar { corners: track, ink: Ink::Border, opacity: 0.4 });
    let columns = sheet.columns(&figure.frame);
    figure.marks.extend(runs(columns, &lane.shape).into_iter().map(|run| Mark::Bar {
        corners: [(run.start, floor), (run.end, floor + FILL * run.peak)],
        ink: Ink::of_volume(lane.volume),
        opacity: opacity * (0.3 + 0.7 * run.density),
    }));
}
