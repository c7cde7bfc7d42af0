//! First plans from the largest terms of a family's transform. They need no search, and with
//! nothing to limit the contracts the first of them is the exact decomposition.

use super::model::Model;
use evenkeel_problem::Signed;

/// Submits such plans for a model of one family.
pub(super) async fn seed(model: &Model<'_>) {
    let context = model.context;
    let (family, places) =
        (context.family(model.families[0]), context.places.left_in(model.families[0]));
    let places = places.min(context.problem.most_listed);
    let levels: Vec<f64> =
        model.pooled().ideal.iter().map(|level| level * context.scale.volume).collect();
    let is_free = family.offers.clone().all(|offer| family.fixed_cost(offer) == 0.0);
    let mut count = if is_free { places } else { places.min(2) };
    let (mut cheapest, mut dearer_in_a_row) = (f64::MAX, 0);
    loop {
        let terms = family.shapes.largest_terms(&model.classes.firsts, &levels, count);
        if terms.is_empty() {
            return;
        }
        let worth_signing =
            terms.iter().filter(|(_, volume)| 2.0 * volume.abs() >= family.terms.min_volume);
        let cost = context.submit(
            worth_signing
                .map(|&(index, volume)| Signed { offer: family.offers.start + index, volume }),
        );
        context.effort.spend(context.pricing_work(count)).await;
        dearer_in_a_row = if cost < cheapest { 0 } else { dearer_in_a_row + 1 };
        cheapest = cheapest.min(cost);
        if count == places || dearer_in_a_row == 2 {
            return;
        }
        count = places.min(count * 3 / 2);
    }
}
