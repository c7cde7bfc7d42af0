//! The balance row of each period of each scenario:
//!
//! `delivered − rise in stock ÷ length + unmet − idle + bought − sold = deviation`

use evenkeel_problem::Shape;

use super::formulation::Formulation;
use super::program::{Milp, Sense, Variable};
use super::risk;

pub fn add_periods(milp: &mut Milp, formulation: &Formulation, shapes: &[Shape]) {
    let &Formulation { problem, volume_unit, cost_unit, .. } = formulation;
    let delivered = delivery_terms(milp, shapes, problem.periods());
    let threshold = problem.weighs_risk().then(|| risk::add_threshold(milp, problem));
    for (index, scenario) in problem.horizon.scenarios.iter().enumerate() {
        // With risk, a scenario's costs are first written in full, for its row in the tail.
        let weight_now = if threshold.is_some() { 1.0 } else { scenario.weight };
        let mut opening = Vec::new();
        let first_variable = milp.variables.len();
        for (period, mut deviation) in problem.horizon.deviations(scenario).enumerate() {
            let name = |noun: &str| format!("{noun}_{index}_{period}");
            let amount = |noun: &str, price: f64, (low, high): (f64, f64)| Variable {
                name: name(noun),
                cost: weight_now * price * volume_unit / cost_unit,
                low: low / volume_unit,
                high: high / volume_unit,
                whole: false,
            };
            let rates = &formulation.rates[scenario.rate_list][period];
            let outlets = [
                ("unmet", 1.0, rates.unmet, f64::INFINITY),
                ("idle", -1.0, rates.idle, f64::INFINITY),
                ("bought", 1.0, rates.buy.price, rates.buy.limit),
                ("sold", -1.0, -rates.sell.price, rates.sell.limit),
            ];
            let mut terms = delivered[period].clone();
            for (noun, sign, price, limit) in outlets {
                if limit > 0.0 {
                    terms.push((milp.add_variable(amount(noun, price, (0.0, limit))), sign));
                }
            }
            if let Some(store) = &problem.store {
                let length = problem.lengths[period];
                let (least, most) = store.range(period, problem.periods());
                let held = (least.max(0.0), most.max(0.0));
                let held = milp.add_variable(amount("stock", store.holding_cost * length, held));
                let mut closing = vec![(held, 1.0)];
                if least < 0.0 {
                    let late = ((0.0 - most).max(0.0), -least);
                    let late = milp.add_variable(amount("late", store.backlog_cost * length, late));
                    closing.push((late, -1.0));
                }
                terms.extend(closing.iter().map(|&(stock, sign)| (stock, -sign / length)));
                terms.extend(
                    opening.iter().map(|&(stock, sign): &(usize, f64)| (stock, sign / length)),
                );
                opening = closing;
                if period == 0 {
                    deviation -= store.opening / length;
                }
            }
            milp.add_row(name("balance"), terms, Sense::Equal, deviation / volume_unit);
        }
        if let Some(threshold) = threshold {
            risk::weigh(milp, problem, index, first_variable, threshold);
        }
    }
}

/// For each period, the terms of what the contracts deliver.
fn delivery_terms(milp: &Milp, shapes: &[Shape], periods: usize) -> Vec<Vec<(usize, f64)>> {
    let mut delivered = vec![Vec::new(); periods];
    for leg in &milp.legs {
        for span in shapes[leg.offer].spans() {
            let term = (leg.variable, span.share * leg.unit / milp.volume_unit);
            delivered[span.periods.clone()].iter_mut().for_each(|terms| terms.push(term));
        }
    }
    delivered
}
