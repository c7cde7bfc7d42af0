//! An exact fit, by the primal simplex method.

use std::rc::Rc;

use super::fit::{Fit, Residuals, SAVINGS_TO_COME, TRIES_AT_TRUE_COSTS, VolumeRange};
use crate::rows::Rows;
use crate::simplex::{Envelope, Step, Tableau};
use crate::tolerance;
use crate::work::WorkMeter;

/// Ties can make the method cycle. Its volumes are lawful all the same, so it gives up after this
/// many steps and four more for each column.
const MOST_STEPS: usize = 100;
/// The cost is checked against the cutoff once in so many steps, since that takes a pass itself.
const STEPS_A_CHECK: usize = 3;
/// The work of a line search, for each row.
const LINE_SEARCH_WORK: usize = 25;

#[derive(Clone)]
pub struct SimplexFit<'a> {
    rows: &'a Rows,
    tableau: Tableau<'a>,
}

impl<'a> SimplexFit<'a> {
    pub fn new(rows: &'a Rows) -> Self {
        let mut tableau = rows.tableau();
        tableau.start_primal();
        Self { rows, tableau }
    }

    fn envelope(&self, range: VolumeRange) -> Envelope {
        let corners = [range.low, 0.0_f64.clamp(range.low, range.high), range.high];
        let points = corners.map(|volume| (volume, range.cost(volume)));
        Envelope::of(points, self.rows.exact_penalty(range.slopes))
    }
}

impl Fit for SimplexFit<'_> {
    const TRIES: usize = TRIES_AT_TRUE_COSTS;
    /// Pricing's quadratic model fits a one-sided cost badly. On real calendars, this many tries
    /// give plans some 6% cheaper in the same time.
    const TRIES_UNDER_PENALTY: usize = 32;

    fn add(&mut self, column: &Rc<[f64]>, range: VolumeRange) -> usize {
        let envelope = self.envelope(range);
        let variable = self.tableau.add(&self.rows.spread(column), envelope);
        self.tableau.set_primal_curve(variable, envelope);
        variable
    }

    fn set_range(&mut self, variable: usize, range: VolumeRange) {
        self.tableau.set_primal_curve(variable, self.envelope(range));
    }

    async fn remove(&mut self, variable: usize, meter: &WorkMeter) {
        self.set_range(variable, VolumeRange { low: 0.0, high: 0.0, slopes: [0.0; 2] });
        self.optimise(f64::INFINITY, meter).await;
        self.tableau.remove(variable);
    }

    async fn optimise(&mut self, cutoff: f64, meter: &WorkMeter) -> f64 {
        let most_steps = MOST_STEPS + 4 * self.tableau.pivot_work() / self.rows.len();
        let mut saving = 0.0;
        let mut latest_savings = 0.0;
        for steps in 1..most_steps {
            let step = self.tableau.primal_step(&mut saving, tolerance::HEURISTIC_DUAL);
            meter.spend(self.tableau.pivot_work() + LINE_SEARCH_WORK * self.rows.len()).await;
            if step != Step::Moved {
                break;
            }
            latest_savings += saving;
            if steps % STEPS_A_CHECK == 0 && cutoff.is_finite() && latest_savings > 0.0 {
                let cost = self.tableau.cost();
                if cost - SAVINGS_TO_COME * latest_savings > cutoff {
                    return cost;
                }
                latest_savings = 0.0;
            }
        }
        self.tableau.cost()
    }

    fn volume(&self, variable: usize) -> f64 {
        self.tableau.value(variable)
    }

    fn residuals(&self, classes: usize) -> Residuals {
        let mut residuals = Residuals::zero(classes);
        for (row, &class) in self.rows.class.iter().enumerate() {
            let missing = self.rows.ideal[row] - self.tableau.value(row);
            residuals.duals[class as usize] -= self.tableau.dual(row);
            residuals.shortfalls[class as usize] += self.rows.weight[row] * missing;
        }
        residuals
    }
}
