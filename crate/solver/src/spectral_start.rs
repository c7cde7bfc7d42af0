//! First plans from the largest terms of a family's transform. They need no search, and with
//! nothing to limit the contracts the first of them is the exact decomposition.

use evenkeel_problem::Signed;

use crate::subproblem::Subproblem;

/// With fixed costs the best number of terms is unknown. It grows by half each time from this
/// number, until the plan has been dearer twice in a row.
const FIRST_COUNT: usize = 2;
const MOST_FAILURES: usize = 2;

/// Submits such plans for a subproblem of one family.
pub async fn submit_plans(single: &Subproblem<'_>) {
    let instance = single.instance;
    let family = instance.family(single.families[0]);
    let places = instance.places.left_in(single.families[0]).min(instance.problem.most_listed);
    let rows = single.pooled_rows();
    // The contracts level the workload around the best capacity so far.
    let own = single.shared.incumbent.contracts().pop();
    let own = own.filter(|last| instance.problem.offers.is_capacity(last.offer));
    let beyond_own = |level: &f64| level * instance.scale.volume - own.map_or(0.0, |it| it.volume);
    let levels: Vec<f64> = rows.ideal.iter().map(beyond_own).collect();
    // A term is left out if it is rounding, or nearer to 0 than to the least volume.
    let rounding = rows.level_rounding * instance.scale.volume;
    let is_worth_signing = |size: f64| size > rounding && 2.0 * size >= family.terms.min_volume;

    let is_free = family.terms.fixed_costs().iter().all(|&cost| cost == 0.0);
    let mut count = if is_free { places } else { places.min(FIRST_COUNT) };
    let mut cheapest = f64::MAX;
    let mut failures = 0;
    loop {
        let terms = family.shapes.largest_terms(&single.classes.firsts, &levels, count);
        if terms.is_empty() {
            return;
        }
        let contracts = terms
            .into_iter()
            .filter(|(_, volume)| is_worth_signing(volume.abs()))
            .map(|(index, volume)| Signed { offer: family.offers.start + index, volume });
        let cost = single.shared.incumbent.submit(contracts.chain(own));
        single.shared.work.spend(instance.evaluation_work(count)).await;
        failures = if cost < cheapest { 0 } else { failures + 1 };
        cheapest = cheapest.min(cost);
        if count == places || failures == MOST_FAILURES {
            return;
        }
        count = places.min(count + count / 2);
    }
}
