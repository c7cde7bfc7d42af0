//! One search by the solver, with its progress and its result in the request's terms.

use std::rc::Rc;

use evenkeel_model::plan::Stopped;
use evenkeel_model::{Notice, Plan, request};
use evenkeel_pricing::{Checked, Verdict};
use evenkeel_problem::Signed;
use evenkeel_solver::{Caveat, Engine, Search, Solution, Termination, first_plan_cost, solve};

use crate::claims::is_below;
use crate::job::Channel;

/// Seconds that it takes to hand one number of a plan to JavaScript. A search leaves time for that.
const SECONDS_A_NUMBER: f64 = 7e-8;
/// A plan whose contracts take more seconds than this to hand over is not reported as progress.
const LONGEST_REPORT: f64 = 0.3;

/// What sets one search of a job apart from the others.
pub(crate) struct Orders<'a> {
    pub max_contracts: usize,
    /// When to stop, in seconds since the job began.
    pub deadline: f64,
    /// A plan to start from.
    pub start: &'a [Signed],
}

impl Orders<'_> {
    /// From no plan, under the request's own limits.
    pub fn as_asked(checked: &Checked) -> Self {
        let max_contracts = checked.problem.max_contracts;
        Self { max_contracts, deadline: checked.search.time_limit, start: &[] }
    }
}

/// The best contracts that a search found, the kept ones included.
#[derive(Clone)]
pub(crate) struct Found {
    pub contracts: Vec<Signed>,
    pub verdict: Verdict,
}

impl Found {
    fn new(solution: Solution, checked: &Checked, max_contracts: usize) -> Self {
        let stopped = match solution.termination {
            Termination::Proven => Stopped::Proven,
            Termination::TimeLimit => Stopped::TimeLimit,
            Termination::Aborted => Stopped::Aborted,
            Termination::Exhausted => Stopped::Exhausted,
            Termination::Running => Stopped::Running,
        };
        let notice = |caveat: &Caveat| match caveat {
            Caveat::EngineChanged => Notice::EngineChanged,
            Caveat::CostsFarApart => Notice::CostsFarApart,
            Caveat::PlanSizeLimit => Notice::PlanSizeLimit { most: checked.problem.most_listed },
        };
        let notices = solution.caveats.iter().map(notice).collect();
        let verdict = Verdict { stopped, bound: solution.bound, max_contracts, notices };
        Self { contracts: solution.contracts, verdict }
    }

    pub fn report(self, checked: &Checked) -> Plan {
        checked.report(&self.contracts, self.verdict)
    }
}

/// Searches until there is a proof, the deadline passes or the job is stopped.
pub(crate) async fn search(checked: &Rc<Checked>, orders: Orders<'_>, channel: &Channel) -> Found {
    let Orders { max_contracts, deadline, start } = orders;
    let seconds_for =
        |series: usize| SECONDS_A_NUMBER * series as f64 * checked.problem.periods() as f64;
    let announce = |solution: Solution| {
        if seconds_for(solution.contracts.len()) <= LONGEST_REPORT {
            let checked = checked.clone();
            channel
                .announce(move || Found::new(solution, &checked, max_contracts).report(&checked));
        }
    };
    let search = Search {
        max_contracts,
        relative_gap: checked.search.relative_gap,
        engine: match checked.search.engine {
            request::Engine::Microlp => Engine::Microlp,
            _ => Engine::Auto,
        },
        deadline,
        start,
        handover_seconds: &|contracts| seconds_for(checked.series_in_plan() + contracts),
    };
    let solution = solve(&checked.problem, search, &channel.pace, &announce).await;
    let mut found = Found::new(solution, checked, max_contracts);
    if found.verdict.stopped == Stopped::Proven && is_held_back_by_default(checked, &found) {
        found.verdict.notices.push(Notice::CheaperPastDefaultMaxVolume);
    }
    found
}

/// Whether the default `maxVolume` is all that keeps a cheaper plan out, with no volume to show it.
fn is_held_back_by_default(checked: &Checked, found: &Found) -> bool {
    let offers = &checked.problem.offers;
    let shows_it = |it: &Signed| offers.family(it.offer).terms.rests_on_default_max(it.volume);
    let Some(mut roomier) = checked.problem.with_roomier_defaults() else { return false };
    roomier.max_contracts = found.verdict.max_contracts;
    !found.contracts.iter().any(shows_it)
        && is_below(first_plan_cost(&roomier, &found.contracts), found.verdict.bound)
}
