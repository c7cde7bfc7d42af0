//! Modified-Walsh contracts: on where a Walsh function is +1, or where it is −1.

use super::family_shapes::Shapes;
use super::walsh_transform::{self, transform};
use crate::shape::Shape;

/// Period `t` lies in slot `t / slot_periods % slots`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grid {
    /// A power of two.
    pub slots: usize,
    pub slot_periods: usize,
}

impl Grid {
    pub fn slot(self, period: usize) -> usize {
        period / self.slot_periods % self.slots
    }
}

/// Whether a contract is on where its function is +1 or where it is −1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Up,
    Down,
}

pub struct Walsh {
    pub grid: Grid,
    pub phase: Phase,
    /// The numbers on offer, in order, each once and below the number of slots.
    pub sequencies: Vec<usize>,
    pub periods: usize,
}

/// The volumes, by sequency, with which all the contracts together deliver each slot's level.
pub fn decompose(levels: Vec<f64>, phase: Phase) -> Vec<f64> {
    let slots = levels.len() as f64;
    let mut volumes = transform(levels);
    let mean = volumes[0] / slots;
    // Adding 0 turns −0 into 0.
    volumes.iter_mut().for_each(|sum| *sum = sign(phase) * 2.0 * *sum / slots + 0.0);
    volumes[0] = always_on_volume(mean, volumes[1..].iter().sum());
    volumes
}

/// Every other contract is on half the time, and the always-on one makes up the mean.
fn always_on_volume(mean: f64, other_volumes: f64) -> f64 {
    mean - other_volumes / 2.0
}

fn sign(phase: Phase) -> f64 {
    if phase == Phase::Up { 1.0 } else { -1.0 }
}

impl Walsh {
    /// Tells for each slot whether the contract is on.
    pub fn is_on(&self, index: usize) -> impl Fn(usize) -> bool {
        let sequency = self.sequencies[index];
        let positive = walsh_transform::function(sequency, self.grid.slots);
        let on_when = sequency == 0 || self.phase == Phase::Up;
        move |slot| positive(slot) == on_when
    }
}

impl Shapes for Walsh {
    fn count(&self) -> usize {
        self.sequencies.len()
    }

    fn shape(&self, index: usize) -> Shape {
        let (is_on, length) = (self.is_on(index), self.grid.slot_periods);
        let starts = (0..self.periods).step_by(length).enumerate();
        let on = starts.filter(|(slot, _)| is_on(slot & (self.grid.slots - 1)));
        Shape::on(on.map(|(_, start)| start..start.saturating_add(length).min(self.periods)))
    }

    fn labels(&self) -> Vec<u32> {
        (0..self.periods).map(|period| self.grid.slot(period) as u32).collect()
    }

    fn correlate(&self, periods: &[usize], weights: &[f64], sums: &mut [f64]) {
        let mut by_slot = vec![0.0; self.grid.slots];
        periods.iter().zip(weights).for_each(|(&at, weight)| by_slot[self.grid.slot(at)] += weight);
        let signed = transform(by_slot);
        for (sum, &sequency) in sums.iter_mut().zip(&self.sequencies) {
            let side = if sequency == 0 { 1.0 } else { sign(self.phase) };
            *sum = (signed[0] + side * signed[sequency]) / 2.0;
        }
    }

    fn sequency(&self, index: usize) -> Option<usize> {
        Some(self.sequencies[index])
    }

    fn largest_terms(&self, periods: &[usize], levels: &[f64], count: usize) -> Vec<(usize, f64)> {
        let mut by_slot = vec![0.0; self.grid.slots];
        periods.iter().zip(levels).for_each(|(&at, level)| by_slot[self.grid.slot(at)] = *level);
        let mean = by_slot.iter().sum::<f64>() / by_slot.len() as f64;
        let volumes = decompose(by_slot, self.phase);

        let always_on = self.sequencies.first() == Some(&0) && count > 0;
        let others = self.sequencies.iter().enumerate().filter(|(_, sequency)| **sequency > 0);
        let mut terms: Vec<_> =
            others.map(|(index, &sequency)| (index, volumes[sequency])).collect();
        terms.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        // Where the others happen to make up the mean, the always-on contract needs no place.
        let makes_up_mean = |terms: &[(usize, f64)]| {
            always_on_volume(mean, terms.iter().map(|(_, volume)| volume).sum())
        };
        terms.truncate(count);
        if always_on && makes_up_mean(&terms) != 0.0 {
            terms.truncate(count - 1);
            terms.push((0, makes_up_mean(&terms)));
        }
        terms
    }
}
