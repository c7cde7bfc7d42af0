//! A proof for a single place, at sizes beyond the branch and bound: try every contract.

use super::model::Model;
use super::simplex::{Hull, Step, dot};
use super::tariff::{SIGNS, Tariff};
use evenkeel_problem::Signed;

/// The most contracts times classes, which take a second or two.
const WORK: usize = 30_000_000;

pub(super) fn applies(model: &Model) -> bool {
    let context = model.context;
    context.places.overall == 1
        && context.problem.store.is_none()
        && model.offers().saturating_mul(model.classes.len()) <= WORK
}

/// Finds the best single contract and proves it, unless some fit fails to converge.
pub(super) async fn prove(model: &Model<'_>) {
    let (context, rows) = (model.context, model.pooled());
    let mut empty = rows.tableau();
    empty.start_primal();
    for family in model.families.iter().map(|&index| context.family(index)) {
        for offer in
            family.offers.clone().filter(|offer| !context.problem.withdrawn.contains(offer))
        {
            let column = model.classes.column(family, offer);
            let tariff =
                Tariff::new(family, offer, dot(&column, &model.classes.sizes), context.scale);
            for side in (0..2).filter(|&side| tariff.sizes[side].any()) {
                let mut ends = [tariff.sizes[side].least, tariff.sizes[side].most]
                    .map(|size| SIGNS[side] * size);
                ends.sort_by(f64::total_cmp);
                let points = ends.map(|volume| (volume, tariff.rates[side] * volume));
                let hull = Hull::of(points, rows.wall(tariff.rates));
                let mut tableau = empty.clone();
                let variable = tableau.add(&column, hull);
                tableau.reshape(variable, hull);
                // One line search finds the lowest point, and the next step confirms it.
                let mut steps = (0..8).map(|_| tableau.primal_step(&mut 0.0, rows.leeway()));
                if steps.find(|&step| step != Step::Moved) != Some(Step::Optimal) {
                    return;
                }
                if tariff.fixed + tableau.cost() < context.cutoff() {
                    let best = tableau.value(variable);
                    let around = tariff.lot.map_or([best; 2], |lot| {
                        [(best / lot).floor() * lot, (best / lot).ceil() * lot]
                    });
                    for volume in around {
                        context.submit([Signed { offer, volume: volume * context.scale.volume }]);
                        context.effort.spend(context.pricing_work(1)).await;
                    }
                }
                context.effort.spend(100 * rows.len()).await;
            }
        }
    }
    context.prove_by_simplex(context.unscaled(context.cutoff()));
}
