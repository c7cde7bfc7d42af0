//! Charts of a plan.
//!
//! A [`Board`] keeps the numbers between draws. Asked for a [`View`], it lays out a [`Figure`]:
//! marks and ticks that know nothing of a canvas. Only `paint` needs a browser.

mod amounts;
mod bars;
mod board;
mod extent;
mod figure;
mod frame;
mod ink;
mod lanes;
mod layout;
#[cfg(feature = "web")]
pub mod paint;
mod pairs;
mod plan;
mod sheet;
mod steps;
mod ticks;
mod view;

pub use board::{Board, FrontierPoint, Pointed};
pub use extent::Extent;
pub use figure::{Figure, Mark, Tick};
pub use frame::Frame;
pub use ink::Ink;
pub use plan::{Lane, Series};
pub use ticks::{Labels, TimeLabel};
pub use view::{ChartKind, Pair, Span, View};

#[cfg(test)]
mod tests;
