//! What Evenkeel is asked and what it answers, as data.
//!
//! Nothing here is in words: `evenkeel-text` makes the sentences. The public structs and enums can
//! grow, so build them with their constructors and setters, and match them with a wildcard.

#[macro_use]
mod setters;

pub mod ahead;
pub mod calendar;
pub mod check;
pub mod draft;
mod error;
mod fault;
mod field;
pub mod holidays;
mod id;
pub mod input;
pub mod limits;
mod names;
mod notice;
pub mod plan;
pub mod reading;
mod record;
mod regions;
pub mod request;
pub mod schedule;
mod step;
pub mod time;

pub use draft::Draft;
pub use error::{Error, ErrorCode, Result};
pub use fault::{Breach, Damage, Fault, Found, Overfull, Size, Wanted};
pub use field::{Field, excerpt};
pub use id::{ContractId, OfferKey};
pub use names::{PresetName, SampleName};
pub use notice::{Closure, Notice};
pub use plan::Plan;
pub use record::{PlanRecord, WrittenNotice};
pub use request::Request;
pub use time::TimeAxis;
