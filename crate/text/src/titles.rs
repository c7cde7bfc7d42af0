//! What the models, the samples and the scenarios are called.

use evenkeel_model::request::Cut;
use evenkeel_model::{PresetName, SampleName};
use jiff::civil::Date;

use crate::forms::DateStyle;
use crate::wording::Wording;

/// A name for people, and what the thing is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Title {
    pub title: &'static str,
    pub summary: &'static str,
}

impl Wording {
    /// A model's title and summary.
    pub fn preset(&self, name: PresetName) -> Title {
        let (title, summary) = match name {
            PresetName::Calendar => {
                ("Calendar", "Contracts by day and hour, in round volumes, as partners quote them.")
            }
            PresetName::BestFit => {
                ("Best fit", "The few on-and-off rhythms that follow the workload most closely.")
            }
            PresetName::LeastCost => (
                "Least cost",
                "Each contract has a fixed cost, and unmet work costs more than idle time.",
            ),
            PresetName::Inventory => {
                ("Inventory", "Least cost, with a store for work that is done early.")
            }
            PresetName::OneShot => {
                ("One-shots", "Least cost, with single short contracts for the odd peak.")
            }
            PresetName::RampUp => {
                ("Ramp-up", "Least cost, with partners who need time to reach their volume.")
            }
            _ => ("Model", ""),
        };
        Title { title, summary }
    }

    /// A sample's title and summary.
    pub fn sample(&self, name: SampleName) -> Title {
        let (title, summary) = match name {
            SampleName::Opening => (
                "Four days of electricity",
                "Generated data: a town's demand in 32 periods of three hours.",
            ),
            SampleName::Electricity => (
                "Electricity",
                "Generated data: four winter weeks of a town's demand by the hour, with morning \
                 and evening peaks and quieter weekends.",
            ),
            SampleName::Haulage => (
                "Haulage",
                "Generated data: the trucks that a haulier with a fleet of 42 needs each day for \
                 half a year. Partners hire and lend whole trucks, at a price.",
            ),
            SampleName::Plant => (
                "A plant with inventory",
                "Generated data: 32 weeks of orders at a plant that makes 780 pallets a week and \
                 can store 150, with a summer season and a promotion every four weeks.",
            ),
            _ => ("Sample", "Generated data."),
        };
        Title { title, summary }
    }

    /// The name of a plan's scenario at `index`: the one that it was given, or else its number.
    pub fn scenario(&self, name: Option<&str>, index: usize) -> String {
        name.map_or_else(|| format!("Scenario {}", index + 1), str::to_owned)
    }

    /// The name of a week or a year of history, which starts on `first_day`.
    pub fn cut(&self, by: Cut, first_day: Date) -> String {
        if by == Cut::Week {
            format!("Week from {}", self.date(first_day, DateStyle::Full))
        } else {
            first_day.year().to_string()
        }
    }
}
