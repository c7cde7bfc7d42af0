//! What a planner asks. Its times, ids and kinds are typed; its numbers are checked when it is used.

mod family;
mod market;
mod parts;
mod spot;
mod terms;
mod values;
mod whole;

pub use family::{
    Block, Calendar, Custom, CustomShape, Family, FamilyKind, Holiday, OneShot, Phase, Walsh,
    WeeklyHours,
};
pub use market::Market;
pub use parts::{Capacity, Costs, Cut, Engine, Inventory, Per, Risk, Scenario, Signing, Solver};
pub use spot::Spot;
pub use terms::{Direction, Terms};
pub use values::{Closing, OneOrEach};
pub use whole::Request;
