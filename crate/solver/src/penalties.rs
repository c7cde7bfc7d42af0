//! Vast idle and unmet costs, lowered to where floating point can still weigh the other costs.
//!
//! Lowering a cost is a relaxation, so a bound at the capped rates holds at the true ones. And a
//! plan that pays no capped rate costs the same at both.

use evenkeel_problem::{Problem, Quote, Rates};

use crate::instance::Instance;
use crate::scaled_terms::SIGNS;

/// At the cap, a typical deviation in one period costs this many times the whole plan. So only a
/// ten-thousandth of one could be worth paying for, and twelve digits are left for the rest.
const CAP: f64 = 1e4;

/// The rates for a search among plans whose costs are about `magnitude`, if any needs capping.
pub fn capped_rates(instance: &Instance, magnitude: f64) -> Option<Vec<Rates>> {
    let scale = &instance.scale;
    let by_cost = CAP * magnitude / scale.volume;
    if scale.dearest_rate <= by_cost {
        return None;
    }
    // Under a cap near what a unit can earn, imbalance would be made for profit.
    let cap = by_cost.max(CAP * highest_earning(instance.problem));
    let capped =
        |rates: &Rates| Rates { idle: rates.idle.min(cap), unmet: rates.unmet.min(cap), ..*rates };
    (scale.dearest_rate > cap).then(|| instance.problem.rates.iter().map(capped).collect())
}

/// The most that a unit of work can earn, by any contract, trade or negative cost.
fn highest_earning(problem: &Problem) -> f64 {
    let if_open = |quote: Quote| if quote.limit > 0.0 { quote.price } else { 0.0 };
    let by_period = problem
        .rates
        .iter()
        .flat_map(|rates| [-rates.idle, -rates.unmet, -if_open(rates.buy), if_open(rates.sell)]);
    let by_family = problem.offers.families.iter().flat_map(|family| {
        let signs = SIGNS.into_iter().filter(|&sign| family.terms.allows_direction(sign));
        signs.map(|sign| -family.terms.delivery_cost(sign, 1.0))
    });
    by_period.chain(by_family).fold(0.0, f64::max)
}
