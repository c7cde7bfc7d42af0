//! The general engine: microlp on the ordinary MILP.

use std::time::Duration;

use microlp::{
    ComparisonOp, OptimizationDirection, ResumeOptions, Solution, SolveOptions, TerminationReason,
};

use super::context::Context;
use super::tolerance;
use crate::milp::{Milp, Sense, Variable};
use evenkeel_problem::Signed;

/// microlp looks at the clock only once in this many pivots, each of which may touch every
/// coefficient.
const UNWATCHED_PIVOTS: usize = 1_000;
/// The most such pivots times coefficients, which take about a tenth of a second.
const UNWATCHED_WORK: usize = 5_000_000;
/// Far more than that allows, so that a hopeless model is not even written out.
const COEFFICIENTS: usize = 200_000;
/// microlp asks that the coefficients of a row span no more than this.
const SPAN: f64 = 1e6;
/// A turn ends after so many nodes, or failing that after so long.
const TURN_NODES: u64 = 25;
const TURN_TIME: Duration = Duration::from_millis(40);

/// The model, if it is one that microlp can be trusted with.
pub(super) fn model(context: &Context, max_contracts: usize) -> Option<Milp> {
    let units = (context.scale.volume, context.scale.cost);
    let milp = Milp::new(context.problem, max_contracts, units, COEFFICIENTS)?;
    let within = |size: f64| (SPAN.recip()..=SPAN).contains(&size);
    let rows_fit = milp
        .rows
        .iter()
        .all(|row| row.right.abs() <= SPAN && row.terms.iter().all(|term| within(term.1.abs())));
    let coefficients: usize = milp.rows.iter().map(|row| row.terms.len()).sum();
    (rows_fit && coefficients * milp.rows.len().min(UNWATCHED_PIVOTS) <= UNWATCHED_WORK)
        .then_some(milp)
}

/// Finds the best plan and proves it. If this ends without a proof, microlp failed.
pub(super) async fn prove(context: &Context<'_>, milp: &Milp) {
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
        problem.add_constraint(
            row.terms.iter().map(|&(at, times)| (variables[at], times)),
            comparison,
            row.right,
        );
    }

    let mut options = SolveOptions::default();
    (options.time_limit, options.node_limit) = (Some(TURN_TIME), Some(TURN_NODES));
    options.mip_gap = tolerance::GAP_USED * context.relative_gap;
    // A binary that is a little above 0 would let volume through unpaid.
    options.int_tol = tolerance::VALUE;
    options.warm_start =
        Some(switches(milp, &context.best()).map(|(at, on)| (variables[at], on)).collect());
    let mut turn = ResumeOptions::default();
    (turn.time_limit, turn.node_limit, turn.mip_gap) =
        (options.time_limit, options.node_limit, Some(options.mip_gap));

    let (mut next, mut submitted) = (problem.solve_with(options), f64::MAX);
    while let Ok(outcome) = next {
        if let Some(solution) =
            outcome.solution().filter(|solution| solution.objective() < submitted)
        {
            submitted = solution.objective();
            context.submit(contracts(milp, &variables, solution));
        }
        let bound = if outcome.is_optimal() { Some(submitted) } else { outcome.stats().best_bound };
        // A bound above a lawful plan's cost can only come of a numerical failure.
        match bound.map(|bound| bound * context.scale.cost) {
            Some(bound)
                if bound
                    > context.cost() + 1e-6 * context.cost().abs() + 1e3 * context.scale.noise =>
            {
                return;
            }
            bound => context.prove_by_simplex(bound.unwrap_or(f64::MIN)),
        }
        if !matches!(
            outcome.termination_reason(),
            TerminationReason::TimeLimit | TerminationReason::NodeLimit
        ) {
            return;
        }
        context.effort.rest().await;
        next = outcome.resume_with(turn.clone());
    }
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

fn contracts(milp: &Milp, variables: &[microlp::Variable], solution: &Solution) -> Vec<Signed> {
    let value = |at: usize| solution.var_value(variables[at]);
    let signed =
        milp.legs.iter().filter(|leg| leg.switches.iter().any(|&(switch, _)| value(switch) > 0.5));
    signed.map(|leg| Signed { offer: leg.offer, volume: value(leg.variable) * leg.unit }).collect()
}
