//! What one contract may still be, at a node of the search.

use evenkeel_problem::{lots_to_hold, lots_within};

use crate::scaled_terms::{SIGNS, ScaledTerms, Sizes, side_of};
use crate::simplex::Envelope;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Domain {
    pub may_skip: bool,
    /// The sizes that it may be signed at, by side.
    pub sizes: [Sizes; 2],
}

/// A contract's term in a Lagrangian bound: `cost + multiplier − dual × volume` if it is signed.
pub struct ReducedCost<'a> {
    pub terms: &'a ScaledTerms,
    /// Of the limit on contracts.
    pub multiplier: f64,
    pub dual: f64,
    /// How far rounding may have moved `dual`.
    pub tolerance: f64,
}

impl Domain {
    pub const SKIPPED: Self = Self { may_skip: true, sizes: [Sizes::NONE; 2] };

    pub fn may_sign(&self) -> bool {
        self.sizes[0].any() || self.sizes[1].any()
    }

    /// The side on which it is sure to be signed, if there is one.
    pub fn sure_side(&self) -> Option<usize> {
        match self.sizes.map(Sizes::any) {
            [insources, outsources] if insources == outsources || self.may_skip => None,
            [_, outsources] => Some(outsources.into()),
        }
    }

    pub fn is_undecided(&self) -> bool {
        self.may_skip && self.may_sign()
    }

    pub fn signed(self) -> Self {
        Self { may_skip: false, ..self }
    }

    pub fn with(mut self, side: usize, sizes: Sizes) -> Self {
        self.sizes[side] = sizes;
        self
    }

    /// Whether it may be signed at `volume`, lots aside.
    pub fn holds(&self, volume: f64, tolerance: f64) -> bool {
        let holds_on = |side: usize| {
            let Sizes { least, most } = self.sizes[side];
            let size = SIGNS[side] * volume;
            least - tolerance <= size && size <= most + tolerance
        };
        holds_on(0) || holds_on(1)
    }

    /// The value that a binary for signing would take in the relaxation, at `volume`.
    pub fn signed_fraction(&self, volume: f64) -> f64 {
        let most = self.sizes[side_of(volume)].most;
        if most > 0.0 { volume.abs() / most } else { 0.0 }
    }

    /// The convex envelope of its cost, if signing costs `multiplier` beyond the terms.
    pub fn envelope(&self, terms: &ScaledTerms, multiplier: f64) -> Envelope {
        let [insourced, outsourced] = self.sizes;
        let point = |volume: f64| (volume, terms.cost(volume) + multiplier);
        let points = [
            insourced.any().then(|| point(-insourced.most)),
            insourced.any().then(|| point(-insourced.least)),
            self.may_skip.then_some((0.0, 0.0)),
            outsourced.any().then(|| point(outsourced.least)),
            outsourced.any().then(|| point(outsourced.most)),
        ];
        Envelope::of(points.into_iter().flatten(), f64::INFINITY)
    }

    /// The part of it where the reduced cost is at most `limit`.
    pub fn where_at_most(mut self, reduced: &ReducedCost, limit: f64) -> Self {
        let terms = reduced.terms;
        self.may_skip &= limit >= 0.0;
        let room = limit - terms.fixed_cost - reduced.multiplier;
        for (side, sizes) in self.sizes.iter_mut().enumerate().filter(|(_, sizes)| sizes.any()) {
            // Erring low keeps whatever rounding could have let in.
            let slope = SIGNS[side] * (terms.slopes[side] - reduced.dual) - reduced.tolerance;
            if slope > 0.0 {
                sizes.most = sizes.most.min(room / slope);
            } else if room < 0.0 {
                sizes.least = sizes.least.max(room / -slope.abs());
            }
            if let Some(lot) = terms.lot {
                *sizes = in_whole_lots(*sizes, lot);
            }
            if !sizes.any() {
                *sizes = Sizes::NONE;
            }
        }
        self
    }
}

fn in_whole_lots(sizes: Sizes, lot: f64) -> Sizes {
    let fewest = lots_to_hold(sizes.least, lot);
    let most_lots = lots_within(sizes.most, lot);
    if fewest > most_lots {
        return Sizes::NONE;
    }
    let most = sizes.most.min(most_lots * lot);
    Sizes { least: sizes.least.max(fewest * lot).min(most), most }
}
