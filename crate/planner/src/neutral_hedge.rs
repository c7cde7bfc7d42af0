//! The hedges that power buyers compare with: those that leave no open position on balance.

use evenkeel_model::request::{FamilyKind, OneOrEach};
use evenkeel_model::{Error, Fault, Plan, Request, Result};
use evenkeel_pricing::Checked;
use evenkeel_problem::{Deliveries, Problem, Signed, partition};
use serde::Deserialize;

use crate::normal_equations::NormalEquations;
use crate::what_if::evaluate_signed;

/// What the open position is counted in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Neutrality {
    /// Its amount, such as MWh.
    Volume,
    /// Its worth at `prices`.
    Value,
}

/// Which neutral hedge is wanted.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct HedgeOptions {
    /// Default: `"value"` if there are `prices`, and otherwise `"volume"`.
    pub by: Option<Neutrality>,
    /// One number, or one a period. A hedge by value needs them.
    pub prices: Option<OneOrEach>,
}

impl HedgeOptions {
    /// Neutral in value at these prices.
    pub fn by_value(prices: impl Into<OneOrEach>) -> Self {
        Self { by: Some(Neutrality::Value), prices: Some(prices.into()) }
    }
}

/// The plan in which the expected open position sums to 0 over each custom offer's hours.
///
/// The volumes are exact, so they may break lots and other terms, which gets a notice. Kept contracts
/// stay as they are. An offer that earlier ones add up to, as off-peak is base less peak, is not signed.
pub fn neutral_hedge(request: &Request, options: &HedgeOptions) -> Result<Plan> {
    let mut checked = Checked::read(request)?;
    let periods = checked.problem.periods();
    let prices = options.prices.as_ref().map(|it| it.per_period(periods, "prices")).transpose()?;
    let prices = match (options.by, prices) {
        (Some(Neutrality::Value), None) => return Err(Error::at("prices", Fault::Missing)),
        (Some(Neutrality::Volume), _) | (None, None) => vec![1.0; periods],
        (_, Some(prices)) if prices.iter().any(|&price| price != 0.0) => prices,
        (_, Some(_)) => return Err(Error::at("prices", Fault::PricesCancel)),
    };
    let mut contracts = checked.problem.kept.clone();
    // The open position needs a level of own capacity: the best one beside the kept contracts.
    if checked.problem.capacity.is_some() {
        checked.levels = evaluate_signed(&checked, contracts.clone()).capacity;
    }
    let problem = &checked.problem;
    let families = request.families_on_offer();
    let custom = families.iter().zip(&problem.offers.families);
    let custom = custom.filter(|(given, _)| matches!(given.kind, FamilyKind::Custom(_)));
    let mut offers: Vec<usize> = custom.map(|(_, family)| family.offers.start).collect();
    if offers.is_empty() {
        return Err(Error::at("families", Fault::NoOfferToHedgeWith));
    }
    offers.retain(|offer| !problem.withdrawn.contains(offer));

    let kept = Deliveries::of(problem, &contracts).by_period;
    let mut open = problem.horizon.expected_workload();
    for (period, open) in open.iter_mut().enumerate() {
        let target = checked.levels.map_or(problem.horizon.target[period], |levels| levels.level);
        *open -= target + kept[period];
    }
    let volumes = neutral_volumes(problem, &offers, &open, &prices);
    let volumes = volumes.ok_or_else(|| Error::at("prices", Fault::PricesCancel))?;
    contracts.extend(offers.iter().zip(volumes).map(|(&offer, volume)| Signed { offer, volume }));
    Ok(evaluate_signed(&checked, contracts))
}

fn neutral_volumes(
    problem: &Problem,
    offers: &[usize],
    open: &[f64],
    prices: &[f64],
) -> Option<Vec<f64>> {
    // Periods that all the offers treat alike are summed first, so a year costs about as much as a week.
    let refine = |classes: Vec<u32>, &offer: &usize| {
        partition::refine(&classes, problem.offers.family(offer).labels())
    };
    let classes = offers.iter().fold(vec![0; open.len()], refine);
    let (mut firsts, mut sums) = (Vec::new(), Vec::<[f64; 3]>::new());
    for (period, &class) in classes.iter().enumerate() {
        if class as usize == firsts.len() {
            firsts.push(period);
            sums.push([0.0; 3]);
        }
        let weight = problem.lengths[period] * prices[period];
        let [weights, sizes, opens] = &mut sums[class as usize];
        *weights += weight;
        *sizes += weight.abs();
        *opens += weight * open[period];
    }
    let shares = |&offer: &usize| problem.offers.family(offer).shares_at(offer, &firsts);
    let shapes: Vec<Vec<f64>> = offers.iter().map(shares).collect();
    let [weights, sizes, opens] =
        [0, 1, 2].map(|at| sums.iter().map(|sum| sum[at]).collect::<Vec<_>>());
    NormalEquations { shapes: &shapes, weights: &weights, sizes: &sizes }.solve(&opens)
}
