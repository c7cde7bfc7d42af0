//! The least that a scenario can cost if work is traded at given prices: a Lagrangian bound.

use crate::instance::{Demand, Instance};
use crate::simplex::BoundSum;
use crate::tolerance;
use crate::vector::norm_max;

/// Adds `weight` times that cost, in the request's units. Each price lies within its period's
/// slopes. Whatever contracts deliver can then save no more than its worth at these prices.
pub fn add_scenario(
    bound: &mut BoundSum,
    instance: &Instance,
    demand: &Demand,
    weight: f64,
    prices: &[f64],
) {
    // Dust is free, and so are the gains that are taken for rounding here and for contracts.
    let unpriced = norm_max(&demand.dust) + tolerance::ROUNDING * norm_max(&demand.overloads);
    let lengths = &instance.problem.lengths;
    let store = instance.problem.store.as_ref();
    bound.add(-weight * prices[0] * store.map_or(0.0, |store| store.opening) / lengths[0]);
    for (period, (rates, &price)) in instance.rates_in(demand).iter().zip(prices).enumerate() {
        let net_cost = |&imbalance: &f64| {
            let rounding = f64::EPSILON * imbalance.abs();
            rates.cost_of(&rates.settle_beyond(imbalance, rounding)) - price * imbalance
        };
        let least_net_cost = rates.ladder().corners().iter().map(net_cost).fold(f64::MAX, f64::min);
        bound.add(weight * least_net_cost);
        bound.add(weight * price * demand.overloads[period]);
        bound.add(-weight * price.abs() * unpriced);

        let Some(store) = store else { continue };
        let length = lengths[period];
        let next_price = prices.get(period + 1).map_or(0.0, |next| next / lengths[period + 1]);
        let reduced_cost = |stock: f64| store.slope(stock) * length + (price / length - next_price);
        let [least, middle, most] = store.corners(period, prices.len());
        let pays = |end: &f64| {
            reduced_cost(*end) * end.signum() < -tolerance::ROUNDING * price.abs() / length
        };
        let stock = [most, least].into_iter().filter(|&end| end != middle).find(pays);
        let stock = stock.unwrap_or(middle);
        bound.add(weight * reduced_cost(stock) * stock);
    }
}
