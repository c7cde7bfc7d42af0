//! The numbers that the charts show, kept between draws so that zooming copies nothing.

use std::ops::Range;

use jiff::ToSpan;
use jiff::civil::DateTime;
use serde::Deserialize;

use super::steps::Columns;
use super::{ChartKind, Figure, Frame, Labels, Span, Tick, View, bars, lanes, ticks, timeline};
use crate::plan::Periods;

/// A contract, as far as charts care.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lane {
    /// Positive outsources, negative insources.
    pub volume: f64,
    /// The share of the volume delivered in each period.
    pub shape: Vec<f64>,
    /// Its bar in the spectrum, if it has one.
    pub bar: Option<usize>,
}

/// What the reader is pointing at.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Pointed {
    /// Nothing.
    #[default]
    Nothing,
    /// The signed contract with this index.
    Signed(usize),
    /// A bar of the spectrum whose contract is not signed.
    Offer(Lane),
}

/// The best plan with at most some number of contracts.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct FrontierPoint {
    /// Its total cost.
    pub cost: f64,
    /// Whether it is proven to be the cheapest.
    pub proven: bool,
    /// Whether it is the plan that the page shows.
    pub chosen: bool,
}

/// One plan's numbers.
#[derive(Clone, Debug, Default)]
pub struct Board {
    pub(super) times: Vec<DateTime>,
    /// On average, or 0 without times.
    periods_a_day: usize,
    pub(super) periods: Periods,
    /// The lowest and the highest workload of any scenario, or nothing without scenarios.
    pub(super) spread: Option<[Vec<f64>; 2]>,
    pub(super) lanes: Vec<Lane>,
    /// The workload above its target, and below it: what doing nothing would leave.
    pub(super) gaps: [Vec<f64>; 2],
    /// Volumes by sequency.
    pub spectrum: Vec<f64>,
    /// By the number of contracts, from 0.
    pub frontier: Vec<FrontierPoint>,
    /// What to light up.
    pub pointed: Pointed,
}

impl Board {
    /// Sets the periods' starts. Unless all can be read, the axis counts periods instead.
    pub fn set_times<'a>(&mut self, times: impl Iterator<Item = &'a str>) {
        self.times = times.map(str::parse).collect::<Result<_, _>>().unwrap_or_default();
        let days = self.times.chunk_by(|one, next| one.date() == next.date()).count();
        self.periods_a_day = self.times.len().div_ceil(days.max(1));
    }

    /// The week that opens with period `start`, where that is a closer look at the whole.
    pub fn week_from(&self, start: usize) -> Option<Span> {
        let end = self.times.get(start)?.saturating_add(7.days());
        let length = self.times[start..].partition_point(|&time| time < end);
        let is_closer = self.periods_a_day > 1 && 2 * length <= self.times.len();
        is_closer.then(|| Span::between(start, start + length.max(1) - 1, self.times.len()))
    }

    /// The bar of the spectrum that a pointer at `x` means: of several within reach, the tallest.
    pub fn bar_near(&self, frame: &Frame, x: f64) -> usize {
        const REACH: f64 = 2.0;
        let reach =
            if frame.width() < 2.0 * REACH * frame.span.length() as f64 { REACH } else { 0.0 };
        let height = |bar: &usize| self.spectrum.get(*bar).map_or(0.0, |volume| volume.abs());
        let near = frame.item_at(x - reach)..=frame.item_at(x + reach);
        near.max_by(|one, other| height(one).total_cmp(&height(other))).unwrap_or_default()
    }

    /// Sets the plan. A series of the wrong length is cut or filled with zeros.
    pub fn set_plan(&mut self, mut periods: Periods, mut lanes: Vec<Lane>, scenarios: &[Vec<f64>]) {
        let Periods { workload, target, fit, balanced, idle, unmet, inventory, bought, sold } =
            &mut periods;
        let shapes = lanes.iter_mut().map(|lane| &mut lane.shape);
        for series in
            [target, fit, balanced, idle, unmet, inventory, bought, sold].into_iter().chain(shapes)
        {
            series.resize(workload.len(), 0.0);
        }
        let extreme = |pick: fn(f64, f64) -> f64| {
            let mut extremes = periods.workload.clone();
            for scenario in scenarios {
                extremes.iter_mut().zip(scenario).for_each(|(most, &one)| *most = pick(*most, one));
            }
            extremes
        };
        self.spread = (scenarios.len() > 1).then(|| [extreme(f64::min), extreme(f64::max)]);
        self.gaps = [1.0, -1.0].map(|sign| {
            periods
                .workload
                .iter()
                .zip(&periods.target)
                .map(|(work, aim)| sign * (work - aim))
                .collect()
        });
        (self.periods, self.lanes, self.pointed) = (periods, lanes, Pointed::Nothing);
    }

    /// How many periods or bars a chart has in all.
    pub fn count(&self, kind: ChartKind) -> usize {
        match kind {
            ChartKind::Spectrum => self.spectrum.len(),
            ChartKind::Frontier => self.frontier.len(),
            _ => self.periods.workload.len(),
        }
    }

    /// What a signed contract delivers in a period: positive outsources.
    pub fn delivered(&self, contract: usize, period: usize) -> Option<f64> {
        let lane = self.lanes.get(contract)?;
        Some(lane.volume * lane.shape.get(period)?)
    }

    /// Lays out a chart, unless there is nothing to show.
    pub fn figure(&self, view: &View, labels: &dyn Labels) -> Option<Figure> {
        let count = self.count(view.kind);
        if count == 0 || !(view.width * view.height * view.pixel_ratio).is_normal() {
            return None;
        }
        let span = view.span.map_or(Span::all(count), |span| span.within(count));
        let sheet = Sheet { board: self, view, span, labels };
        Some(match view.kind {
            ChartKind::Profile => timeline::profile(&sheet),
            ChartKind::Imbalance => timeline::imbalance(&sheet),
            ChartKind::Stock => timeline::stock(&sheet),
            ChartKind::Schedule => lanes::schedule(&sheet),
            ChartKind::Pattern => lanes::pattern(&sheet),
            ChartKind::Spectrum => bars::spectrum(&sheet),
            ChartKind::Frontier => bars::frontier(&sheet),
        })
    }

    pub(super) fn pointed_lane(&self) -> Option<&Lane> {
        match &self.pointed {
            Pointed::Nothing => None,
            Pointed::Signed(index) => self.lanes.get(*index),
            Pointed::Offer(lane) => Some(lane),
        }
    }
}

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
        let frame = Frame::new(self.view, self.span, values, &y_ticks);
        let timed = self.board.times.len() == self.board.periods.workload.len();
        let x_ticks = match self.view.kind {
            ChartKind::Spectrum | ChartKind::Frontier => ticks::count_ticks(&frame, 0, self.labels),
            _ if timed => ticks::time_ticks(&frame, &self.board.times, self.labels),
            _ => ticks::count_ticks(&frame, 1, self.labels),
        };
        Figure { frame, x_ticks, y_ticks, ruled: false, marks: Vec::new() }
    }
}
