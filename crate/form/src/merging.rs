//! The same series with its periods merged in another way. Amounts grow with the periods that are summed.

use serde::Deserialize;

use super::entries::Figure;
use super::fields::Basis;
use super::figures::without_rounding_error;
use super::sheet::Sheet;

/// How one file's periods were merged, and how they are now.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Remerge {
    /// The seconds of work that an old value is the sum of. A mean has those of the file's own period.
    pub old_seconds: f64,
    /// Those of a new value.
    pub new_seconds: f64,
    /// Whether the unit says for how long it is, as "calls a day" does.
    pub unit_names_a_time: bool,
}

impl Remerge {
    /// What an amount in the old periods comes to in the new, unless that is the same.
    pub(super) fn ratio(&self) -> Option<f64> {
        Some(self.new_seconds / self.old_seconds).filter(|&it| it.is_normal() && it != 1.0)
    }
}

pub(super) fn scaled(value: f64, ratio: f64) -> f64 {
    without_rounding_error(value * ratio)
}

impl Sheet {
    /// Scales all that is so much in each period, and gives the paths of the entries among it.
    pub(super) fn scale_amounts(&mut self, ratio: f64) -> Vec<String> {
        let is_amount = |basis| matches!(basis, Basis::Amount | Basis::Level);
        self.rescale(&|Figure { value, basis, .. }| {
            if is_amount(basis) { scaled(value, ratio) } else { value }
        });
        self.sized(is_amount)
    }
}
