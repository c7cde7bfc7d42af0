//! Evenkeel finds the cheapest set of recurrent contracts that levels a workload.
//!
//! ```
//! use evenkeel::model::Request;
//! use evenkeel::model::request::{Family, Terms, Walsh};
//! use evenkeel::text::Wording;
//!
//! fn main() -> evenkeel::model::Result<()> {
//!     let rhythms = Family::new(Walsh::default()).terms(Terms::default().fixed_cost(5.0));
//!     let request = Request::new([130.0, 130.0, 100.0, 100.0]).target(100.0).families([rhythms]);
//!     let plan = evenkeel::planner::plan(&request)?;
//!     let line = Wording::default().contract(&plan.contracts[0], Some("MW"));
//!     assert!(line.starts_with("Outsource 30 MW, 2 periods on"));
//!     Ok(())
//! }
//! ```
//!
//! | Module | For |
//! | --- | --- |
//! | [`reader`] | A file's bytes to a workload on a time axis |
//! | [`model`] | Requests, plans, notices and errors, as data |
//! | [`planner`] | Plans, the questions about them, and the project file |
//! | [`text`] | Words for all of that |
//! | [`sheets`] | CSV, workbooks and assumptions |
//! | [`charts`] | Charts |
//!
//! The other items are the API of the first release. They go on working, but their structs are
//! frozen, so new terms come only to the modules above.

mod released;

pub use evenkeel_charts as charts;
pub use evenkeel_export as sheets;
pub use evenkeel_model as model;
pub use evenkeel_model::limits;
pub use evenkeel_planner as planner;
pub use evenkeel_reader as reader;
pub use evenkeel_text as text;
// Linked for their exports to JavaScript, when wasm-pack builds this crate.
#[cfg(feature = "web-planner")]
use evenkeel_web_planner as _;
#[cfg(feature = "web-reader")]
use evenkeel_web_reader as _;
pub use released::answers::*;
pub use released::error::{Error, ErrorCode, Result};
pub use released::job::Job;
pub use released::notice::Notice;
pub use released::questions::*;
pub use released::record::PlanRecord;
#[cfg(feature = "web")]
pub use released::web;
pub use released::{chart, error, export, import, input, notice, plan, project, request};
