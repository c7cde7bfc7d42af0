//! The volumes with which all the Walsh contracts together equal the workload less the target.

use evenkeel_model::request::{Phase, Walsh};
use evenkeel_model::{Field, Notice, Request, Result};
use evenkeel_pricing::{read_grid, read_horizon, walsh_phase};
use evenkeel_problem::shapes::decompose;
use serde::Serialize;

/// The contract spectrum.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "typescript", tsify(rename = "SpectrumFigures"))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Spectrum {
    /// By sequency. Positive outsources, negative insources.
    pub volumes: Vec<f64>,
    /// The pattern's length in slots.
    pub slots: usize,
    /// The periods in a slot.
    pub slot_periods: usize,
    /// The phase.
    pub phase: Phase,
    /// How the slots were chosen, and what the spectrum is of.
    #[serde(skip)]
    pub notices: Vec<Notice>,
}

/// The spectrum of the request's workload less its target, on the slots and in the phase of
/// `family`. With scenarios, it is of their weighted mean.
pub fn spectrum(request: &Request, family: &Walsh) -> Result<Spectrum> {
    let horizon = read_horizon(request)?;
    let mut notices = Vec::new();
    let axis = request.dated_times();
    let grid = read_grid(family, horizon.periods(), axis, &Field::new(""), &mut notices)?;

    let mut sums = vec![0.0; grid.slots];
    let mut counts = vec![0_u32; grid.slots];
    for (period, work) in horizon.expected_workload().into_iter().enumerate() {
        sums[grid.slot(period)] += work - horizon.target[period];
        counts[grid.slot(period)] += 1;
    }
    if counts.iter().any(|&count| count > 1) {
        notices.push(Notice::SlotMeans);
    }
    if counts.contains(&0) {
        notices.push(Notice::SlotsBeyondHorizon);
    }
    let means = sums.iter().zip(counts).map(|(sum, count)| sum / f64::from(count.max(1)));
    Ok(Spectrum {
        volumes: decompose(means.collect(), walsh_phase(family.phase)),
        slots: grid.slots,
        slot_periods: grid.slot_periods,
        phase: family.phase.unwrap_or_default(),
        notices,
    })
}
