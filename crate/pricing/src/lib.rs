//! Checks a request, lists its contracts on offer, and prices any of them into a plan.
//!
//! Dates end here: the [`Problem`](evenkeel_problem::Problem) that comes out is plain numbers. Nothing
//! here searches. The crate is a part of `evenkeel`, and its interface may change with any release.

mod catalogue;
mod checked;
mod choices;
mod families;
mod fingerprint;
mod offsetting;
mod read;
mod report;
mod restore;
mod spread;
mod worth;

pub use catalogue::Catalogue;
pub use checked::Checked;
pub use families::{months_in_data, read_grid, walsh_phase};
pub use fingerprint::made_for;
pub use read::{SearchSettings, read_horizon};
pub use report::Verdict;
pub use restore::Restored;
