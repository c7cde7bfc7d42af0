//! The charts, for the page's main thread.

use evenkeel_charts::paint::paint;
use evenkeel_charts::{Board, Frame, Labels, Lane, Pointed, Series, Span, TimeLabel, View};
use evenkeel_model::time::{DAY, TimeAxis};
use evenkeel_web::{Result, from_js, to_js, wording};
use js_sys::Float64Array;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

#[wasm_bindgen(typescript_custom_section)]
const TICK_LABELS: &str = "export interface TickLabels {
    number(value: number, decimals: number): string;
    time(milliseconds: number, label: TimeLabel): string;
}";

#[wasm_bindgen]
extern "C" {
    /// Words for ticks, from the browser's `Intl`.
    #[wasm_bindgen(typescript_type = "TickLabels")]
    pub type TickLabels;

    #[wasm_bindgen(method, js_name = number)]
    fn number_label(this: &TickLabels, value: f64, decimals: usize) -> String;

    #[wasm_bindgen(method, js_name = time)]
    fn time_label(this: &TickLabels, milliseconds: f64, label: JsValue) -> String;

    /// A part of a plan. Its lists are copied whole: serde would cross the boundary for each of a
    /// year's million numbers.
    pub type PlanPart;

    #[wasm_bindgen(method, indexing_getter)]
    fn part(this: &PlanPart, name: &str) -> PlanPart;

    #[wasm_bindgen(method, indexing_getter)]
    fn parts(this: &PlanPart, name: &str) -> Vec<PlanPart>;
}

impl Labels for TickLabels {
    fn number(&self, value: f64, decimals: usize) -> String {
        self.number_label(value, decimals)
    }

    fn time(&self, milliseconds: f64, label: TimeLabel) -> String {
        self.time_label(milliseconds, to_js(&label))
    }
}

impl PlanPart {
    fn series(&self, name: &str) -> Vec<f64> {
        Float64Array::new(&self.part(name)).to_vec()
    }

    fn number(&self, name: &str) -> Option<f64> {
        self.part(name).as_f64()
    }
}

/// One plan's numbers, kept in WebAssembly between draws.
#[wasm_bindgen]
#[derive(Default)]
pub struct Charts(Board);

#[wasm_bindgen]
impl Charts {
    /// Charts with nothing to show yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the periods' starts, one a line. Unless all can be read, the charts count periods instead.
    #[wasm_bindgen(js_name = setTimes)]
    pub fn set_times(
        &mut self,
        lines: &str,
        #[wasm_bindgen(unchecked_optional_param_type = "AxisDetails | null")] details: &JsValue,
    ) -> Result<()> {
        let details: Option<_> = from_js(details, "timeAxis")?;
        let times: Vec<&str> = lines.lines().collect();
        self.0.set_time_axis(TimeAxis::read(&times, details.as_ref()).ok());
        Ok(())
    }

    /// Whether the periods are shorter than a day, so that a date alone does not name one.
    #[wasm_bindgen(js_name = needsClock)]
    pub fn needs_clock(&self) -> bool {
        self.0.time_axis().is_some_and(|axis| axis.finer_than(DAY))
    }

    /// Sets the plan, and the spectrum of the family whose contracts are marked in it.
    #[wasm_bindgen(js_name = setPlan)]
    pub fn set_plan(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Plan")] plan: &PlanPart,
        spectrum: Vec<f64>,
        family: Option<usize>,
    ) {
        let given = plan.part("periods");
        let mut series = Series::default();
        series.by_name().for_each(|(name, values)| *values = given.series(name));
        let lane = |contract: &PlanPart| {
            let whole = |name| contract.number(name).map(|number| number as usize);
            Lane::new(contract.number("volume").unwrap_or_default(), contract.series("shape"))
                .with_bar(whole("sequency").filter(|_| whole("family") == family))
        };
        let workload = |scenario: &PlanPart| scenario.part("periods").series("workload");
        let scenarios: Vec<_> = plan.parts("scenarios").iter().map(workload).collect();
        self.0.set_plan(series, plan.parts("contracts").iter().map(lane).collect(), &scenarios);
        self.0.spectrum = spectrum;
    }

    /// Sets the frontier's points, from no contracts up.
    #[wasm_bindgen(js_name = setFrontier)]
    pub fn set_frontier(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "FrontierPoint[]")] points: &JsValue,
    ) -> Result<()> {
        self.0.frontier = from_js(points, "points")?;
        Ok(())
    }

    /// Lights up a signed contract, or none.
    #[wasm_bindgen(js_name = pointAtContract)]
    pub fn point_at_contract(&mut self, index: Option<usize>) {
        self.0.pointed = index.map_or(Pointed::Nothing, Pointed::Signed);
    }

    /// Lights up a bar of the spectrum, whose contract has this shape.
    #[wasm_bindgen(js_name = pointAtBar)]
    pub fn point_at_bar(&mut self, bar: usize, shape: Vec<f64>) {
        let volume = self.0.spectrum.get(bar).copied().unwrap_or_default();
        self.0.pointed = Pointed::Offer(Lane::new(volume, shape).with_bar(bar));
    }

    /// What a signed contract delivers in a period: positive outsources.
    pub fn delivered(&self, contract: usize, period: usize) -> Option<f64> {
        self.0.delivered(contract, period)
    }

    /// The week that opens with period `start`, or null where that is no closer look.
    #[wasm_bindgen(js_name = weekFrom, unchecked_return_type = "Span | null")]
    pub fn week_from(&self, start: usize) -> JsValue {
        to_js(&self.0.week_from(start))
    }

    /// The bar of a drawn spectrum that a pointer at `x` means.
    #[wasm_bindgen(js_name = barNear)]
    pub fn bar_near(&self, plot: &Plot, x: f64) -> usize {
        self.0.bar_near(&plot.frame, x)
    }

    /// Draws a chart, unless there is nothing to show. The caller frees the plot.
    pub fn draw(
        &self,
        canvas: HtmlCanvasElement,
        #[wasm_bindgen(unchecked_param_type = "View")] view: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "Theme")] theme: JsValue,
        labels: &TickLabels,
    ) -> Result<Option<Plot>> {
        let view: View = from_js(view, "view")?;
        let Some(figure) = self.0.figure(&view, labels) else { return Ok(None) };
        let theme = serde_wasm_bindgen::from_value(theme).map_err(JsValue::from)?;
        paint(canvas, &figure, &view, &theme)
            .map_err(|error| JsError::new(&wording().chart_failure(&*error)))?;
        Ok(Some(Plot { frame: figure.frame, count: self.0.count_in(&view) }))
    }
}

/// Where a chart was drawn, in CSS pixels. It turns the pointer into periods and spans.
#[wasm_bindgen]
pub struct Plot {
    frame: Frame,
    count: usize,
}

#[wasm_bindgen]
impl Plot {
    /// The periods or bars in view.
    #[wasm_bindgen(getter, unchecked_return_type = "Span")]
    pub fn span(&self) -> JsValue {
        to_js(&self.frame.span)
    }

    /// The plot's top edge.
    #[wasm_bindgen(getter)]
    pub fn top(&self) -> f64 {
        self.frame.top
    }

    /// The plot's bottom edge.
    #[wasm_bindgen(getter)]
    pub fn bottom(&self) -> f64 {
        self.frame.bottom
    }

    /// The period or bar nearest to `x`.
    #[wasm_bindgen(js_name = itemAt)]
    pub fn item_at(&self, x: f64) -> usize {
        self.frame.item_at(x)
    }

    /// Where the middle of a period or bar is, if it is in view.
    #[wasm_bindgen(js_name = middleOf)]
    pub fn middle_of(&self, item: usize) -> Option<f64> {
        self.frame.middle_of(item)
    }

    /// Which of `lanes` lanes lies under `y`.
    #[wasm_bindgen(js_name = laneAt)]
    pub fn lane_at(&self, y: f64, lanes: usize) -> Option<usize> {
        self.frame.lane_at(y, lanes)
    }

    /// The span that a drag from `from` to `to` covers, or null if that is everything.
    #[wasm_bindgen(unchecked_return_type = "Span | null")]
    pub fn dragged(&self, from: f64, to: f64) -> JsValue {
        self.unless_all(Span::between(self.item_at(from), self.item_at(to), self.count))
    }

    /// The span `factor` times as long around `anchor`, or null if that is everything.
    #[wasm_bindgen(unchecked_return_type = "Span | null")]
    pub fn scaled(&self, factor: f64, anchor: Option<usize>) -> JsValue {
        self.unless_all(self.frame.span.scaled(factor, anchor, self.count))
    }

    /// The span moved by `share` of its length, or null if it is everything.
    #[wasm_bindgen(unchecked_return_type = "Span | null")]
    pub fn shifted(&self, share: f64) -> JsValue {
        self.unless_all(self.frame.span.shifted(share, self.count))
    }

    fn unless_all(&self, span: Span) -> JsValue {
        to_js(&Some(span).filter(|&span| span != Span::all(self.count)))
    }
}
