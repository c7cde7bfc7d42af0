//! The same series with its periods merged in another way. Amounts grow with the periods that are summed.

use evenkeel_model::time::HOUR;
use serde::Deserialize;

use super::entries::Figure;
use super::fields::Basis;
use super::figures::nearly;
use super::likeness::Series;
use super::sheet::Sheet;

/// Within this ratio, a merged period is as full as its length allows.
const FULL: f64 = 1.15;

/// How one file's periods were merged, and how they are now.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Remerge {
    /// The length of the file's own periods.
    pub seconds: f64,
    /// Whether the old values are sums of those.
    pub was_summed: bool,
    /// Whether the new ones are.
    pub is_summed: bool,
    /// Whether the unit says for how long it is, as "calls a day" does.
    pub unit_names_a_time: bool,
}

impl Remerge {
    /// What an amount in the old periods comes to in the new.
    pub(super) fn ratio(&self, old: &Series, new: &Series) -> f64 {
        let span = |series: &Series, is_summed| match &series.clock {
            Some(clock) if is_summed && clock.seconds > 0.0 => clock.seconds,
            _ => self.seconds,
        };
        let (was, is) = (span(old, self.was_summed), span(new, self.is_summed));
        let mean = |Series { values, .. }: &Series| {
            values.iter().map(|value| value.abs()).sum::<f64>() / values.len() as f64
        };
        let (by_length, seen) = (is / was, mean(new) / mean(old));
        // A day or a week with closed hours in it holds fewer periods than its length would.
        let has_breaks = was != is
            && was.max(is) > HOUR as f64
            && seen.is_normal()
            && !(1.0 / FULL..FULL).contains(&(seen / by_length));
        match has_breaks {
            true if seen < 1.0 => 1.0 / (1.0 / seen).round(),
            true => seen.round(),
            false if by_length.is_normal() => by_length,
            false => 1.0,
        }
    }
}

/// Without the last bits' error, so that the way back gives the very number that was typed.
pub(super) fn scaled(value: f64, ratio: f64) -> f64 {
    nearly(value * ratio, 12, 8.0 * f64::EPSILON).unwrap_or(value * ratio)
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
