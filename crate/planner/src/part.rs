//! A request for a part of its periods, as the back-tests plan it.

use std::ops::Range;

use evenkeel_model::plan::Contract;
use evenkeel_model::request::{FamilyKind, OneOrEach, OneShot};
use evenkeel_model::{Field, Notice, Request, Result};
use evenkeel_pricing::{Checked, read_grid};

/// The request for some of its periods alone.
pub(crate) fn part(request: &Request, periods: Range<usize>) -> Request {
    let mut part = request.slice(periods.clone());
    for family in part.families.iter_mut().flatten() {
        // A one-shot that is longer than the part cannot be on offer in it.
        if let FamilyKind::OneShot(runs) = &mut family.kind
            && runs.min_periods.is_some_and(|shortest| shortest > periods.len())
        {
            *runs = OneShot::default();
            family.terms.max_contracts = Some(0);
        }
    }
    part
}

/// Checks a part. A family that only the cut has closed is no news about the user's terms.
pub(crate) fn read_part(part: &Request, given: &Checked) -> Result<Checked> {
    let mut checked = Checked::read(part)?;
    let is_of_the_cut =
        |it: &Notice| matches!(it, Notice::FamilyClosed { .. }) && !given.notices.contains(it);
    checked.notices.retain(|notice| !is_of_the_cut(notice));
    Ok(checked)
}

/// Makes the slots that suit the first `periods` hold for all, so that each pattern goes on.
pub(crate) fn fix_walsh_grids(request: &mut Request, periods: usize) -> Result<()> {
    let axis = request.dated_times().map(|times| times.slice(0..periods));
    let mut families = request.families_on_offer().into_owned();
    for (index, family) in families.iter_mut().enumerate() {
        let FamilyKind::Walsh(walsh) = &mut family.kind else { continue };
        let grid =
            read_grid(walsh, periods, axis.as_ref(), &Field::family(index), &mut Vec::new())?;
        walsh.slots = Some(grid.slots);
        walsh.slot_periods = Some(grid.slot_periods);
        if let Some(sequencies) = &mut walsh.sequencies {
            sequencies.retain(|&sequency| sequency < grid.slots);
        }
        if let Some(OneOrEach::Each(costs)) = &mut family.terms.fixed_cost {
            let dearest = costs.iter().copied().fold(0.0, f64::max);
            costs.resize(grid.slots, dearest);
        }
    }
    request.families = Some(families);
    Ok(())
}

/// For results that list many plans, in which the shapes would be most of the bulk.
pub(crate) fn without_shapes(mut contracts: Vec<Contract>) -> Vec<Contract> {
    contracts.iter_mut().for_each(|contract| contract.shape = Vec::new());
    contracts
}
