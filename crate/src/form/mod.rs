//! The rules of the settings form: its defaults, and what becomes of a planner's entries when the
//! model, the offers or the data change. Nothing that was entered is lost without being reported.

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

pub(crate) use defaults::defaults;
pub(crate) use delivery::{Delivery, OfferedContract};
pub(crate) use ids::{OfferMoves, follow_ids};
pub(crate) use likeness::Series;
pub(crate) use model::{ModelChoice, with_model};
pub(crate) use new_data::{NewData, carry_over};
pub(crate) use sheet::{Form, with_stock, without_offer};
