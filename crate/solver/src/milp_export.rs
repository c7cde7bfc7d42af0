//! The model for other solvers, whose tolerances are absolute. It must have the same optimum there
//! at any magnitude.

use std::ops::RangeInclusive;

use evenkeel_problem::Problem;

use crate::instance::Instance;
use crate::milp::{Formulation, Milp, shapes, write};
use crate::pace::finish;
use crate::scale::typical_volume;
use crate::strategy::search_briefly;

/// Typical deviations of these sizes suit solvers as they are, and keep the request's unit.
const PLAIN_SIZES: RangeInclusive<f64> = 0.1..=1e4;

/// The largest big-M, in typical deviations. At the loosest usual tolerance, 1e-5, it lets a
/// thousandth of one through.
const LARGEST_BIG_M: f64 = 100.0;

/// The work of a search for an optimum, to tighten a larger big-M by: about half a second.
const TIGHTENING_WORK: u64 = 1_000_000_000;
/// Its relative gap, far below what any solver tells apart.
const TIGHTENING_GAP: f64 = 1e-9;
/// Volumes may be this many times that optimum's largest, so that none rests on the new limit.
const TIGHTENING_MARGIN: f64 = 2.0;

impl Milp {
    /// The model with its objective in the request's units. `None` past `most_coefficients`.
    pub fn for_export(problem: &Problem, most_coefficients: usize) -> Option<Self> {
        let shapes = shapes(problem, most_coefficients)?;
        let typical = typical_volume(problem);
        let largest_big_m = LARGEST_BIG_M * typical;
        let mut families = problem.offers.families.iter().filter(|family| !family.is_capacity);
        let is_loose = families.any(|family| family.terms.max_volume > largest_big_m);
        let limit = is_loose.then(|| proven_volume_limit(problem)).flatten();
        let formulation = Formulation {
            problem,
            rates: &problem.rates,
            max_contracts: problem.max_contracts,
            volume_unit: if PLAIN_SIZES.contains(&typical) { 1.0 } else { power_of_ten(typical) },
            cost_unit: 1.0,
            volume_limit: limit,
            largest_big_m,
        };
        Some(write(&formulation, &shapes))
    }
}

/// The largest that is not above `size`. Parsing gives it exactly, where `powi` would round.
fn power_of_ten(size: f64) -> f64 {
    format!("1e{}", size.log10().floor()).parse().unwrap_or(size)
}

/// A limit that an optimal plan keeps to, if one is soon proven. It is never below the default.
fn proven_volume_limit(problem: &Problem) -> Option<f64> {
    let instance = Instance::new(problem, problem.max_contracts);
    let best = finish(search_briefly(&instance, &[], TIGHTENING_GAP, TIGHTENING_WORK));
    let default = problem.default_max_volume(&[]);
    let contracts = problem.contracts_in(&best.contracts);
    let sizes = contracts.iter().map(|signed| TIGHTENING_MARGIN * signed.volume.abs());
    best.is_proven.then(|| sizes.fold(default.max(instance.scale.volume), f64::max))
}
