//! Ranges, merging, and columns that are read alongside.

use evenkeel_model::ErrorCode::{BadRequest, MissingValues};
use serde_json::{Value, json};

use crate::support::*;

const FILE: &str = "time,load,capacity,price
2025-03-30 00:00,10,20,1
2025-03-30 12:00,30,20,3
2025-03-31 00:00,50,40,5
2025-03-31 12:00,70,40,7
2025-04-01 00:00,90,60,9";

fn merging(into: &str, by: &str) -> Value {
    json!({ "merge": { "into": into, "by": by }, "targetColumn": "capacity", "priceColumns": ["price"], "extraColumns": ["load"] })
}

#[test]
fn a_range_keeps_its_last_day_whole() {
    let day = read_with(FILE, json!({ "from": "2025-03-31", "to": "2025-03-31" }));
    assert_eq!(day.values, [50.0, 70.0]);
    assert_eq!(day.reading.first_time.unwrap().to_string(), "2025-03-30T00:00:00");
    assert_eq!(
        read_with(FILE, json!({ "from": "2025-03-30T12:00", "to": "2025-03-31T00:00:00" })).values,
        [30.0, 50.0]
    );
}

#[test]
fn a_hole_outside_the_range_does_not_matter() {
    assert_eq!(
        read_with(FILE.replace(",30,", ",,"), json!({ "from": "2025-03-31" })).values,
        [50.0, 70.0, 90.0]
    );
}

#[test]
fn periods_merge_by_sum_or_mean_and_prices_always_by_mean() {
    let days = read_with(FILE, merging("day", "sum"));
    assert_eq!((&days.values, &days.columns["load"]), (&vec![40.0, 120.0, 90.0], &days.values));
    assert_eq!(
        (days.target.as_deref().unwrap(), &days.columns["price"][..]),
        (&[40.0, 80.0, 60.0][..], &[2.0, 6.0, 9.0][..])
    );
    assert_eq!(
        [days.time_axis.unwrap().step().message(), days.reading.step.unwrap().message()],
        ["1 day", "12 hours"]
    );

    let weeks = read_with(FILE, merging("week", "mean"));
    assert_eq!(
        (times(&weeks), &weeks.values[..]),
        (vec!["2025-03-24".to_owned(), "2025-03-31".to_owned()], &[20.0, 70.0][..])
    );
    assert_eq!(read_with(FILE, merging("month", "sum")).values, [160.0, 90.0]);
}

#[test]
fn a_partial_period_gets_a_notice() {
    let notices = read_with(FILE, merging("day", "sum")).notices;
    assert!(
        notices[0].code() == "partial-period"
            && notices[0].message().contains("1 day, from 2025-04-01"),
        "{notices:?}"
    );

    let opening_hours =
        (10..14).flat_map(|day| (8..12).map(move |hour| format!("2025-03-{day} {hour:02}:00")));
    let by_day = |rows| {
        read_with(
            file_of("Time", opening_hours.clone().take(rows)),
            json!({ "merge": { "into": "day", "by": "sum" } }),
        )
    };
    assert_eq!(codes(&by_day(16)), ["gaps"]);
    assert_eq!(codes(&by_day(14)), ["gaps", "partial-period"]);
}

#[test]
fn a_mean_weighs_each_period_by_its_length() {
    let hours = (0..12).map(|hour| format!("2025-03-13 {hour:02}:00,10\n"));
    let quarters =
        (48..96).map(|quarter| format!("2025-03-13 {}:{:02},30\n", quarter / 4, quarter % 4 * 15));
    let file = format!("time,load\n{}", hours.chain(quarters).collect::<String>());
    assert_eq!(
        read_with(&file, json!({ "merge": { "into": "day", "by": "mean" } })).values,
        [20.0]
    );
    let hourly = read_with(&file, json!({ "merge": { "into": "hour", "by": "mean" } }));
    assert_eq!(
        (codes(&hourly), &hourly.values),
        (vec!["step-changes"], &[[10.0; 12], [30.0; 12]].concat())
    );
}

#[test]
fn weeks_that_straddle_months_get_a_notice() {
    let file = file_of("Week", ["2025-W04", "2025-W05", "2025-W06"]);
    assert!(
        codes(&read_with(file, json!({ "merge": { "into": "month", "by": "sum" } })))
            .contains(&"straddling-periods")
    );
}

#[test]
fn a_hole_in_another_column_is_named() {
    let file = FILE.replace("40,5", "40,");
    let refusal = refused_with(&file, json!({ "priceColumns": ["price"] }), MissingValues);
    assert!(
        refusal.message().starts_with("\"price\" has no readable number on line 4"),
        "{refusal}"
    );
    let dropped = read_with(&file, json!({ "priceColumns": ["price"], "missing": "drop" }));
    assert_eq!(
        (&dropped.values[..], &dropped.columns["price"][..]),
        (&[10.0, 30.0, 70.0, 90.0][..], &[1.0, 3.0, 7.0, 9.0][..])
    );
}

#[test]
fn the_target_is_not_taken_for_the_workload() {
    let workload = read_with("capacity,load\n20,5\n20,9", json!({ "targetColumn": "capacity" }));
    assert_eq!((workload.values, workload.target.unwrap()), (vec![5.0, 9.0], vec![20.0, 20.0]));
}

#[test]
fn shaping_needs_times() {
    assert_eq!(
        refused_with("5\n9", json!({ "to": "2025-03-13" }), BadRequest)
            .error
            .field
            .unwrap()
            .as_str(),
        "to"
    );
}
