//! The general engine: microlp on the ordinary MILP.

use std::time::Duration;

use evenkeel_problem::Signed;
use microlp::{
    ComparisonOp, OptimizationDirection, ResumeOptions, Solution, SolveOptions, TerminationReason,
};

use crate::milp::{self, Formulation, Leg, Milp, Sense, Variable};
use crate::subproblem::Subproblem;
use crate::tolerance;

/// microlp looks at the clock only once in this many pivots, each of which may touch every
/// coefficient.
const UNWATCHED_PIVOTS: usize = 1_000;
/// The most such pivots times coefficients, which take about a tenth of a second.
const MOST_UNWATCHED_WORK: usize = 5_000_000;
/// Far more than that allows, so that a hopeless model is not even written out.
const MOST_COEFFICIENTS: usize = 200_000;

/// microlp asks that coefficients lie within this factor of 1.
const SPAN: f64 = 1e6;
/// microlp's tolerance on reduced costs is 1e-10, so it cannot be trusted with a cost below this.
const LEAST_COST: f64 = 1e-7;
/// What its bound may be off by, in the objective's units, while it is still searching.
const BOUND_ERROR: f64 = 1e-6;
/// A plan this many times cheaper than the objective's units were chosen for is too fine for them.
const MOST_SHRINKAGE: f64 = 1e3;
/// microlp's own 1e-9 would prune plans that are really cheaper, and its bound would not show it.
const PRUNING_TOLERANCE: f64 = 1e-13;

/// A turn ends after so many nodes, or failing that after so long.
const TURN_NODES: u64 = 25;
const TURN_TIME: Duration = Duration::from_millis(40);

/// Finds the best plan and proves it. The penalties may be capped. If this ends without a proof,
/// the model was not one for microlp, or microlp failed.
pub async fn prove(whole: &Subproblem<'_>) {
    let shared = whole.shared;
    let incumbent = &shared.incumbent;
    let magnitude = incumbent.magnitude();
    let cost_unit = magnitude / whole.instance.periods() as f64;
    let Some(milp) = (!shared.is_proven()).then(|| model(whole, cost_unit)).flatten() else {
        return;
    };
    let (problem, variables) = load(&milp);

    let mut options = SolveOptions::default();
    options.time_limit = Some(TURN_TIME);
    options.node_limit = Some(TURN_NODES);
    options.mip_gap = tolerance::GAP_USED * incumbent.relative_gap();
    // A binary that is a little above 0 would let volume through unpaid.
    options.int_tol = tolerance::PRIMAL;
    options.tolerances.feasibility = tolerance::PRIMAL;
    options.tolerances.prune_epsilon = PRUNING_TOLERANCE;
    let start = incumbent.contracts();
    options.warm_start =
        Some(switches(&milp, &start).map(|(at, on)| (variables[at], on)).collect());
    let mut next_turn = ResumeOptions::default();
    next_turn.time_limit = options.time_limit;
    next_turn.node_limit = options.node_limit;
    next_turn.mip_gap = Some(options.mip_gap);

    let mut next = problem.solve_with(options);
    let mut objective = f64::MAX;
    while let Ok(outcome) = next {
        if let Some(better) = outcome.solution().filter(|it| it.objective() < objective) {
            objective = better.objective();
            incumbent.submit(contracts(whole, &milp, &variables, better));
        }
        let is_paused = matches!(
            outcome.termination_reason(),
            TerminationReason::TimeLimit | TerminationReason::NodeLimit
        );
        let bound = if outcome.is_optimal() { Some(objective) } else { outcome.stats().best_bound };
        if let Some(bound) = bound {
            let safe_bound = (bound - BOUND_ERROR) * cost_unit;
            // A bound above a lawful plan's cost can only come of a numerical failure.
            if safe_bound > incumbent.cost() {
                return;
            }
            let is_exact = !is_paused && incumbent.magnitude() * MOST_SHRINKAGE >= magnitude;
            shared.lower_bound.raise(if is_exact { bound * cost_unit } else { safe_bound });
        }
        if !is_paused {
            return;
        }
        shared.work.end_turn().await;
        next = outcome.resume_with(next_turn.clone());
    }
}

/// The model or a relaxation of it, if there is one that microlp can be trusted with.
fn model(whole: &Subproblem, cost_unit: f64) -> Option<Milp> {
    let instance = whole.instance;
    let formulation = Formulation {
        problem: instance.problem,
        rates: &instance.rates,
        max_contracts: instance.max_contracts,
        volume_unit: instance.scale.volume,
        cost_unit,
        volume_limit: None,
        largest_big_m: f64::INFINITY,
    };
    let mut milp = milp::write(&formulation, &milp::shapes(instance.problem, MOST_COEFFICIENTS)?);
    let costs_fit = milp.variables.iter_mut().all(bring_cost_into_range);
    let is_in_span = |&(_, factor): &(usize, f64)| (SPAN.recip()..=SPAN).contains(&factor.abs());
    let rows_fit =
        milp.rows.iter().all(|row| row.right.abs() <= SPAN && row.terms.iter().all(is_in_span));
    let coefficients: usize = milp.rows.iter().map(|row| row.terms.len()).sum();
    let unwatched_work = coefficients * milp.rows.len().min(UNWATCHED_PIVOTS);
    (costs_fit && rows_fit && unwatched_work <= MOST_UNWATCHED_WORK).then_some(milp)
}

/// Lowers a cost that is too small or too large, if that is a relaxation. Says whether it now fits.
fn bring_cost_into_range(variable: &mut Variable) -> bool {
    let size = variable.cost.abs();
    if size == 0.0 || (LEAST_COST..=SPAN).contains(&size) {
        return true;
    }
    let is_never_earned =
        variable.cost * variable.low >= 0.0 && variable.cost * variable.high >= 0.0;
    variable.cost = if size > SPAN { SPAN.copysign(variable.cost) } else { 0.0 };
    is_never_earned
}

fn load(milp: &Milp) -> (microlp::Problem, Vec<microlp::Variable>) {
    let mut problem = microlp::Problem::new(OptimizationDirection::Minimize);
    let add = |variable: &Variable| match variable.whole {
        true => problem.add_integer_var(variable.cost, (variable.low as i32, variable.high as i32)),
        false => problem.add_var(variable.cost, (variable.low, variable.high)),
    };
    let variables: Vec<microlp::Variable> = milp.variables.iter().map(add).collect();
    for row in &milp.rows {
        let comparison = match row.sense {
            Sense::AtMost => ComparisonOp::Le,
            Sense::Equal => ComparisonOp::Eq,
            Sense::AtLeast => ComparisonOp::Ge,
        };
        let terms = row.terms.iter().map(|&(at, factor)| (variables[at], factor));
        problem.add_constraint(terms, comparison, row.right);
    }
    (problem, variables)
}

/// The binaries' values in a plan.
fn switches<'a>(milp: &'a Milp, plan: &'a [Signed]) -> impl Iterator<Item = (usize, f64)> + 'a {
    milp.legs.iter().flat_map(move |leg| {
        let signed = plan.iter().find(|signed| signed.offer == leg.offer);
        leg.switches.iter().map(move |&(switch, sign)| {
            (switch, f64::from(signed.is_some_and(|signed| signed.volume * sign >= 0.0)))
        })
    })
}

fn contracts(
    whole: &Subproblem,
    milp: &Milp,
    variables: &[microlp::Variable],
    solution: &Solution,
) -> Vec<Signed> {
    let value = |at: usize| solution.var_value(variables[at]);
    let least_volume = tolerance::PRIMAL * whole.instance.scale.volume;
    let is_capacity = |leg: &Leg| whole.instance.problem.offers.is_capacity(leg.offer);
    milp.legs
        .iter()
        .filter(|leg| is_capacity(leg) || leg.switches.iter().any(|&(at, _)| value(at) > 0.5))
        .map(|leg| Signed { offer: leg.offer, volume: value(leg.variable) * leg.unit })
        .filter(|signed| signed.volume.abs() > least_volume)
        .collect()
}
