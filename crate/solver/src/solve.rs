//! The ways into the solver, and when a search ends.

use evenkeel_problem::{Problem, Signed};

use crate::assessment::with_kept;
use crate::instance::Instance;
use crate::pace::{Coroutine, Pace, finish, resume};
use crate::search::{Caveat, Search, Solution, Termination};
use crate::shared::Shared;
use crate::subproblem::Subproblem;
use crate::{penalties, postsolve, strategy, uniform_bound};

/// The work that a search may do past its time to finish its first plan: about a twentieth of a
/// second. It is not counted by the clock, so that a busy machine gives the same first plan.
const GRACE_WORK: u64 = 100_000_000;

/// The work of [`first_plan_cost`]: about a hundredth of a second.
const CHALLENGE_WORK: u64 = 25_000_000;

/// The work on the ordinary costs of a plan that penalties dominate: about a tenth of a second.
const SECONDARY_WORK: u64 = 200_000_000;

/// Penalties dominate a plan if they are this many times its other costs. The usual relative gap
/// then hides a hundredth of those.
const DOMINANCE: f64 = 1e4;

/// Where a search that has run its course proves nothing, costs this far apart are the likely cause.
const FAR_APART: f64 = 1e7;

/// Searches until there is a proof, the deadline passes or the caller asks to stop.
///
/// The coroutine is boxed so that this crate compiles it, at its own level of optimisation. A bare
/// `async fn` would be compiled, with all that it awaits, by the crate that calls it.
pub fn solve<'a>(
    problem: &'a Problem,
    search: Search<'a>,
    pace: &'a Pace,
    on_progress: &'a dyn Fn(Solution),
) -> Coroutine<'a, Solution> {
    Box::pin(search_and_tidy(problem, search, pace, on_progress))
}

async fn search_and_tidy(
    problem: &Problem,
    search: Search<'_>,
    pace: &Pace,
    on_progress: &dyn Fn(Solution),
) -> Solution {
    let instance = Instance::new(problem, search.max_contracts);
    let shared = Shared::new(&instance, search.relative_gap);
    let whole = Subproblem::whole(&instance, &shared);
    if !search.start.is_empty() {
        shared.incumbent.submit_at_best_level(search.start.iter().copied());
    }
    let termination = run(&whole, &search, pace, on_progress).await;
    if matches!(termination, Termination::Proven | Termination::Exhausted) {
        improve_ordinary_costs(&whole, &search, pace).await;
    }
    postsolve::tidy(&whole);
    // The report chooses the level again anyway. Only a proof needs to know its choice.
    if shared.is_proven() {
        shared.incumbent.leave_level_to_evaluator();
    }
    let termination = match termination {
        _ if shared.is_proven() => Termination::Proven,
        Termination::Proven => Termination::Exhausted,
        other => other,
    };
    let solution = solution(&whole, termination);
    on_progress(solution.clone());
    solution
}

/// No plan for the problem costs less than this. It takes no search.
pub fn quick_bound(problem: &Problem) -> f64 {
    let instance = Instance::new(problem, problem.max_contracts);
    let shared = Shared::new(&instance, 0.0);
    let whole = Subproblem::whole(&instance, &shared);
    let is_closed = whole.contract_families().is_empty();
    shared.lower_bound.raise(if is_closed { f64::MAX } else { uniform_bound::bound(&whole) });
    shared.bound()
}

/// The cost of the best plan that is found from `start` in a small, fixed amount of work.
pub fn first_plan_cost(problem: &Problem, start: &[Signed]) -> f64 {
    let instance = Instance::new(problem, problem.max_contracts);
    finish(strategy::search_briefly(&instance, start, 0.0, CHALLENGE_WORK)).cost
}

async fn run(
    whole: &Subproblem<'_>,
    search: &Search<'_>,
    pace: &Pace,
    on_progress: &dyn Fn(Solution),
) -> Termination {
    let shared = whole.shared;
    let mut searches: Coroutine<()> = Box::pin(strategy::search(whole, search.engine));
    let mut last_reported = None;
    loop {
        let has_ended = resume(&mut searches).is_ready();
        if shared.is_proven() {
            return Termination::Proven;
        } else if has_ended {
            return Termination::Exhausted;
        }
        let signed = shared.incumbent.contract_count();
        let has_plan = signed > 0 || shared.has_first_plan.get();
        let figures = (shared.incumbent.cost(), shared.bound());
        if has_plan && last_reported.replace(figures) != Some(figures) {
            on_progress(solution(whole, Termination::Running));
        }
        let now = pace.pause_if_due().await;
        let is_in_grace = !shared.has_first_plan.get() && shared.work.total() < GRACE_WORK;
        let may_end = has_plan && !is_in_grace;
        // A search that was handed a plan owes no first one to a caller who has lost interest.
        if pace.stop_asked() && (may_end || !search.start.is_empty()) {
            return Termination::Aborted;
        } else if may_end && now + (search.handover_seconds)(signed) >= search.deadline {
            return Termination::TimeLimit;
        }
    }
}

/// Where a penalty cannot be avoided, any plan that pays the least of it counts as optimal, however
/// wasteful it is otherwise. A short search with the penalty capped finds the thriftiest.
async fn improve_ordinary_costs(whole: &Subproblem<'_>, search: &Search<'_>, pace: &Pace) {
    let incumbent = &whole.shared.incumbent;
    let plan = incumbent.assessment();
    let is_dominated = plan.ordinary > 0.0 && plan.gross > DOMINANCE * plan.ordinary;
    let rates = is_dominated.then(|| penalties::capped_rates(whole.instance, plan.ordinary));
    let Some(rates) = rates.flatten() else { return };
    let problem = Problem { rates, ..whole.instance.problem.clone() };
    let instance = Instance::new(&problem, search.max_contracts);
    let start = incumbent.contracts();
    let mut secondary: Coroutine<_> =
        Box::pin(strategy::search_briefly(&instance, &start, 0.0, SECONDARY_WORK));
    while !pace.stop_asked() && pace.pause_if_due().await < search.deadline {
        if let std::task::Poll::Ready(result) = resume(&mut secondary) {
            return postsolve::adopt_if_as_good(whole.shared, incumbent.repair(result.contracts));
        }
    }
}

fn solution(whole: &Subproblem, termination: Termination) -> Solution {
    let instance = whole.instance;
    let shared = whole.shared;
    let cost = shared.incumbent.cost();
    let is_proven = termination == Termination::Proven;
    // A proof that misses the relative gap does so by rounding alone, so the two numbers are one.
    let misses_gap = cost - shared.bound() > shared.incumbent.relative_gap() * cost.abs();
    let bound = if is_proven && misses_gap { cost } else { shared.bound() };

    let scale = &instance.scale;
    let is_far_apart = scale.dearest_rate > FAR_APART * scale.finest_price;
    let is_cramped = instance.places.overall > instance.problem.most_listed;
    let caveats = [
        shared.microlp_declined.get().then_some(Caveat::EngineChanged),
        (termination == Termination::Exhausted && is_far_apart).then_some(Caveat::CostsFarApart),
        (!is_proven && is_cramped).then_some(Caveat::PlanSizeLimit),
    ];
    Solution {
        contracts: with_kept(
            instance,
            &instance.problem.contracts_in(&shared.incumbent.contracts()),
        ),
        termination,
        bound,
        caveats: caveats.into_iter().flatten().collect(),
    }
}
