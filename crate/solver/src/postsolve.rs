//! Last touches that change how a plan reads, and not what it costs.

use evenkeel_problem::Signed;

use crate::incumbent::Priced;
use crate::instance::Instance;
use crate::shared::Shared;
use crate::subproblem::Subproblem;
use crate::tolerance;

/// The most work to spend on looking for needless contracts: about a hundredth of a second.
const MOST_PRUNING_WORK: usize = 20_000_000;

/// A volume is rounded if that changes it by less than this share, as the simplex method may have.
const LARGEST_CHANGE: f64 = 100.0 * tolerance::ROUNDING;

/// Rounds the incumbent's volumes, drops contracts that save nothing, and names the rest plainly.
pub fn tidy(whole: &Subproblem) {
    let instance = whole.instance;
    let incumbent = &whole.shared.incumbent;
    let consider = |contracts: Vec<Signed>| {
        if contracts != incumbent.contracts() {
            adopt_if_as_good(whole.shared, incumbent.price(contracts));
        }
    };
    consider(incumbent.contracts().into_iter().map(|signed| rounded(instance, signed)).collect());

    let count = incumbent.contract_count();
    if count.saturating_mul(instance.evaluation_work(count)) <= MOST_PRUNING_WORK {
        for index in (0..count).rev() {
            let mut contracts = incumbent.contracts();
            let offer = contracts.remove(index).offer;
            // The search has weighed any contract whose fixed cost is large enough to matter to it.
            let fixed_cost = instance.problem.offers.family(offer).fixed_cost(offer);
            if fixed_cost <= incumbent.absolute_gap(&incumbent.assessment()) {
                consider(contracts);
            }
        }
        consider(plainest(whole, incumbent.contracts()));
    }
}

/// Makes `plan` the incumbent if only rounding makes it dearer, and any proof holds for it too.
pub fn adopt_if_as_good(shared: &Shared, plan: Priced) {
    let now = shared.incumbent.assessment();
    let is_as_cheap = plan.assessment.cost <= now.cost + (1.0 - tolerance::GAP_USED) * now.rounding;
    if is_as_cheap && (shared.proves(&plan.assessment) || !shared.is_proven()) {
        shared.incumbent.replace(plan);
    }
}

/// 419.99999999997 becomes 420, but a third stays as it is.
fn rounded(instance: &Instance, Signed { offer, volume }: Signed) -> Signed {
    let round: f64 = format!("{volume:.9e}").parse().unwrap_or(volume);
    let is_near =
        (round - volume).abs() <= LARGEST_CHANGE * volume.abs().max(instance.scale.volume);
    let terms = &instance.problem.offers.family(offer).terms;
    let is_lawful = match terms.lot {
        Some(_) => terms.nearest_lawful(round) == terms.nearest_lawful(volume),
        None => terms.nearest_lawful(round) == Some(round),
    };
    Signed { offer, volume: if is_near && is_lawful { round } else { volume } }
}

/// Swaps each contract for the first in its family with the same shape: "07:00 to 10:00" and not
/// "03:00 to 10:00", where the data starts at 07:00.
fn plainest(whole: &Subproblem, mut plan: Vec<Signed>) -> Vec<Signed> {
    let instance = whole.instance;
    // Whole numbers add up exactly, so equal shapes get equal sums, and others almost never do.
    let mut random = fastrand::Rng::with_seed(1);
    let weights: Vec<f64> = (0..whole.classes.len()).map(|_| f64::from(random.u32(..))).collect();
    let mut sums = Vec::new();
    for family in whole.families.iter().map(|&index| instance.family(index)) {
        if plan.iter().any(|signed| family.offers.contains(&signed.offer)) {
            whole.classes.correlate(family, &weights, &mut sums);
        }
        for index in 0..plan.len() {
            let offer = plan[index].offer;
            let sum = |offer: usize| sums[offer - family.offers.start];
            let is_twin = |&other: &usize| {
                sum(other) == sum(offer)
                    && family.fixed_cost(other) <= family.fixed_cost(offer)
                    && !instance.problem.withdrawn.contains(&other)
                    && plan.iter().all(|signed| signed.offer != other)
            };
            if family.offers.contains(&offer) {
                plan[index].offer = (family.offers.start..offer).find(is_twin).unwrap_or(offer);
            }
        }
    }
    plan
}
