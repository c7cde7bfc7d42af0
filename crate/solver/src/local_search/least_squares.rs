//! A stand-in for the true cost: the squared distance from each class's ideal level.
//!
//! Where a class pools many periods, its cost is nearly a parabola. This fit takes no pivots and
//! pricing predicts it exactly, so a search on it covers many times the ground.

use super::fit::Residuals;
use super::smooth_fit::{Method, Variable, columns, set_volumes};
use crate::basis::Basis;
use crate::simplex::Curve;
use crate::subproblem::Subproblem;
use crate::vector::{add_scaled, clamp, dot, times};
use crate::work::WorkMeter;

/// The curvature stays within this factor of 1, so that a flat cost divides nothing by 0.
const CURVATURE_SPAN: f64 = 1e9;

/// The work of a fit beside its basis: a fixed part, and as much as so many more shapes would take.
const SET_UP_WORK: usize = 2_000;
const EXTRA_SHAPES: usize = 4;

#[derive(Clone)]
pub struct LeastSquares<'a> {
    sizes: &'a [f64],
    ideal: &'a [f64],
    /// The cost of a period is half this times the square of its shortfall.
    curvature: f64,
}

impl<'a> LeastSquares<'a> {
    /// The parabolas are scaled to agree with the true cost of signing nothing.
    pub fn new(part: &'a Subproblem<'a>) -> Self {
        let rows = part.pooled_rows();
        let sizes = &part.classes.sizes;
        let mut excess = 0.0;
        let mut squares = 0.0;
        for ((knots, &ideal), size) in rows.curves.iter().zip(&rows.ideal).zip(sizes) {
            excess += (Curve(knots).cost_at(0.0) - Curve(knots).cost_at(ideal)).abs();
            squares += size * ideal * ideal;
        }
        let curvature = clamp(2.0 * excess / squares, CURVATURE_SPAN.recip(), CURVATURE_SPAN);
        Self { sizes, ideal: &rows.ideal, curvature }
    }

    fn missing_levels(&self, variables: &[Variable]) -> Vec<f64> {
        let mut missing = self.ideal.to_vec();
        for variable in variables {
            add_scaled(&mut missing, -variable.volume, &variable.column);
        }
        missing
    }
}

impl Method for LeastSquares<'_> {
    const TRIES: usize = 1;

    /// Solves the normal equations, and then merely clamps each volume to its range.
    async fn optimise(&mut self, variables: &mut [Variable], _: f64, meter: &WorkMeter) -> f64 {
        let wanted = times(self.ideal, self.sizes);
        let product = |variable: &Variable| {
            dot(&variable.column, &wanted) - variable.range.slope(variable.volume) / self.curvature
        };
        let products: Vec<f64> = variables.iter().map(product).collect();
        let volumes = Basis::of(&columns(variables), self.sizes).solve_normal_equations(&products);
        let own_cost = set_volumes(variables, &volumes);
        meter.spend(SET_UP_WORK + (variables.len() + EXTRA_SHAPES).pow(2) * self.sizes.len()).await;
        let missing = self.missing_levels(variables);
        own_cost + self.curvature / 2.0 * dot(&missing, &times(&missing, self.sizes))
    }

    fn residuals(&self, variables: &[Variable]) -> Residuals {
        let shortfalls = times(&self.missing_levels(variables), self.sizes);
        let duals = shortfalls.iter().map(|shortfall| self.curvature * shortfall).collect();
        Residuals { duals, shortfalls }
    }
}
