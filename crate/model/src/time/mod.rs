//! When the periods are.

mod axis;
mod details;
mod length;
mod spacing;
mod start;
#[cfg(test)]
mod tests;
mod written;

pub use axis::TimeAxis;
pub use details::{AxisDetails, OffsetChange, StepChange, StepLength};
pub use length::{Length, Moment, TimeUnit};
pub use spacing::Spacing;
pub use start::Start;
pub use written::read_time;

pub use crate::step::{DAY, HOUR, Step, WEEK};
