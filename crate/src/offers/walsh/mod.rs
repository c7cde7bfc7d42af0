//! Modified-Walsh contracts: on where a Walsh function is +1, or where it is −1.

mod grid;
mod rhythm;
mod transform;

use std::rc::Rc;

pub(crate) use grid::Grid;
use transform::transform;

use super::{Setting, Shape, Shapes};
use crate::request::{self, OneOrEach, Phase};
use crate::timeline::Timeline;
use crate::{Error, Result};

pub(super) struct Walsh {
    grid: Grid,
    phase: Phase,
    /// The numbers on offer, in order.
    sequencies: Vec<usize>,
    periods: usize,
    timeline: Option<Rc<Timeline>>,
}

/// The volumes, by sequency, with which all the contracts together deliver each slot's level.
pub(crate) fn decompose(levels: Vec<f64>, phase: Phase) -> Vec<f64> {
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
    pub fn read(family: &request::Family, setting: Setting) -> Result<Self> {
        let timeline = setting.timeline.cloned();
        let given = (family.slots, family.slot_periods);
        let prefix = setting.field("");
        let grid =
            Grid::read(given, setting.periods, timeline.as_deref(), &prefix, setting.notices)?;
        let slots = grid.slots;
        let mut sequencies = family.sequencies.clone().unwrap_or_else(|| (0..slots).collect());
        if let Some(at) = sequencies.iter().position(|&sequency| sequency >= slots) {
            let complaint = format!(
                "is {}, but {slots} slots have the numbers 0 to {}. Remove it, or raise slots.",
                sequencies[at],
                slots - 1
            );
            return Err(Error::bad_field(format!("{prefix}sequencies[{at}]"), complaint));
        }
        sequencies.sort_unstable();
        sequencies.dedup();
        if let Some(OneOrEach::Each(costs)) = &family.fixed_cost
            && (costs.len() > slots || sequencies.last().is_some_and(|&last| last >= costs.len()))
        {
            let complaint = format!(
                "has {} values. Give one number, or one for each sequency from 0 to {}.",
                costs.len(),
                slots - 1
            );
            return Err(Error::bad_field(format!("{prefix}fixedCost"), complaint));
        }
        let phase = family.phase.unwrap_or_default();
        Ok(Self { grid, phase, sequencies, periods: setting.periods, timeline })
    }

    fn is_on(&self, index: usize) -> impl Fn(usize) -> bool {
        let sequency = self.sequencies[index];
        let positive = transform::function(sequency, self.grid.slots);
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

    fn key(&self, index: usize) -> String {
        self.sequencies[index].to_string()
    }

    fn find(&self, key: &str) -> Option<usize> {
        self.sequencies.binary_search(&key.parse().ok()?).ok()
    }

    fn when(&self, index: usize) -> String {
        let (sequency, timeline) = (self.sequencies[index], self.timeline.as_deref());
        rhythm::describe(self.is_on(index), sequency, self.grid, self.periods, timeline)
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
