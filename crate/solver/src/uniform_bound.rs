//! A Lagrangian bound that needs no search, at any size: from duals that are uniform across the
//! classes.
//!
//! If a unit is worth the same in every class, a contract gains only by the difference between
//! that worth and its own price. So the bound is about what the plan would cost if each class
//! could have a contract to itself.

use evenkeel_problem::{Deliveries, Rates, Store, plan_stock};

use crate::assessment::with_kept;
use crate::scaled_terms::{SIGNS, cost_slope};
use crate::simplex::{BoundSum, Curve};
use crate::subproblem::Subproblem;
use crate::tolerance;
use crate::traded_cost::add_scenario;

/// The most values to try for a unit's worth. Many offers at many prices would make this slow.
const MOST_TRIALS: usize = 6;

/// What a level of 1 is worth in one class, in the request's units.
#[derive(Clone, Copy, Default)]
struct Worth {
    sum: f64,
    /// The sum of its terms' sizes, by which its rounding goes.
    size: f64,
}

/// No plan costs less than this, in the request's units.
pub fn bound(whole: &Subproblem) -> f64 {
    let instance = whole.instance;
    let terms = whole.families.iter().map(|&family| &instance.family(family).terms);
    let prices = terms.flat_map(|terms| SIGNS.map(|sign| cost_slope(terms, sign, 1.0)));
    let mut unit_worths: Vec<f64> = prices.chain([0.0]).collect();
    unit_worths.sort_by(f64::total_cmp);
    unit_worths.dedup();
    let stride = unit_worths.len().div_ceil(MOST_TRIALS);
    let bound_at = |&unit_worth: &f64| match &instance.problem.store {
        None => without_store(whole, unit_worth),
        Some(store) => with_store(whole, store, unit_worth),
    };
    unit_worths.iter().step_by(stride).map(bound_at).fold(f64::MIN, f64::max)
}

/// With a store, the bound rests on the incumbent's duals. This raises it as that plan improves.
pub async fn follow_incumbent(whole: &Subproblem<'_>) {
    let shared = whole.shared;
    let mut last_cost = f64::MAX;
    loop {
        if shared.incumbent.cost() < last_cost {
            last_cost = shared.incumbent.cost();
            shared.lower_bound.raise(bound(whole));
        }
        shared.work.spend(4 * whole.instance.evaluation_work(0)).await;
    }
}

fn without_store(whole: &Subproblem, unit_worth: f64) -> f64 {
    let scale = &whole.instance.scale;
    let rows = whole.pooled_rows();
    let mut bound = BoundSum::default();
    let mut worths = Vec::with_capacity(rows.len());
    for (knots, length) in rows.curves.iter().zip(&whole.classes.lengths) {
        let curve = Curve(knots);
        let dual = curve.clamp_dual(-scale.price(unit_worth) * length);
        let (piece, level) = curve.minimiser(dual, 0.0, 0.0);
        bound.add(curve.cost(piece, level));
        bound.add(-dual * level);
        let sum = -dual / scale.price(1.0);
        worths.push(Worth { sum, size: sum.abs() });
    }
    bound.add(-contract_gains(whole, &worths) / scale.cost);
    whole.instance.unscaled(bound.safe_value())
}

/// Tries `unit_worth` in every period, and the incumbent's own duals. Either is first shifted until
/// each class has that worth on average, as far as its periods' slopes allow.
fn with_store(whole: &Subproblem, store: &Store, unit_worth: f64) -> f64 {
    let instance = whole.instance;
    let ranges_of = |list: &Vec<Rates>| list.iter().map(|it| it.ladder().slope_range()).collect();
    let ranges: Vec<Vec<(f64, f64)>> = instance.rates.iter().map(ranges_of).collect();
    let lengths = &instance.problem.lengths;
    let contracts = with_kept(instance, &whole.shared.incumbent.contracts());
    let deliveries = Deliveries::of(instance.problem, &contracts);
    let own = instance.problem.likely_scenarios().map(|scenario| {
        let overloads = deliveries.overload(instance.problem, scenario);
        plan_stock(store, &instance.rates[scenario.rate_list], lengths, &overloads).prices
    });
    let uniform = vec![
        lengths.each().iter().map(|length| unit_worth * length).collect();
        instance.demands.len()
    ];

    let bound_from = |mut prices: Vec<Vec<f64>>| {
        level_out(whole, &mut prices, &ranges, unit_worth);
        let mut bound = BoundSum::default();
        for (demand, prices) in instance.demands.iter().zip(&prices) {
            add_scenario(&mut bound, instance, demand, demand.weight, prices);
        }
        bound.add(-contract_gains(whole, &worth_by_class(whole, &prices)));
        instance.unscaled(0.0) + bound.safe_value()
    };
    bound_from(uniform).max(bound_from(own.collect()))
}

/// Brings each period's prices into its range, and each class's mean towards `unit_worth`.
fn level_out(
    whole: &Subproblem,
    prices: &mut [Vec<f64>],
    ranges: &[Vec<(f64, f64)>],
    unit_worth: f64,
) {
    let (classes, demands) = (&whole.classes, &whole.instance.demands);
    let mut lowest = vec![0.0; classes.len()];
    let mut highest = vec![0.0; classes.len()];
    for (demand, prices) in demands.iter().zip(prices.iter_mut()) {
        let each = prices.iter_mut().zip(&ranges[demand.rate_list]).zip(&classes.of_period);
        for ((price, &(low, high)), &class) in each {
            *price = price.max(low).min(high);
            lowest[class as usize] += demand.weight * low;
            highest[class as usize] += demand.weight * high;
        }
    }
    let worths = worth_by_class(whole, prices);
    for (demand, prices) in demands.iter().zip(prices) {
        let each = prices.iter_mut().zip(&ranges[demand.rate_list]).zip(&classes.of_period);
        for ((price, &(low, high)), &class) in each {
            let class = class as usize;
            let missing = unit_worth * classes.lengths[class] - worths[class].sum;
            let end = if missing > 0.0 { high } else { low };
            let room =
                if missing > 0.0 { highest[class] } else { lowest[class] } - worths[class].sum;
            let share = if room == 0.0 { 0.0 } else { (missing / room).clamp(0.0, 1.0) };
            *price = (*price + share * (end - *price)).max(low).min(high);
        }
    }
}

fn worth_by_class(whole: &Subproblem, prices: &[Vec<f64>]) -> Vec<Worth> {
    let mut worths = vec![Worth::default(); whole.classes.len()];
    for (demand, prices) in whole.instance.demands.iter().zip(prices) {
        for (price, &class) in prices.iter().zip(&whole.classes.of_period) {
            worths[class as usize].sum += demand.weight * price;
            worths[class as usize].size += demand.weight * price.abs();
        }
    }
    worths
}

/// The most that the contracts and own capacity can gain at these worths.
fn contract_gains(whole: &Subproblem, worths: &[Worth]) -> f64 {
    let instance = whole.instance;
    let mut all_gains = Vec::new();
    let mut of_capacity = 0.0;
    let mut sums = Vec::new();
    for &index in &whole.families {
        let family = instance.family(index);
        let mut gains = Vec::new();
        for sign in SIGNS.into_iter().filter(|&sign| family.terms.allows_direction(sign)) {
            // Counting only the classes that gain covers ramps too, which deliver less.
            let gain = |(worth, &length): (&Worth, &f64)| {
                let paid = family.terms.delivery_cost(sign, length);
                let rounding = tolerance::ROUNDING * (paid.abs() + worth.size);
                let gain = sign * worth.sum - paid;
                if gain > rounding { gain } else { 0.0 }
            };
            let by_class: Vec<f64> = worths.iter().zip(&whole.classes.lengths).map(gain).collect();
            let total: f64 = by_class.iter().sum();
            if total > 0.0 {
                whole.classes.correlate(family, &by_class, &mut sums);
                gains.resize(sums.len(), 0.0_f64);
                // The transforms' rounding goes by all the classes, and not by the shape's own.
                let rounding = tolerance::BOUND_ROUNDING * total;
                for ((gain, sum), offer) in gains.iter_mut().zip(&sums).zip(family.offers.clone()) {
                    let earned = (sum + rounding) * family.terms.max_volume;
                    *gain = gain.max(earned - family.fixed_cost(offer));
                }
            }
        }
        if family.is_capacity {
            of_capacity = gains.iter().sum();
        } else {
            all_gains.extend(largest(gains, instance.places.left_in(index)));
        }
    }
    of_capacity + largest(all_gains, instance.places.overall).iter().sum::<f64>()
}

fn largest(mut values: Vec<f64>, count: usize) -> Vec<f64> {
    if count < values.len() {
        values.select_nth_unstable_by(count, |a, b| b.total_cmp(a));
        values.truncate(count);
    }
    values
}
