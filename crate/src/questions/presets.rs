//! The models as ready settings, scaled to a workload.

use serde::{Deserialize, Serialize};

use crate::Result;
use crate::problem::Horizon;
use crate::request::{Costs, Family, FamilyKind, Inventory, Request};
use crate::timeline::{DAY, Timeline};

/// With times and more periods than this, calendar contracts are the better first answer.
const CALENDAR_FROM: usize = 256;
/// Data that covers this many days has seasons in it.
const SEASON_DAYS: i64 = 85;
/// About as many contracts as a planner cares to negotiate.
pub(super) const CONTRACTS: usize = 6;

/// A model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum PresetName {
    Calendar,
    BestFit,
    LeastCost,
    Inventory,
    OneShot,
    RampUp,
}

/// A model's settings for one workload.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Preset {
    /// Which model.
    pub name: PresetName,
    /// Its name for people.
    pub title: String,
    /// What it is for, in one line.
    pub summary: String,
    /// A request without the data.
    pub settings: Request,
}

/// The models that suit a workload.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Presets {
    /// The one to show first.
    pub opening: PresetName,
    /// All of them.
    pub presets: Vec<Preset>,
}

impl PresetName {
    pub(super) fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Calendar => {
                ("Calendar", "Contracts by day of the week and hour, as partners quote them.")
            }
            Self::BestFit => {
                ("Best fit", "The few on-and-off rhythms that follow the workload most closely.")
            }
            Self::LeastCost => (
                "Least cost",
                "Each contract has a fixed cost, and unmet work costs more than idle time.",
            ),
            Self::Inventory => {
                ("Inventory", "Least cost, with a store for work that is done early.")
            }
            Self::OneShot => {
                ("One-shots", "Least cost, with single short contracts for the odd peak.")
            }
            Self::RampUp => {
                ("Ramp-up", "Least cost, with partners who need time to reach their volume.")
            }
        }
    }
}

/// Round figures in proportion to a workload.
pub(super) struct Figures {
    periods: usize,
    mean_gap: f64,
}

impl Figures {
    pub fn of(horizon: &Horizon) -> Self {
        let total = |each: &crate::problem::Scenario| {
            each.weight * horizon.gaps(each).map(f64::abs).sum::<f64>()
        };
        let periods = horizon.periods();
        Self {
            periods,
            mean_gap: horizon.scenarios.iter().map(total).sum::<f64>() / periods as f64,
        }
    }

    /// This share of the mean gap, to two digits.
    fn round(&self, share: f64) -> f64 {
        format!("{:.1e}", self.mean_gap * share).parse().unwrap_or(0.0)
    }

    /// A contract must remove this share of all the imbalance to pay for itself.
    pub fn walsh(&self) -> Family {
        let fixed_cost = Some(self.round(0.04 * self.periods as f64).into());
        Family { fixed_cost, min_volume: Some(self.round(0.25)), ..Family::of(FamilyKind::Walsh) }
    }

    pub fn one_shot(&self) -> Family {
        // Lengths in proportion to the horizon, but few enough to stay within the limit on offers.
        let shortest = (self.periods / 64).max(1);
        let longest =
            (self.periods / 16).max(shortest).min(shortest + 1_000_000 / self.periods.max(20_000));
        Family {
            kind: FamilyKind::OneShot,
            min_periods: Some(shortest),
            max_periods: Some(longest),
            ..self.walsh()
        }
    }

    pub fn inventory(&self) -> Inventory {
        Inventory { capacity: self.round(0.5), holding_cost: Some(0.5), ..Inventory::default() }
    }
}

/// Settings for each model, scaled to the request's workload, times and target.
pub fn presets(request: &Request) -> Result<Presets> {
    let horizon = Horizon::read(
        request.workload.as_deref(),
        request.scenarios.as_deref(),
        request.target.as_ref(),
    )?;
    let timeline = Timeline::read(request.times.as_deref(), horizon.periods())?;
    let figures = Figures::of(&horizon);
    let settings = |unmet: f64, families: Vec<Family>| Request {
        costs: Some(Costs { idle: Some(1.0.into()), unmet: Some(unmet.into()) }),
        max_contracts: Some(CONTRACTS),
        families: Some(families),
        ..Request::default()
    };
    let calendar = timeline.as_ref().map(|timeline| {
        let covered =
            timeline.end(horizon.periods() - 1).duration_since(timeline.starts[0]).as_secs();
        let family = Family {
            seasons: Some(covered >= SEASON_DAYS * DAY),
            ..Family::of(FamilyKind::Calendar)
        };
        (PresetName::Calendar, settings(1.0, vec![family]))
    });
    let walsh = [
        (PresetName::BestFit, settings(1.0, vec![Family::of(FamilyKind::Walsh)])),
        (PresetName::LeastCost, settings(2.0, vec![figures.walsh()])),
        (
            PresetName::Inventory,
            Request {
                inventory: Some(figures.inventory()),
                ..settings(2.0, vec![figures.walsh()])
            },
        ),
        (
            PresetName::OneShot,
            settings(
                2.0,
                vec![figures.walsh(), Family { max_contracts: Some(1), ..figures.one_shot() }],
            ),
        ),
        (
            PresetName::RampUp,
            settings(2.0, vec![Family { ramp_periods: Some(1), ..figures.walsh() }]),
        ),
    ];
    let is_long = calendar.is_some() && horizon.periods() > CALENDAR_FROM;
    let preset = |(name, settings): (PresetName, Request)| {
        let (title, summary) = name.words();
        Preset { name, title: title.to_owned(), summary: summary.to_owned(), settings }
    };
    Ok(Presets {
        opening: if is_long { PresetName::Calendar } else { PresetName::BestFit },
        presets: calendar.into_iter().chain(walsh).map(preset).collect(),
    })
}
