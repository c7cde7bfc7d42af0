//! What applies where a box is blank, and what a new offer or a question starts from.

use evenkeel_model::calendar::Weekday;
use evenkeel_model::draft::{Family, FamilyKind};
use evenkeel_model::reading::{MergeBy, Repeats};
use evenkeel_model::request::{
    Costs, Direction, Engine, Inventory, Per, Phase, Risk, Solver, Terms, WeeklyHours,
};
use evenkeel_model::{Draft, Request};
use evenkeel_planner::{BacktestOptions, USUAL_CONTRACTS};
use serde::Serialize;

/// The defaults that are plain values. One that depends on the data, or is "no limit", is left out.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Defaults {
    /// Of the costs, the offers and the search.
    #[cfg_attr(feature = "typescript", tsify(type = "Request"))]
    pub settings: Draft,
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
    /// How periods are merged into longer ones until the planner chooses.
    pub merge_by: MergeBy,
    /// What the reader makes of rows with the same time.
    pub repeats: Repeats,
}

/// The form's defaults.
pub fn defaults() -> Defaults {
    use Weekday::{Fri, Mon, Thu, Tue, Wed};
    let costs = Costs::default().idle(Costs::DEFAULT).unmet(Costs::DEFAULT);
    let solver = Solver::default().time_limit(Solver::DEFAULT_TIME_LIMIT).gap(Solver::DEFAULT_GAP);
    let mut settings =
        Draft::from(Request::default().costs(costs).solver(solver.engine(Engine::default())));
    settings.families = Some(default_families());
    settings.per = Some(Per::default());
    settings.offsetting = Some(true);
    settings.risk = Some(Risk::default().aversion(0.0).tail(Risk::DEFAULT_TAIL));

    let terms = Terms::default().fixed_cost(0.0).min_volume(0.0).ramp_periods(0);
    let terms = terms.direction(Direction::default()).outsource_price(0.0).insource_price(0.0);
    let mut family = Family::default().with_terms(terms);
    family.phase = Some(Phase::default());
    family.min_periods = Some(1);
    family.min_hours = Some(1);
    family.max_hours = Some(24.0);
    family.hour_grid = Some(1);
    family.seasons_in_data = Some(false);
    family.hours = Some(WeeklyHours::new([], 0.0, 24.0));
    Defaults {
        settings,
        family,
        store: Inventory::default().holding_cost(0.0).opening(0.0).backlog_cost(0.0),
        weight: 1.0,
        working_hours: WeeklyHours::new([Mon, Tue, Wed, Thu, Fri], 9.0, 17.0),
        backtest_share: BacktestOptions::DEFAULT_SHARE,
        frontier_up_to: 2 * USUAL_CONTRACTS,
        merge_by: MergeBy::Mean,
        repeats: Repeats::Sum,
    }
}

pub(super) fn default_families() -> Vec<Family> {
    vec![Family::of(FamilyKind::default())]
}
