//! Units in which a typical gap and a typical cost are 1, so that no plan depends on the user's.

use super::tolerance;
use crate::problem::Problem;

#[derive(Clone, Copy, Debug)]
pub(super) struct Scale {
    /// A typical gap.
    pub volume: f64,
    /// What a typical gap costs in a period.
    pub cost: f64,
    /// A difference in total cost that is mere rounding, in the user's units.
    pub noise: f64,
}

/// The median of the sizes above 0. One vast spike would drag a mean along.
fn typical(sizes: impl Iterator<Item = f64>) -> Option<f64> {
    let mut sizes: Vec<f64> = sizes.filter(|&size| size > f64::MIN_POSITIVE.sqrt()).collect();
    let middle = sizes.len().checked_sub(1)? / 2;
    Some(*sizes.select_nth_unstable_by(middle, f64::total_cmp).1)
}

impl Scale {
    pub fn of(problem: &Problem) -> Self {
        let horizon = &problem.horizon;
        let gaps = || horizon.scenarios.iter().flat_map(|each| horizon.gaps(each).map(f64::abs));
        // A gap that is only the rounding of workload less target says nothing of the units.
        let rounding = tolerance::ROUNDING * horizon.target[0].abs();
        let limits = problem.offers.families.iter().map(|family| family.terms.min_volume);
        let volume = typical(gaps().filter(|&gap| gap > rounding))
            .or_else(|| typical(limits))
            .unwrap_or(1.0);

        let rates = || problem.rates.iter().map(|rates| (rates.idle.abs(), rates.unmet.abs()));
        let dear = typical(rates().map(|(idle, unmet)| idle.max(unmet))).unwrap_or(1.0);
        let cheap = typical(rates().map(|(idle, unmet)| idle.min(unmet))).unwrap_or(dear);
        let mean_gaps = gaps().sum::<f64>() / horizon.scenarios.len() as f64;
        let noise = tolerance::VALUE * volume * cheap * problem.periods() as f64
            + tolerance::ROUNDING * mean_gaps * dear;
        Self { volume, cost: volume * dear, noise }
    }

    /// A cost per unit of volume, in these units.
    pub fn price(&self, price: f64) -> f64 {
        price * self.volume / self.cost
    }
}
