//! A plan on its way into a project file and out again, with only the claims that hold for it.

use evenkeel_model::plan::Stopped;
use evenkeel_model::{Draft, Notice, Plan, PlanRecord, Result, WrittenNotice};
use evenkeel_pricing::{Checked, made_for};

use crate::claims::vouch;
use crate::what_if::evaluate_signed;

/// The record to save beside `request`. In the file, the checksum ties the two together.
pub(super) fn to_save(record: &PlanRecord, request: &Draft) -> PlanRecord {
    let mut saved = record.clone();
    let Some(searched) = saved.made_for.take() else { return saved };
    let is_for_request = || request.clone().read().is_ok_and(|it| made_for(&it) == searched);
    if saved.stopped != Stopped::Evaluated && !is_for_request() {
        let code = Notice::ProofDropped.code().to_owned();
        saved.stopped = Stopped::Evaluated;
        saved.bound = f64::MIN;
        saved.gap = 1.0;
        saved.notices = vec![WrittenNotice { code, message: String::new() }];
    }
    saved
}

/// Prices the saved contracts again. A proof is believed only of a file that was not `edited`.
pub(super) fn reopen(
    mut record: PlanRecord,
    request: &Draft,
    edited: bool,
    notices: &mut Vec<Notice>,
) -> Result<Plan> {
    let checked = Checked::read(&request.clone().read()?)?;
    record.made_for = None;
    if !edited {
        vouch(&checked, &mut record)?;
    }
    let restored = checked.restore(&record)?;
    if restored.has_verdict {
        return Ok(restored.plan);
    }
    let mut plan = evaluate_signed(&checked, restored.contracts);
    if !restored.has_same_price {
        notices.push(Notice::PlanRepriced);
    } else if !edited {
        plan.notices = restored.plan.notices;
    }
    Ok(plan)
}
