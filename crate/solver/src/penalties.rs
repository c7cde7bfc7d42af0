//! Vast idle and unmet costs, lowered to where floating point can still weigh the other costs.
//!
//! Lowering a cost is a relaxation, so a bound at the capped rates holds at the true ones. And a
//! plan that pays no capped rate costs the same at both.

use evenkeel_problem::Rates;

use crate::instance::Instance;

/// At the cap, a typical deviation in one period costs this many times the whole plan. So only a
/// ten-thousandth of one could be worth paying for, and twelve digits are left for the rest.
const CAP: f64 = 1e4;

/// The rates for a search among plans whose costs are about `magnitude`, if any needs capping.
pub fn capped_rates(instance: &Instance, magnitude: f64) -> Option<Vec<Rates>> {
    let scale = &instance.scale;
    // Under a cap near what a unit can earn, imbalance would be made for profit.
    let cap = CAP * (magnitude / scale.volume).max(scale.highest_earning);
    let capped =
        |rates: &Rates| Rates { idle: rates.idle.min(cap), unmet: rates.unmet.min(cap), ..*rates };
    (scale.dearest_rate > cap).then(|| instance.problem.rates.iter().map(capped).collect())
}
