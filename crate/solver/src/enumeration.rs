//! A proof for a single place, at sizes beyond the branch and bound: try every contract.

use evenkeel_problem::Signed;

use crate::rows::Rows;
use crate::scaled_terms::{SIGNS, ScaledTerms};
use crate::simplex::{Envelope, Step, Tableau};
use crate::subproblem::Subproblem;
use crate::tolerance;
use crate::vector::dot;

/// The most contracts times classes, which take a second or two.
const MOST_ENTRIES: usize = 30_000_000;

/// One line search finds the best volume and the next step confirms it, so this is ample.
const MOST_STEPS: usize = 8;

/// The work of one fit, for each row.
const WORK_A_ROW: usize = 100;

pub fn applies(whole: &Subproblem) -> bool {
    whole.instance.places.overall == 1
        && whole.instance.problem.store.is_none()
        && whole.capacity_family().is_none()
        && whole.offers().saturating_mul(whole.classes.len()) <= MOST_ENTRIES
}

/// Finds the best single contract and proves it, unless rounding gets in the way. The penalties
/// may be capped.
pub async fn prove(whole: &Subproblem<'_>) {
    let instance = whole.instance;
    let rows = whole.pooled_rows();
    let mut empty = rows.tableau();
    empty.start_primal();
    let mut unresolved = f64::MAX;
    for family in whole.families.iter().map(|&index| instance.family(index)) {
        let offers = family.offers.clone();
        for offer in offers.filter(|offer| !instance.problem.withdrawn.contains(offer)) {
            let column = whole.classes.column(family, offer);
            let delivery = dot(&column, &whole.classes.lengths);
            let terms = ScaledTerms::new(family, offer, delivery, &instance.scale);
            for side in (0..2).filter(|&side| terms.sizes[side].any()) {
                let Some(fit) = best_fit(rows, empty.clone(), &column, &terms, side) else {
                    return;
                };
                if fit.cost - fit.error < whole.cutoff()
                    && !submit(whole, offer, &terms, &fit).await
                {
                    unresolved = unresolved.min(fit.cost - fit.error);
                }
                whole.shared.work.spend(WORK_A_ROW * rows.len()).await;
            }
        }
    }
    whole.raise_bound(unresolved.min(whole.cutoff()));
}

/// One contract's best volume on one side of 0, lots aside.
struct Fit {
    volume: f64,
    cost: f64,
    /// How far rounding in the levels may have moved the cost.
    error: f64,
}

/// `None` if the method does not converge.
fn best_fit(
    rows: &Rows,
    mut tableau: Tableau,
    column: &[f64],
    terms: &ScaledTerms,
    side: usize,
) -> Option<Fit> {
    let mut ends = [terms.sizes[side].least, terms.sizes[side].most].map(|size| SIGNS[side] * size);
    ends.rotate_left(1 - side);
    let points = ends.map(|volume| (volume, terms.slopes[side] * volume));
    let envelope = Envelope::of(points, rows.exact_penalty(terms.slopes));
    let variable = tableau.add(column, envelope);
    tableau.set_primal_curve(variable, envelope);
    let mut steps = (0..MOST_STEPS).map(|_| tableau.primal_step(&mut 0.0, tolerance::ROUNDING));
    (steps.find(|&step| step != Step::Moved)? == Step::Optimal).then(|| {
        let volume = tableau.value(variable);
        let level_error = rows.level_rounding + tolerance::ROUNDING * volume.abs();
        let cost = terms.fixed_cost + tableau.cost();
        let error = level_error * tableau.basic_dual_norm() + tolerance::ROUNDING * cost.abs();
        Fit { volume, cost, error }
    })
}

/// Submits the volume, or the whole lots around it. By convexity that settles the contract if the
/// fit's cost is the true one, which it is not if it pays a capped penalty. Says whether it is.
async fn submit(whole: &Subproblem<'_>, offer: usize, terms: &ScaledTerms, fit: &Fit) -> bool {
    let instance = whole.instance;
    let incumbent = &whole.shared.incumbent;
    let signed = |volume: f64| Signed { offer, volume: volume * instance.scale.volume };
    let candidates = match terms.lot {
        Some(lot) => vec![(fit.volume / lot).floor() * lot, (fit.volume / lot).ceil() * lot],
        None => vec![fit.volume],
    };
    for volume in candidates {
        incumbent.submit([signed(volume)]);
        whole.shared.work.spend(2 * instance.evaluation_work(1)).await;
    }
    let truth = incumbent.price(vec![signed(fit.volume)]).assessment;
    let excess = truth.cost - truth.slivers.min(truth.rounding) - instance.unscaled(fit.cost);
    excess <= (1.0 - tolerance::GAP_USED) * incumbent.absolute_gap(&incumbent.assessment())
}
