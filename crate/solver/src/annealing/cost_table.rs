//! Each class's cost at each level of a grid, so that a step is priced by look-ups alone.

use evenkeel_problem::Cover;

use crate::simplex::Curve;
use crate::subproblem::Subproblem;
use crate::vector::norm_max;

/// The most notches on either side of 0. More would make volumes slow to move.
const MOST_NOTCHES: f64 = 60.0;
/// The grid reaches this many times the furthest level that any class wants.
const REACH: f64 = 1.3;
/// The cost of a level beyond the grid, which no step then takes.
const OFF_THE_GRID: f32 = f32::INFINITY;

/// A volume, in notches, delivered to some classes.
#[derive(Clone, Copy)]
pub struct Delivery<'a> {
    pub cover: &'a Cover,
    pub notches: i32,
}

pub struct CostTable {
    /// The scaled volume between two levels. With lots, a whole number of them.
    pub notch: f64,
    /// The highest level, in notches.
    pub reach: i32,
    /// The sum of the classes' least costs.
    pub least: f64,
    /// Class after class, above each one's least cost, so that few digits do.
    costs: Vec<f32>,
}

impl CostTable {
    /// `lot` is scaled.
    pub async fn new(part: &Subproblem<'_>, lot: Option<f64>) -> Self {
        /// The work in one entry.
        const WORK: usize = 40;
        let rows = part.pooled_rows();
        let furthest = REACH * norm_max(&rows.ideal).max(1.0);
        let finest = furthest / MOST_NOTCHES;
        let notch = lot.map_or(finest, |lot| (finest / lot).ceil() * lot);
        let reach = (furthest / notch).ceil() as i32;
        let mut costs = Vec::new();
        let mut all_least = 0.0;
        for (knots, &ideal) in rows.curves.iter().zip(&rows.ideal) {
            let curve = Curve(knots);
            let least = curve.cost_at(ideal);
            all_least += least;
            let cost = |level: i32| (curve.cost_at(f64::from(level) * notch) - least) as f32;
            costs.push(OFF_THE_GRID);
            costs.extend((-reach..=reach).map(cost));
            costs.push(OFF_THE_GRID);
            part.shared.work.spend(WORK * 2 * reach as usize).await;
        }
        Self { notch, reach, least: all_least, costs }
    }

    #[inline]
    pub fn cost(&self, class: usize, level: i32) -> f32 {
        let edge = self.reach + 1;
        self.costs[class * (2 * edge + 1) as usize + (level.clamp(-edge, edge) + edge) as usize]
    }
}

/// Calls `visit` with each class whose level changes if `new` replaces `old`, and by how much.
#[inline]
pub fn each_change(old: Delivery, new: Delivery, mut visit: impl FnMut(usize, i32)) {
    let words = old.cover.words.iter().zip(&new.cover.words);
    for (index, (&was, &is)) in words.enumerate() {
        let parts = [
            (was & !is, -old.notches),
            (is & !was, new.notches),
            (was & is, new.notches - old.notches),
        ];
        for (word, change) in parts {
            if change != 0 {
                each_class(index, word, |class| visit(class, change));
            }
        }
    }
}

/// Calls `visit` with each class that is on in the word at `index` of a cover.
#[inline]
pub fn each_class(index: usize, mut word: u64, mut visit: impl FnMut(usize)) {
    while word != 0 {
        visit(64 * index + word.trailing_zeros() as usize);
        word &= word - 1;
    }
}
