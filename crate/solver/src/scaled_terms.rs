//! One contract's terms, in the solver's units.

use evenkeel_problem::{Family, Terms};

use crate::scale::Scale;

/// A larger size is as good as no limit, and would overflow when multiplied.
const LARGEST_SIZE: f64 = 1e100;

/// The sign of a volume on each side: insourcing, then outsourcing.
pub const SIGNS: [f64; 2] = [-1.0, 1.0];

/// The index in [`SIGNS`] of a volume's side.
pub fn side_of(volume: f64) -> usize {
    usize::from(volume > 0.0)
}

/// The slope of a contract's cost against its volume, on the side of 0 with this sign.
pub fn cost_slope(terms: &Terms, sign: f64, delivery: f64) -> f64 {
    sign * terms.delivery_cost(sign, delivery)
}

/// The sizes that a volume may have on one side of 0. Empty if `least > most`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sizes {
    pub least: f64,
    pub most: f64,
}

impl Sizes {
    pub const NONE: Self = Self { least: f64::INFINITY, most: f64::NEG_INFINITY };

    pub fn any(self) -> bool {
        self.least <= self.most
    }
}

#[derive(Clone, Copy, Debug)]
pub struct ScaledTerms {
    pub fixed_cost: f64,
    /// By side: the slope of the cost over the horizon against the volume.
    pub slopes: [f64; 2],
    pub sizes: [Sizes; 2],
    pub lot: Option<f64>,
}

impl ScaledTerms {
    /// `delivery` is what a volume of 1 delivers over the horizon.
    pub fn new(family: &Family, offer: usize, delivery: f64, scale: &Scale) -> Self {
        let terms = &family.terms;
        let size = |volume: f64| (volume / scale.volume).min(LARGEST_SIZE);
        let sizes = Sizes { least: size(terms.min_volume), most: size(terms.max_volume) };
        Self {
            fixed_cost: family.fixed_cost(offer) / scale.cost,
            slopes: SIGNS.map(|sign| scale.price(cost_slope(terms, sign, delivery))),
            sizes: SIGNS.map(|sign| if terms.allows_direction(sign) { sizes } else { Sizes::NONE }),
            lot: terms.lot.map(size),
        }
    }

    /// The cost of signing at this volume.
    pub fn cost(&self, volume: f64) -> f64 {
        self.fixed_cost + self.slopes[side_of(volume)] * volume
    }

    /// Whether insourcing earns more than outsourcing costs, which is not convex.
    pub fn is_concave(&self) -> bool {
        self.slopes[0] > self.slopes[1]
    }
}
