//! Tables in which time runs across, or both ways.

use evenkeel_model::ErrorCode::MissingValues;
use serde_json::json;

use crate::support::*;

const MONTHS: &str = "Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec";

/// Rows of loads that run on from one row to the next.
fn rows(starts: &[&str], width: usize) -> String {
    let row = |(at, start): (usize, &&str)| {
        format!("{start},{}\n", cells((at * width..(at + 1) * width).map(load)))
    };
    starts.iter().enumerate().map(row).collect()
}

#[test]
fn a_row_a_day_is_unfolded_however_its_hours_are_headed() {
    let headed = |spell: &dyn Fn(usize) -> String| format!("Date,{}\n", cells((0..24).map(spell)));
    for header in [
        headed(&|hour| format!("{hour}:00")),
        headed(&|hour| format!("{:02}:00", hour + 1)),
        headed(&|hour| format!("{:02}:00", (hour + 1) % 24)),
        headed(&|hour| format!("{hour:02}:00-{:02}:00", hour + 1)),
        headed(&|hour| format!("{hour:02}.00")),
        headed(&|hour| format!("{} {}", (hour + 11) % 12 + 1, if hour < 12 { "AM" } else { "PM" })),
        headed(&|hour| format!("{hour}h")),
        headed(&|hour| hour.to_string()),
        headed(&|hour| (hour + 1).to_string()),
        headed(&|hour| format!("HE{:02}", hour + 1)),
        headed(&|hour| format!("Hour {}", hour + 1)),
        format!("Date,Hour ending\n,{}\n", cells(1..=24)),
        String::new(),
    ] {
        let workload = read(header.clone() + &rows(&["13/03/2025", "14/03/2025"], 24));
        assert_eq!(workload.values, loads(48), "{header}");
        assert_eq!(
            [0, 47].map(|at| times(&workload)[at].clone()),
            ["2025-03-13", "2025-03-14 23:00"],
            "{header}"
        );
    }
    let halves = read(format!(
        "Meter ID,Date,{}\n{}",
        cells((1..=48).map(|number| format!("P{number}"))),
        rows(&["77,20250313", "77,20250314"], 48)
    ));
    assert_eq!((times(&halves)[1].as_str(), &halves.values), ("2025-03-13 00:30", &loads(96)));
}

#[test]
fn a_grid_loses_its_totals_and_repeats() {
    let file = "Date,Day,Sum,08:00,09:00,Total\n2025-03-13,Thu,3,1,2,3\n2025-03-14,Fri,7,3,4,7\n2025-03-14,Fri,7,3,4,7\nTotal,,10,4,6,10\nSource: meter";
    assert_eq!(read(file).values, [1.0, 2.0, 3.0, 4.0]);
    assert_eq!(
        read("09:00,08:00,Date\n2,1,2025-03-13\n4,3,2025-03-14").values,
        [1.0, 2.0, 3.0, 4.0]
    );
    let depots = "Date,Depot,08:00,09:00\n2025-03-13,N,1,2\n2025-03-13,S,1,20";
    assert_eq!(read(depots).values, [2.0, 22.0]);
    assert_eq!(read_with(depots, json!({ "filter": { "Depot": "S" } })).values, [1.0, 20.0]);
    let hole = refused("Date,08:00,09:00\n2025-03-13,1,2\n2025-03-14,,4", MissingValues);
    assert!(hole.message().contains("line 3 "), "{hole}");
}

#[test]
fn a_row_a_year_is_unfolded() {
    for (headings, width, last) in [
        (MONTHS.to_owned(), 12, "2025-12-01"),
        (cells(1..=12), 12, "2025-12-01"),
        ("Q1,Q2,Q3,Q4".to_owned(), 4, "2025-10-01"),
        (cells(1..=52), 52, "2025-12-22"),
    ] {
        for corner in ["Year", ""] {
            let workload = read(format!("{corner},{headings}\n{}", rows(&["2024", "2025"], width)));
            assert_eq!(
                (times(&workload).last().unwrap().as_str(), &workload.values),
                (last, &loads(2 * width)),
                "{headings}"
            );
        }
    }
    let unfinished =
        read(format!("Year,{MONTHS},Annual\n2024,{},99\n2025,5,7,,,,,,,,,,,12", cells(loads(12))));
    assert_eq!(unfinished.values[11..], [load(11), 5.0, 7.0]);
}

#[test]
fn other_grids_are_unfolded_too() {
    expect(
        "Month,2024,2025\nJan,1,3\nFeb,2,4",
        &[1.0, 2.0, 3.0, 4.0],
        &["2024-01-01", "2024-02-01", "2025-01-01", "2025-02-01"],
    );
    let hours = ["2025-03-13 08:00", "2025-03-13 09:00", "2025-03-14 08:00", "2025-03-14 09:00"];
    expect(",13/03/2025,14/03/2025\n08:00,1,3\n09:00,2,4", &[1.0, 2.0, 3.0, 4.0], &hours);
    expect("Week of,Thu,Fri,Sat\n2025-03-10,5,9,7", &[5.0, 9.0, 7.0], &THREE_DAYS);
    expect("Hour,Mon,Tue,Wed\n08:00,1,3,5\n09:00,2,4,6", &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0], &[]);
    let months = read(format!(
        "Month,{}\n2025-02,{},,,\n2025-03,{}",
        cells(1..=31),
        cells(loads(28)),
        cells(loads(31))
    ));
    assert_eq!((times(&months)[28].as_str(), months.values.len()), ("2025-03-01", 59));
}

#[test]
fn time_may_run_across() {
    let months = ["2024-11-01", "2024-12-01", "2025-01-01"];
    for file in [
        "Measure,Nov-24,Dec-24,Jan-25,Total\nDemand,5,9,7,21\nPrice,1,2,3,6",
        "Plan\n\n,202411,202412,202501\nDemand,5,9,7",
        "2024-11,2024-12,2025-01\n5,9,7",
        ",2024,,2025\n,Nov,Dec,Jan\nDemand,5,9,7",
        "Year,2024,2024,2025\nMonth,11,12,1\nDemand,5,9,7",
        "Depot,2024-11,2024-12,2025-01\nNorth,2,4,3\nSouth,3,5,4\nTotal,5,9,7\nSource: the night job",
    ] {
        expect(file, &[5.0, 9.0, 7.0], &months);
    }
    expect(
        "Country,2023,2024,2025\nNorway,5,9,7",
        &[5.0, 9.0, 7.0],
        &["2023-01-01", "2024-01-01", "2025-01-01"],
    );
    for file in [
        "5\t9\t7\t4",
        "5,9,7,4",
        "5 9 7 4",
        "Demand;5;9;7;4",
        "Jan,Feb,Mar,Apr\n5,9,7,4",
        "Week,1,2,3,4\nDemand,5,9,7,4",
        ",Week 1,Week 2,Week 3,Week 4\nDemand,5,9,7,4",
    ] {
        expect(file, &[5.0, 9.0, 7.0, 4.0], &[]);
    }
}

#[test]
fn a_row_that_runs_across_is_chosen_by_name_or_by_filter() {
    let file = "Depot,2025-01,2025-02\nNorth,2,4\nSouth,3,\nEast,6,8";
    assert_eq!(
        read_with(file, json!({ "valueColumn": "East", "targetColumn": "North" })).target.unwrap(),
        [2.0, 4.0]
    );
    assert_eq!(read_with(file, json!({ "filter": { "Depot": "East" } })).values, [6.0, 8.0]);
    let hole = refused("Measure,2025-01,2025-02,2025-03\n\nDemand,5,?,7", MissingValues);
    assert!(hole.message().contains("line 3 ") && hole.message().contains("2025-02-01"), "{hole}");
}

#[test]
fn numbered_meters_are_not_hours() {
    for header in ["1,2,3", "M1,M2,M3", "P1,P2,P3", "2023,2024,2025"] {
        expect(
            format!("Date,{header}\n2025-03-13,5,1,1\n2025-03-14,9,1,2\n2025-03-15,7,3,1"),
            &[5.0, 9.0, 7.0],
            &THREE_DAYS,
        );
    }
}
