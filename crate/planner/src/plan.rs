//! The cheapest plan.

use std::rc::Rc;

use evenkeel_model::{Plan, Request, Result};
use evenkeel_pricing::Checked;

use crate::job::Job;
use crate::search::{Orders, search};

/// The cheapest plan that can be found within the request's time limit.
pub fn plan(request: &Request) -> Result<Plan> {
    start_plan(request).map(Job::finish)
}

/// [`plan`] as a job.
pub fn start_plan(request: &Request) -> Result<Job<Plan>> {
    Job::new(|channel| {
        let checked = Rc::new(Checked::read(request)?);
        Ok(
            async move { search(&checked, Orders::as_asked(&checked), &channel).await.report(&checked) },
        )
    })
}
