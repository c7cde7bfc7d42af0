//! What some runs of a request's periods cost, such as those that a cut leaves out.

use std::ops::Range;

use evenkeel_model::ahead::AheadFault;
use evenkeel_model::request::Signing;
use evenkeel_model::{Error, Fault, Request, Result};
use evenkeel_pricing::Checked;
use evenkeel_problem::Shape;
use serde::Serialize;

use crate::what_if::{evaluate_signed, unsearched};

/// What some periods cost, fixed costs aside.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RunCost {
    /// With no contract.
    pub baseline: f64,
    /// With the contracts.
    pub cost: f64,
}

/// What some runs of periods cost, beside all the periods.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RunCosts {
    /// Each run.
    pub runs: Vec<RunCost>,
    /// The runs together.
    pub total: RunCost,
    /// All the request's periods.
    pub whole: RunCost,
}

/// Prices these contracts, and none, on each run of periods. The target and the levels of capacity
/// are those of the whole request, and each run has the store's opening and closing stock.
pub fn evaluate_runs(
    request: &Request,
    contracts: &[Signing],
    runs: &[Range<usize>],
) -> Result<RunCosts> {
    let mut request = request.clone();
    request.risk = None;
    let whole = Checked::read(&request)?;
    let (signed, periods) = (whole.find_all(contracts, "contracts")?, whole.problem.periods());
    let plan = evaluate_signed(&whole, signed.clone());
    let shapes: Vec<Shape> = signed.iter().map(|it| whole.problem.offers.shape(it.offer)).collect();

    (request.families, request.keep, request.exclude) = (Some(Vec::new()), None, None);
    if request.capacity.is_none() {
        request.target.get_or_insert(whole.problem.horizon.target[0].into());
    }
    let all = RunCost { baseline: plan.baseline, cost: plan.cost.total - plan.cost.fixed };
    let mut costs = RunCosts { whole: all, ..RunCosts::default() };
    for (index, run) in runs.iter().enumerate() {
        if run.is_empty() || run.end > periods {
            let fault = Fault::Ahead(AheadFault::RunOutOfRange { periods });
            return Err(Error::at(format!("runs[{index}].end"), fault));
        }
        let mut part = Checked::read(&request.slice(run.clone()))?;
        part.levels = plan.capacity;
        let within: Vec<usize> = run.clone().collect();
        let shape = |offer| {
            let at = signed.iter().position(|it| it.offer == offer).unwrap_or(0);
            Shape::from_shares(shapes[at].shares_at(&within))
        };
        let priced = part.report_from(&whole.catalogue, &signed, shape, unsearched(&part));
        let cost = priced.cost.total - priced.cost.fixed;
        costs.runs.push(RunCost { baseline: priced.baseline, cost });
        costs.total.baseline += priced.baseline;
        costs.total.cost += cost;
    }
    Ok(costs)
}
