//! Units in which a typical gap and a typical cost are 1, so that no plan depends on the user's.

use super::tolerance;
use evenkeel_problem::Problem;

#[derive(Clone, Copy, Debug)]
pub(super) struct Scale {
    /// A typical gap.
    pub volume: f64,
    /// What a typical gap costs in a period.
    pub cost: f64,
    /// A difference in total cost that is mere rounding, in the user's units.
    pub noise: f64,
    /// Whether the costs span more than [`tolerance::COST_SPAN`].
    pub is_lopsided: bool,
}

/// The median of the sizes above 0. One vast spike would drag a mean along.
fn typical(sizes: impl Iterator<Item = f64>) -> Option<f64> {
    let mut sizes: Vec<f64> = sizes.filter(|&size| size > f64::MIN_POSITIVE.sqrt()).collect();
    let middle = sizes.len().checked_sub(1)? / 2;
    Some(*sizes.select_nth_unstable_by(middle, f64::total_cmp).1)
}

/// With no gap to go by, the finest amount that a plan could turn on.
fn smallest_amount(problem: &Problem) -> Option<f64> {
    let terms = problem.offers.families.iter().map(|family| &family.terms);
    let volumes = terms.flat_map(|terms| [terms.min_volume, terms.max_volume]);
    let kept = problem.kept.iter().map(|kept| kept.volume.abs());
    let stocks = problem
        .store
        .iter()
        .flat_map(|store| [store.opening, store.closing.unwrap_or(0.0), store.capacity]);
    let trades = [problem.rates[0].buy.limit, problem.rates[0].sell.limit];
    let amounts = volumes.chain(kept).chain(stocks).chain(trades);
    amounts.filter(|amount| (f64::MIN_POSITIVE.sqrt()..=1e18).contains(amount)).reduce(f64::min)
}

impl Scale {
    pub fn of(problem: &Problem) -> Self {
        let horizon = &problem.horizon;
        let gaps =
            || horizon.scenarios.iter().flat_map(|each| horizon.deviations(each).map(f64::abs));
        // A gap that is only the rounding of workload less target says nothing of the units.
        let rounding = tolerance::ROUNDING * horizon.target[0].abs();
        let gap = typical(gaps().filter(|&gap| gap > rounding));
        let volume = gap.or_else(|| smallest_amount(problem)).unwrap_or(1.0);

        let rates = || problem.rates.iter().map(|rates| (rates.idle.abs(), rates.unmet.abs()));
        let dear = typical(rates().map(|(idle, unmet)| idle.max(unmet))).unwrap_or(1.0);
        let cheap = typical(rates().map(|(idle, unmet)| idle.min(unmet))).unwrap_or(dear);
        let is_lopsided =
            rates().any(|(idle, unmet)| idle.max(unmet) > tolerance::COST_SPAN * cheap);
        let mean_gaps = gaps().sum::<f64>() / horizon.scenarios.len() as f64;
        let noise = tolerance::VALUE * volume * cheap * problem.periods() as f64
            + tolerance::ROUNDING * mean_gaps * if is_lopsided { cheap } else { dear };
        Self { volume, cost: volume * dear, noise, is_lopsided }
    }

    /// A cost per unit of volume, in these units.
    pub fn price(&self, price: f64) -> f64 {
        price * self.volume / self.cost
    }
}
