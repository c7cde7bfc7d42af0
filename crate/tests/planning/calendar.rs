use jiff::ToSpan;
use serde_json::json;

use super::*;

fn weekday(time: &DateTime) -> i8 {
    time.weekday().to_monday_zero_offset()
}

/// A request whose workload is 420 MW over its target whenever `is_busy` holds.
fn busy_when(times: &[DateTime], family: Value, is_busy: impl Fn(&DateTime) -> bool) -> Value {
    let workload: Vec<f64> =
        times.iter().map(|time| if is_busy(time) { 420.0 } else { 0.0 }).collect();
    json!({ "workload": workload, "times": texts(times), "target": 0, "unit": "MW", "maxContracts": 1, "families": [family] })
}

#[track_caller]
fn assert_finds(
    times: &[DateTime],
    options: Value,
    is_busy: impl Fn(&DateTime) -> bool,
    when: &str,
) {
    let asked = busy_when(times, with(&json!({ "kind": "calendar" }), options), is_busy);
    let plan = optimal(asked.clone());
    assert_eq!(
        (plan.cost.total, lines(&plan)),
        (0.0, vec![&format!("Outsource 420 MW, {when}")[..]])
    );
    assert_eq!(
        evenkeel::evaluate(&request(asked), &signings(&plan)).unwrap().contracts,
        plan.contracts
    );
}

#[test]
fn an_evening_peak_gets_an_evening_contract() {
    let evenings = |time: &DateTime| weekday(time) < 5 && (17..21).contains(&time.hour());
    let times = clock("2025-03-03", 30.minutes(), 14 * 48);
    assert_finds(&times, json!({}), evenings, "Monday to Friday, 17:00 to 21:00");
}

#[test]
fn a_night_belongs_to_the_day_on_which_it_opens_even_before_the_data_starts() {
    let nights = |time: &DateTime| matches!((weekday(time), time.hour()), (6, 22..) | (0, ..6));
    assert_finds(
        &hours("2025-03-03", 336),
        json!({}),
        nights,
        "Sundays, 22:00 to 06:00 the next day",
    );
}

#[test]
fn a_contract_follows_the_local_clock_when_it_changes() {
    let mut times = hours("2025-10-20", 336);
    times.insert(6 * 24 + 2, times[6 * 24 + 2]);
    assert_finds(
        &times,
        json!({}),
        |time| (2..5).contains(&time.hour()),
        "every day, 02:00 to 05:00",
    );
    times.retain(|time| time.to_string() != "2025-10-26T02:00:00");
    assert_finds(
        &times,
        json!({}),
        |time| (2..5).contains(&time.hour()),
        "every day, 02:00 to 05:00",
    );
}

#[test]
fn data_with_opening_hours_gets_no_contract_for_hours_that_it_lacks() {
    let mut times = hours("2025-03-03", 336);
    times.retain(|time| weekday(time) < 5 && (7..21).contains(&time.hour()));
    assert_finds(&times, json!({}), |time| time.hour() < 10, "Monday to Friday, 07:00 to 10:00");
}

#[test]
fn holidays_go_with_the_weekend() {
    let (times, holidays) = (hours("2025-12-15", 504), json!({ "holidays": ["2025-12-25"] }));
    let works = |time: &DateTime| weekday(time) < 5 && time.day() != 25;
    assert_finds(&times, holidays.clone(), works, "Monday to Friday except holidays, all day");
    assert_finds(
        &times,
        holidays,
        |time| !works(time),
        "Saturday and Sunday, and on holidays, all day",
    );
}

#[test]
fn wider_offers_find_fortnights_weeks_of_the_month_and_seasons() {
    let (year, coarse) = (hours("2025-01-01", 8760), json!({ "hourGrid": 12 }));
    let odd_fridays = |time: &DateTime| weekday(time) == 4 && time.day_of_year() % 14 == 10;
    let when = "Fridays, all day, every other week from Monday 6 January 2025";
    assert_finds(&year, with(&coarse, json!({ "alternateWeeks": true })), odd_fridays, when);
    let when = "every day, all day, on days 8 to 14 of each month";
    assert_finds(
        &year,
        with(&coarse, json!({ "weekOfMonth": true })),
        |time| (8..15).contains(&time.day()),
        when,
    );
    let winter = |time: &DateTime| !(3..11).contains(&time.month()) && time.hour() >= 12;
    assert_finds(
        &year,
        with(&coarse, json!({ "seasons": true })),
        winter,
        "every day, 12:00 to 24:00, November to February",
    );
}

#[test]
fn daily_weekly_monthly_and_shift_data_get_patterns_that_suit_them() {
    let (days, none) = (clock("2025-01-01", 1.day(), 365), json!({}));
    assert_finds(&days, none.clone(), |time| weekday(time) == 1, "Tuesdays");
    let weeks = clock("2025-01-06", 1.week(), 104);
    let when = "in the week that starts within days 1 to 7 of each month";
    assert_finds(&weeks, none.clone(), |time| time.day() <= 7, when);
    let summer = |time: &DateTime| (7..10).contains(&time.month());
    assert_finds(&clock("2020-01-01", 1.month(), 60), none.clone(), summer, "July to September");
    assert_finds(&clock("2020-01-01", 3.months(), 20), none.clone(), summer, "July to September");
    let shifts = clock("2025-03-03T06:00", 8.hours(), 42);
    assert_finds(&shifts, none, |time| time.hour() == 14, "every day, 14:00 to 22:00");
}

#[test]
fn narrowing_withdraws_short_and_off_grid_windows() {
    let offers = |options: Value, id: &str| {
        let family = with(&json!({ "kind": "calendar" }), options);
        evenkeel::describe_offer(
            &request(busy_when(&hours("2025-03-03", 48), family, |_| true)),
            id,
        )
        .is_ok()
    };
    assert!(offers(json!({ "minHours": 4 }), "calendar:daily:17-21"));
    assert!(!offers(json!({ "minHours": 5 }), "calendar:daily:17-21"));
    assert!(!offers(json!({ "hourGrid": 2 }), "calendar:daily:17-21"));
}

#[test]
fn the_default_family_offers_5530_contracts() {
    let asked = busy_when(&hours("2025-03-03", 168), json!({ "kind": "calendar" }), |_| true);
    let model = evenkeel::export_model(&request(asked), evenkeel::ModelFormat::Lp).unwrap();
    assert_eq!(model.matches(" = calendar:").count(), 5_530);
}

#[test]
fn blocks_and_a_partners_own_hours_are_offers_too() {
    let times = hours("2025-03-03", 168);
    let is_peak = |time: &DateTime| weekday(time) < 5 && (8..20).contains(&time.hour());
    let off_peak =
        optimal(busy_when(&times, json!({ "kind": "custom", "block": "offPeak" }), |time| {
            !is_peak(time)
        }));
    assert_eq!(
        lines(&off_peak),
        ["Outsource 420 MW, at all times outside Monday to Friday, 08:00 to 20:00 (Off-peak)"]
    );
    let family = json!({ "kind": "custom", "name": "Cover", "hours": { "days": ["tue", "thu"], "from": 9, "to": 12 } });
    let own = optimal(busy_when(&times, family, |time| {
        matches!((weekday(time), time.hour()), (1 | 3, 9..12))
    }));
    assert_eq!(lines(&own), ["Outsource 420 MW, Tuesday and Thursday, 09:00 to 12:00 (Cover)"]);
    assert_eq!((off_peak.cost.total, own.cost.total), (0.0, 0.0));
}
