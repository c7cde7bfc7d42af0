//! What every export starts from.

use evenkeel_model::plan::Contract;
use evenkeel_model::{Error, Fault, Plan, PlanRecord, Request, Result};
use evenkeel_pricing::{Checked, Restored};
use evenkeel_problem::{Signed, put_in_order};
use evenkeel_text::Wording;
use evenkeel_text::account::Costing;
use serde::Deserialize;

/// What a request does not say about itself, for the assumptions and the workbook.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct ReportOptions {
    /// The paths of the costs that nobody entered, such as a preset's `costs.unmet`. They are not
    /// shown as money. Default: none.
    pub stand_ins: Option<Vec<String>>,
    /// Sentences to put before the assumptions, such as how the scenarios were made. Default: none.
    pub remarks: Option<Vec<String>>,
}

impl ReportOptions {
    /// Sets `stand_ins`.
    #[must_use]
    pub fn stand_ins(self, stand_ins: impl Into<Vec<String>>) -> Self {
        Self { stand_ins: Some(stand_ins.into()), ..self }
    }
}

/// A plan, priced again under the request that it is exported with.
pub(crate) struct Priced<'a> {
    pub request: &'a Request,
    pub wording: &'a Wording,
    pub costing: Costing,
    pub checked: Checked,
    pub plan: Plan,
    /// In the order of the plan's contracts.
    pub signed: Vec<Signed>,
    /// Whether the plan's bound was made for this request. If not, it says nothing.
    pub has_verdict: bool,
    pub remarks: Vec<String>,
}

impl<'a> Priced<'a> {
    /// Refuses a plan with another cost here, whose figures would stand beside the wrong assumptions.
    pub fn new(
        request: &'a Request,
        record: &PlanRecord,
        options: &ReportOptions,
        wording: &'a Wording,
    ) -> Result<Self> {
        let checked = Checked::read(request)?;
        let Restored { plan, contracts: mut signed, has_same_price, has_verdict } =
            checked.restore(record)?;
        if !has_same_price {
            return Err(Error::at("plan", Fault::PlanOfAnotherRequest));
        }
        put_in_order(&mut signed);
        let stand_ins = options.stand_ins.as_deref().unwrap_or_default();
        let costing = wording.costing(request, stand_ins, wording.units(request));
        let remarks = options.remarks.clone().unwrap_or_default();
        Ok(Self { request, wording, costing, checked, plan, signed, has_verdict, remarks })
    }

    pub fn has_market(&self) -> bool {
        let mut scenarios = self.request.scenarios.iter().flatten();
        self.request.spot.is_some() || scenarios.any(|scenario| scenario.spot.is_some())
    }

    /// The contract as one line.
    pub fn line(&self, contract: &Contract) -> String {
        self.wording.contract(contract, Some(&self.costing.units.volume))
    }
}
