//! Workloads to try Evenkeel on. They are generated from fixed seeds, and none is real data.

use std::f64::consts::TAU;

use fastrand::Rng;
use jiff::SignedDuration;
use jiff::civil::{DateTime, date};
use serde::Serialize;

use crate::PresetName;
use crate::request::{Costs, Family, FamilyKind, Inventory, Request};

/// A generated workload, with settings that suit it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Sample {
    /// `opening`, `electricity`, `haulage` or `plant`.
    pub name: String,
    /// Its name for people.
    pub title: String,
    /// What it shows, in a sentence or two.
    pub summary: String,
    /// The model that its settings come nearest to.
    pub preset: PresetName,
    /// The data and the settings, ready to plan.
    pub request: Request,
}

/// All the samples, the shortest first.
pub fn samples() -> Vec<Sample> {
    vec![opening(), electricity(), haulage(), plant()]
}

fn opening() -> Sample {
    let mut weather = Drift::new(7, 0.5);
    let data = generate("MW", 32, 3, |start| {
        let block = (0..3).map(|hour| town_demand(start + SignedDuration::from_hours(hour)));
        block.sum::<f64>() / 3.0 + 28.0 * weather.next()
    });
    Sample {
        name: "opening".into(),
        title: "Four days of electricity".into(),
        summary: "Generated data: a town's demand in 32 periods of three hours.".into(),
        preset: PresetName::BestFit,
        request: Request {
            costs: costs(1.0, 1.0),
            max_contracts: Some(6),
            families: Some(vec![Family::of(FamilyKind::Walsh)]),
            ..data
        },
    }
}

fn electricity() -> Sample {
    let (mut weather, mut chance) = (Drift::new(11, 0.97), Drift::new(12, 0.0));
    let data = generate("MW", 4 * 7 * 24, 1, |start| {
        town_demand(start) * (1.0 + 0.02 * weather.next()) + 8.0 * chance.next()
    });
    Sample {
        name: "electricity".into(),
        title: "Electricity".into(),
        summary: "Generated data: four winter weeks of a town's demand by the hour, with morning \
                  and evening peaks and quieter weekends."
            .into(),
        preset: PresetName::Calendar,
        request: Request {
            costs: costs(1.0, 1.0),
            max_contracts: Some(6),
            families: Some(vec![Family::of(FamilyKind::Calendar)]),
            ..data
        },
    }
}

fn haulage() -> Sample {
    const BY_WEEKDAY: [f64; 7] = [52.0, 43.0, 41.0, 45.0, 57.0, 24.0, 11.0];
    let mut trade = Drift::new(21, 0.4);
    let data = generate("trucks", 26 * 7, 24, |start| {
        let month_end = if start.day() >= 22 { 1.18 } else { 1.0 };
        let spring = if matches!(start.month(), 4 | 5) { 1.15 } else { 1.0 };
        BY_WEEKDAY[weekday(start)] * month_end * spring * (1.0 + 0.05 * trade.next())
    });
    let partners = Family {
        fixed_cost: Some(6_000.0.into()),
        min_volume: Some(2.0),
        lot_size: Some(1.0),
        outsource_price: Some(420.0),
        insource_price: Some(120.0),
        ..Family::of(FamilyKind::Calendar)
    };
    Sample {
        name: "haulage".into(),
        title: "Haulage".into(),
        summary: "Generated data: the trucks that a haulier with a fleet of 42 needs each day for \
                  half a year. Partners hire and lend whole trucks, at a price."
            .into(),
        preset: PresetName::Calendar,
        request: Request {
            target: Some(42.0.into()),
            costs: costs(260.0, 1_100.0),
            max_contracts: Some(6),
            families: Some(vec![partners]),
            ..data
        },
    }
}

fn plant() -> Sample {
    let mut orders = Drift::new(31, 0.3);
    let data = generate("pallets", 32, 7 * 24, |start| {
        let week = f64::from(start.iso_week_date().week() - 2);
        let summer = 170.0 * bump(week, 20.0, 5.0);
        let promotion = 85.0 * (TAU * (week - 2.5) / 4.0).cos();
        730.0 + summer + promotion + 35.0 * orders.next()
    });
    let partners = Family {
        fixed_cost: Some(2_000.0.into()),
        min_volume: Some(20.0),
        lot_size: Some(5.0),
        ..Family::of(FamilyKind::Walsh)
    };
    Sample {
        name: "plant".into(),
        title: "A plant with inventory".into(),
        summary: "Generated data: 32 weeks of orders at a plant that makes 780 pallets a week and \
                  can store 150, with a summer season and a promotion every four weeks."
            .into(),
        preset: PresetName::Inventory,
        request: Request {
            target: Some(780.0.into()),
            costs: costs(20.0, 40.0),
            max_contracts: Some(6),
            families: Some(vec![partners]),
            inventory: Some(Inventory {
                capacity: 150.0,
                holding_cost: Some(5.0),
                ..Inventory::default()
            }),
            ..data
        },
    }
}

/// Whole amounts of work in periods of `hours`, from a Monday in January.
fn generate(
    unit: &str,
    periods: i64,
    hours: i64,
    mut work: impl FnMut(DateTime) -> f64,
) -> Request {
    let first = date(2025, 1, 6).at(0, 0, 0, 0);
    let starts = (0..periods).map(|period| first + SignedDuration::from_hours(period * hours));
    Request {
        workload: Some(starts.clone().map(|start| work(start).round()).collect()),
        times: Some(starts.map(|start| start.to_string()).collect()),
        unit: Some(unit.into()),
        ..Request::default()
    }
}

fn costs(idle: f64, unmet: f64) -> Option<Costs> {
    Some(Costs { idle: Some(idle.into()), unmet: Some(unmet.into()) })
}

/// In MW: a night trough, offices by day on weekdays, and peaks at breakfast and supper.
fn town_demand(start: DateTime) -> f64 {
    let hour = f64::from(start.hour()) + 0.5;
    let (offices, breakfast) = if weekday(start) < 5 { (210.0, 8.0) } else { (70.0, 10.0) };
    760.0 - 130.0 * bump(hour, 3.5, 2.4)
        + offices * bump(hour, 12.5, 4.0)
        + 130.0 * bump(hour, breakfast, 1.4)
        + 330.0 * bump(hour, 18.7, 2.0)
}

/// From 0 for Monday.
fn weekday(time: DateTime) -> usize {
    time.weekday().to_monday_zero_offset() as usize
}

/// A bell that is 1 at `centre`.
fn bump(x: f64, centre: f64, width: f64) -> f64 {
    (-0.5 * ((x - centre) / width).powi(2)).exp()
}

/// Noise of about unit size, of which each value keeps the share `memory` of the last.
struct Drift {
    random: Rng,
    memory: f64,
    last: f64,
}

impl Drift {
    fn new(seed: u64, memory: f64) -> Self {
        Self { random: Rng::with_seed(seed), memory, last: 0.0 }
    }

    fn next(&mut self) -> f64 {
        let shock = 2.0 * ((0..3).map(|_| self.random.f64()).sum::<f64>() - 1.5);
        self.last = self.memory * self.last + (1.0 - self.memory.powi(2)).sqrt() * shock;
        self.last
    }
}
