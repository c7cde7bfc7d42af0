//! A plan as the frozen type holds it, with its sentences.

use evenkeel_model::{PlanRecord as Growing, WrittenNotice, plan as growing};
use evenkeel_text::Wording;

use super::convert::{Convert, twin_enums, twin_structs};
use super::ledger;
use super::notice::Notice;
use super::plan::{Contract, Cost, Periods, Plan, ScenarioOutcome, Stopped};
use super::record::PlanRecord;

twin_enums!(Stopped, growing::Stopped, { Exhausted, Proven, TimeLimit, Aborted, Running, Evaluated });
twin_structs!(Cost, growing::Cost = growing::Cost::default(), {
    total, fixed, idle, unmet, holding, volume, spot,
});
twin_structs!(Periods, growing::Periods = growing::Periods::default(), {
    workload, target, fit, balanced, idle, unmet, inventory, bought, sold,
});

impl Plan {
    /// `unit` is the request's.
    pub(super) fn worded(plan: growing::Plan, unit: Option<&str>) -> Self {
        ledger::enter(&Growing::from(&plan));
        let wording = Wording::default();
        let contract = |given: growing::Contract| Contract {
            id: given.id.to_string(),
            description: wording.contract(&given, unit),
            when: wording.schedule(&given.schedule),
            family: given.family,
            volume: given.volume,
            shape: given.shape,
            sequency: given.sequency,
            kept: given.kept,
        };
        let scenario = |(index, given): (usize, growing::ScenarioOutcome)| ScenarioOutcome {
            name: wording.scenario(given.name.as_deref(), index),
            weight: given.weight,
            cost: given.cost.convert(),
            baseline: given.baseline,
            periods: given.periods.convert(),
        };
        Self {
            status: plan.status,
            stopped: plan.stopped.convert(),
            cost: plan.cost.convert(),
            bound: plan.bound,
            gap: plan.gap,
            baseline: plan.baseline,
            saving: plan.saving,
            saving_share: plan.saving_share,
            contracts: plan.contracts.into_iter().map(contract).collect(),
            periods: plan.periods.convert(),
            scenarios: plan.scenarios.into_iter().enumerate().map(scenario).collect(),
            notices: Notice::all(&plan.notices),
        }
    }
}

impl PlanRecord {
    /// The record, tied to the request that it was made for if this program made it. `request` is
    /// the one that it is now used with, if that is valid.
    pub(super) fn tied(&self, request: Option<&evenkeel_model::Request>) -> Growing {
        let notice = |Notice { code, message }| WrittenNotice { code, message };
        let mut record = Growing::default();
        record.contracts.clone_from(&self.contracts);
        record.total = self.total;
        record.stopped = self.stopped.convert();
        record.bound = self.bound;
        record.gap = self.gap;
        record.notices = self.notices.iter().cloned().map(notice).collect();
        record.made_for = ledger::made_for(&record, request);
        record
    }
}
