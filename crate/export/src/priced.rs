//! What every export starts from.

use evenkeel_model::plan::Contract;
use evenkeel_model::{Error, Fault, Plan, PlanRecord, Request, Result};
use evenkeel_pricing::{Checked, Restored};
use evenkeel_problem::Signed;
use evenkeel_text::Wording;

/// A plan, priced again under the request that it is exported with.
pub(crate) struct Priced<'a> {
    pub request: &'a Request,
    pub wording: &'a Wording,
    pub checked: Checked,
    pub plan: Plan,
    /// In the order of the plan's contracts.
    pub signed: Vec<Signed>,
    /// Whether the plan's bound was made for this request. If not, it says nothing.
    pub has_verdict: bool,
}

impl<'a> Priced<'a> {
    /// Refuses a plan with another cost here, whose figures would stand beside the wrong assumptions.
    pub fn new(request: &'a Request, record: &PlanRecord, wording: &'a Wording) -> Result<Self> {
        let checked = Checked::read(request)?;
        let Restored { plan, contracts: mut signed, has_same_price, has_verdict } =
            checked.restore(record)?;
        if !has_same_price {
            return Err(Error::at("plan", Fault::PlanOfAnotherRequest));
        }
        signed.sort_by_key(|signed| signed.offer);
        Ok(Self { request, wording, checked, plan, signed, has_verdict })
    }

    /// The contract as one line.
    pub fn line(&self, contract: &Contract) -> String {
        self.wording.contract(contract, self.request.unit.as_deref())
    }
}
