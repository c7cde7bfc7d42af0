//! The most that a request may hold. `docs/limits.md` gives the reasons.

/// Periods in the horizon: over a year by the minute.
pub const PERIODS: usize = 600_000;
/// Scenarios.
pub const SCENARIOS: usize = 1_000;
/// Periods times scenarios.
pub const SCENARIO_PERIODS: usize = 2_000_000;
/// Families of contracts.
pub const FAMILIES: usize = 200;
/// Contracts on offer in all the families together.
pub const OFFERS: usize = 8_000_000;
/// Slots in a Walsh pattern.
pub const SLOTS: usize = 1 << 20;
/// Signed contracts times periods, since a plan lists each contract's shape.
pub const PLAN_NUMBERS: usize = 40_000_000;
/// Points on a frontier, after the one with no contract.
pub const FRONTIER_POINTS: usize = 256;
/// Coefficients in a model written out for microlp or for export.
pub const MODEL_COEFFICIENTS: usize = 10_000_000;
/// The size of any workload, cost or price. Past it, sums lose whole units.
pub const MAGNITUDE: f64 = 1e18;
