//! The numbers that the charts show, kept between draws so that zooming copies nothing.

use std::sync::Arc;

use evenkeel_model::TimeAxis;
use jiff::ToSpan;
use serde::Deserialize;

use super::plan::{Lane, PlottedPlan, Series};
use super::{ChartKind, Frame, Span, View};

/// What the reader is pointing at.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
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

/// One plan's numbers. A clone shares the periods and the plan.
#[derive(Clone, Debug, Default)]
pub struct Board {
    time_axis: Option<Arc<TimeAxis>>,
    /// As the axis gives it, or 0 without one. It is kept because every draw asks for it.
    pub(super) periods_a_day: usize,
    pub(super) plan: Arc<PlottedPlan>,
    /// Volumes by sequency.
    pub spectrum: Vec<f64>,
    /// By the number of contracts, from 0.
    pub frontier: Vec<FrontierPoint>,
    /// What to light up.
    pub pointed: Pointed,
}

impl Board {
    /// Sets when the periods are. Without their starts, the charts count periods instead.
    pub fn set_time_axis(&mut self, axis: Option<TimeAxis>) {
        self.periods_a_day = axis.as_ref().map_or(0, TimeAxis::periods_a_day);
        self.time_axis = axis.map(Arc::new);
    }

    /// When the periods are, if that was set.
    pub fn time_axis(&self) -> Option<&TimeAxis> {
        self.time_axis.as_deref()
    }

    /// The week that opens with period `start`, where that is a closer look at the whole.
    pub fn week_from(&self, start: usize) -> Option<Span> {
        let times = self.time_axis()?.starts();
        let end = times.get(start)?.saturating_add(7.days());
        let length = times[start..].partition_point(|&time| time < end);
        let is_closer = self.periods_a_day > 1 && 2 * length <= times.len();
        is_closer.then(|| Span::between(start, start + length.max(1) - 1, times.len()))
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
    pub fn set_plan(&mut self, series: Series, lanes: Vec<Lane>, scenarios: &[Vec<f64>]) {
        self.plan = Arc::new(PlottedPlan::new(series, lanes, scenarios));
        self.pointed = Pointed::Nothing;
    }

    /// How many periods or bars a chart has in all.
    pub fn count(&self, kind: ChartKind) -> usize {
        match kind {
            ChartKind::Spread | ChartKind::Tradeoff => 0,
            ChartKind::Spectrum => self.spectrum.len(),
            ChartKind::Frontier => self.frontier.len(),
            _ => self.plan.series.workload.len(),
        }
    }

    /// As [`Board::count`], but with the pairs that a view of risk brings itself.
    pub fn count_in(&self, view: &View) -> usize {
        match view.kind {
            ChartKind::Spread | ChartKind::Tradeoff => view.pairs.len(),
            kind => self.count(kind),
        }
    }

    /// What a signed contract delivers in a period: positive outsources.
    pub fn delivered(&self, contract: usize, period: usize) -> Option<f64> {
        let lane = self.plan.lanes.get(contract)?;
        Some(lane.volume * lane.shape.get(period)?)
    }

    pub(super) fn pointed_lane(&self) -> Option<&Lane> {
        match &self.pointed {
            Pointed::Nothing => None,
            Pointed::Signed(index) => self.plan.lanes.get(*index),
            Pointed::Offer(lane) => Some(lane),
        }
    }
}
