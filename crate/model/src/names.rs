//! The ready-made models and samples, by name.
#![allow(missing_docs)]

use serde::{Deserialize, Serialize};

/// A model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum PresetName {
    Calendar,
    BestFit,
    LeastCost,
    Inventory,
    OneShot,
    RampUp,
}

/// A generated workload.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SampleName {
    Opening,
    Electricity,
    Haulage,
    Plant,
}

impl SampleName {
    /// As JSON spells it.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Opening => "opening",
            Self::Electricity => "electricity",
            Self::Haulage => "haulage",
            Self::Plant => "plant",
        }
    }
}
