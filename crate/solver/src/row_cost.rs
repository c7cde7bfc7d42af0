//! The cost of delivering one level to several periods, as a convex curve.
//!
//! Slopes may lie eighteen orders of magnitude apart. So nothing here adds a vast number and takes
//! it away again, which would wipe out the small ones.

use evenkeel_problem::Rates;

use crate::scale::Scale;
use crate::simplex::Knot;

/// A running cost that has fallen below this share of its peak has lost digits, and is computed
/// afresh.
const CANCELLATION: f64 = 1.0 / 16.0;

/// One period of one scenario, in the request's units.
pub struct Load<'a> {
    pub weight: f64,
    /// The work beyond the target.
    pub overload: f64,
    /// The imbalance that the evaluator takes for rounding.
    pub dust: f64,
    pub rates: &'a Rates,
}

/// A level at which a load's slope rises.
struct Corner {
    level: f64,
    dust: f64,
    /// The parts of the rise that lie below a slope of 0, and above it.
    rise_below_0: f64,
    rise_above_0: f64,
}

/// The knots of the loads' total cost against the level, in the solver's units.
pub fn row_cost(loads: &[Load], scale: &Scale) -> Vec<Knot> {
    let mut knots = slopes(loads);
    add_costs(&mut knots, loads);
    for knot in &mut knots {
        knot.at /= scale.volume;
        knot.slope = scale.price(knot.slope);
        knot.cost /= scale.cost;
    }
    knots.push(Knot::END);
    knots
}

/// A slope is the loads' positive slopes summed from the left, plus their negative slopes summed
/// from the right. Each sum then holds only slopes that are in force there.
fn slopes(loads: &[Load]) -> Vec<Knot> {
    let mut positive = 0.0;
    let mut negative = 0.0;
    let mut corners = Vec::with_capacity(loads.len());
    for &Load { weight, overload, dust, rates } in loads {
        // The more is delivered, the less the imbalance, so the ladder is mirrored.
        let ladder = rates.ladder();
        let (lowest, highest) = ladder.slope_range();
        positive += weight * (-highest).max(0.0);
        negative += weight * (-lowest).min(0.0);
        for (imbalance, slopes) in ladder.corners().iter().zip(ladder.slopes().windows(2)) {
            let left = -weight * slopes[1];
            let right = -weight * slopes[0];
            corners.push(Corner {
                level: overload - imbalance,
                dust,
                rise_below_0: right.min(0.0) - left.min(0.0),
                rise_above_0: right.max(0.0) - left.max(0.0),
            });
        }
    }
    corners.sort_unstable_by(|a, b| a.level.total_cmp(&b.level));

    // Corners that only dust keeps apart are one corner to the evaluator.
    let groups = || corners.chunk_by(|a, b| b.level - a.level <= a.dust.max(b.dust));
    let mut knots = Vec::with_capacity(corners.len() + 2);
    knots.push(Knot::start(positive));
    for group in groups() {
        positive += group.iter().map(|corner| corner.rise_above_0).sum::<f64>();
        knots.push(Knot { at: group[0].level, slope: positive, cost: 0.0 });
    }
    for (knot, group) in knots.iter_mut().rev().zip(groups().rev()) {
        knot.slope += negative;
        negative -= group.iter().map(|corner| corner.rise_below_0).sum::<f64>();
    }
    knots[0].slope += negative;
    knots
}

/// Sums the costs outwards from the corner nearest to 0, so that a far corner's rounding stays far.
fn add_costs(knots: &mut [Knot], loads: &[Load]) {
    let dust = loads.iter().fold(0.0, |most, load| load.dust.max(most));
    let cost_at = |level: f64| -> f64 {
        let cost = |load: &Load| {
            let dust = dust + f64::EPSILON * (load.overload.abs() + level.abs());
            load.weight * load.rates.cost_of(&load.rates.settle_beyond(load.overload - level, dust))
        };
        loads.iter().map(cost).sum()
    };
    let distance = |index: &usize| knots[*index].at.abs();
    let anchor = (1..knots.len()).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(1);
    knots[anchor].cost = cost_at(knots[anchor].at);

    let count = knots.len();
    let mut walk = |indices: &mut dyn Iterator<Item = usize>| {
        let mut last = anchor;
        let mut peak = knots[anchor].cost.abs();
        for index in indices {
            let slope = knots[last.min(index)].slope;
            let mut cost = knots[last].cost + slope * (knots[index].at - knots[last].at);
            if cost.abs() < CANCELLATION * peak {
                cost = cost_at(knots[index].at);
                peak = 0.0;
            }
            peak = peak.max(cost.abs());
            knots[index].cost = cost;
            last = index;
        }
    };
    walk(&mut (anchor + 1..count));
    walk(&mut (1..anchor).rev());
}
