//! The rules of the settings form: its defaults, and what becomes of a planner's entries when the
//! model, the offers or the data change. Nothing that was entered is lost without being reported.
//!
//! The crate is a part of `evenkeel`, and its interface may change with any release.

mod changes;
mod clock;
mod comparing;
mod conversion;
mod counting;
mod defaults;
mod delivery;
mod entries;
mod fields;
mod figures;
mod ids;
mod likeness;
mod lots;
mod merging;
mod model;
mod new_data;
mod sheet;
mod switches;
#[cfg(test)]
mod tests;

pub use clock::{Clock, usual_cover};
pub use comparing::not_to_compare;
pub use conversion::Conversion;
pub use counting::{Counting, usual_per, with_counting};
pub use defaults::defaults;
pub use delivery::{Delivery, OfferedContract};
pub use ids::{OfferMoves, follow_ids};
pub use likeness::Series;
pub use lots::with_lots_for;
pub use merging::Remerge;
pub use model::{ModelChoice, with_model};
pub use new_data::{NewData, carry_over};
pub use sheet::Form;
pub use switches::{has_store, with_own_capacity, with_stock, without_offer};
