//! A stand-in fit, by least squares to each class's ideal level.
//!
//! Where a class pools many periods, its cost is nearly a parabola. This fit takes no pivots and
//! the ranking predicts it exactly, so a search on it covers many times the ground.

use std::rc::Rc;

use super::basis::Basis;
use super::fit::{Allowance, Fit, Wishes};
use super::volumes::{Volume, Volumes};
use crate::effort::Effort;
use crate::model::Model;
use crate::simplex::{Curve, add_scaled, dot, within};

#[derive(Clone)]
pub(super) struct SquaresFit<'a> {
    sizes: &'a [f64],
    ideal: &'a [f64],
    /// The cost of a period is half this times the square of its shortfall.
    curvature: f64,
    chosen: Volumes,
}

impl<'a> SquaresFit<'a> {
    /// The parabolas are scaled to agree with the true cost of signing nothing.
    pub fn new(model: &'a Model<'a>) -> Self {
        let (rows, sizes) = (model.pooled(), &model.classes.sizes[..]);
        let (mut excess, mut squares) = (0.0, 0.0);
        for ((knots, &ideal), size) in rows.curves.iter().zip(&rows.ideal).zip(sizes) {
            let cost = |level| Curve(knots).cost(Curve(knots).piece_at(level), level);
            excess += (cost(0.0) - cost(ideal)).abs();
            squares += size * ideal * ideal;
        }
        Self {
            sizes,
            ideal: &rows.ideal,
            curvature: within(2.0 * excess / squares, 1e-9, 1e9),
            chosen: Volumes::default(),
        }
    }

    fn shortfalls(&self) -> Vec<f64> {
        let mut shortfalls = self.ideal.to_vec();
        for each in &self.chosen.each {
            add_scaled(&mut shortfalls, -each.volume, &each.column);
        }
        shortfalls
    }

    fn weigh(&self, by_class: &[f64]) -> Vec<f64> {
        by_class.iter().zip(self.sizes).map(|(value, size)| value * size).collect()
    }
}

impl Fit for SquaresFit<'_> {
    const TRIES: usize = 1;

    fn add(&mut self, column: &Rc<[f64]>, allowance: Allowance) -> usize {
        self.chosen.add(column, allowance)
    }

    fn allow(&mut self, handle: usize, allowance: Allowance) {
        self.chosen.allow(handle, allowance);
    }

    async fn remove(&mut self, handle: usize, _: &Effort) {
        self.chosen.remove(handle);
    }

    /// Solves the normal equations, and then merely clips each volume to its range.
    async fn optimise(&mut self, _: f64, effort: &Effort) -> f64 {
        let wanted = self.weigh(self.ideal);
        let pull = |each: &Volume| {
            dot(&each.column, &wanted)
                - each.allowance.rates[usize::from(each.volume > 0.0)] / self.curvature
        };
        let pulls: Vec<f64> = self.chosen.each.iter().map(pull).collect();
        let mut volumes = vec![0.0; pulls.len()];
        for mix in Basis::of(&self.chosen.columns(), self.sizes).mixes {
            add_scaled(&mut volumes, dot(&mix, &pulls), &mix);
        }
        let own_cost = self.chosen.set(&volumes);
        effort.spend(2_000 + (pulls.len() + 4).pow(2) * self.sizes.len()).await;
        let shortfalls = self.shortfalls();
        own_cost + self.curvature / 2.0 * dot(&shortfalls, &self.weigh(&shortfalls))
    }

    fn volume(&self, handle: usize) -> f64 {
        self.chosen.volume(handle)
    }

    fn wishes(&self, _: usize) -> Wishes {
        let shortfall = self.weigh(&self.shortfalls());
        Wishes { worth: shortfall.iter().map(|each| self.curvature * each).collect(), shortfall }
    }
}
