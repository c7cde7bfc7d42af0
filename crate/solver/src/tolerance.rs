//! Every tolerance of the solver. They apply after [`Scale`](super::scale::Scale) has brought a
//! typical gap and a typical cost to 1.

/// How far a value may lie outside its range. Rounding stays a thousand times below it.
pub(super) const VALUE: f64 = 1e-9;

/// The rounding in a sum, as a share of its terms' sizes: some tens of units in the last place.
pub(super) const ROUNDING: f64 = 1e-14;

/// Tableau entries below this are taken for 0, since dividing by them would wreck the rest.
pub(super) const PIVOT: f64 = 1e-9;

/// How far a price may overshoot a slope, so that ties go to the larger and safer pivot.
pub(super) const PRICE_TIE: f64 = 1e-13;

/// A price this close to a slope, as a share of the largest possible price, is that slope.
/// Otherwise rounding times a vast `maxVolume` would swamp every bound.
pub(super) const PRICE: f64 = 1e-12;

/// A tableau whose prices have drifted this far from the true ones, likewise, is built afresh.
pub(super) const DRIFT: f64 = 1e-10;

/// With a cost more than this many times the cheaper ones, [`PRICE`] would blur those, and the
/// simplex methods prove nothing.
pub(super) const COST_SPAN: f64 = 1e7;

/// The share of the user's gap that the search uses, so that rounding cannot take it past that.
pub(super) const GAP_USED: f64 = 0.9;

/// A move that would enlarge rounding beyond [`VALUE`], after which values are computed afresh.
pub(super) const LARGE_MOVE: f64 = 1e5;
