//! Shares in percent, never rounded into a larger claim.

use crate::wording::Wording;

/// A figure this much smaller than the one beside it is the rounding error of a sum.
pub(super) const TRACE: f64 = 1e-10;
/// From here up, a share would be rounded to "all".
pub(super) const NEARLY_ALL: f64 = 0.995;

impl Wording {
    /// Whole percent, but never rounded to "all" or "nothing".
    pub(super) fn share(&self, share: f64) -> String {
        let percent = 100.0 * share;
        self.in_percent(match share {
            NEARLY_ALL..0.999_999_999 => (10.0 * percent).floor() / 10.0,
            ..TRACE => 0.0,
            ..0.01 => format!("{percent:.0e}").parse().unwrap_or(0.0),
            _ => percent.round(),
        })
    }

    /// To two digits, rounded up so that "at most" stays true.
    pub(super) fn share_at_most(&self, share: f64) -> String {
        let scale = 10_f64.powi(1 - (100.0 * share).log10().floor().max(-15.0) as i32);
        // 0.07 × 100 is a little above 7, and must not become 7.1.
        let percent = (100.0 * share * scale * (1.0 - TRACE)).ceil() / scale;
        self.in_percent(percent)
    }
}
