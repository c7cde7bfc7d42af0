//! When the periods are.

mod axis;
mod length;

pub use axis::{DAY, HOUR, Step, TimeAxis, commonest, read_time};
pub use length::{Length, Moment, TimeUnit};
