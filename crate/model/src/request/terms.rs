//! The commercial terms that any family takes.

use serde::{Deserialize, Serialize};

use super::values::OneOrEach;

/// What a family's contracts cost, and the volumes at which they may be signed.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Terms {
    /// Paid once for each contract signed. For `walsh`, a list by sequency is allowed. Default 0.
    pub fixed_cost: Option<OneOrEach>,
    /// The smallest volume of a signed contract, either way. Default 0.
    pub min_volume: Option<f64>,
    /// The largest volume. Default: room for an exact fit, and for one lot.
    pub max_volume: Option<f64>,
    /// The periods over which each run climbs to its volume. Default 0.
    pub ramp_periods: Option<usize>,
    /// Default `"both"`.
    pub direction: Option<Direction>,
    /// Paid for each unit outsourced in a period. Default 0.
    pub outsource_price: Option<f64>,
    /// Earned for each unit insourced in a period. Default 0.
    pub insource_price: Option<f64>,
    /// Volumes are whole multiples of this. Default: any volume.
    pub lot_size: Option<f64>,
    /// The most contracts to sign from this family. Default: no limit.
    pub max_contracts: Option<usize>,
}

setters!(Terms {
    fixed_cost: impl Into<OneOrEach>,
    min_volume: f64,
    max_volume: f64,
    ramp_periods: usize,
    direction: Direction,
    outsource_price: f64,
    insource_price: f64,
    lot_size: f64,
    max_contracts: usize,
});

/// Which way work may pass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Direction {
    /// Either way.
    #[default]
    Both,
    /// Only to the partner.
    Outsource,
    /// Only to us.
    Insource,
}
