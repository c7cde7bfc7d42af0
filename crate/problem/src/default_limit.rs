//! The largest volume of a family that states none.

use crate::horizon::Horizon;
use crate::store::Store;

/// An exact fit by Walsh contracts can need a volume of this many largest deviations.
const LARGEST_DEVIATIONS: f64 = 4.0;

/// Room for an exact fit, or if that is more, room to make up for the kept contracts and for the
/// stock that the store must gain or lose.
pub fn default_max_volume(horizon: &Horizon, kept_volumes: &[f64], store: Option<&Store>) -> f64 {
    let deviation = horizon.largest_deviation();
    let kept: f64 = kept_volumes.iter().map(|volume| volume.abs()).sum();
    let stock = store.map_or(0.0, |store| (store.closing.unwrap_or(0.0) - store.opening).abs());
    (LARGEST_DEVIATIONS * deviation).max(deviation + kept + stock)
}
