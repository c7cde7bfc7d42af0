//! What must hold of any opening plan.

use std::collections::BTreeSet;

use evenkeel::model::calendar::{Season, Window};
use evenkeel::model::request::Solver;
use evenkeel::model::time::DAY;
use evenkeel::model::{OfferKey, Plan, PresetName, Request, TimeAxis};
use evenkeel::planner;

/// The opening settings on this data. With no time to search, its plan takes a fixed amount of work.
pub fn opening(workload: Vec<f64>, axis: TimeAxis) -> Request {
    let data = Request::new(workload).times(axis);
    let presets = planner::presets(&data).unwrap();
    assert_eq!(presets.opening, PresetName::Calendar);
    let mut request = presets.opening_settings().solver(Solver::default().time_limit(0.0));
    (request.workload, request.times) = (data.workload, data.times);
    request
}

pub fn has_notice(plan: &Plan, code: &str) -> bool {
    plan.notices.iter().any(|notice| notice.code() == code)
}

/// The request's plan, once it has been found fit to sign.
#[track_caller]
pub fn signable_plan(request: &Request) -> Plan {
    let (plan, axis) = (planner::plan(request).unwrap(), request.times.as_ref().unwrap());
    let mut has_minute = vec![false; 7 * 1_440];
    for (start, seconds) in axis.starts().iter().zip(axis.lengths()) {
        let day = start.weekday().to_monday_zero_offset() as usize;
        let first = day * 1_440 + start.hour() as usize * 60 + start.minute() as usize;
        (first..first + *seconds as usize / 60).for_each(|at| has_minute[at % (7 * 1_440)] = true);
    }
    let months: BTreeSet<usize> = axis.starts().iter().map(|at| at.month() as usize - 1).collect();
    for contract in &plan.contracts {
        let (id, volume) = (&contract.id, contract.volume);
        let OfferKey::Calendar { days, window, season, .. } = id.key else { panic!("{id}") };
        let rounded: f64 = format!("{volume:.2e}").parse().unwrap();
        assert!((rounded - volume).abs() <= 1e-12 * volume.abs(), "{id} at {volume}");
        assert!(
            if axis.finer_than(DAY) {
                window.minutes() <= 16 * 60
            } else {
                window == Window::ALL_DAY
            },
            "{id}"
        );
        for day in days.days() {
            let is_in_data = |minute: u16| {
                has_minute[(day as usize * 1_440 + usize::from(minute)) % (7 * 1_440)]
            };
            assert!((window.opens()..window.closes()).all(is_in_data), "{id}");
        }
        assert!(
            season == Season::ALL_YEAR || season.months().all(|it| months.contains(&it)),
            "{id}"
        );
    }
    assert_eq!(plan.offsetting.periods, 0);
    for code in ["default-max-volume", "cheaper-past-default-max-volume", "family-closed"] {
        assert!(!has_notice(&plan, code), "{code}");
    }
    plan
}
