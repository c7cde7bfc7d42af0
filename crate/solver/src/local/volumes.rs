//! Chosen contracts and their volumes, for the fits that keep no tableau.

use std::rc::Rc;

use super::fit::Allowance;
use crate::simplex::within;

#[derive(Clone)]
pub(super) struct Volume {
    handle: usize,
    pub column: Rc<[f64]>,
    pub allowance: Allowance,
    pub volume: f64,
}

#[derive(Clone, Default)]
pub(super) struct Volumes {
    pub each: Vec<Volume>,
}

impl Volumes {
    fn index(&self, handle: usize) -> usize {
        self.each.partition_point(|each| each.handle < handle)
    }

    pub fn add(&mut self, column: &Rc<[f64]>, allowance: Allowance) -> usize {
        let handle = self.each.last().map_or(0, |last| last.handle + 1);
        let volume = within(0.0, allowance.low, allowance.high);
        self.each.push(Volume { handle, column: column.clone(), allowance, volume });
        handle
    }

    pub fn allow(&mut self, handle: usize, allowance: Allowance) {
        let index = self.index(handle);
        self.each[index].allowance = allowance;
    }

    pub fn remove(&mut self, handle: usize) {
        self.each.remove(self.index(handle));
    }

    pub fn volume(&self, handle: usize) -> f64 {
        self.each[self.index(handle)].volume
    }

    pub fn columns(&self) -> Vec<&[f64]> {
        self.each.iter().map(|each| &each.column[..]).collect()
    }

    /// Sets the volumes, each clipped to its range, and gives what they cost at their prices.
    pub fn set(&mut self, volumes: &[f64]) -> f64 {
        let set = |(each, &volume): (&mut Volume, &f64)| {
            each.volume = within(volume, each.allowance.low, each.allowance.high);
            each.allowance.cost(each.volume)
        };
        self.each.iter_mut().zip(volumes).map(set).sum()
    }
}
