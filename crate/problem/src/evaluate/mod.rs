//! The one evaluator. It prices every plan on every true period, whichever engine found it.

mod deliveries;
mod dust;
mod level;
mod stock;

pub use deliveries::{CostParts, Deliveries, PeriodOutcome};
pub use stock::{StockPlan, plan_stock};
