//! How a plan's cost varies over the scenarios, beside that of doing nothing.

use serde::Serialize;

use super::costing::{Costing, Measure};
use super::outline::Scatter;
use super::rounding::Rounding;
use crate::wording::Wording;

/// One figure of the spread, with no contract and with the plan's.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct SpreadLine {
    pub label: String,
    pub before: String,
    pub after: String,
}

impl Scatter {
    /// Whether the tail is more than the worst scenario, as it is not among a few.
    fn has_own_tail(&self) -> bool {
        let mut pairs = self.tail_mean.iter().zip(self.highest);
        pairs.any(|(mean, highest)| highest - mean > 1e-9 * highest.abs())
    }
}

impl Wording {
    /// From the best case to the worst.
    pub(super) fn spread(&self, costing: &Costing, of: &Scatter, to: Rounding) -> Vec<SpreadLine> {
        let write = |figure| self.fixed(to.round(figure), to.decimals, costing.currency.as_deref());
        let line = |label: &str, [before, after]: [f64; 2]| SpreadLine {
            label: label.to_owned(),
            before: write(before),
            after: write(after),
        };
        let mut lines = vec![line("Best case", of.lowest), line("Expected", of.expected)];
        if of.has_own_tail() {
            lines.push(line(&format!("Mean of the worst {}", self.percent(of.tail)), of.tail_mean));
        }
        lines.push(line("Worst case", of.highest));
        lines
    }

    /// What the plan was chosen for, since the headline's figures alone do not show it.
    pub(super) fn guarding(&self, costing: &Costing, of: &Scatter, to: Rounding) -> String {
        let write = |figure| {
            let figure = self.fixed(to.round(figure), to.decimals, costing.currency.as_deref());
            format!("{figure} {}", costing.unit).trim_end().to_owned()
        };
        let cases = if of.has_own_tail() {
            format!("Over the worst {} of the scenarios, its mean", self.percent(of.tail))
        } else {
            "In the worst scenario, its".to_owned()
        };
        let noun = match costing.measure {
            Measure::Money => "cost",
            Measure::Imbalance => "imbalance",
            Measure::Score => "score",
        };
        let [before, after] = of.tail_mean.map(write);
        format!(
            "This plan guards against bad cases, so another may do better on average. {cases} \
             {noun} is {after}, against {before} with no contracts."
        )
    }
}
