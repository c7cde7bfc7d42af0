//! What the local search asks of a method that finds the best volumes for a few chosen contracts.

use std::rc::Rc;

use crate::scaled_terms::side_of;
use crate::work::WorkMeter;

/// The savings of successive steps fall off quickly, so all that is still to come is taken to be at
/// most this many times the latest. A fit stops early if even that would not reach its cutoff.
pub const SAVINGS_TO_COME: f64 = 3.0;

/// The volumes that a chosen contract may take, and its convex cost over them.
#[derive(Clone, Copy, Debug)]
pub struct VolumeRange {
    pub low: f64,
    pub high: f64,
    /// The cost's slope below 0, and above.
    pub slopes: [f64; 2],
}

impl VolumeRange {
    pub fn slope(&self, volume: f64) -> f64 {
        self.slopes[side_of(volume)]
    }

    pub fn cost(&self, volume: f64) -> f64 {
        self.slope(volume) * volume
    }
}

/// What a fit leaves for another contract to do, by class.
#[derive(Clone, Default)]
pub struct Residuals {
    /// What delivering a level of 1 more would save.
    pub duals: Vec<f64>,
    /// The level still missing, times the periods that miss it.
    pub shortfalls: Vec<f64>,
}

impl Residuals {
    pub fn zero(classes: usize) -> Self {
        Self { duals: vec![0.0; classes], shortfalls: vec![0.0; classes] }
    }
}

/// Contracts are known by the handles that [`Fit::add`] gives.
pub trait Fit: Clone {
    /// How many of each family's most promising contracts to try for one place.
    const TRIES: usize;
    /// The same, where a penalty acts as a constraint.
    const TRIES_UNDER_PENALTY: usize = Self::TRIES;

    /// `column` is by class.
    fn add(&mut self, column: &Rc<[f64]>, range: VolumeRange) -> usize;

    fn set_range(&mut self, handle: usize, range: VolumeRange);

    async fn remove(&mut self, handle: usize, meter: &WorkMeter);

    /// Finds the best volumes, and gives the scaled cost without the fixed costs. It may stop
    /// early if that will not come under `cutoff`.
    async fn optimise(&mut self, cutoff: f64, meter: &WorkMeter) -> f64;

    fn volume(&self, handle: usize) -> f64;

    fn residuals(&self, classes: usize) -> Residuals;
}

/// Pricing only estimates what a contract saves at the true costs, so the best few are tried.
pub const TRIES_AT_TRUE_COSTS: usize = 3;
