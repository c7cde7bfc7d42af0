//! Vast idle and unmet costs, lowered to where floating point can still weigh the other costs.
//!
//! Lowering a cost is a relaxation, so a bound at the capped rates holds at the true ones. And a
//! plan that pays no capped rate costs the same at both.

use evenkeel_problem::Rates;

use crate::instance::Instance;

/// At the cap, a typical deviation in one period costs this many times the whole plan. So only a
/// ten-thousandth of one could be worth paying for, and twelve digits are left for the rest.
const CAP: f64 = 1e4;

/// Risk leaves a cheap scenario only a share of its weight, so the cap rises by as much. With no
/// share left, what such a scenario pays the cap for is within the usual gap if this stands in.
const LEAST_SHARE_OF_WEIGHT: f64 = 1e-4;

/// At this many times the usual rate, a plan leaves hardly one period in hundreds short.
const CONSTRAINT_RATE: f64 = 400.0;
/// At this many times, it leaves short only the peaks.
const SOFT_RATE: f64 = 8.0;

/// The rates for a search among plans whose costs are about `magnitude`, if any needs capping.
pub fn capped_rates(instance: &Instance, magnitude: f64) -> Option<Vec<Vec<Rates>>> {
    let scale = &instance.scale;
    // Under a cap near what a unit can earn, imbalance would be made for profit.
    let least_share = (1.0 - instance.problem.risk.aversion).max(LEAST_SHARE_OF_WEIGHT);
    let cap = CAP / least_share * (magnitude / scale.volume).max(scale.highest_earning);
    (scale.dearest_rate > cap).then(|| capped_at(instance, cap))
}

/// Whether some rate is so high that plans whose costs are about `magnitude` must all but avoid it.
pub fn acts_as_constraint(instance: &Instance, magnitude: f64) -> bool {
    instance.scale.dearest_rate > CONSTRAINT_RATE * usual_rate(instance, magnitude)
}

/// Rates at which an auxiliary search may leave small shortfalls, for a store to make up.
pub fn softened_rates(instance: &Instance, magnitude: f64) -> Option<Vec<Vec<Rates>>> {
    let cap = SOFT_RATE * usual_rate(instance, magnitude);
    acts_as_constraint(instance, magnitude).then(|| capped_at(instance, cap))
}

/// What such a plan costs, or can earn, for each unit of deviation.
fn usual_rate(instance: &Instance, magnitude: f64) -> f64 {
    (magnitude / instance.scale.total_deviation).max(instance.scale.highest_earning)
}

fn capped_at(instance: &Instance, cap: f64) -> Vec<Vec<Rates>> {
    let capped =
        |rates: &Rates| Rates { idle: rates.idle.min(cap), unmet: rates.unmet.min(cap), ..*rates };
    instance.problem.rates.iter().map(|list| list.iter().map(capped).collect()).collect()
}
