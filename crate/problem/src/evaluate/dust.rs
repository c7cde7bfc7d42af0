//! Dust: an imbalance that is only floating-point rounding.
//!
//! In binary, 0.1 + 0.2 misses 0.3 by 6e-17, which a penalty of 1e18 would price at 55. So the
//! evaluator takes dust for nothing. These limits are the rounding itself and no more, since
//! whatever they cover is free.

use crate::horizon::Scenario;
use crate::lengths::Lengths;
use crate::problem::Problem;
use crate::store::Store;

/// The rounding in a number that was typed or averaged, as a share of it: a few units in its last
/// place. A whole unit is never dust in a workload of up to 1e15.
const LAST_DIGITS: f64 = 2.0 * f64::EPSILON;

/// The rounding in computed volumes and in their sum, as a share of the sum of their sizes.
const ARITHMETIC: f64 = 16.0 * f64::EPSILON;

/// Volumes count up to this many largest deviations, which an exact fit by a million Walsh
/// contracts can reach. Without a limit, two vast contracts that cancel would make all else dust.
const MOST_DEVIATIONS: f64 = 1024.0;

/// The largest imbalance that is dust in each period, given the sum of the sizes of what
/// contracts deliver there.
pub(super) fn by_period(problem: &Problem, scenario: &Scenario, turnover: &[f64]) -> Vec<f64> {
    let sizes = problem.horizon.deviations(scenario).map(f64::abs);
    let largest = sizes.fold(0.0, |most, size| if size > most { size } else { most });
    let most = MOST_DEVIATIONS * (largest + problem.work_for_stock_change());
    let periods = scenario.workload.iter().zip(&problem.horizon.target).zip(turnover);
    periods
        .map(|((workload, target), &turnover)| {
            let counted = if turnover < most { turnover } else { most };
            LAST_DIGITS * (workload.abs() + target.abs()) + ARITHMETIC * counted
        })
        .collect()
}

/// Stock that is neither empty nor at a limit passes rounding on to the next period. So each period of
/// such a chain may be left with the dust of all, which adds up as independent errors do.
pub(super) fn spread_along_chains(
    dust: &mut [f64],
    store: &Store,
    lengths: &Lengths,
    stocks: &[f64],
) {
    let mut first = 0;
    let mut squares = 0.0;
    let mut opening = store.opening;
    for (period, &closing) in stocks.iter().enumerate() {
        let of_stock = LAST_DIGITS * (opening.abs() + closing.abs());
        squares += (dust[period] * lengths[period] + of_stock).powi(2);
        opening = closing;
        let is_at_corner = closing <= store.floor() || closing == 0.0 || closing >= store.capacity;
        if is_at_corner || period + 1 == stocks.len() {
            (first..=period).for_each(|each| dust[each] = squares.sqrt() / lengths[each]);
            first = period + 1;
            squares = 0.0;
        }
    }
}
