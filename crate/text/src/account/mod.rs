//! What a plan comes to, in money once costs are entered and in imbalance until then.

mod costing;
mod doubts;
mod outline;
mod proof;
mod record;
mod rounding;
mod shares;
mod spread;
mod stand_ins;
mod summary;
#[cfg(test)]
mod tests;

pub use costing::{Costing, Measure};
pub use doubts::{Doubt, Grounds, Subject};
pub use outline::{Outline, Scatter};
pub use record::{TrackRecord, Verdict};
pub use rounding::Rounding;
pub use spread::SpreadLine;
pub use stand_ins::Entered;
pub use summary::{Line, Summary, Sums};
