//! The volumes with which all the Walsh contracts together equal the gap.

use serde::{Deserialize, Serialize};

use crate::offers::walsh::{Grid, decompose};
use crate::problem::Horizon;
use crate::request::{OneOrEach, Phase, Scenario};
use crate::timeline::Timeline;
use crate::{Notice, Result};

/// A workload, and the Walsh family to express it in. The fields mean what they do in a request.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", default)]
#[allow(missing_docs)]
pub struct SpectrumRequest {
    pub workload: Option<Vec<f64>>,
    /// The spectrum is of their weighted mean.
    pub scenarios: Option<Vec<Scenario>>,
    #[cfg_attr(feature = "web", tsify(type = "string[] | null"))]
    pub times: Option<Vec<String>>,
    pub target: Option<OneOrEach>,
    pub slots: Option<usize>,
    pub slot_periods: Option<usize>,
    pub phase: Option<Phase>,
}

/// The contract spectrum.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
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
    pub notices: Vec<Notice>,
}

/// The spectrum of the gap between workload and target, by the fast Walsh–Hadamard transform.
pub fn spectrum(request: &SpectrumRequest) -> Result<Spectrum> {
    let horizon = Horizon::read(
        request.workload.as_deref(),
        request.scenarios.as_deref(),
        request.target.as_ref(),
    )?;
    let periods = horizon.periods();
    let timeline = Timeline::read(request.times.as_deref(), periods)?;
    let mut notices = Vec::new();
    let grid = Grid::read(
        (request.slots, request.slot_periods),
        periods,
        timeline.as_ref(),
        "",
        &mut notices,
    )?;

    let mut totals = vec![(0.0, 0.0); grid.slots];
    for (period, (work, target)) in
        horizon.expected_workload().iter().zip(&horizon.target).enumerate()
    {
        let (sum, count) = &mut totals[grid.slot(period)];
        (*sum, *count) = (*sum + (work - target), *count + 1.0);
    }
    if totals.iter().any(|&(_, count)| count > 1.0) {
        let message = "Slots hold several periods, so the spectrum is of each slot's mean gap.";
        notices.push(Notice::new("slot-means", message));
    }
    if totals.iter().any(|&(_, count)| count == 0.0) {
        let message =
            "The pattern is longer than the horizon. In the spectrum, slots beyond it have no gap.";
        notices.push(Notice::new("slots-beyond-horizon", message));
    }
    let means = totals.iter().map(|(sum, count)| sum / f64::max(*count, 1.0)).collect();
    let phase = request.phase.unwrap_or_default();
    Ok(Spectrum {
        volumes: decompose(means, phase),
        slots: grid.slots,
        slot_periods: grid.slot_periods,
        phase,
        notices,
    })
}
