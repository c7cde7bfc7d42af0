//! Checks each part of a request, and gives it as the problem holds it.

mod capacity;
mod horizon;
mod money;
mod rates;
mod risk;
mod search;
mod store;
mod terms;

pub(crate) use capacity::read_capacity;
pub use horizon::read_horizon;
pub(crate) use money::{check_currency, read_lengths};
pub(crate) use rates::read_rates;
pub(crate) use risk::read_risk;
pub use search::SearchSettings;
pub(crate) use store::read_store;
pub(crate) use terms::read_terms;
