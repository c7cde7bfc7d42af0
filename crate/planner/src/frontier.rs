//! Cost against the number of contracts.

use std::rc::Rc;

use evenkeel_model::{Error, Fault, Notice, Plan, Request, Result, Size, limits};
use evenkeel_pricing::Checked;
use serde::Deserialize;

use crate::job::Job;
use crate::search::{Orders, search};

/// How far the frontier goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FrontierOptions {
    /// The most contracts. It takes the place of the request's `maxContracts`.
    pub up_to: usize,
}

impl FrontierOptions {
    /// A frontier up to so many contracts.
    pub fn up_to(up_to: usize) -> Self {
        Self { up_to }
    }
}

/// The best plans with at most 0, 1, … `up_to` contracts. None costs more than the one before.
/// The request's time limit covers them all.
pub fn frontier(request: &Request, options: FrontierOptions) -> Result<Vec<Plan>> {
    start_frontier(request, options).map(Job::finish)
}

/// [`frontier`] as a job.
pub fn start_frontier(request: &Request, options: FrontierOptions) -> Result<Job<Vec<Plan>>> {
    let up_to = options.up_to;
    Job::new(|channel| {
        let mut unlimited = request.clone();
        unlimited.max_contracts = None;
        let checked = Rc::new(Checked::read(&unlimited)?);
        refuse_too_many(&checked, up_to)?;
        Ok(async move {
            let mut plans: Vec<Plan> = Vec::new();
            let mut start = Vec::new();
            let kept = checked.problem.kept.len();
            for max_contracts in 0..=up_to {
                let deadline =
                    channel.begin_search(max_contracts, up_to + 1, checked.search.time_limit);
                let orders = Orders { max_contracts, deadline, start: &start };
                let mut found = search(&checked, orders, &channel).await;
                if kept > max_contracts {
                    found.verdict.notices.push(Notice::KeptExceedLimit { kept });
                }
                let mut plan = found.clone().report(&checked);
                if plans.last().is_some_and(|last| plan.cost.total > last.cost.total) {
                    // Dearer by rounding alone.
                    plan = checked.report(&start, found.verdict);
                } else {
                    start = found.contracts;
                }
                plans.push(plan);
            }
            plans
        })
    })
}

/// All the plans together may list as many numbers as one plan may.
fn refuse_too_many(checked: &Checked, up_to: usize) -> Result<()> {
    let series = checked.series_in_plan();
    let fits = |points: &usize| (points + 1) * (series + points / 2) <= checked.problem.most_listed;
    let most = (0..=limits::FRONTIER_POINTS).take_while(fits).last().unwrap_or(0);
    if up_to > most {
        return Err(Error::at(
            "upTo",
            Fault::TooLarge(Size::FrontierPoints { found: up_to, most }),
        ));
    }
    Ok(())
}
