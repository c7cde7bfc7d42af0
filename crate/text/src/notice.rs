//! Notices in words.

use evenkeel_model::ahead::DateRange;
use evenkeel_model::request::Cut;
use evenkeel_model::{Closure, ContractId, Field, Notice, WrittenNotice};

use crate::forms::DateStyle;
use crate::phrases::listed;
use crate::wording::Wording;

impl Wording {
    /// Each notice's code and words, as JSON holds them.
    pub fn written_notices(&self, notices: &[Notice]) -> Vec<WrittenNotice> {
        let write = |notice: &Notice| WrittenNotice {
            code: notice.code().to_owned(),
            message: self.notice(notice),
        };
        notices.iter().map(write).collect()
    }

    /// A notice, in one or two sentences.
    pub fn notice(&self, notice: &Notice) -> String {
        let whole = |count: usize| self.whole(count);
        match *notice {
            Notice::SlotsChosen { slots, slot_periods, length } => format!(
                "Walsh contracts switch on {} slots of {} each ({} {}).",
                whole(slots),
                self.length(length),
                self.field("slotPeriods"),
                whole(slot_periods)
            ),
            Notice::PeriodsStraddleHours => "Some periods start between whole hours and end in a \
                 later hour. A contract covers such a period if it covers its start."
                .into(),
            Notice::WindowsSplitPeriods => "Some windows open or close in the middle of a period. \
                 A contract covers such a period, and is paid for all of it, if it covers its start."
                .into(),
            Notice::FamilyClosed { family, why } => self.family_closed(family, why),
            Notice::RestsOnDefaultMaxVolume(ref ids) => format!(
                "The volume of {} rests on the default {limit}, which only leaves room to level \
                 the workload. Set {limit} to what a partner would take: a higher one may give a \
                 cheaper plan.",
                listed_ids(ids),
                limit = self.field("maxVolume")
            ),

            Notice::CheaperPastDefaultMaxVolume => format!(
                "A cheaper plan exists with a volume above the default {limit}. Set {limit} to \
                 what a partner would take.",
                limit = self.field("maxVolume")
            ),

            Notice::LittleRecurs { saving_share } => format!(
                "Recurrent contracts can do little here: the plan saves {}%, because most of \
                 the imbalance does not come back at the same hours, days or months. If the \
                 workload has a trend, plan on its latest part, or give a target that follows it.",
                self.number((1000.0 * saving_share).round() / 10.0)
            ),

            Notice::ContractsOffset(ref one, ref other) => {
                format!("{one} and {other} offset each other, which the settings do not allow.")
            }
            Notice::SignsExcluded(ref id) => format!("{id} is excluded."),
            Notice::VolumeBreaksTerms(ref id, breach) => {
                format!("The volume of {id} {}.", self.breach(breach))
            }
            Notice::KeptIsMissing(ref id) => {
                format!("{id} is signed already, but is not here at its volume.")
            }
            Notice::TooManyContracts(ref overfull) => {
                format!("The plan has {}.", self.overfull(overfull))
            }

            Notice::EngineChanged => "microlp could not solve this model, which is too large for \
                 it or has numbers too far apart. Evenkeel's own engine took over."
                .into(),
            Notice::CostsFarApart => "The costs are too far apart to search exactly. Bring the \
                 highest and the lowest closer for a better plan and a proof."
                .into(),
            Notice::PlanSizeLimit { most } => format!(
                "A plan over this many periods can list at most {} contracts. Merge the periods \
                 into longer ones to allow more.",
                whole(most)
            ),
            Notice::KeptExceedLimit { kept } => {
                format!("No plan has fewer contracts than the {} already signed.", whole(kept))
            }
            Notice::ProofDropped => "What the search showed of this plan does not hold for these \
                 settings, so it is only priced. Plan again to see whether it is the cheapest."
                .into(),

            Notice::SlotMeans => {
                "Slots hold several periods, so the spectrum is of each slot's mean gap.".into()
            }
            Notice::SlotsBeyondHorizon => "The pattern is longer than the horizon. In the \
                 spectrum, slots beyond it have no gap."
                .into(),
            Notice::OneShotsDropped { count } => format!(
                "One-shots and past offers do not carry over: {} ended with the first part.",
                self.counted(count, "contract")
            ),
            Notice::ChoicesDropped(ref ids) => format!(
                "Neither kept nor excluded, since the first part has no such contract: {}.",
                listed_ids(ids)
            ),
            Notice::PartialScenarios { count, by } => {
                format!("Left out for lack of periods: {}.", self.counted(count, cut_noun(by)))
            }
            Notice::ScenariosEvened { count, by, periods } => format!(
                "Brought to {} periods: {}. An extra period was left out, and a missing one \
                 repeats the one before.",
                whole(periods),
                self.counted(count, cut_noun(by))
            ),

            Notice::Ahead(ref notice) => self.ahead_notice(notice),
            Notice::FoldsRefused { count, first_day, ref error } => format!(
                "Left out of the back-test: {}. In the one from {}, {}",
                self.counted(count, "fold"),
                self.date(first_day, DateStyle::Short),
                self.error(error)
            ),
            Notice::ChoicesNotInFolds(ref ids) => format!(
                "Neither kept nor excluded where a fold has no such contract: {}.",
                listed_ids(ids)
            ),

            Notice::Reading(ref notice) => self.read_notice(notice),

            Notice::ProjectEdited => "This project file was edited or damaged after it was saved. \
                 Check its data and settings, and plan again before you rely on it."
                .into(),
            Notice::PlanRepriced => {
                "The saved contracts do not cost what the file says. They were \
                 priced again; plan again to see whether they are still the best."
                    .into()
            }
            Notice::PlanLeftOut(ref error) => {
                format!("The saved plan does not fit the saved settings: {}", self.error(error))
            }
            _ => notice.code().to_owned(),
        }
    }

    /// A notice of a cut, with the `dates` on which it leaves periods out.
    pub fn cut_notice(&self, notice: &Notice, dates: &[DateRange]) -> String {
        match dates {
            [] => self.notice(notice),
            _ => format!(
                "{} What is left out falls on {}.",
                self.notice(notice),
                self.date_runs(dates)
            ),
        }
    }

    fn family_closed(&self, family: usize, why: Closure) -> String {
        let field = |name| self.field(Field::family(family).child(name).as_str());
        let reason = match why {
            Closure::NoContractsAllowed => format!("{} is 0. Raise it", field("maxContracts")),
            Closure::NoVolumeAllowed => format!("{} is 0. Raise it", field("maxVolume")),
            Closure::NoVolumeByDefault => {
                format!(
                    "the workload is on target, so {} is 0 by default. Set it",
                    field("maxVolume")
                )
            }
            Closure::NeverDelivers | _ => {
                "it delivers in none of the periods. Change when it delivers".to_owned()
            }
        };
        format!("Nothing of offer {} can be signed: {reason} to use that offer.", family + 1)
    }
}

fn listed_ids(ids: &[ContractId]) -> String {
    listed(&ids.iter().map(ContractId::to_string).collect::<Vec<_>>())
}

fn cut_noun(by: Cut) -> &'static str {
    if by == Cut::Week { "week" } else { "year" }
}
