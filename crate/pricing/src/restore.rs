//! From a record back to a whole plan, with only those claims that hold for this request.

use evenkeel_model::draft::read_signings;
use evenkeel_model::plan::Stopped;
use evenkeel_model::{Notice, Plan, PlanRecord, Result};
use evenkeel_problem::Signed;

use crate::checked::Checked;
use crate::report::Verdict;

/// Two prices of one plan differ by no more than this share, which is rounding.
const SAME_PRICE: f64 = 1e-9;
/// An exact fit may be left with this share of its deviations, which releases round differently.
const DUST: f64 = 1e-12;

/// A record's contracts, priced afresh.
pub struct Restored {
    pub plan: Plan,
    pub contracts: Vec<Signed>,
    /// Whether they cost what the record says.
    pub has_same_price: bool,
    /// Whether the plan has the record's verdict. If not, its bound says nothing.
    pub has_verdict: bool,
}

impl Checked {
    /// Prices a record's contracts. They get its verdict only if that was made for this request.
    pub fn restore(&self, record: &PlanRecord) -> Result<Restored> {
        let contracts = self.contracts_of(record)?;
        let breaches = self.breaches(&contracts);
        // No search returns contracts that break the terms.
        let is_credible = breaches.is_empty() || record.stopped == Stopped::Evaluated;

        let max_contracts = self.problem.max_contracts;
        let unsearched = Verdict {
            stopped: Stopped::Evaluated,
            bound: f64::MIN,
            max_contracts,
            notices: breaches,
        };
        let mut plan = self.report(&contracts, unsearched);
        let scale = plan.cost.total.abs().max(record.total.abs());
        let dust = self.dust();
        let has_same_price = (plan.cost.total - record.total).abs() <= dust.max(SAME_PRICE * scale);
        let bound =
            if plan.cost.total - record.bound <= dust { plan.cost.total } else { record.bound };
        let proof_holds =
            record.stopped != Stopped::Proven || self.is_within_gap(plan.cost.total, bound);
        let is_for_request = record.made_for == Some(self.made_for());
        let has_verdict = has_same_price && is_credible && is_for_request && proof_holds;
        if has_verdict {
            let verdict = self.verdict_of(record, &plan);
            self.judge(&mut plan, Verdict { bound, ..verdict });
        } else if has_same_price && is_credible && record.stopped != Stopped::Evaluated {
            plan.notices.push(Notice::ProofDropped);
        }
        Ok(Restored { plan, contracts, has_same_price, has_verdict })
    }

    /// The contracts that a record signs.
    pub fn contracts_of(&self, record: &PlanRecord) -> Result<Vec<Signed>> {
        let signings = read_signings(&record.contracts, "contracts")?;
        let mut contracts = self.find_all(&signings, "contracts")?;
        contracts.retain(|signed| signed.volume != 0.0);
        Ok(contracts)
    }

    /// A cost that is only the rounding of an exact fit. It goes by the least of the costs, so that
    /// no penalty can make it large.
    fn dust(&self) -> f64 {
        let problem = &self.problem;
        let all_periods = problem.horizon.largest_deviation() * problem.periods() as f64;
        let rates = problem.rates.iter().flatten().flat_map(|rates| [rates.idle, rates.unmet]);
        let families = problem.offers.families.iter();
        let fixed_costs = families.flat_map(|family| family.terms.fixed_costs()).copied();
        let costs = rates.map(|rate| rate * all_periods).chain(fixed_costs);
        DUST * costs.filter(|&cost| cost > 0.0).reduce(f64::min).unwrap_or(0.0)
    }

    fn verdict_of(&self, record: &PlanRecord, priced: &Plan) -> Verdict {
        // Pricing has made the other notices again.
        let of_searches = [
            Notice::CheaperPastDefaultMaxVolume,
            Notice::EngineChanged,
            Notice::CostsFarApart,
            Notice::PlanSizeLimit { most: self.problem.most_listed },
            Notice::LittleRecurs { saving_share: priced.saving_share.unwrap_or(0.0) },
            Notice::ProofDropped,
        ];
        let is_recorded =
            |notice: &Notice| record.notices.iter().any(|it| it.code == notice.code());
        Verdict {
            stopped: if record.stopped == Stopped::Running {
                Stopped::Aborted
            } else {
                record.stopped
            },
            bound: record.bound,
            max_contracts: self.problem.max_contracts,
            notices: of_searches.into_iter().filter(is_recorded).collect(),
        }
    }
}
