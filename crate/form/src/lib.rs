//! The rules of the settings form: its defaults, and what becomes of a planner's entries when the
//! model, the offers or the data change. Nothing that was entered is lost without being reported.
//!
//! The crate is a part of `evenkeel`, and its interface may change with any release.

mod changes;
mod clock;
mod defaults;
mod delivery;
mod entries;
mod fields;
mod ids;
mod likeness;
mod model;
mod new_data;
mod sheet;
#[cfg(test)]
mod tests;

pub use clock::Clock;
pub use defaults::defaults;
pub use delivery::{Delivery, OfferedContract};
pub use ids::{OfferMoves, follow_ids};
pub use likeness::Series;
pub use model::{ModelChoice, with_model};
pub use new_data::{NewData, carry_over};
pub use sheet::{Form, with_stock, without_offer};
