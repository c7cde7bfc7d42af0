//! A bound that needs no search, at any size: from prices that are level across the classes.
//!
//! If a unit is worth the same in every class, a contract gains only by the difference between
//! that worth and its own price. So the bound is about what the plan would cost if each class
//! could have a contract to itself.

use super::model::Model;
use super::simplex::Curve;
use super::tariff::SIGNS;
use super::tolerance;
use evenkeel_problem::Deliveries;
use evenkeel_problem::Store;
use evenkeel_problem::plan_stock;

/// No plan costs less than this, in the user's units.
pub(super) fn floor(model: &Model) -> f64 {
    let context = model.context;
    let terms = model.families.iter().map(|&family| &context.family(family).terms);
    let mut worths: Vec<f64> =
        terms.flat_map(|terms| [terms.insource_price, terms.outsource_price]).collect();
    worths.push(0.0);
    worths.sort_by(f64::total_cmp);
    worths.dedup();
    // Many customs at many prices would make this slow, and it is only a floor.
    let stride = worths.len().div_ceil(6);
    let bound_at = |&worth: &f64| match &context.problem.store {
        None => without_store(model, worth),
        Some(store) => with_store(model, store, worth),
    };
    worths.iter().step_by(stride).map(bound_at).fold(f64::MIN, f64::max)
}

/// With a store, the floor rests on the best plan's prices. This raises it as that plan improves.
pub(super) async fn follow(model: &Model<'_>) {
    let (context, mut cost) = (model.context, f64::MAX);
    loop {
        if std::mem::replace(&mut cost, context.cost()) > cost {
            context.prove(floor(model));
        }
        context.effort.spend(4 * context.pricing_work(0)).await;
    }
}

fn without_store(model: &Model, worth: f64) -> f64 {
    let (context, rows) = (model.context, model.pooled());
    let (mut bound, mut worths) = (0.0, Vec::with_capacity(rows.len()));
    for (knots, size) in rows.curves.iter().zip(&model.classes.sizes) {
        let price = Curve(knots).bearable(-context.scale.price(worth) * size);
        bound += Curve(knots).floor(price, 0.0);
        worths.push(-price / context.scale.price(1.0));
    }
    context.unscaled(bound) - contract_gains(model, &worths)
}

/// Starts from the best plan's own prices, and levels them within what each period can bear.
fn with_store(model: &Model, store: &Store, worth: f64) -> f64 {
    let (context, classes) = (model.context, &model.classes);
    let rates = &context.problem.rates;
    let delivered = Deliveries::of(context.problem, &context.best()).by_period;
    let own_prices = |(_, overloads): &(f64, Vec<f64>)| {
        let left: Vec<f64> =
            overloads.iter().zip(&delivered).map(|(all, taken)| all - taken).collect();
        plan_stock(store, rates, &left).prices
    };
    let own: Vec<Vec<f64>> = context.overloads.iter().map(own_prices).collect();
    let ranges: Vec<(f64, f64)> = rates.iter().map(|rates| rates.ladder().slope_range()).collect();
    let by_class = |prices: &[Vec<f64>]| {
        let mut sums = vec![0.0; classes.len()];
        for (prices, (weight, _)) in prices.iter().zip(&context.overloads) {
            prices
                .iter()
                .zip(&classes.of_period)
                .for_each(|(price, &class)| sums[class as usize] += weight * price);
        }
        sums
    };
    let everywhere =
        |end: fn(&(f64, f64)) -> f64| by_class(&vec![ranges.iter().map(end).collect(); own.len()]);
    let (lowest, highest) = (everywhere(|range| range.0), everywhere(|range| range.1));

    let bound_with = |trust: f64| {
        let blend = |(&price, range): (&f64, &(f64, f64))| {
            (worth + trust * (price - worth)).max(range.0).min(range.1)
        };
        let mut prices: Vec<Vec<f64>> =
            own.iter().map(|own| own.iter().zip(&ranges).map(blend).collect()).collect();
        let sums = by_class(&prices);
        for (period, (&class, range)) in classes.of_period.iter().zip(&ranges).enumerate() {
            let (class, sum) = (class as usize, sums[class as usize]);
            let short = worth * classes.sizes[class] - sum;
            let (end, room) = if short > 0.0 {
                (range.1, highest[class] - sum)
            } else {
                (range.0, lowest[class] - sum)
            };
            let share = if room == 0.0 { 0.0 } else { (short / room).clamp(0.0, 1.0) };
            prices.iter_mut().for_each(|prices| prices[period] += share * (end - prices[period]));
        }
        let each = prices.iter().zip(&context.overloads);
        let periods: f64 = each
            .map(|(prices, (weight, overloads))| {
                weight * chain_floor(model, store, overloads, prices)
            })
            .sum();
        context.unscaled(0.0) + periods - contract_gains(model, &by_class(&prices))
    };
    bound_with(0.0).max(bound_with(1.0))
}

/// The least that the periods and the store can cost if work changes hands at these prices.
fn chain_floor(model: &Model, store: &Store, overloads: &[f64], prices: &[f64]) -> f64 {
    let mut total = -prices[0] * store.opening;
    for (period, (rates, &price)) in model.context.problem.rates.iter().zip(prices).enumerate() {
        let net = |&imbalance: &f64| rates.cost(imbalance) - price * imbalance;
        total += price * overloads[period]
            + rates.ladder().corners().iter().map(net).fold(f64::MAX, f64::min);
        let holding = store.holding_cost + price - prices.get(period + 1).unwrap_or(&0.0);
        let (least, most) = store.range(period, prices.len());
        total += holding * if holding < -tolerance::PRICE * price.abs() { most } else { least };
    }
    total
}

/// The most that the contracts can gain if a level of 1 in each class has this worth.
fn contract_gains(model: &Model, worths: &[f64]) -> f64 {
    let (context, classes) = (model.context, &model.classes);
    let (mut all_gains, mut sums) = (Vec::new(), Vec::new());
    for &index in &model.families {
        let (family, mut gains) = (context.family(index), Vec::new());
        for sign in SIGNS.into_iter().filter(|&sign| family.terms.allows_direction(sign)) {
            // Counting only the classes that gain covers ramps too, which deliver less.
            let gain = |(worth, size): (&f64, &f64)| {
                let paid = family.terms.delivery_cost(sign, 1.0) * sign * size;
                let rounding = tolerance::PRICE * (paid.abs() + size / context.scale.price(1.0));
                (sign * (worth - paid) - rounding).max(0.0)
            };
            let by_class: Vec<f64> = worths.iter().zip(&classes.sizes).map(gain).collect();
            if by_class.iter().any(|&gain| gain > 0.0) {
                classes.correlate(family, &by_class, &mut sums);
                gains.resize(sums.len(), 0.0_f64);
                for ((gain, sum), offer) in gains.iter_mut().zip(&sums).zip(family.offers.clone()) {
                    *gain = gain.max(sum * family.terms.max_volume - family.fixed_cost(offer));
                }
            }
        }
        all_gains.extend(largest(gains, context.places.left_in(index)));
    }
    largest(all_gains, context.places.overall).iter().sum()
}

fn largest(mut values: Vec<f64>, count: usize) -> Vec<f64> {
    if count < values.len() {
        values.select_nth_unstable_by(count, |a, b| b.total_cmp(a));
        values.truncate(count);
    }
    values
}
