//! The charts of amounts over time: the profile, what is left over, and the stock.

use super::sheet::Sheet;
use super::steps::{Columns, highest, lowest};
use super::{Figure, Ink, Mark, lanes};

pub(super) fn profile(sheet: &Sheet) -> Figure {
    let periods = &sheet.board.plan.series;
    let mut lines = vec![
        (&periods.workload, Ink::Workload, 1.5),
        (&periods.fit, Ink::Fit, 1.5),
        (&periods.balanced, Ink::Balanced, 2.0),
        (&periods.target, Ink::Target, 1.0),
    ];
    lines.retain(|(_, ink, _)| shows(sheet, *ink));
    let spread = sheet.board.plan.spread.as_ref().filter(|_| shows(sheet, Ink::Spread));

    let all = lines.iter().map(|line| line.0).chain(spread.into_iter().flatten());
    let (low, high) = all.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), values| {
        let values = &values[sheet.span.range()];
        (low.min(lowest(values)), high.max(highest(values)))
    });
    let (mut figure, columns) = lit_figure(sheet, low, high);
    figure.marks.extend(spread.map(|[low, high]| columns.spread(low, high, Ink::Spread, 0.3)));
    if shows(sheet, Ink::Workload) && spread.is_none() && !columns.are_merged() {
        figure.marks.push(columns.between(&periods.workload, &periods.target, Ink::Workload, 0.16));
    }
    // Thick lines would fill the gaps between narrow steps.
    let is_crowded = figure.frame.width() < 3.0 * sheet.span.length() as f64;
    for (values, ink, width) in lines {
        figure.marks.extend(columns.line(values, ink, if is_crowded { 1.0 } else { width }));
    }
    figure
}

/// Unmet work upwards and idle capacity downwards, in front of what doing nothing would leave.
pub(super) fn imbalance(sheet: &Sheet) -> Figure {
    let (periods, [over, under]) = (&sheet.board.plan.series, &sheet.board.plan.imbalance);
    let mut areas = vec![
        (over, 1.0, Ink::Workload, 0.25),
        (under, -1.0, Ink::Workload, 0.25),
        (&periods.bought, 1.0, Ink::Spot, 0.6),
        (&periods.sold, -1.0, Ink::Spot, 0.6),
        (&periods.unmet, 1.0, Ink::Unmet, 0.9),
        (&periods.idle, -1.0, Ink::Idle, 0.9),
    ];
    areas.retain(|area| shows(sheet, area.2));
    let reach = |side: f64| {
        let areas = areas.iter().filter(|area| area.1 == side);
        areas.map(|area| highest(&area.0[sheet.span.range()])).fold(0.0, f64::max)
    };
    let (mut figure, columns) = lit_figure(sheet, -reach(-1.0), reach(1.0));
    drop_minus_signs(&mut figure);
    for (values, side, ink, opacity) in areas {
        figure.marks.push(columns.peaks(values, side, ink, opacity));
    }
    figure
}

/// Stock upwards, and late work downwards.
pub(super) fn stock(sheet: &Sheet) -> Figure {
    let (stock, late) = (&sheet.board.plan.series.inventory, &sheet.board.plan.late);
    let reach = |values: &[f64]| highest(&values[sheet.span.range()]).max(0.0);
    let (mut figure, columns) = lit_figure(sheet, 0.0 - reach(late), reach(stock));
    drop_minus_signs(&mut figure);
    figure.marks.push(columns.peaks(stock, 1.0, Ink::Stock, 0.25));
    figure.marks.extend((reach(late) > 0.0).then(|| columns.peaks(late, -1.0, Ink::Unmet, 0.5)));
    figure.marks.extend(columns.line(stock, Ink::Stock, 1.0));
    figure
}

/// Idle capacity and late work are drawn downwards, but they are no negative amounts.
fn drop_minus_signs(figure: &mut Figure) {
    for tick in figure.y_ticks.iter_mut().filter(|tick| tick.at < 0.0) {
        tick.label.retain(|character| !matches!(character, '-' | '−'));
    }
}

fn shows(sheet: &Sheet, ink: Ink) -> bool {
    !sheet.view.hidden.contains(&ink)
}

/// A figure in which the periods of the contract pointed at are shaded.
fn lit_figure(sheet: &Sheet, low: f64, high: f64) -> (Figure, Columns) {
    let mut figure = sheet.measuring(low, high);
    let columns = sheet.columns(&figure.frame);
    if let Some(lane) = sheet.board.pointed_lane() {
        let values = &figure.frame.values;
        figure.marks.extend(lanes::runs(columns, &lane.shape).into_iter().map(|run| Mark::Bar {
            corners: [(run.start, values.start), (run.end, values.end)],
            ink: Ink::of_volume(lane.volume),
            opacity: 0.22 * run.density,
        }));
    }
    (figure, columns)
}
