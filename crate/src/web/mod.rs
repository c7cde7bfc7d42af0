//! The JavaScript bindings. They convert values and hold no logic.

mod chart;
pub mod convert;
mod documents;
mod form;
mod import;
mod panic;
mod planning;
