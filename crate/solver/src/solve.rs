//! The ways into the solver.

use std::cell::Cell;

use evenkeel_problem::{Problem, Signed};

use crate::context::Context;
use crate::model::Model;
use crate::pace::{Coroutine, Pace, resume};
use crate::search::{Caveat, Engine, Search, Solution, Termination};
use crate::{floor, strategy, tidy};

/// The work that a search may do past its time to finish its first plan: about a twentieth of a
/// second. It is not counted by the clock, so that a busy machine gives the same first plan.
const GRACE: u64 = 100_000_000;

/// Searches until there is a proof, the deadline passes or the caller asks to stop.
pub async fn solve(
    problem: &Problem,
    search: Search<'_>,
    pace: &Pace,
    on_progress: &dyn Fn(Solution),
) -> Solution {
    let context = Context::new(problem, problem.places(search.max_contracts), search.relative_gap);
    let model = Model::new(&context, context.open_families());
    if !search.start.is_empty() {
        context.submit(search.start.iter().copied());
    }
    let declined = Cell::new(false);
    let solution = |signed: Vec<Signed>, termination: Termination| Solution {
        contracts: [problem.kept.clone(), signed].concat(),
        termination,
        bound: context.bound(),
        caveats: caveats(&context, declined.get()),
    };

    let mut work: Coroutine<()> =
        Box::pin(strategy::search(&model, search.max_contracts, search.engine, &declined));
    let mut announced = (f64::MAX, f64::MIN);
    let termination = loop {
        let has_ended = resume(&mut work).is_ready();
        if context.is_proven() {
            break Termination::Proven;
        } else if has_ended {
            break Termination::Exhausted;
        }
        let signed = context.signed();
        let news = (context.cost(), context.bound());
        let may_tell = signed > 0 || context.has_first_plan.get();
        if may_tell && std::mem::replace(&mut announced, news) != news {
            on_progress(solution(context.best(), Termination::Running));
        }
        let now = pace.pause_if_due().await;
        let in_grace = !context.has_first_plan.get() && context.effort.total() < GRACE;
        let may_end = may_tell && !in_grace;
        // A search that was handed a plan owes no first one to a caller who has lost interest.
        if pace.stop_asked() && (may_end || !search.start.is_empty()) {
            break Termination::Aborted;
        } else if may_end && now + (search.handover_seconds)(signed) >= search.deadline {
            break Termination::TimeLimit;
        }
    };
    drop(work);
    let solution = solution(tidy::tidy(&model), termination);
    on_progress(solution.clone());
    solution
}

/// No plan for the problem costs less than this. It takes no search.
pub fn quick_bound(problem: &Problem) -> f64 {
    let context = Context::new(problem, problem.places(problem.max_contracts), 0.0);
    let model = Model::new(&context, context.open_families());
    if model.families.is_empty() {
        context.cost()
    } else {
        floor::floor(&model).min(context.cost())
    }
}

/// The cost of the best plan that is found from `start` in a small, fixed amount of work.
pub fn first_plan_cost(problem: &Problem, start: &[Signed]) -> f64 {
    let context = Context::new(problem, problem.places(problem.max_contracts), 0.0);
    let model = Model::new(&context, context.open_families());
    context.submit(start.iter().copied());
    let declined = Cell::new(false);
    let mut work: Coroutine<()> =
        Box::pin(strategy::search(&model, problem.max_contracts, Engine::Auto, &declined));
    while resume(&mut work).is_pending() && context.effort.total() < GRACE / 4 {}
    context.cost()
}

fn caveats(context: &Context, declined: bool) -> Vec<Caveat> {
    let is_open = !context.is_proven();
    let each = [
        (Caveat::EngineChanged, declined),
        (Caveat::CostsFarApart, is_open && context.scale.is_lopsided),
        (Caveat::PlanSizeLimit, is_open && context.places.overall > context.problem.most_listed),
    ];
    each.into_iter().filter_map(|(caveat, holds)| holds.then_some(caveat)).collect()
}
