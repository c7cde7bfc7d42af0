//! Charts of a plan.
//!
//! A [`Board`] keeps the numbers between draws. Asked for a [`View`], it lays out a [`Figure`]:
//! marks and ticks that know nothing of a canvas. Only `paint` needs a browser.

mod bars;
mod board;
mod extent;
mod figure;
mod frame;
mod lanes;
#[cfg(feature = "web")]
pub mod paint;
mod steps;
mod ticks;
mod timeline;
mod view;

pub use board::{Board, FrontierPoint, Lane, Pointed};
pub use extent::Extent;
pub use figure::{Figure, Ink, Mark, Tick};
pub use frame::Frame;
pub use ticks::{Labels, TimeLabel};
pub use view::{ChartKind, Span, View};

#[cfg(test)]
mod tests;
