//! Round figures in proportion to a workload, for the terms that a model needs and nobody gave.

use evenkeel_model::request::{Inventory, OneShot, Terms};
use evenkeel_problem::{Horizon, Scenario};

/// About as many contracts as a planner cares to negotiate.
pub const USUAL_CONTRACTS: usize = 6;

/// A contract must remove this share of all the imbalance to pay for itself.
const FIXED_COST_SHARE: f64 = 0.04;
/// The least volume and a store's capacity, in mean deviations: enough to show in a plan.
const MIN_VOLUME: f64 = 0.25;
const STORE_CAPACITY: f64 = 0.5;
/// Half the idle cost, so that working ahead pays for a period or two.
const HOLDING_COST: f64 = 0.5;
/// The most one-shots to offer, well within the limit on all offers.
const ONE_SHOTS: usize = 1_000_000;
/// The most lengths of one-shot to offer.
const ONE_SHOT_LENGTHS: usize = 50;

pub(crate) struct Figures {
    periods: usize,
    mean_deviation: f64,
}

impl Figures {
    pub fn of(horizon: &Horizon) -> Self {
        let total =
            |each: &Scenario| each.weight * horizon.deviations(each).map(f64::abs).sum::<f64>();
        let periods = horizon.periods();
        let mean_deviation = horizon.scenarios.iter().map(total).sum::<f64>() / periods as f64;
        Self { periods, mean_deviation }
    }

    /// So many mean deviations, to two digits.
    fn round(&self, deviations: f64) -> f64 {
        format!("{:.1e}", self.mean_deviation * deviations).parse().unwrap_or(0.0)
    }

    pub fn terms(&self) -> Terms {
        let fixed_cost = self.round(FIXED_COST_SHARE * self.periods as f64);
        Terms::default().fixed_cost(fixed_cost).min_volume(self.round(MIN_VOLUME))
    }

    /// Runs from a 64th to a 16th of the horizon.
    pub fn one_shot(&self) -> OneShot {
        let shortest = (self.periods / 64).max(1);
        let more_lengths = (ONE_SHOTS / self.periods).min(ONE_SHOT_LENGTHS);
        let longest = (self.periods / 16).clamp(shortest, shortest + more_lengths);
        OneShot::default().min_periods(shortest).max_periods(longest)
    }

    pub fn inventory(&self) -> Inventory {
        Inventory::new(self.round(STORE_CAPACITY)).holding_cost(HOLDING_COST)
    }
}
