//! What applies where a box is blank, and what a new offer or a question starts from.

use serde::Serialize;

use crate::request::{
    Costs, Direction, Engine, Family, FamilyKind, Inventory, Phase, Request, Solver, Weekday,
    WeeklyHours,
};

/// The defaults that are plain values. One that depends on the data, or is "no limit", is left out.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Defaults {
    /// Of the costs, the offers and the search.
    pub settings: Request,
    /// Of the fields of any family, whichever kind they are for.
    pub family: Family,
    /// Of a store. Its room must be given, and is 0 until it is.
    pub store: Inventory,
    /// A scenario's weight.
    pub weight: f64,
    /// The days and hours that a partner's offer starts from.
    pub working_hours: WeeklyHours,
    /// The share of the periods that the back-test plans on.
    pub backtest_share: f64,
    /// The most contracts on the frontier: twice a model's limit, to show what more would bring.
    pub frontier_up_to: usize,
}

/// The form's defaults.
pub fn defaults() -> Defaults {
    use Weekday::{Fri, Mon, Thu, Tue, Wed};
    Defaults {
        settings: Request {
            costs: Some(Costs { idle: Some(1.0.into()), unmet: Some(1.0.into()) }),
            families: Some(default_families()),
            solver: Some(Solver {
                time_limit: Some(10.0),
                gap: Some(1e-6),
                engine: Some(Engine::default()),
            }),
            ..Request::default()
        },
        family: Family {
            fixed_cost: Some(0.0.into()),
            min_volume: Some(0.0),
            ramp_periods: Some(0),
            direction: Some(Direction::default()),
            outsource_price: Some(0.0),
            insource_price: Some(0.0),
            phase: Some(Phase::default()),
            min_periods: Some(1),
            min_hours: Some(1),
            hour_grid: Some(1),
            hours: Some(WeeklyHours { days: Vec::new(), from: Some(0), to: Some(24) }),
            ..Family::default()
        },
        store: Inventory { holding_cost: Some(0.0), opening: Some(0.0), ..Inventory::default() },
        weight: 1.0,
        working_hours: WeeklyHours {
            days: vec![Mon, Tue, Wed, Thu, Fri],
            from: Some(9),
            to: Some(17),
        },
        backtest_share: 0.5,
        frontier_up_to: 12,
    }
}

pub(super) fn default_families() -> Vec<Family> {
    vec![Family::of(FamilyKind::default())]
}
