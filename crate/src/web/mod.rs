//! The JavaScript bindings. They convert values and hold no logic.

pub mod convert;
mod panic;
#[cfg(any(feature = "web-planner", feature = "web-reader"))]
mod reading;

#[cfg(feature = "web-planner")]
mod chart;
#[cfg(feature = "web-planner")]
mod documents;
#[cfg(feature = "web-planner")]
mod form;
#[cfg(feature = "web-planner")]
mod planning;

#[cfg(feature = "web-reader")]
mod import;
