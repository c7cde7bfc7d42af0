//! Workloads to try Evenkeel on. They are generated from fixed seeds, and none is real data.

use std::f64::consts::TAU;

use evenkeel_model::request::{Calendar, Costs, Family, Inventory, Terms, Walsh};
use evenkeel_model::{PresetName, Request, SampleName, TimeAxis};
use evenkeel_pricing::read_horizon;
use fastrand::Rng;
use jiff::SignedDuration;
use jiff::civil::{DateTime, date};

use crate::figures::USUAL_CONTRACTS;
use crate::signable::with_signable_calendar;

/// A generated workload, with settings that suit it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sample {
    /// Which sample.
    pub name: SampleName,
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
    let request = data.costs(costs(1.0, 1.0)).families([Family::new(Walsh::default())]);
    Sample { name: SampleName::Opening, preset: PresetName::BestFit, request }
}

fn electricity() -> Sample {
    let (mut weather, mut chance) = (Drift::new(11, 0.97), Drift::new(12, 0.0));
    let data = generate("MW", 4 * 7 * 24, 1, |start| {
        town_demand(start) * (1.0 + 0.02 * weather.next()) + 8.0 * chance.next()
    });
    let horizon = read_horizon(&data).expect("the generated data is valid");
    let axis = data.times.clone().expect("the generated data has times");
    let request = with_signable_calendar(data, &horizon, &axis);
    Sample { name: SampleName::Electricity, preset: PresetName::Calendar, request }
}

fn haulage() -> Sample {
    const BY_WEEKDAY: [f64; 7] = [52.0, 43.0, 41.0, 45.0, 57.0, 24.0, 11.0];
    let mut trade = Drift::new(21, 0.4);
    let data = generate("trucks", 26 * 7, 24, |start| {
        let month_end = if start.day() >= 22 { 1.18 } else { 1.0 };
        let spring = if matches!(start.month(), 4 | 5) { 1.15 } else { 1.0 };
        BY_WEEKDAY[weekday(start)] * month_end * spring * (1.0 + 0.05 * trade.next())
    });
    let terms = Terms::default().fixed_cost(6_000.0).min_volume(2.0).lot_size(1.0);
    let terms = terms.outsource_price(420.0).insource_price(120.0);
    let partners = Family::new(Calendar::default().seasons_in_data(true)).terms(terms);
    let request =
        data.target(42.0).costs(costs(260.0, 1_100.0)).offsetting(false).families([partners]);
    Sample { name: SampleName::Haulage, preset: PresetName::Calendar, request }
}

fn plant() -> Sample {
    let mut orders = Drift::new(31, 0.3);
    let data = generate("pallets", 32, 7 * 24, |start| {
        let week = f64::from(start.iso_week_date().week() - 2);
        let summer = 170.0 * bump(week, 20.0, 5.0);
        let promotion = 85.0 * (TAU * (week - 2.5) / 4.0).cos();
        730.0 + summer + promotion + 35.0 * orders.next()
    });
    let terms = Terms::default().fixed_cost(2_000.0).min_volume(20.0).lot_size(5.0);
    let request = data
        .target(780.0)
        .costs(costs(20.0, 40.0))
        .families([Family::new(Walsh::default()).terms(terms)])
        .inventory(Inventory::new(150.0).holding_cost(5.0));
    Sample { name: SampleName::Plant, preset: PresetName::Inventory, request }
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
    let workload: Vec<f64> = starts.clone().map(|start| work(start).round()).collect();
    let times = TimeAxis::new(starts.collect());
    Request::new(workload).times(times).unit(unit).max_contracts(USUAL_CONTRACTS)
}

fn costs(idle: f64, unmet: f64) -> Costs {
    Costs::default().idle(idle).unmet(unmet)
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
