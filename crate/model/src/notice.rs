//! Something the user should know about a result that is nonetheless right.
#![allow(missing_docs)]

use jiff::civil::Date;

use crate::ahead::AheadNotice;
use crate::error::Error;
use crate::fault::{Breach, Overfull};
use crate::id::ContractId;
use crate::reading::ReadNotice;
use crate::request::Cut;
use crate::time::Length;

/// A repair, an omission or a choice that was made for the user.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Notice {
    SlotsChosen {
        slots: usize,
        slot_periods: usize,
        length: Length,
    },
    PeriodsStraddleHours,
    /// A window may open or close, between whole hours, in the middle of a period.
    WindowsSplitPeriods,
    /// The family at this index of the request offers nothing that could be signed.
    FamilyClosed {
        family: usize,
        why: Closure,
    },
    RestsOnDefaultMaxVolume(Vec<ContractId>),
    /// No volume rests on the default limit, but a higher limit is known to give a cheaper plan.
    CheaperPastDefaultMaxVolume,

    SignsExcluded(ContractId),
    VolumeBreaksTerms(ContractId, Breach),
    KeptIsMissing(ContractId),
    TooManyContracts(Overfull),
    /// The request allows no offsetting, and these two go opposite ways in one period.
    ContractsOffset(ContractId, ContractId),
    /// The best plan that was found saves only this share, because the workload hardly recurs.
    LittleRecurs {
        saving_share: f64,
    },

    EngineChanged,
    CostsFarApart,
    PlanSizeLimit {
        most: usize,
    },
    KeptExceedLimit {
        kept: usize,
    },
    /// A plan came with a proof or a bound that was not made for this request.
    ProofDropped,

    SlotMeans,
    SlotsBeyondHorizon,
    OneShotsDropped {
        count: usize,
    },
    ChoicesDropped(Vec<ContractId>),
    PartialScenarios {
        count: usize,
        by: Cut,
    },
    ScenariosEvened {
        count: usize,
        by: Cut,
        periods: usize,
    },

    Ahead(AheadNotice),
    /// So many folds of a rolling back-test could not be planned: the latest, for this reason.
    FoldsRefused {
        count: usize,
        first_day: Date,
        error: Error,
    },
    /// Some fold of a rolling back-test offers no contract with the shape of these.
    ChoicesNotInFolds(Vec<ContractId>),

    Reading(ReadNotice),

    ProjectEdited,
    PlanRepriced,
    PlanLeftOut(Error),
}

/// Why a family offers nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Closure {
    NoContractsAllowed,
    NoVolumeAllowed,
    /// The workload is on target, so the default largest volume is 0.
    NoVolumeByDefault,
    NeverDelivers,
}

impl Notice {
    /// The kind of notice, in kebab case. Programs may rely on it.
    pub fn code(&self) -> &'static str {
        match self {
            Self::SlotsChosen { .. } => "slots-chosen",
            Self::PeriodsStraddleHours | Self::WindowsSplitPeriods => "periods-straddle-hours",
            Self::FamilyClosed { .. } => "family-closed",
            Self::RestsOnDefaultMaxVolume(_) => "default-max-volume",
            Self::CheaperPastDefaultMaxVolume => "cheaper-past-default-max-volume",
            Self::LittleRecurs { .. } => "little-recurs",
            Self::SignsExcluded(_)
            | Self::ContractsOffset(..)
            | Self::VolumeBreaksTerms(..)
            | Self::KeptIsMissing(_)
            | Self::TooManyContracts(_) => "breaks-terms",
            Self::EngineChanged => "engine-changed",
            Self::CostsFarApart => "costs-far-apart",
            Self::PlanSizeLimit { .. } => "plan-size-limit",
            Self::KeptExceedLimit { .. } => "kept-exceed-limit",
            Self::ProofDropped => "proof-dropped",
            Self::SlotMeans => "slot-means",
            Self::SlotsBeyondHorizon => "slots-beyond-horizon",
            Self::OneShotsDropped { .. } => "one-shots-dropped",
            Self::ChoicesDropped(_) | Self::ChoicesNotInFolds(_) => "choices-dropped",
            Self::PartialScenarios { .. } => "partial-scenarios",
            Self::ScenariosEvened { .. } => "scenarios-evened",
            Self::Ahead(notice) => notice.code(),
            Self::FoldsRefused { .. } => "folds-left-out",
            Self::Reading(notice) => notice.code(),
            Self::ProjectEdited => "project-edited",
            Self::PlanRepriced => "plan-repriced",
            Self::PlanLeftOut(_) => "plan-left-out",
        }
    }
}
