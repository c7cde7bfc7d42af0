//! The true optimum of a tiny problem: every choice of contracts and directions, each as an LP
//! written straight from the model's definition.

use microlp::{ComparisonOp, OptimizationDirection, Variable};

use crate::problem::Problem;

pub fn optimum(problem: &Problem) -> f64 {
    let count = problem.offers.count();
    let signs = |code: usize| {
        (0..count).map(|at| [0.0, 1.0, -1.0][code / 3_usize.pow(at as u32) % 3]).collect()
    };
    let choices = (0..3_usize.pow(count as u32)).map(signs);
    choices
        .filter(|signs: &Vec<f64>| is_lawful(problem, signs))
        .map(|signs| cost(problem, &signs))
        .fold(f64::MAX, f64::min)
}

fn is_lawful(problem: &Problem, signs: &[f64]) -> bool {
    let signed = |signs: &[f64]| signs.iter().filter(|&&sign| sign != 0.0).count();
    let allowed = |(offer, &sign): (usize, &f64)| match problem
        .kept
        .iter()
        .find(|kept| kept.offer == offer)
    {
        Some(kept) => sign == kept.volume.signum(),
        None => {
            let terms = &problem.offers.family(offer).terms;
            sign == 0.0
                || (terms.can_sign()
                    && terms.allows_direction(sign)
                    && !problem.withdrawn.contains(&offer))
        }
    };
    let mut families = problem.offers.families.iter();
    signed(signs) <= problem.max_contracts
        && families
            .all(|family| signed(&signs[family.offers.clone()]) <= family.terms.max_contracts)
        && signs.iter().enumerate().all(allowed)
}

fn cost(problem: &Problem, signs: &[f64]) -> f64 {
    let (mut lp, periods) =
        (microlp::Problem::new(OptimizationDirection::Minimize), problem.periods());
    let mut delivered: Vec<Vec<(Variable, f64)>> = vec![Vec::new(); periods];
    let mut fixed = 0.0;
    for (offer, &sign) in signs.iter().enumerate().filter(|(_, sign)| **sign != 0.0) {
        let (family, kept) =
            (problem.offers.family(offer), problem.kept.iter().find(|kept| kept.offer == offer));
        let (terms, shape) = (&family.terms, family.shape(offer).shares(periods));
        let unit = sign * terms.lot.unwrap_or(1.0);
        let price = terms.price(sign) * unit * shape.iter().sum::<f64>();
        let (least, most) = kept.map_or((terms.min_volume, terms.max_volume), |kept| {
            (kept.volume.abs(), kept.volume.abs())
        });
        let size = match terms.lot {
            Some(lot) => lp.add_integer_var(
                price,
                ((least / lot).round() as i32, (most / lot).round() as i32),
            ),
            None => lp.add_var(price, (least, most)),
        };
        delivered.iter_mut().zip(shape).for_each(|(terms, share)| terms.push((size, unit * share)));
        fixed += family.fixed_cost(offer);
    }
    for scenario in &problem.horizon.scenarios {
        let mut amount = |price: f64, range| lp.add_var(scenario.weight * price, range);
        let mut rows = Vec::new();
        let mut opening = problem.store.map(|store| amount(0.0, (store.opening, store.opening)));
        for (period, rates) in problem.rates.iter().enumerate() {
            let mut row = delivered[period].clone();
            row.push((amount(rates.unmet, (0.0, f64::INFINITY)), 1.0));
            row.push((amount(rates.idle, (0.0, f64::INFINITY)), -1.0));
            row.push((amount(rates.buy.price, (0.0, rates.buy.limit)), 1.0));
            row.push((amount(-rates.sell.price, (0.0, rates.sell.limit)), -1.0));
            if let Some(store) = problem.store {
                let closing = amount(store.holding_cost, store.range(period, periods));
                row.extend([(closing, -1.0), (opening.replace(closing).unwrap(), 1.0)]);
            }
            rows.push(row);
        }
        for (row, gap) in rows.iter().zip(problem.horizon.gaps(scenario)) {
            lp.add_constraint(row, ComparisonOp::Eq, gap);
        }
    }
    fixed + lp.solve().unwrap().into_solution().unwrap().objective()
}
