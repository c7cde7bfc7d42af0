//! Evenkeel finds the cheapest set of recurrent contracts that levels a workload.

pub mod error;
pub mod export;
pub mod input;
pub mod notice;
pub mod plan;
pub mod project;
pub mod request;
#[cfg(feature = "web")]
pub mod web;

mod check;
mod evaluate;
#[cfg(any(test, feature = "web-planner"))]
mod form;
mod job;
pub mod limits;
mod milp;
mod offers;
mod problem;
mod questions;
mod record;
mod released;
mod samples;
mod solve;
mod timeline;
mod words;

pub use error::{Error, ErrorCode, Result};
pub use job::Job;
pub use notice::Notice;
pub use questions::*;
pub use record::PlanRecord;
pub use released::{chart, import};
pub use samples::{Sample, samples};
