//! The models as ready settings, scaled to a workload.

use evenkeel_model::request::{Calendar, Costs, Family, Terms, Walsh};
use evenkeel_model::time::DAY;
use evenkeel_model::{PresetName, Request, Result, TimeAxis};
use evenkeel_pricing::read_horizon;

use crate::figures::{Figures, USUAL_CONTRACTS};

/// With times and more periods than this, calendar contracts are the better first answer.
const CALENDAR_FROM: usize = 256;
/// Data that covers this many days has seasons in it.
const SEASON_DAYS: i64 = 85;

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
        let family = Family::new(Calendar::default().seasons(has_seasons(axis)));
        (PresetName::Calendar, settings(1.0, vec![family]))
    });
    let is_long = calendar.is_some() && horizon.periods() > CALENDAR_FROM;
    let by_walsh = [
        (PresetName::BestFit, settings(1.0, vec![walsh(Terms::default())])),
        (PresetName::LeastCost, least_cost()),
        (PresetName::Inventory, least_cost().inventory(figures.inventory())),
        (PresetName::OneShot, settings(2.0, vec![walsh(figures.terms()), one_shot])),
        (PresetName::RampUp, settings(2.0, vec![walsh(figures.terms().ramp_periods(1))])),
    ];
    let all = calendar.into_iter().chain(by_walsh);
    Ok(Presets {
        opening: if is_long { PresetName::Calendar } else { PresetName::BestFit },
        presets: all.map(|(name, settings)| Preset { name, settings }).collect(),
    })
}

fn has_seasons(axis: &TimeAxis) -> bool {
    let covered = axis.end(axis.periods() - 1).duration_since(axis.starts()[0]);
    covered.as_secs() >= SEASON_DAYS * DAY
}
