//! Shift terms as a planner meets them: in words, notices, back-tests and saved work.

use evenkeel::model::{ContractId, Draft, Plan, PlanRecord};
use evenkeel::planner::project::{Project, open_project, save_project};
use evenkeel::planner::{self, BacktestOptions};
use evenkeel::text::Wording;
use jiff::civil::DateTime;
use jiff::{Span, ToSpan};
use serde_json::{Value, json};

use super::by_the_rules::Shift;
use super::read;
use crate::{clock, texts, with};

/// 10 above the target from 07:30 to 15:00 on Mondays, Wednesdays and Fridays.
fn asked(times: &[DateTime], family: Value) -> Value {
    let busy = Shift { days: vec![0, 2, 4], opens: 450, length: 450 }.shares(times, &[]);
    let workload: Vec<f64> = busy.iter().map(|share| 10.0 * share).collect();
    json!({ "workload": workload, "times": texts(times), "target": 0, "maxContracts": 1, "families": [family], "solver": { "timeLimit": 120 } })
}

fn shifts() -> Value {
    json!({
        "kind": "calendar", "minuteGrid": 30, "minHours": 7, "maxHours": 7.5,
        "days": [["fri", "mon", "wed"], ["sat"]],
        "open": [{ "days": ["mon", "wed", "fri"], "from": 6.5, "to": 22 }],
    })
}

fn when(step: Span, family: Value, id: &str) -> Option<String> {
    let request = read(&asked(&clock("2025-03-03", step, 200), family)).unwrap();
    let offer = planner::describe_offer(&request, &ContractId::parse(id).unwrap()).ok()?;
    Some(Wording::default().schedule(&offer.schedule))
}

fn plan(step: Span, family: Value) -> Plan {
    planner::plan(&read(&asked(&clock("2025-03-03", step, 200), family)).unwrap()).unwrap()
}

fn codes(plan: &Plan) -> Vec<&str> {
    plan.notices.iter().map(|notice| notice.code()).collect()
}

#[test]
fn a_shift_of_seven_and_a_half_hours_is_found_back_tested_saved_and_stated() {
    let request = read(&asked(&clock("2025-03-03", 30.minutes(), 14 * 48), shifts())).unwrap();
    let plan = planner::plan(&request).unwrap();
    let line = Wording::default().contract(&plan.contracts[0], None);
    assert!(line.contains("Monday, Wednesday and Friday, 07:30 to 15:00"), "{line}");
    assert_eq!(plan.contracts[0].id.to_string(), "calendar:mon+wed+fri:0730-1500");

    let test = planner::backtest(&request, BacktestOptions::default()).unwrap();
    assert_eq!((test.later.cost.total, test.later.baseline), (0.0, 3.0 * 15.0 * 10.0));

    let mut project = Project::new("Depot", Draft::from(request.clone()));
    project.plan = Some(PlanRecord::from(&plan));
    let opened = open_project(save_project(&project).unwrap().as_bytes()).unwrap();
    assert_eq!((opened.request.read().unwrap(), opened.plan), (request.clone(), Some(plan)));

    let stated = evenkeel::sheets::assumptions(
        &request,
        project.plan.as_ref().unwrap(),
        &Wording::default(),
    )
    .unwrap();
    let terms = "at most 7.5 hours; on a grid of 30 minutes; days on offer: Monday, Wednesday and \
                 Friday / Saturdays; only within Monday, Wednesday and Friday, 06:30 to 22:00";
    assert!(format!("{stated:?}").contains(terms), "{stated:?}");
}

#[test]
fn a_night_runs_on_through_adjoining_opening_hours_and_into_monday() {
    let open = json!([{ "days": ["sat", "sun"], "from": 20 }, { "days": ["mon"], "to": 6 }]);
    let offers = |id| when(1.hour(), json!({ "kind": "calendar", "open": open }), id).is_some();
    assert!(offers("calendar:sun:22-06") && offers("calendar:sat-sun:20-24"));
    assert!(!offers("calendar:sun:22-07") && !offers("calendar:sat-sun:22-06"));
}

#[test]
fn a_lone_set_of_days_is_still_named() {
    let family = json!({ "kind": "calendar", "days": [["mon", "tue", "wed", "thu"]] });
    assert_eq!(when(1.day(), family, "calendar:mon-thu:00-24").unwrap(), "Monday to Thursday");
}

#[test]
fn an_offer_says_its_minutes_and_its_dates() {
    let words = |step, terms| {
        when(step, with(&json!({ "kind": "custom", "name": "A" }), terms), "custom:A").unwrap()
    };
    let hours = |from: f64, to: f64| json!({ "days": ["mon"], "from": from, "to": to });
    assert_eq!(
        words(5.minutes(), json!({ "hours": hours(16.333, 21.5), "lastDay": "2025-03-10" })),
        "Mondays, 16:20 to 21:30, up to and including Monday 10 March 2025 (A)"
    );
    assert_eq!(
        words(
            1.hour(),
            json!({ "hours": hours(22.0, 6.0), "firstDay": "2025-03-04", "lastDay": "2025-03-10" })
        ),
        "Mondays, 22:00 to 06:00 the next day, from the start of Tuesday 4 March 2025 to the end of Monday 10 March 2025 (A)"
    );
    assert_eq!(
        words(1.week(), json!({ "block": "base", "firstDay": "2025-03-05" })),
        "all the time, in the periods that start from Wednesday 5 March 2025 (A)"
    );
    assert_eq!(
        words(
            1.hour(),
            json!({ "shape": vec![1; 200], "firstDay": "2025-03-04", "lastDay": "2025-03-04" })
        ),
        "in 24 of the 200 periods, as the offer sets out, on Tuesday 4 March 2025 (A)"
    );
}

#[test]
fn a_window_that_splits_a_period_is_pointed_out() {
    let offer = json!({ "kind": "custom", "hours": { "days": ["mon"], "from": 7.5, "to": 15 } });
    assert_eq!(codes(&plan(1.hour(), offer.clone())), ["periods-straddle-hours"]);
    assert_eq!(codes(&plan(20.minutes(), shifts())), ["periods-straddle-hours"]);
    assert!(codes(&plan(30.minutes(), offer)).is_empty());
    // On hourly data, a calendar keeps to the whole hours.
    assert!(codes(&plan(1.hour(), shifts())).is_empty());
}

#[test]
fn a_family_that_the_data_leaves_nothing_is_closed() {
    let past = json!({ "kind": "custom", "block": "base", "lastDay": "2024-12-31" });
    let between_edges = json!({ "kind": "calendar", "minHours": 9, "maxHours": 15 });
    for family in [past, between_edges] {
        let plan = plan(8.hours(), family);
        assert_eq!((codes(&plan), plan.contracts.len()), (vec!["family-closed"], 0));
    }
}

#[test]
fn seasons_can_be_kept_to_the_months_of_the_data() {
    // 3 March to 18 September.
    let offers = |in_data: bool, months: &str| {
        let family = json!({ "kind": "calendar", "seasonsInData": in_data });
        when(1.day(), family, &format!("calendar:daily:00-24:{months}")).is_some()
    };
    assert!(offers(false, "aug-jun") && !offers(true, "aug-jun"));
    assert!(offers(true, "mar-jun") && offers(true, "aug-sep"));
}
