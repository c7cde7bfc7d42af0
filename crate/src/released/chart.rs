//! Charts of a plan, as first released. `evenkeel-charts` documents each item.
#![allow(missing_docs)]

use evenkeel_charts as charts;
pub use evenkeel_charts::{Extent, Frame, FrontierPoint, Labels, Span, Tick, TimeLabel};
use evenkeel_model::TimeAxis;
use serde::Deserialize;

use super::frozen_enum::frozen_enum;
use super::plan::Periods;

frozen_enum! {
    #[derive(Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstChartKind"))]
    #[serde(rename_all = "camelCase")]
    ChartKind of charts { Profile, Schedule, Imbalance, Stock, Spectrum, Pattern, Frontier }
}

frozen_enum! {
    #[derive(PartialOrd, Ord, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstInk"))]
    #[serde(rename_all = "camelCase")]
    Ink of charts {
        Surface, Text, Muted, Border, Accent, Workload, Spread, Target, Fit, Balanced, Outsource,
        Insource, Unmet, Idle, Stock, Spot,
    }
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstView"))]
#[serde(rename_all = "camelCase")]
pub struct View {
    pub kind: ChartKind,
    pub width: f64,
    pub height: f64,
    pub pixel_ratio: f64,
    #[serde(default)]
    pub span: Option<Span>,
    #[serde(default)]
    pub hidden: Vec<Ink>,
    pub x_title: String,
    pub y_title: String,
}

impl From<&View> for charts::View {
    fn from(given: &View) -> Self {
        let mut view = Self::new(given.kind.into(), given.width, given.height);
        (view.pixel_ratio, view.span) = (given.pixel_ratio, given.span);
        (view.x_title, view.y_title) = (given.x_title.clone(), given.y_title.clone());
        view.hidden = given.hidden.iter().map(|&ink| ink.into()).collect();
        view
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Line { points: Vec<(f64, f64)>, ink: Ink, width: f64, dashed: bool },
    Area { outline: Vec<(f64, f64)>, ink: Ink, opacity: f64 },
    Bar { corners: [(f64, f64); 2], ink: Ink, opacity: f64 },
    Dot { at: (f64, f64), ink: Ink, radius: f64, hollow: bool },
    Tag { at: (f64, f64), text: String, below: bool },
}

/// A mark of the type `$from` as one of the type `$to`, unless it or its ink has no twin there.
macro_rules! convert_mark {
    ($mark:expr, $from:ident, $to:ident, $ink:expr) => {
        Some(match $mark {
            $from::Line { points, ink, width, dashed } => {
                $to::Line { points, ink: $ink(ink)?, width, dashed }
            }
            $from::Area { outline, ink, opacity } => {
                $to::Area { outline, ink: $ink(ink)?, opacity }
            }
            $from::Bar { corners, ink, opacity } => $to::Bar { corners, ink: $ink(ink)?, opacity },
            $from::Dot { at, ink, radius, hollow } => {
                $to::Dot { at, ink: $ink(ink)?, radius, hollow }
            }
            $from::Tag { at, text, below } => $to::Tag { at, text, below },
            #[allow(unreachable_patterns)]
            _ => return None,
        })
    };
}

#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub frame: Frame,
    pub x_ticks: Vec<Tick>,
    pub y_ticks: Vec<Tick>,
    pub ruled: bool,
    pub marks: Vec<Mark>,
}

impl From<charts::Figure> for Figure {
    fn from(figure: charts::Figure) -> Self {
        use charts::Mark as Growing;
        let charts::Figure { frame, x_ticks, y_ticks, ruled, marks, .. } = figure;
        let marks =
            marks.into_iter().filter_map(|mark| convert_mark!(mark, Growing, Mark, Ink::of));
        Self { frame, x_ticks, y_ticks, ruled, marks: marks.collect() }
    }
}

impl From<Figure> for charts::Figure {
    fn from(Figure { frame, x_ticks, y_ticks, ruled, marks }: Figure) -> Self {
        use charts::Mark as Growing;
        let ink = |ink: Ink| Some(ink.into());
        let marks = marks.into_iter().filter_map(|mark| convert_mark!(mark, Mark, Growing, ink));
        let mut figure = Self::new(frame);
        (figure.x_ticks, figure.y_ticks, figure.ruled) = (x_ticks, y_ticks, ruled);
        figure.marks = marks.collect();
        figure
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lane {
    pub volume: f64,
    pub shape: Vec<f64>,
    pub bar: Option<usize>,
}

impl From<Lane> for charts::Lane {
    fn from(Lane { volume, shape, bar }: Lane) -> Self {
        Self::new(volume, shape).with_bar(bar)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Pointed {
    #[default]
    Nothing,
    Signed(usize),
    Offer(Lane),
}

#[derive(Clone, Debug, Default)]
pub struct Board {
    /// Holds the times and the plan, which its clones share.
    plan: charts::Board,
    pub spectrum: Vec<f64>,
    pub frontier: Vec<FrontierPoint>,
    pub pointed: Pointed,
}

impl Board {
    pub fn set_times<'a>(&mut self, times: impl Iterator<Item = &'a str>) {
        self.plan.set_time_axis(TimeAxis::read(&times.collect::<Vec<_>>(), None).ok());
    }

    pub fn set_plan(&mut self, periods: Periods, lanes: Vec<Lane>, scenarios: &[Vec<f64>]) {
        let mut series = charts::Series::default();
        Periods {
            workload: series.workload,
            target: series.target,
            fit: series.fit,
            balanced: series.balanced,
            idle: series.idle,
            unmet: series.unmet,
            inventory: series.inventory,
            bought: series.bought,
            sold: series.sold,
        } = periods;
        self.plan.set_plan(series, lanes.into_iter().map(Into::into).collect(), scenarios);
        self.pointed = Pointed::Nothing;
    }

    pub fn week_from(&self, start: usize) -> Option<Span> {
        self.plan.week_from(start)
    }

    pub fn delivered(&self, contract: usize, period: usize) -> Option<f64> {
        self.plan.delivered(contract, period)
    }

    pub fn bar_near(&self, frame: &Frame, x: f64) -> usize {
        self.whole().bar_near(frame, x)
    }

    pub fn count(&self, kind: ChartKind) -> usize {
        self.whole().count(kind.into())
    }

    pub fn figure(&self, view: &View, labels: &dyn Labels) -> Option<Figure> {
        self.whole().figure(&view.into(), labels).map(Into::into)
    }

    /// The board with the public fields as they now stand.
    fn whole(&self) -> charts::Board {
        let mut board = self.plan.clone();
        (board.spectrum, board.frontier) = (self.spectrum.clone(), self.frontier.clone());
        board.pointed = match self.pointed.clone() {
            Pointed::Nothing => charts::Pointed::Nothing,
            Pointed::Signed(index) => charts::Pointed::Signed(index),
            Pointed::Offer(lane) => charts::Pointed::Offer(lane.into()),
        };
        board
    }
}

#[cfg(feature = "web")]
pub mod paint {
    use std::collections::BTreeMap;
    use std::error::Error;

    use evenkeel_charts::paint as painter;
    use web_sys::HtmlCanvasElement;

    use super::{Figure, Ink, View};

    #[derive(Clone, Debug, serde::Deserialize)]
    #[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstTheme"))]
    pub struct Theme {
        pub colours: BTreeMap<Ink, (u8, u8, u8)>,
        pub font: String,
    }

    pub fn paint(
        canvas: HtmlCanvasElement,
        figure: &Figure,
        view: &View,
        theme: &Theme,
    ) -> Result<(), Box<dyn Error>> {
        let colours = theme.colours.iter().map(|(&ink, &colour)| (ink.into(), colour));
        let theme = painter::Theme::new(colours.collect(), &theme.font);
        painter::paint(canvas, &figure.clone().into(), &view.into(), &theme)
    }
}
