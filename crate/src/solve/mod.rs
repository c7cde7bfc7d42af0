//! Finds the cheapest plan for a [`Problem`]. It knows no dates, files or JavaScript.
//!
//! `docs/solver.md` explains the method. [`strategy`] is the place to start reading.

mod classes;
mod context;
mod effort;
mod exact;
mod floor;
mod general;
mod last_place;
mod local;
mod model;
mod rows;
mod scale;
mod seed;
mod simplex;
mod strategy;
mod tariff;
mod team;
#[cfg(test)]
mod tests;
mod tidy;
mod tolerance;

use std::cell::Cell;
use std::rc::Rc;

use context::Context;
use model::Model;

use crate::Notice;
use crate::evaluate::{Verdict, report};
use crate::job::{Coroutine, Pace, resume};
use crate::plan::{Plan, Stopped};
use crate::problem::{Problem, Signed};

/// The work that a search may do past its time to finish its first plan: about a twentieth of a
/// second. It is not counted by the clock, so that a busy machine gives the same first plan.
const GRACE: u64 = 100_000_000;

/// Seconds that the caller needs for each number in a plan. A search leaves time for that.
const SECONDS_A_NUMBER: f64 = 7e-8;
/// A plan that takes longer than this to write out is not reported as progress.
const LONGEST_REPORT: f64 = 0.3;

/// One search's orders.
pub(crate) struct Brief<'a> {
    pub max_contracts: usize,
    /// When to stop, in seconds since the job began.
    pub deadline: f64,
    /// A plan to start from.
    pub start: &'a [Signed],
}

/// The best contracts that a search found, the kept ones included.
#[derive(Clone)]
pub(crate) struct Found {
    pub contracts: Vec<Signed>,
    pub verdict: Verdict,
}

impl Found {
    pub fn report(self, problem: &Problem) -> Plan {
        report(problem, &self.contracts, self.verdict)
    }
}

/// Searches until there is a proof, the deadline passes or the job is stopped.
pub(crate) async fn solve(problem: &Rc<Problem>, brief: Brief<'_>, pace: &Pace) -> Found {
    let context = Context::new(problem, problem.places(brief.max_contracts));
    let model = Model::new(&context, context.open_families());
    if !brief.start.is_empty() {
        context.submit(brief.start.iter().copied());
    }
    let declined = Cell::new(false);
    let found = |signed: Vec<Signed>, stopped: Stopped| Found {
        contracts: [problem.kept.clone(), signed].concat(),
        verdict: Verdict {
            stopped,
            bound: context.bound(),
            notices: notices(&context, declined.get()),
        },
    };

    let announce = |best: Found| {
        if writing_time(problem, best.contracts.len()) - writing_time(problem, 0) <= LONGEST_REPORT
        {
            let problem = problem.clone();
            pace.announce(move || best.report(&problem));
        }
    };

    let mut search: Coroutine<()> =
        Box::pin(strategy::search(&model, brief.max_contracts, &declined));
    let mut announced = (f64::MAX, f64::MIN);
    let stopped = loop {
        let has_ended = resume(&mut search).is_ready();
        if context.is_proven() {
            break Stopped::Proven;
        } else if has_ended {
            break Stopped::Exhausted;
        }
        let signed = context.signed();
        let (news, may_tell) =
            ((context.cost(), context.bound()), signed > 0 || context.has_first_plan.get());
        if may_tell && std::mem::replace(&mut announced, news) != news {
            announce(found(context.best(), Stopped::Running));
        }
        let now = pace.breathe().await;
        let in_grace = !context.has_first_plan.get() && context.effort.total() < GRACE;
        let may_end = may_tell && !in_grace;
        // A search that was handed a plan owes no first one to a caller who has lost interest.
        if pace.stop_asked() && (may_end || !brief.start.is_empty()) {
            break Stopped::Aborted;
        } else if may_end && now + writing_time(problem, signed) >= brief.deadline {
            break Stopped::TimeLimit;
        }
    };
    drop(search);
    let found = found(tidy::tidy(&model), stopped);
    announce(found.clone());
    found
}

/// About how long it takes to hand over a plan of so many contracts.
fn writing_time(problem: &Problem, contracts: usize) -> f64 {
    SECONDS_A_NUMBER * (problem.series_in_plan() + contracts) as f64 * problem.periods() as f64
}

/// No plan for the problem costs less than this. It takes no search.
pub(crate) fn quick_bound(problem: &Problem) -> f64 {
    let context = Context::new(problem, problem.places(problem.max_contracts));
    let model = Model::new(&context, context.open_families());
    if model.families.is_empty() {
        context.cost()
    } else {
        floor::floor(&model).min(context.cost())
    }
}

fn notices(context: &Context, declined: bool) -> Vec<Notice> {
    let (mut notices, most) = (Vec::new(), context.problem.most_listed());
    if declined {
        let message = "microlp could not solve this model, which is too large for it or has numbers \
                       too far apart. Evenkeel's own engine took over.";
        notices.push(Notice::new("engine-changed", message));
    }
    if context.scale.is_lopsided && !context.is_proven() {
        let message = "One cost is over ten million times another, which is too far apart to \
                       search exactly. Lower the highest cost for a better plan and a proof.";
        notices.push(Notice::new("costs-far-apart", message));
    }
    if context.places.overall > most && !context.is_proven() {
        let message = format!(
            "A plan over this many periods can list at most {most} contracts. Merge the periods \
             into longer ones to allow more."
        );
        notices.push(Notice::new("plan-size-limit", message));
    }
    notices
}
