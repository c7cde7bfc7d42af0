//! How far the scenarios' costs lie apart.

use evenkeel_model::plan::{CostRange, ScenarioOutcome, Spread};
use evenkeel_problem::Risk;

pub(crate) fn spread_of(scenarios: &[ScenarioOutcome], risk: &Risk) -> Spread {
    let mut spread = Spread::default();
    spread.tail = risk.tail;
    spread.plan = range_of(scenarios, risk, |it| it.cost.total);
    spread.baseline = range_of(scenarios, risk, |it| it.baseline);
    spread
}

fn range_of(
    scenarios: &[ScenarioOutcome],
    risk: &Risk,
    cost: fn(&ScenarioOutcome) -> f64,
) -> CostRange {
    let weighted: Vec<(f64, f64)> = scenarios.iter().map(|it| (it.weight, cost(it))).collect();
    let mut range = CostRange::default();
    (range.lowest, range.highest) = (f64::INFINITY, f64::NEG_INFINITY);
    for (index, &(weight, cost)) in weighted.iter().enumerate().filter(|(_, it)| it.0 > 0.0) {
        range.expected += weight * cost;
        range.lowest = range.lowest.min(cost);
        if cost > range.highest {
            (range.highest, range.worst) = (cost, index);
        }
    }
    // Rounding must not put a mean outside the costs that it is of.
    range.expected = range.expected.max(range.lowest).min(range.highest);
    range.tail_mean = (range.expected + risk.tail_excess(&weighted)).min(range.highest);
    range
}
