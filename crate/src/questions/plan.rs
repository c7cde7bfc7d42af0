//! The cheapest plan.

use std::rc::Rc;

use crate::Result;
use crate::job::{Job, Pace};
use crate::plan::Plan;
use crate::problem::Problem;
use crate::request::Request;
use crate::solve::{Brief, Found, solve};

/// The cheapest plan that can be found within the request's time limit.
///
/// ```
/// use evenkeel::request::Request;
///
/// let request = Request {
///     workload: Some(vec![130.0, 130.0, 100.0, 100.0]),
///     target: Some(100.0.into()),
///     max_contracts: Some(1),
///     ..Request::default()
/// };
/// let plan = evenkeel::plan(&request)?;
/// assert_eq!(plan.cost.total, 0.0);
/// assert!(plan.contracts[0].description.starts_with("Outsource 30 units, 2 periods on"));
/// # Ok::<(), evenkeel::Error>(())
/// ```
pub fn plan(request: &Request) -> Result<Plan> {
    start_plan(request).map(Job::finish)
}

/// [`plan`] as a job.
pub fn start_plan(request: &Request) -> Result<Job<Plan>> {
    Job::new(|pace| {
        let problem = Rc::new(Problem::read(request)?);
        Ok(
            async move { solve_as_asked(&problem, problem.time_limit, &pace).await.report(&problem) },
        )
    })
}

/// Solves a problem under its own limit on contracts, from nothing.
pub(super) async fn solve_as_asked(problem: &Rc<Problem>, deadline: f64, pace: &Pace) -> Found {
    solve(problem, Brief { max_contracts: problem.max_contracts, deadline, start: &[] }, pace).await
}

/// Marks search number `done` of `total` as begun, and gives its even share of the time left.
pub(super) fn next_deadline(pace: &Pace, (done, total): (usize, usize), time_limit: f64) -> f64 {
    pace.searches.set((done, total));
    let now = pace.now();
    now + (time_limit - now) / (total - done) as f64
}
