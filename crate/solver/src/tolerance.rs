//! The solver's tolerances.
//!
//! Those on values are in units of a typical deviation. Those on duals are shares of the sum of the
//! sizes of the duals in play, and never of the largest cost: a penalty that no good plan pays must
//! not blur the costs that decide between them.

/// Primal feasibility: how far a value may lie outside its range. Rounding usually stays a
/// thousand times below it.
pub const PRIMAL: f64 = 1e-9;

/// The same, at a node that the usual tolerances left unresolved.
pub const STRICT_PRIMAL: f64 = 1e-13;

/// The rounding in a computed value or dual, as a share of its terms' sizes: some tens of units in
/// the last place.
pub const ROUNDING: f64 = 1e-14;

/// What every bound gives up for the rounding of its own sum, as a share of its terms' sizes.
pub const BOUND_ROUNDING: f64 = 4.0 * f64::EPSILON;

/// Tableau entries below this are taken for 0, since dividing by them would wreck the rest.
pub const PIVOT: f64 = 1e-9;

/// Dual feasibility: a dual this close to a slope is on it. Otherwise rounding times a vast
/// `maxVolume` would swamp every bound.
pub const DUAL: f64 = 1e-12;

/// Dual feasibility in the local search, which proves nothing and gains by stopping sooner.
pub const HEURISTIC_DUAL: f64 = 1e-9;

/// How far a dual may overshoot a slope in the ratio test, so that ties go to the larger and safer
/// pivot (Harris's rule). It is below [`ROUNDING`], so that no bound feels it.
pub const RATIO_TIE: f64 = 3e-15;

/// A pivot that raises the bound by less than this counts as degenerate.
pub const PROGRESS: f64 = 3e-11;

/// A tableau whose duals have drifted this far from the true ones is built afresh.
pub const DRIFT: f64 = 1e-10;

/// A move that would enlarge rounding beyond [`PRIMAL`], after which values are computed afresh.
pub const LARGE_MOVE: f64 = 1e5;

/// The share of the relative gap that a search uses, so that rounding cannot take it past the whole.
pub const GAP_USED: f64 = 0.9;
