//! What planning for the scenarios is worth, against planning for their mean.

use std::rc::Rc;

use evenkeel_model::request::Signing;
use evenkeel_model::{Plan, Request, Result};
use evenkeel_pricing::Checked;

use crate::job::Job;
use crate::search::{Orders, search};
use crate::what_if::evaluate_signed;

/// Some contracts, against those that planning for the mean workload would sign.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct VersusMean {
    /// The best plan found for the scenarios' mean, priced on the scenarios.
    pub mean_plan: Plan,
    /// How much less the given contracts cost than that.
    pub saving: f64,
}

/// Plans for the mean of the request's scenarios, and sets that against `contracts`.
pub fn versus_mean(request: &Request, contracts: &[Signing]) -> Result<VersusMean> {
    start_versus_mean(request, contracts).map(Job::finish)
}

/// [`versus_mean`] as a job.
pub fn start_versus_mean(request: &Request, contracts: &[Signing]) -> Result<Job<VersusMean>> {
    Job::new(|channel| {
        let mut checked = Checked::read(request)?;
        let cost = evaluate_signed(&checked, checked.find_all(contracts, "contracts")?).cost.total;
        let mean = Rc::new(checked.for_mean_workload());
        Ok(async move {
            let found = search(&mean, Orders::as_asked(&mean), &channel).await;
            if checked.problem.capacity.is_some() {
                // Whoever plans for the mean chooses the capacity for it too.
                let level = found.clone().report(&mean).capacity.unwrap_or_default().level;
                checked.levels = evaluate_signed(&checked, Vec::new()).capacity;
                checked.levels.iter_mut().for_each(|levels| levels.level = level);
            }
            let mean_plan = evaluate_signed(&checked, found.contracts);
            VersusMean { saving: mean_plan.cost.total - cost, mean_plan }
        })
    })
}
