use evenkeel::model::request::Solver;
use evenkeel::model::{Draft, PresetName, Request, TimeAxis};
use evenkeel::planner;
use fastrand::Rng;
use jiff::ToSpan;
use jiff::civil::DateTime;
use serde_json::{Value, json};

use super::signable::{opening, signable_plan};
use crate::{clock, hours, swinging};

fn weekday(time: &DateTime) -> i8 {
    time.weekday().to_monday_zero_offset()
}

fn minute(time: &DateTime) -> i32 {
    i32::from(time.hour()) * 60 + i32::from(time.minute())
}

fn opening_of(times: &[DateTime], work: impl FnMut(&DateTime) -> f64) -> Request {
    opening(times.iter().map(work).collect(), TimeAxis::new(times.to_vec()))
}

fn family(request: &Request) -> Value {
    json!(Draft::from(request.clone()).families.unwrap()[0])
}

fn family_for(times: &[DateTime]) -> Value {
    family(&opening_of(times, |time| minute(time).into()))
}

fn ids(request: &Request) -> Vec<String> {
    signable_plan(request).contracts.iter().map(|contract| contract.id.to_string()).collect()
}

#[test]
fn any_hours_days_length_and_size_of_data_open_on_a_plan_to_sign() {
    let mut helped = 0;
    for seed in 0..150 {
        let random = &mut Rng::with_seed(seed);
        let step = [5, 15, 30, 60, 120, 480, 1_440, 10_080][random.usize(..8)];
        let first =
            jiff::civil::date(2025, 1, 1).at(0, 0, 0, 0) + (step * random.i32(0..400)).minutes();
        let mut times = clock(&first.to_string(), step.minutes(), random.usize(40..600));
        let (days, opens, length) =
            (random.u8(1..128), 30 * random.i32(0..48), 60 * random.i32(4..20));
        if step <= 1_440 && random.bool() {
            times.retain(|time| days >> weekday(time) & 1 == 1);
        }
        if step <= 60 && random.bool() {
            times.retain(|time| (minute(time) - opens).rem_euclid(1_440) < length);
        }
        if times.len() < 20 {
            continue;
        }
        let size = 10_f64.powf(random.f64() * 12.0 - 5.0);
        let request = opening_of(&times, |time| {
            let by_the_clock =
                f64::from(minute(time)) / 200.0 + f64::from(weekday(time) + time.month());
            size * (by_the_clock + random.f64())
        });
        eprintln!("seed {seed}: {}", family(&request));
        helped += usize::from(signable_plan(&request).saving_share.unwrap() > 0.3);
    }
    assert!(helped > 100, "{helped}");
}

#[test]
fn the_shortest_and_oddest_data_can_still_be_planned() {
    for step in [1.second(), 7.minutes(), 45.minutes(), 20.hours(), 3.days(), 3.months(), 1.year()]
    {
        for (first, count) in [("2025-03-09T23:50", 1), ("2025-03-09T23:50", 3), ("2025-03-03", 30)]
        {
            let times = clock(first, step, count);
            let plan = planner::plan(&opening(swinging(count, 1), TimeAxis::new(times)));
            assert!(plan.is_ok(), "{count} of {step} from {first}: {plan:?}");
        }
    }
}

#[test]
fn a_shop_gets_its_own_days_and_half_hours_but_not_its_one_sunday() {
    let mut times = clock("2025-03-03", 30.minutes(), 8 * 7 * 48);
    times.retain(|time| {
        (weekday(time) < 6 || time.day() == 9) && (510..1_050).contains(&minute(time))
    });
    let request = opening_of(&times, |time| if minute(time) < 720 { 30.0 } else { 10.0 });
    let open =
        json!([{ "days": ["mon", "tue", "wed", "thu", "fri", "sat"], "from": 8.5, "to": 17.5 }]);
    assert_eq!(family(&request)["open"], open);
    let ids = ids(&request.max_contracts(2));
    assert_eq!(ids, ["calendar:mon-sat:0830-1200", "calendar:mon-sat:1200-1730"]);
}

#[test]
fn a_night_shift_is_one_window() {
    let mut times = hours("2025-03-03T22:00", 14 * 24 - 22);
    times.retain(|&time| weekday(&(time - 6.hours())) < 5 && !(6..22).contains(&time.hour()));
    let request = opening_of(&times, |_| 12.0).target(0.0).max_contracts(1);
    assert_eq!(ids(&request), ["calendar:mon-fri:22-06"]);
}

#[test]
fn a_missing_hour_is_no_break_but_lunch_is() {
    let mut times = hours("2025-03-24", 168);
    times.retain(|time| (time.day(), time.hour()) != (30, 2));
    assert_eq!(family_for(&times)["open"], Value::Null);
    times.retain(|time| (9..17).contains(&time.hour()) && time.hour() != 12);
    let open = &family_for(&times)["open"];
    assert_eq!([&open[0]["to"], &open[1]["from"]], [12.0, 13.0]);
}

#[test]
fn seasons_need_enough_months_and_stay_within_them() {
    let has_seasons = |times: Vec<DateTime>| family_for(&times)["seasons"] == true;
    assert!(!has_seasons(hours("2025-01-01", 120 * 24)) && has_seasons(hours("2025-01-01", 8_760)));
    assert!(!has_seasons(clock("2025-01-25", 1.day(), 70)));
    // August to June would fit March to October with one contract.
    let days = clock("2025-03-01", 1.day(), 245);
    let request = opening_of(&days, |day| if day.month() == 7 { 0.0 } else { 50.0 }).target(0.0);
    let request = request.solver(Solver::default().time_limit(120.0));
    assert_eq!(signable_plan(&request.max_contracts(2)).cost.total, 0.0);
}

#[test]
fn the_lot_suits_the_size_of_the_work() {
    let times = hours("2025-03-03", 2_016);
    let terms = |day: f64, night: f64, spike: f64| {
        let mut workload: Vec<f64> =
            times.iter().map(|it| if it.hour() < 12 { night } else { day }).collect();
        workload[100] += spike;
        let request = opening(workload, TimeAxis::new(times.clone()));
        (family(&request)["lotSize"].as_f64(), family(&request)["maxVolume"].as_f64())
    };
    assert_eq!(terms(9_000.0, 6_000.0, 0.0), (Some(20.0), None));
    assert_eq!(terms(0.9, 0.6, 0.0), (Some(0.002), None));
    // Whole agents, unless that would leave nothing to sign.
    assert_eq!(terms(12.0, 5.0, 0.0), (Some(1.0), None));
    assert_eq!(terms(1.0, 0.0, 0.0), (Some(0.01), None));
    // A meter's glitch does not coarsen the lot.
    assert_eq!(terms(300.0, 200.0, 99_999.0), (Some(1.0), Some(1_000.0)));
    assert_eq!(terms(5.0, 5.0, 0.0), (None, None));
}

#[test]
fn the_calendar_samples_are_fit_to_sign() {
    let samples = planner::samples().into_iter().filter(|it| it.preset == PresetName::Calendar);
    let saves = |mut sample: planner::Sample| {
        sample.request.solver.get_or_insert_default().time_limit = Some(0.0);
        signable_plan(&sample.request).saving_share.unwrap() > 0.4
    };
    assert_eq!(samples.map(saves).collect::<Vec<_>>(), [true, true]);
}
