//! Whether to believe a proof or a bound that does not say which request it was made for.

use evenkeel_model::plan::Stopped;
use evenkeel_model::{PlanRecord, Request, Result};
use evenkeel_pricing::Checked;
use evenkeel_solver::{first_plan_cost, quick_bound};

/// A plan may come under a true bound by this share of it, which is rounding.
const ROUNDING: f64 = 1e-9;

/// Gives a record without `made_for` this request's, unless a short search refutes its bound.
///
/// Project files, and plans that were stored by earlier releases, have no `made_for`. Their bound
/// cannot be proven again in a moment, but one that was made for other terms is nearly always beaten
/// by the first plan.
pub fn vouch_for(request: &Request, mut record: PlanRecord) -> Result<PlanRecord> {
    if record.made_for.is_none() {
        vouch(&Checked::read(request)?, &mut record)?;
    }
    Ok(record)
}

pub(crate) fn vouch(checked: &Checked, record: &mut PlanRecord) -> Result<()> {
    let problem = &checked.problem;
    let is_below_bound = |cost: f64| is_below(cost, record.bound);
    let needs_no_search = quick_bound(problem);
    if record.stopped == Stopped::Evaluated {
        record.bound = needs_no_search;
    } else if is_below_bound(needs_no_search)
        && is_below_bound(first_plan_cost(problem, &checked.contracts_of(record)?))
    {
        return Ok(());
    }
    record.made_for = Some(checked.made_for());
    Ok(())
}

/// Whether a plan of this cost refutes the bound.
pub(crate) fn is_below(cost: f64, bound: f64) -> bool {
    cost < bound - ROUNDING * bound.abs()
}
