//! The JavaScript bindings. They convert values and hold no logic.

pub mod convert;
mod panic;
