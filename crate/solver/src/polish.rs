//! Iterative refinement of a plan's volumes.
//!
//! A simplex method puts some periods exactly on a corner of their cost, up to its tolerance. Under
//! a vast penalty even that sliver shows in the price. So the volumes are corrected, by least
//! squares on the true periods, until those periods are on their corners or on the cheap side.

use std::ops::Range;

use evenkeel_problem::{Deliveries, Rates, Scenario, Signed, plan_stock};

use crate::assessment::{sliver, with_kept};
use crate::basis::Basis;
use crate::instance::Instance;
use crate::vector::dot;

/// The most work for one correction: about a hundredth of a second.
const MOST_WORK: usize = 20_000_000;

/// Periods that stock links, and that are all on a corner. Without a store, one period.
struct TightChain {
    periods: Range<usize>,
    /// What must be delivered in addition, over the chain and by its periods' lengths, to put it exactly there.
    residual: f64,
    /// +1 if delivering more is the cheaper way to miss, −1 if less is, and 0 if neither.
    safe_side: f64,
}

/// The contracts with corrected volumes, if any volume is free to move. The correction aims off the
/// corners, to their cheap side, by `margin` times the least step that the volumes can take.
pub fn corrected(instance: &Instance, contracts: &[Signed], margin: f64) -> Option<Vec<Signed>> {
    let problem = instance.problem;
    let lengths = &problem.lengths;
    let sliver = sliver(&instance.scale);
    let terms_of = |signed: &Signed| &problem.offers.family(signed.offer).terms;
    let is_free = |index: &usize| {
        let terms = terms_of(&contracts[*index]);
        let size = contracts[*index].volume.abs();
        terms.lot.is_none_or(|lot| lot < sliver)
            && terms.min_volume < size
            && size < terms.max_volume
    };
    let free: Vec<usize> = (0..contracts.len()).filter(is_free).collect();
    let rows = problem.periods() * instance.demands.len();
    if free.is_empty() || free.len().saturating_pow(2).saturating_mul(rows) > MOST_WORK {
        return None;
    }

    let deliveries = Deliveries::of(problem, &with_kept(instance, contracts));
    let scenarios = problem.likely_scenarios();
    let chains: Vec<TightChain> =
        scenarios.flat_map(|scenario| tight_chains(instance, &deliveries, scenario)).collect();
    let least_step = |&index: &usize| {
        let signed = &contracts[index];
        f64::EPSILON * signed.volume.abs() + terms_of(signed).lot.unwrap_or(0.0)
    };
    let offset = margin * free.iter().map(least_step).sum::<f64>();
    let wanted: Vec<f64> = chains
        .iter()
        .map(|chain| chain.residual + chain.safe_side * offset * lengths.sum(chain.periods.clone()))
        .map(|amount| amount / lengths.mean())
        .collect();

    let column = |&index: &usize| -> Vec<f64> {
        let shares = problem.offers.shape(contracts[index].offer).shares(problem.periods());
        let delivered = |at: usize| shares[at] * lengths[at] / lengths.mean();
        chains.iter().map(|chain| chain.periods.clone().map(delivered).sum()).collect()
    };
    let columns: Vec<Vec<f64>> = free.iter().map(column).collect();
    let columns: Vec<&[f64]> = columns.iter().map(Vec::as_slice).collect();
    let products: Vec<f64> = columns.iter().map(|column| dot(column, &wanted)).collect();
    let changes = Basis::of(&columns, &vec![1.0; chains.len()]).solve_normal_equations(&products);

    let mut corrected = contracts.to_vec();
    for (&index, change) in free.iter().zip(changes) {
        let signed = &mut corrected[index];
        signed.volume = terms_of(signed).nearest_lawful(signed.volume + change)?;
    }
    corrected.retain(|signed| signed.volume != 0.0);
    // A volume near 0 may have changed its direction.
    (problem.may_offset || problem.banned_pair(&corrected).is_none()).then_some(corrected)
}

fn tight_chains(
    instance: &Instance,
    deliveries: &Deliveries,
    scenario: &Scenario,
) -> Vec<TightChain> {
    let problem = instance.problem;
    let periods = problem.periods();
    let sliver = sliver(&instance.scale);
    let overloads = deliveries.overload(problem, scenario);
    let stocks = problem.store.map(|store| {
        plan_stock(&store, problem.rates_in(scenario), &problem.lengths, &overloads).stock
    });

    let mut chains = Vec::new();
    let mut opening = problem.store.map_or(0.0, |store| store.opening);
    let starting_at =
        |first: usize| Some(TightChain { periods: first..first, residual: 0.0, safe_side: 0.0 });
    let mut current = starting_at(0);
    for (period, rates) in problem.rates_in(scenario).iter().enumerate() {
        let stock = stocks.as_ref().map_or(0.0, |stocks| stocks[period]);
        let length = problem.lengths[period];
        let corners = problem.store.map_or([0.0; 3], |store| store.corners(period, periods));
        let limit = corners.into_iter().find(|limit| (stock - limit).abs() <= sliver * length);
        let closing = limit.unwrap_or(stock);
        let corner =
            near_corner(rates, overloads[period] + closing / length - opening / length, sliver);
        opening = closing;
        current = current.zip(corner).map(|(chain, (residual, safe_side))| TightChain {
            periods: chain.periods.start..period + 1,
            residual: chain.residual + residual * length,
            safe_side: (chain.safe_side + safe_side).clamp(-1.0, 1.0),
        });
        if limit.is_some() {
            chains.extend(std::mem::replace(&mut current, starting_at(period + 1)));
        }
    }
    chains
}

/// If `imbalance` is within a sliver of a corner: how far beyond it, and the corner's safe side.
fn near_corner(rates: &Rates, imbalance: f64, sliver: f64) -> Option<(f64, f64)> {
    let ladder = rates.ladder();
    let rung = ladder.corners().iter().position(|corner| (imbalance - corner).abs() <= sliver)?;
    let dearer_when_short = ladder.slopes()[rung + 1] + ladder.slopes()[rung];
    let safe_side = if dearer_when_short == 0.0 { 0.0 } else { dearer_when_short.signum() };
    Some((imbalance - ladder.corners()[rung], safe_side))
}
