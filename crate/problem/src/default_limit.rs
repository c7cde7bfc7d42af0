//! The largest volume of a family that states none.

use crate::offers::Family;
use crate::problem::Problem;

/// An exact fit by Walsh contracts can need a volume of this many largest deviations.
const LARGEST_DEVIATIONS: f64 = 4.0;
/// Nobody signs a volume for the sake of a smaller share of it than this.
const LEAST_SHARE: f64 = 1e-6;

impl Problem {
    /// Room for an exact fit, or if that is more, room to make up for the kept contracts and for
    /// the stock that the store must gain or lose.
    pub fn default_max_volume(&self, kept_volumes: &[f64]) -> f64 {
        let deviation = self.largest_deviation_at_any_level();
        (LARGEST_DEVIATIONS * deviation).max(self.largest_need(deviation, kept_volumes))
    }

    /// Where the plan chooses the capacity, at any level up to the largest workload.
    fn largest_deviation_at_any_level(&self) -> f64 {
        let at_lowest = self.horizon.largest_deviation();
        let Some(capacity) = self.capacity else { return at_lowest };
        let (lightest, heaviest) = self.horizon.workload_range();
        at_lowest.max(heaviest.min(capacity.least + capacity.room) - lightest)
    }

    /// The most that one period can need from the contracts that are still to be signed.
    fn largest_need(&self, deviation: f64, kept_volumes: &[f64]) -> f64 {
        let kept: f64 = kept_volumes.iter().map(|volume| volume.abs()).sum();
        deviation + kept + self.work_for_stock_change()
    }

    /// Raises each default limit that the terms make too tight: a contract must be able to offset
    /// another family's least volume, and to meet any deviation in the first period of its ramp.
    pub fn widen_default_limits(&mut self) {
        let kept: Vec<f64> = self.kept.iter().map(|kept| kept.volume).collect();
        let deviation = self.largest_deviation_at_any_level();
        let need = self.largest_need(deviation, &kept);
        let families = &mut self.offers.families;
        let least_volumes: Vec<f64> = families
            .iter()
            .map(|family| if family.terms.can_sign() { family.terms.min_volume } else { 0.0 })
            .collect();
        for (index, family) in families.iter_mut().enumerate() {
            let others = least_volumes.iter().enumerate().filter(|(other, _)| *other != index);
            let to_offset = others.fold(0.0, |most, (_, least)| least.max(most));
            let ramp_steps = family.terms.ramp as f64 + 1.0;
            family.terms.widen_default_max((need + to_offset).max(deviation * ramp_steps));
        }
    }

    /// The problem with room in each default limit to fill the store at once, and to meet any
    /// deviation where a shape delivers least. `None` if every limit has that room already.
    pub fn with_roomier_defaults(&self) -> Option<Self> {
        let deviation = self.largest_deviation_at_any_level();
        let all_periods = deviation * self.lengths.total();
        let stock = self.store.map_or(0.0, |it| (it.capacity + it.backlog).min(all_periods));
        let need = deviation + stock / self.lengths.shortest();
        let room_for = |family: &Family| {
            // Only a family of one shape can have shares below 1, ramps aside.
            let only_shape = (family.offers.len() == 1).then(|| family.shapes.shape(0));
            let shares = only_shape.iter().flat_map(|shape| shape.spans()).map(|span| span.share);
            need / shares.fold(1.0, f64::min).max(LEAST_SHARE)
        };
        let is_tight = |family: &Family| {
            family.terms.max_is_default && family.terms.max_volume < room_for(family)
        };
        let mut roomier = self.offers.families.iter().any(is_tight).then(|| self.clone())?;
        for family in &mut roomier.offers.families {
            let room = room_for(family);
            family.terms.widen_default_max(room);
        }
        Some(roomier)
    }
}
