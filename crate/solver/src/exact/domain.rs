//! What one contract may still be, at a node of the search.

use crate::simplex::Hull;
use crate::tariff::{SIGNS, Sizes, Tariff, side_of};
use crate::tolerance;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Domain {
    pub may_skip: bool,
    /// The sizes that it may be signed at, by side.
    pub sizes: [Sizes; 2],
}

impl Domain {
    pub const SKIPPED: Self = Self { may_skip: true, sizes: [Sizes::NONE; 2] };

    pub fn may_sign(&self) -> bool {
        self.sizes[0].any() || self.sizes[1].any()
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
    pub fn holds(&self, volume: f64, slack: f64) -> bool {
        let within = |side: usize| {
            let (sizes, size) = (self.sizes[side], SIGNS[side] * volume);
            sizes.least - slack <= size && size <= sizes.most + slack
        };
        within(0) || within(1)
    }

    /// How much of a place the relaxation takes for `volume`.
    pub fn place_used(&self, volume: f64) -> f64 {
        let most = self.sizes[side_of(volume)].most;
        if most > 0.0 { volume.abs() / most } else { 0.0 }
    }

    /// The convex envelope of its cost, if signing costs a `toll` beyond the tariff.
    pub fn envelope(&self, tariff: &Tariff, toll: f64) -> Hull {
        let [ins, out] = self.sizes;
        let point = |volume: f64| (volume, tariff.cost(volume) + toll);
        let points = [
            ins.any().then(|| point(-ins.most)),
            ins.any().then(|| point(-ins.least)),
            self.may_skip.then_some((0.0, 0.0)),
            out.any().then(|| point(out.least)),
            out.any().then(|| point(out.most)),
        ];
        Hull::of(points.into_iter().flatten(), f64::INFINITY)
    }

    /// The part of it where `cost + toll − price × volume` is at most `limit`.
    pub fn within(
        mut self,
        tariff: &Tariff,
        toll: f64,
        price: f64,
        leeway: f64,
        limit: f64,
    ) -> Self {
        self.may_skip &= limit >= 0.0;
        let room = limit - tariff.fixed - toll;
        for (side, sizes) in self.sizes.iter_mut().enumerate().filter(|(_, sizes)| sizes.any()) {
            // Erring low keeps whatever rounding could have let in.
            let slope = SIGNS[side] * (tariff.rates[side] - price) - leeway;
            if slope > 0.0 {
                sizes.most = sizes.most.min(room / slope);
            } else if room < 0.0 {
                sizes.least = sizes.least.max(room / -slope.abs());
            }
            if let Some(lot) = tariff.lot {
                sizes.least = sizes.least.max((sizes.least / lot - tolerance::VALUE).ceil() * lot);
                sizes.most = sizes.most.min((sizes.most / lot + tolerance::VALUE).floor() * lot);
                if sizes.least - sizes.most < tolerance::VALUE * lot {
                    sizes.least = sizes.least.min(sizes.most);
                }
            }
            if !sizes.any() {
                *sizes = Sizes::NONE;
            }
        }
        self
    }
}
