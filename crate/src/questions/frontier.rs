//! Cost against the number of contracts.

use std::rc::Rc;

use serde::Deserialize;

use super::plan::next_deadline;
use crate::job::Job;
use crate::plan::Plan;
use crate::problem::Problem;
use crate::request::Request;
use crate::solve::{Brief, Found, solve};
use crate::{Error, Notice, Result, limits};

/// How far the frontier goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct FrontierOptions {
    /// The most contracts. It takes the place of the request's `maxContracts`.
    pub up_to: usize,
}

/// The best plans with at most 0, 1, … `up_to` contracts. None costs more than the one before.
/// The request's time limit covers them all.
pub fn frontier(request: &Request, options: FrontierOptions) -> Result<Vec<Plan>> {
    start_frontier(request, options).map(Job::finish)
}

/// [`frontier`] as a job.
pub fn start_frontier(
    request: &Request,
    FrontierOptions { up_to }: FrontierOptions,
) -> Result<Job<Vec<Plan>>> {
    Job::new(|pace| {
        let problem = Rc::new(Problem::read(&Request { max_contracts: None, ..request.clone() })?);
        refuse_too_many(&problem, up_to)?;
        Ok(async move {
            let (mut plans, mut start): (Vec<Plan>, _) = (Vec::new(), Vec::new());
            for max_contracts in 0..=up_to {
                let deadline = next_deadline(&pace, (max_contracts, up_to + 1), problem.time_limit);
                let mut found =
                    solve(&problem, Brief { max_contracts, deadline, start: &start }, &pace).await;
                found.verdict.notices.extend(kept_notice(&problem, max_contracts));
                let last = plans.last().map_or(f64::MAX, |last| last.cost.total);
                let mut plan =
                    Found { contracts: found.contracts.clone(), verdict: found.verdict.clone() }
                        .report(&problem);
                if plan.cost.total > last {
                    // Dearer by rounding alone.
                    plan =
                        Found { contracts: start.clone(), verdict: found.verdict }.report(&problem);
                } else {
                    start = found.contracts;
                }
                plans.push(plan);
            }
            plans
        })
    })
}

fn refuse_too_many(problem: &Problem, up_to: usize) -> Result<()> {
    let series = problem.series_in_plan();
    let fits = |points: &usize| (points + 1) * (series + points / 2) <= problem.most_listed();
    let most = (0..=limits::FRONTIER_POINTS).take_while(fits).last().unwrap_or(0);
    if up_to > most {
        let complaint =
            format!("is {up_to}, past the limit of {most} for this many periods. Lower it.");
        return Err(Error::too_large("upTo", complaint));
    }
    Ok(())
}

fn kept_notice(problem: &Problem, max_contracts: usize) -> Option<Notice> {
    let kept = problem.kept.len();
    (kept > max_contracts).then(|| {
        Notice::new(
            "kept-exceed-limit",
            format!("No plan has fewer contracts than the {kept} already signed."),
        )
    })
}
