//! Evenkeel finds the cheapest set of recurrent contracts that levels a workload.

pub mod chart;
pub mod error;
pub mod import;
pub mod input;
pub mod notice;
pub mod plan;
pub mod request;
#[cfg(feature = "web")]
pub mod web;

pub use error::{Error, ErrorCode, Result};
pub use notice::Notice;
