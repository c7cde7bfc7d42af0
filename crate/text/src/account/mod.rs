//! What a plan comes to, in money once costs are entered and in imbalance until then.

mod costing;
mod doubts;
mod rounding;
mod stand_ins;
mod summary;
#[cfg(test)]
mod tests;

pub use costing::{Costing, Measure};
pub use doubts::{Doubt, Grounds, Subject};
pub use rounding::Rounding;
pub use stand_ins::Entered;
pub use summary::{Line, Outline, Summary, Sums};
