//! Paints a figure on a canvas, through plotters.
//!
//! plotters knows nothing of pixel ratios, so every length is scaled here. Its mesh is not used:
//! the figure brings its own ticks, which fall on real dates.

use std::collections::BTreeMap;

use plotters::coord::Shift;
use plotters::coord::types::RangedCoordf64;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_canvas::CanvasBackend;
use serde::Deserialize;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::frame::{CHARACTER_WIDTH, LABEL_GAP, TEXT_SIZE};
use super::{Figure, Ink, Mark, View};

/// The page's colours and typeface.
#[derive(Clone, Debug, Deserialize, tsify::Tsify)]
#[non_exhaustive]
pub struct Theme {
    /// Red, green and blue, from 0 to 255.
    #[tsify(type = "Record<Ink, [number, number, number]>")]
    pub colours: BTreeMap<Ink, (u8, u8, u8)>,
    /// A CSS font family.
    pub font: String,
}

impl Theme {
    /// A theme in which any ink without a colour is grey.
    pub fn new(colours: BTreeMap<Ink, (u8, u8, u8)>, font: impl Into<String>) -> Self {
        Self { colours, font: font.into() }
    }
}

const NO_CONTEXT: &str = "the canvas has no 2D context";

type Painted = Result<(), Box<dyn std::error::Error>>;
type Plot = DrawingArea<CanvasBackend, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

/// Sizes `canvas` for the screen and paints `figure` on it.
pub fn paint(canvas: HtmlCanvasElement, figure: &Figure, view: &View, theme: &Theme) -> Painted {
    let pixels = |length: f64| (length * view.pixel_ratio).round() as u32;
    if (canvas.width(), canvas.height()) != (pixels(view.width), pixels(view.height)) {
        canvas.set_width(pixels(view.width));
        canvas.set_height(pixels(view.height));
    }
    let context = canvas.get_context("2d").ok().flatten().ok_or(NO_CONTEXT)?;
    let context: CanvasRenderingContext2d = context.unchecked_into();
    // Mitred joins would draw spikes that are not in the data.
    context.set_line_join("bevel");
    let backend = CanvasBackend::with_canvas_object(canvas).ok_or(NO_CONTEXT)?;
    let page = backend.into_drawing_area();
    let frame = &figure.frame;
    let plot = page.apply_coord_spec(Cartesian2d::new(
        frame.span.start as f64..frame.span.end as f64,
        frame.values.clone(),
        (
            pixels(frame.left) as i32..pixels(frame.right) as i32,
            pixels(frame.bottom) as i32..pixels(frame.top) as i32,
        ),
    ));
    let painter = Painter { page, plot, view, theme };
    painter.page.fill(&painter.colour(Ink::Surface))?;
    painter.axes(figure)?;
    for mark in &figure.marks {
        // A line of odd width is sharp only along the middles of pixels, which plotters cannot name.
        let is_odd = matches!(mark, Mark::Line { width, .. } if pixels(*width).max(1) % 2 == 1);
        let shift = |by: f64| is_odd.then(|| context.translate(by, by));
        shift(0.5);
        let painted = painter.mark(mark);
        shift(-0.5);
        painted?;
    }
    Ok(painter.page.present()?)
}

struct Painter<'a> {
    page: DrawingArea<CanvasBackend, Shift>,
    plot: Plot,
    view: &'a View,
    theme: &'a Theme,
}

impl Painter<'_> {
    fn pixels(&self, length: f64) -> i32 {
        (length * self.view.pixel_ratio).round() as i32
    }

    fn colour(&self, ink: Ink) -> RGBColor {
        let (red, green, blue) = self.theme.colours.get(&ink).copied().unwrap_or((128, 128, 128));
        RGBColor(red, green, blue)
    }

    fn pen(&self, ink: Ink, width: f64) -> ShapeStyle {
        self.colour(ink).stroke_width(self.pixels(width).max(1) as u32)
    }

    fn text(&self, text: &str, at: (i32, i32), ink: Ink, anchor: (HPos, VPos)) -> Painted {
        let font = (self.theme.font.as_str(), TEXT_SIZE * self.view.pixel_ratio).into_font();
        let style = font.color(&self.colour(ink)).pos(Pos::new(anchor.0, anchor.1));
        Ok(self.page.draw_text(text, &style, at)?)
    }

    /// A rectangle at least one pixel each way. It stays sharp where a thin path would blur.
    fn block(&self, (x0, y0): (i32, i32), (x1, y1): (i32, i32), colour: RGBAColor) -> Painted {
        let (left, top) = (x0.min(x1), y0.min(y1));
        let corners = [(left, top), (x0.max(x1).max(left + 1), y0.max(y1).max(top + 1))];
        Ok(self.page.draw(&Rectangle::new(corners, colour.filled()))?)
    }

    fn axes(&self, figure: &Figure) -> Painted {
        let (frame, view) = (&figure.frame, self.view);
        let [left, right, bottom, gap] =
            [frame.left, frame.right, frame.bottom, LABEL_GAP].map(|length| self.pixels(length));
        let (faint, firm) = (self.colour(Ink::Border).mix(0.7), self.colour(Ink::Muted).mix(0.55));
        for tick in &figure.y_ticks {
            let (_, y) = self.plot.map_coordinate(&(0.0, tick.at));
            if figure.ruled {
                self.block((left, y), (right, y), if tick.at == 0.0 { firm } else { faint })?;
            }
            self.text(&tick.label, (left - gap, y), Ink::Muted, (HPos::Right, VPos::Center))?;
        }
        self.block((left, bottom), (right, bottom), firm)?;
        for tick in &figure.x_ticks {
            let (x, _) = self.plot.map_coordinate(&(tick.at, 0.0));
            self.block((x, bottom), (x, bottom + gap / 2), firm)?;
            let half_label = tick.label.chars().count() as f64 * CHARACTER_WIDTH / 2.0;
            if x + self.pixels(0.9 * half_label) <= self.pixels(view.width) {
                self.text(&tick.label, (x, bottom + gap), Ink::Muted, (HPos::Center, VPos::Top))?;
            }
        }
        let foot = ((left + right) / 2, self.pixels(view.height - 1.0));
        self.text(&view.x_title, foot, Ink::Muted, (HPos::Center, VPos::Bottom))?;
        self.text(&view.y_title, (0, self.pixels(2.0)), Ink::Muted, (HPos::Left, VPos::Top))
    }

    fn mark(&self, mark: &Mark) -> Painted {
        let plot = &self.plot;
        match mark {
            Mark::Line { points, ink, width, dashed: false } => {
                plot.draw(&PathElement::new(points.as_slice(), self.pen(*ink, *width)))?;
            }
            Mark::Line { points, ink, width, dashed: true } => {
                let (dash, gap, pen) = (self.pixels(6.0), self.pixels(4.0), self.pen(*ink, *width));
                plot.draw(&DashedPathElement::new(
                    points.iter().copied(),
                    dash.max(2),
                    gap.max(2),
                    pen,
                ))?;
            }
            Mark::Area { outline, ink, opacity } => {
                plot.draw(&Polygon::new(outline.as_slice(), self.colour(*ink).mix(*opacity)))?;
            }
            Mark::Bar { corners, ink, opacity } => {
                let [one, other] = corners.map(|corner| plot.map_coordinate(&corner));
                self.block(one, other, self.colour(*ink).mix(*opacity))?;
            }
            Mark::Dot { at, ink, radius, hollow } => {
                let fill = self.colour(if *hollow { Ink::Surface } else { *ink }).filled();
                for style in [fill, self.pen(*ink, 1.5)] {
                    plot.draw(&Circle::new(*at, self.pixels(*radius), style))?;
                }
            }
            Mark::Tag { at, text, below } => {
                let (x, y) = plot.map_coordinate(at);
                let (away, side) = if *below { (6.0, VPos::Top) } else { (-4.0, VPos::Bottom) };
                self.text(text, (x, y + self.pixels(away)), Ink::Text, (HPos::Center, side))?;
            }
        }
        Ok(())
    }
}
