//! What a caller asks of a search, and what comes back.

use evenkeel_problem::Signed;

/// Which engine looks for the proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Engine {
    /// Evenkeel's own branch and bound and local search.
    Auto,
    /// microlp on the ordinary MILP, as far as it can be trusted with the model.
    Microlp,
}

/// One search's settings.
#[derive(Clone, Copy)]
pub struct Search<'a> {
    pub max_contracts: usize,
    /// How far the bound may be below the cost in a proof, as a share of the larger in size.
    pub relative_gap: f64,
    pub engine: Engine,
    /// When to stop, in seconds on the [`Pace`](crate::Pace).
    pub deadline: f64,
    /// A plan to start from.
    pub start: &'a [Signed],
    /// The seconds that the caller needs to hand over a plan of so many contracts. The search
    /// stops that long before its deadline.
    pub handover_seconds: &'a dyn Fn(usize) -> f64,
}

/// Why a search ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Termination {
    /// `cost − bound ≤ relative_gap × max(|cost|, |bound|)`, at the evaluator's cost.
    Proven,
    TimeLimit,
    Aborted,
    /// Nothing is left to try, and rounding stands in the way of a proof.
    Exhausted,
    /// It has not ended: this is a progress report.
    Running,
}

/// What the user should know about how a search went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Caveat {
    /// microlp was asked for, and Evenkeel's own engine had to take over.
    EngineChanged,
    /// The costs are too far apart for a proof.
    CostsFarApart,
    /// More contracts were allowed than a plan has room to list.
    PlanSizeLimit,
}

/// The best plan that a search found, and what it proved.
#[derive(Clone, Debug)]
pub struct Solution {
    /// The kept ones included, in the order of their offers.
    pub contracts: Vec<Signed>,
    pub termination: Termination,
    /// No lawful plan costs less.
    pub bound: f64,
    pub caveats: Vec<Caveat>,
}
