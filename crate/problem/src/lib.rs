//! A planning problem as plain numbers, and the one evaluator that prices its plans.
//!
//! This crate knows no dates, words or files. It is a part of `evenkeel`, and its interface may
//! change with any release: depend on `evenkeel` instead.

mod capacity;
mod capacity_offer;
mod cover;
mod default_limit;
mod evaluate;
mod horizon;
mod lengths;
mod mean;
mod offers;
mod offsetting;
pub mod partition;
mod problem;
mod rates;
mod risk;
mod shape;
pub mod shapes;
mod store;
mod terms;

pub use capacity::{Capacity, StatedCapacity};
pub use cover::Cover;
pub use evaluate::{CostParts, Deliveries, PeriodOutcome, StockPlan, plan_stock};
pub use horizon::{Horizon, Scenario};
pub use lengths::Lengths;
pub use offers::{Family, Offers, Signed, put_in_order};
pub use offsetting::Directions;
pub use problem::{Places, Problem};
pub use rates::{Ladder, Quote, Rates, Settlement};
pub use risk::Risk;
pub use shape::{Shape, Span};
pub use store::Store;
pub use terms::{Breach, FixedCost, StatedTerms, Terms, TermsFault, lots_to_hold, lots_within};
