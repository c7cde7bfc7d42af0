//! The best volumes for a few chosen contracts.

use std::rc::Rc;

use crate::effort::Effort;
use crate::rows::Rows;
use crate::simplex::{Hull, Step, Tableau};

/// A fit is given up once it is this many times its latest savings short of its aim.
pub(super) const HOPE: f64 = 3.0;

/// The volumes that a chosen contract may take, and its convex cost over them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Allowance {
    pub low: f64,
    pub high: f64,
    /// The cost of a volume of +1 at the price that holds below 0, and at the one above.
    pub rates: [f64; 2],
}

impl Allowance {
    pub fn cost(&self, volume: f64) -> f64 {
        self.rates[usize::from(volume > 0.0)] * volume
    }
}

/// What a fit would like from one more contract, by class.
pub(super) struct Wishes {
    /// What delivering a level of 1 more would save.
    pub worth: Vec<f64>,
    /// The level still missing, times the periods that miss it.
    pub shortfall: Vec<f64>,
}

/// Contracts are known by the handles that [`Fit::add`] gives.
pub(super) trait Fit: Clone {
    /// How many of each family's most promising contracts to try for one place.
    const TRIES: usize = 3;

    /// `column` is by class.
    fn add(&mut self, column: &Rc<[f64]>, allowance: Allowance) -> usize;
    fn allow(&mut self, handle: usize, allowance: Allowance);
    async fn remove(&mut self, handle: usize, effort: &Effort);
    /// Finds the best volumes, and gives the scaled cost without the fixed costs. It may stop
    /// short once it sees no hope of coming under `to_beat`.
    async fn optimise(&mut self, to_beat: f64, effort: &Effort) -> f64;
    fn volume(&self, handle: usize) -> f64;
    fn wishes(&self, classes: usize) -> Wishes;
}

/// An exact fit, by the primal simplex method.
#[derive(Clone)]
pub(super) struct SimplexFit<'a> {
    rows: &'a Rows,
    tableau: Tableau<'a>,
}

impl<'a> SimplexFit<'a> {
    pub fn new(rows: &'a Rows) -> Self {
        let mut tableau = rows.tableau();
        tableau.start_primal();
        Self { rows, tableau }
    }

    fn hull(&self, allowance: Allowance) -> Hull {
        let Allowance { low, high, rates } = allowance;
        let points =
            [low, 0.0_f64.clamp(low, high), high].map(|volume| (volume, allowance.cost(volume)));
        Hull::of(points, self.rows.wall(rates))
    }
}

impl Fit for SimplexFit<'_> {
    fn add(&mut self, column: &Rc<[f64]>, allowance: Allowance) -> usize {
        let hull = self.hull(allowance);
        let variable = self.tableau.add(&self.rows.spread(column), hull);
        self.tableau.reshape(variable, hull);
        variable
    }

    fn allow(&mut self, variable: usize, allowance: Allowance) {
        self.tableau.reshape(variable, self.hull(allowance));
    }

    async fn remove(&mut self, variable: usize, effort: &Effort) {
        self.allow(variable, Allowance { low: 0.0, high: 0.0, rates: [0.0; 2] });
        self.optimise(f64::INFINITY, effort).await;
        self.tableau.remove(variable);
    }

    async fn optimise(&mut self, to_beat: f64, effort: &Effort) -> f64 {
        // Ties can make the method cycle. Its volumes are lawful all the same, so it may give up.
        let patience = 100 + 4 * self.tableau.size() / self.rows.len();
        let (mut saving, mut lately) = (0.0, 0.0);
        for steps in 1..patience {
            let step = self.tableau.primal_step(&mut saving, 1e3 * self.rows.leeway());
            effort.spend(self.tableau.size() + 25 * self.rows.len()).await;
            if step != Step::Moved {
                break;
            }
            // The savings fall off quickly, so the last few tell what is still to come.
            lately += saving;
            if steps % 3 == 0 && to_beat.is_finite() && lately > 0.0 {
                let cost = self.tableau.cost();
                if cost - HOPE * std::mem::take(&mut lately) > to_beat {
                    return cost;
                }
            }
        }
        self.tableau.cost()
    }

    fn volume(&self, variable: usize) -> f64 {
        self.tableau.value(variable)
    }

    fn wishes(&self, classes: usize) -> Wishes {
        let mut wishes = Wishes { worth: vec![0.0; classes], shortfall: vec![0.0; classes] };
        for (row, &class) in self.rows.class.iter().enumerate() {
            wishes.worth[class as usize] -= self.tableau.price(row);
            wishes.shortfall[class as usize] +=
                self.rows.weight[row] * (self.rows.ideal[row] - self.tableau.value(row));
        }
        wishes
    }
}
