//! The models as ready settings, scaled to a workload.

use evenkeel_model::request::{Costs, Family, Terms, Walsh};
use evenkeel_model::{PresetName, Request, Result};
use evenkeel_pricing::read_horizon;

use crate::figures::{Figures, USUAL_CONTRACTS};
use crate::signable::with_signable_calendar;

/// A model's settings for one workload.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Preset {
    /// Which model.
    pub name: PresetName,
    /// A request without the data.
    pub settings: Request,
}

/// The models that suit a workload.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Presets {
    /// The one to show first.
    pub opening: PresetName,
    /// All of them.
    pub presets: Vec<Preset>,
}

impl Presets {
    /// The settings of the model to show first.
    pub fn opening_settings(&self) -> Request {
        let opening = self.presets.iter().find(|preset| preset.name == self.opening);
        opening.map(|preset| preset.settings.clone()).unwrap_or_default()
    }
}

/// Settings for each model, scaled to the request's workload, times and target.
pub fn presets(request: &Request) -> Result<Presets> {
    let horizon = read_horizon(request)?;
    let figures = Figures::of(&horizon);
    let settings = |unmet: f64, families: Vec<Family>| {
        let costs = Costs::default().idle(1.0).unmet(unmet);
        Request::default().costs(costs).max_contracts(USUAL_CONTRACTS).families(families)
    };
    let walsh = |terms: Terms| Family::new(Walsh::default()).terms(terms);
    let least_cost = || settings(2.0, vec![walsh(figures.terms())]);
    let one_shot = Family::new(figures.one_shot()).terms(figures.terms().max_contracts(1));

    let calendar = request.dated_times().map(|axis| {
        let settings = Request::default().max_contracts(USUAL_CONTRACTS);
        (PresetName::Calendar, with_signable_calendar(settings, &horizon, axis))
    });
    let opening = if calendar.is_some() { PresetName::Calendar } else { PresetName::BestFit };
    let by_walsh = [
        (PresetName::BestFit, settings(1.0, vec![walsh(Terms::default())])),
        (PresetName::LeastCost, least_cost()),
        (PresetName::Inventory, least_cost().inventory(figures.inventory())),
        (PresetName::OneShot, settings(2.0, vec![walsh(figures.terms()), one_shot])),
        (PresetName::RampUp, settings(2.0, vec![walsh(figures.terms().ramp_periods(1))])),
    ];
    let all = calendar.into_iter().chain(by_walsh);
    Ok(Presets {
        opening,
        presets: all.map(|(name, settings)| Preset { name, settings }).collect(),
    })
}
