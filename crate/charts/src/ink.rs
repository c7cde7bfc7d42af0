//! The colours, by what they mean.

use serde::Deserialize;

/// What a colour stands for. The page's theme picks the colour itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum Ink {
    Surface,
    Text,
    Muted,
    Border,
    Accent,
    Workload,
    Spread,
    Target,
    Fit,
    Balanced,
    Outsource,
    Insource,
    Unmet,
    Idle,
    Stock,
    Spot,
}

impl Ink {
    /// The colour of a contract with this volume.
    pub(super) fn of_volume(volume: f64) -> Self {
        if volume < 0.0 { Self::Insource } else { Self::Outsource }
    }
}
