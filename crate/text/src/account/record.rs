//! What plans like the present one came to on data that they had not seen.

use serde::{Deserialize, Serialize};

use super::costing::Measure;
use crate::wording::Wording;

/// With fewer folds than this, one odd stretch decides the figure.
const FEW_FOLDS: usize = 3;

/// The outcome of a rolling back-test.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TrackRecord {
    /// The share that the plans claimed to save.
    pub claimed: f64,
    /// The share that they then saved.
    pub delivered: f64,
    /// How many stretches they were tried on.
    pub folds: usize,
    /// What one is called, such as "year".
    pub span: String,
}

/// A track record in one sentence, in two parts.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Verdict {
    /// What was delivered.
    pub finding: String,
    /// What was claimed, and on how much the finding rests.
    pub detail: String,
}

impl Wording {
    /// What to say beside a plan's own saving.
    pub fn verdict(&self, measure: Measure, record: &TrackRecord) -> Verdict {
        let share = self.share(record.delivered.abs());
        let outcome = match (measure, record.delivered < 0.0) {
            (Measure::Money, false) => format!("saved {share}"),
            (Measure::Money, true) => format!("cost {share} more than doing nothing"),
            (Measure::Imbalance, false) => format!("removed {share}"),
            (Measure::Imbalance, true) => format!("added {share} to the imbalance"),
            (Measure::Score, false) => format!("cut the score by {share}"),
            (Measure::Score, true) => format!("scored {share} worse than doing nothing"),
        };
        let sign = if record.claimed < 0.0 { "a loss of " } else { "" };
        let claimed = self.share(record.claimed.abs());
        let tried = self.counted(record.folds, &record.span);
        let only = if record.folds < FEW_FOLDS { "only " } else { "" };
        Verdict {
            finding: format!("On data they had not seen, such plans {outcome}."),
            detail: format!("They had claimed {sign}{claimed}. Tried on {only}{tried}."),
        }
    }
}
