//! Last touches that change how a plan reads and not what it costs.

use super::context::Context;
use super::model::Model;
use super::tolerance;
use evenkeel_problem::Signed;

/// The most work to spend on looking for needless contracts.
const PRUNING_WORK: usize = 20_000_000;

/// The best plan, without rounding's litter and in its plainest words.
pub(super) fn tidy(model: &Model) -> Vec<Signed> {
    let context = model.context;
    let mut plan = context.best();
    let limit = context.cost() + (1.0 - tolerance::GAP_USED) * context.scale.noise / 2.0;
    let adopt = |plan: &mut Vec<Signed>, other: Vec<Signed>| {
        if other != *plan && context.price(&other) <= limit {
            *plan = other;
        }
    };
    let rounded = plan.iter().map(|&signed| rounded(context, signed)).collect();
    adopt(&mut plan, rounded);
    if plan.len().saturating_mul(context.pricing_work(plan.len())) <= PRUNING_WORK {
        for index in (0..plan.len()).rev() {
            if context.problem.offers.family(plan[index].offer).fixed_cost(plan[index].offer) == 0.0
            {
                let without = [&plan[..index], &plan[index + 1..]].concat();
                adopt(&mut plan, without);
            }
        }
        let plainest = plainest(model, plan.clone());
        adopt(&mut plan, plainest);
    }
    plan
}

/// 419.99999999997 becomes 420, but a third stays as it is.
fn rounded(context: &Context, Signed { offer, volume }: Signed) -> Signed {
    let round: f64 = format!("{volume:.9e}").parse().unwrap_or(volume);
    let is_near = (round - volume).abs()
        <= 1e2 * tolerance::ROUNDING * volume.abs().max(context.scale.volume);
    let terms = &context.problem.offers.family(offer).terms;
    let within = terms.lot.is_some() || terms.nearest_lawful(round) == Some(round);
    Signed { offer, volume: if is_near && within { round } else { volume } }
}

/// Swaps each contract for the first in its family with the same shape: "07:00 to 10:00" and not
/// "03:00 to 10:00", where the data starts at 07:00.
fn plainest(model: &Model, mut plan: Vec<Signed>) -> Vec<Signed> {
    let (context, mut random) = (model.context, fastrand::Rng::with_seed(1));
    // Whole numbers add up exactly, so equal shapes get equal sums, and others almost never do.
    let weights: Vec<f64> = (0..model.classes.len()).map(|_| f64::from(random.u32(..))).collect();
    let mut sums = Vec::new();
    for family in model.families.iter().map(|&index| context.family(index)) {
        if plan.iter().any(|signed| family.offers.contains(&signed.offer)) {
            model.classes.correlate(family, &weights, &mut sums);
        }
        for index in 0..plan.len() {
            let offer = plan[index].offer;
            let sum = |offer: usize| sums[offer - family.offers.start];
            let is_twin = |&other: &usize| {
                sum(other) == sum(offer)
                    && family.fixed_cost(other) <= family.fixed_cost(offer)
                    && !context.problem.withdrawn.contains(&other)
                    && plan.iter().all(|signed| signed.offer != other)
            };
            if family.offers.contains(&offer) {
                plan[index].offer = (family.offers.start..offer).find(is_twin).unwrap_or(offer);
            }
        }
    }
    plan
}
