//! One contract's terms, in the solver's units.

use super::scale::Scale;
use evenkeel_problem::Family;

const VAST: f64 = 1e100;

/// The sizes that a volume may have on one side of 0. Empty if `least > most`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Sizes {
    pub least: f64,
    pub most: f64,
}

impl Sizes {
    pub const NONE: Self = Self { least: f64::INFINITY, most: f64::NEG_INFINITY };

    pub fn any(self) -> bool {
        self.least <= self.most
    }
}

/// The sign of a volume on each side: insourcing, then outsourcing.
pub(super) const SIGNS: [f64; 2] = [-1.0, 1.0];

/// The index in [`SIGNS`] of a volume's side.
pub(super) fn side_of(volume: f64) -> usize {
    usize::from(volume > 0.0)
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Tariff {
    pub fixed: f64,
    /// By side: what a volume of +1 would cost over the horizon at that side's price.
    pub rates: [f64; 2],
    pub sizes: [Sizes; 2],
    pub lot: Option<f64>,
}

impl Tariff {
    /// `delivery` is what a volume of 1 delivers over the horizon.
    pub fn new(family: &Family, offer: usize, delivery: f64, scale: Scale) -> Self {
        let terms = &family.terms;
        let size = |volume: f64| (volume / scale.volume).min(VAST);
        let sizes = Sizes { least: size(terms.min_volume), most: size(terms.max_volume) };
        Self {
            fixed: family.fixed_cost(offer) / scale.cost,
            rates: SIGNS.map(|sign| scale.price(terms.delivery_cost(sign, 1.0) * sign) * delivery),
            sizes: SIGNS.map(|sign| if terms.allows_direction(sign) { sizes } else { Sizes::NONE }),
            lot: terms.lot.map(size),
        }
    }

    /// The cost of signing at this volume.
    pub fn cost(&self, volume: f64) -> f64 {
        self.fixed + self.rates[side_of(volume)] * volume
    }

    /// Whether insourcing earns more than outsourcing costs, which is not convex.
    pub fn is_concave(&self) -> bool {
        self.rates[0] > self.rates[1]
    }
}
