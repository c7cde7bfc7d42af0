//! The cheapest plan.

use std::rc::Rc;

use evenkeel_model::{Plan, Request, Result};
use evenkeel_pricing::Checked;

use crate::job::Job;
use crate::little_recurs::{calendar_axis, little_recurs};
use crate::search::{Orders, search};

/// The cheapest plan that can be found within the request's time limit.
pub fn plan(request: &Request) -> Result<Plan> {
    start_plan(request).map(Job::finish)
}

/// [`plan`] as a job.
pub fn start_plan(request: &Request) -> Result<Job<Plan>> {
    Job::new(|channel| {
        let checked = Rc::new(Checked::read(request)?);
        let axis = calendar_axis(request);
        Ok(async move {
            let found = search(&checked, Orders::as_asked(&checked), &channel).await;
            let mut plan = found.report(&checked);
            plan.notices
                .extend(axis.and_then(|axis| little_recurs(&plan, &checked.problem, &axis)));
            plan
        })
    })
}
