//! What the searches of one solve share.

use std::cell::{Cell, RefCell};

use evenkeel_problem::Signed;

use crate::assessment::Assessment;
use crate::incumbent::Incumbent;
use crate::instance::Instance;
use crate::work::WorkMeter;

/// The highest cost, in the request's units, that no plan is known to be under.
pub struct LowerBound(Cell<f64>);

impl LowerBound {
    pub fn raise(&self, bound: f64) {
        self.0.set(self.0.get().max(bound));
    }
}

pub struct Shared<'a> {
    pub incumbent: Incumbent<'a>,
    pub lower_bound: LowerBound,
    pub work: WorkMeter,
    /// A plan that an auxiliary search has left for the main one to improve.
    pub suggestion: RefCell<Option<Vec<Signed>>>,
    /// Whether a local search has finished its greedy start.
    pub has_first_plan: Cell<bool>,
    /// Whether microlp was asked for and could not finish the job.
    pub microlp_declined: Cell<bool>,
}

impl<'a> Shared<'a> {
    pub fn new(instance: &'a Instance<'a>, relative_gap: f64) -> Self {
        Self {
            incumbent: Incumbent::new(instance, relative_gap),
            lower_bound: LowerBound(Cell::new(f64::MIN)),
            work: WorkMeter::default(),
            suggestion: RefCell::default(),
            has_first_plan: Cell::new(false),
            microlp_declined: Cell::new(false),
        }
    }

    /// The lower bound, which only rounding could put above the incumbent.
    pub fn bound(&self) -> f64 {
        self.lower_bound.0.get().min(self.incumbent.cost())
    }

    pub fn proves(&self, plan: &Assessment) -> bool {
        plan.cost - self.lower_bound.0.get() <= self.incumbent.absolute_gap(plan)
    }

    pub fn is_proven(&self) -> bool {
        self.proves(&self.incumbent.assessment())
    }
}
