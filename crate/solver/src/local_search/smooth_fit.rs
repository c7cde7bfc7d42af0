//! A fit that keeps no tableau, but only the volumes, and treats the cost as a smooth function.

use std::rc::Rc;

use super::fit::{Fit, Residuals, VolumeRange};
use crate::vector::clamp;
use crate::work::WorkMeter;

#[derive(Clone)]
pub struct Variable {
    handle: usize,
    pub column: Rc<[f64]>,
    pub range: VolumeRange,
    pub volume: f64,
}

pub fn columns(variables: &[Variable]) -> Vec<&[f64]> {
    variables.iter().map(|variable| &variable.column[..]).collect()
}

/// Sets the volumes, each clamped to its range, and gives what they cost at their prices.
pub fn set_volumes(variables: &mut [Variable], volumes: &[f64]) -> f64 {
    let set = |(variable, &volume): (&mut Variable, &f64)| {
        variable.volume = clamp(volume, variable.range.low, variable.range.high);
        variable.range.cost(variable.volume)
    };
    variables.iter_mut().zip(volumes).map(set).sum()
}

/// The part of [`Fit`] in which such fits differ.
pub trait Method: Clone {
    const TRIES: usize;

    async fn optimise(&mut self, variables: &mut [Variable], cutoff: f64, meter: &WorkMeter)
    -> f64;

    fn residuals(&self, variables: &[Variable]) -> Residuals;
}

#[derive(Clone)]
pub struct SmoothFit<M> {
    method: M,
    /// In the order of their handles.
    variables: Vec<Variable>,
}

impl<M> SmoothFit<M> {
    pub fn new(method: M) -> Self {
        Self { method, variables: Vec::new() }
    }

    fn index(&self, handle: usize) -> usize {
        self.variables.partition_point(|variable| variable.handle < handle)
    }
}

impl<M: Method> Fit for SmoothFit<M> {
    const TRIES: usize = M::TRIES;

    fn add(&mut self, column: &Rc<[f64]>, range: VolumeRange) -> usize {
        let handle = self.variables.last().map_or(0, |last| last.handle + 1);
        let volume = clamp(0.0, range.low, range.high);
        self.variables.push(Variable { handle, column: column.clone(), range, volume });
        handle
    }

    fn set_range(&mut self, handle: usize, range: VolumeRange) {
        let index = self.index(handle);
        self.variables[index].range = range;
    }

    async fn remove(&mut self, handle: usize, _: &WorkMeter) {
        self.variables.remove(self.index(handle));
    }

    async fn optimise(&mut self, cutoff: f64, meter: &WorkMeter) -> f64 {
        self.method.optimise(&mut self.variables, cutoff, meter).await
    }

    fn volume(&self, handle: usize) -> f64 {
        self.variables[self.index(handle)].volume
    }

    fn residuals(&self, _: usize) -> Residuals {
        self.method.residuals(&self.variables)
    }
}
