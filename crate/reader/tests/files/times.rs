//! Dates, clocks, offsets and times that are spread over columns.

use evenkeel_model::ErrorCode::{AmbiguousDate, MissingValues};
use evenkeel_reader::{DateOrder, read_workload};
use serde_json::json;

use crate::support::*;

/// `spellings` is a list of pairs with `|` between the two and a line a pair.
#[track_caller]
fn expect_pairs(header: &str, spellings: &str, expected: [&str; 2]) {
    for pair in spellings.lines() {
        expect(file_of(header, pair.trim().split('|')), &loads(2), &expected);
    }
}

#[test]
fn dates_are_read_in_the_usual_spellings() {
    let spellings = "2025/03/13|2025/03/14
        2025.3.13|2025.3.14
        2025. 03. 13.|2025. 03. 14.
        20250313|20250314
        13/03/2025|14/03/2025
        3/13/25|3/14/25
        13.3.25|14.3.25
        13-03-2025|14-03-2025
        13 March 2025|14 MARCH 2025
        13-MAR-25|14-mar-25
        13MAR2025|14MAR2025
        March 13th, 2025|Mar. 14, 2025
        Mar 13 25|Mar 14 25
        Thursday, 13 March 2025|Fri 14/03/2025
        2025-Mar-13|2025 Mar 14
        13. März 2025|Fr., 14. Mrz 2025
        jeudi 13 mars 2025|ven. 14 mars 2025
        13 de marzo de 2025|14 de março de 2025
        13 maart 2025|14 mrt. 2025
        13 marca 2025|14. maaliskuuta 2025
        2025年3月13日|2025年3月14日
        2025-W11-4|2025-W11-5
        2025-03-13T00:00:00.000Z|2025-03-14 00:00:00+00
        2025-03-13 12:00 AM|2025-03-13 24:00
        45729|45730
        1741824000|1741910400
        1741824000000|1741910400000";
    expect_pairs("Date", spellings, ["2025-03-13", "2025-03-14"]);
    expect_pairs(
        "Date",
        "mar. 18 févr. 2025|mer. 19 févr. 2025\nmar 18/02/2025|mié 19/02/2025",
        ["2025-02-18", "2025-02-19"],
    );
    expect_pairs("Date", "31/12/99|01/01/00", ["1999-12-31", "2000-01-01"]);
}

#[test]
fn clocks_are_read_in_the_usual_spellings() {
    let spellings = "2025-03-13t12:30|2025-03-13T13:00:00
        3/13/2025 12:30 PM|3/13/2025 1:00:00 pm
        13 Mar 2025 12:30 p.m.|13 Mar 2025 1pm
        13/03/2025 12h30|13/03/2025 13h
        13.03.2025 12.30|13.03.2025, 13:00 Uhr
        202503131230|20250313130000
        20250313T123000Z|20250313:1300
        2025-03-13_12:30|2025-03-13T13
        13MAR2025:12:30:00|13MAR2025:13:00:00
        Thu, 13 Mar 2025 12:30:00 GMT|Thu Mar 13 13:00:00 UTC 2025
        2025-03-13T12:30:00+05:30|2025-03-13T13:00:00+0530
        2025-03-13 12:30-05:00|2025-03-13 13:00-05:00
        2025-03-13T12:30+01:00[Europe/Paris]|2025-03-13 12:59:59.999 (CET)
        12:30 13/03/2025|13:00 13/03/2025
        13.03.2025 12:30 - 13.03.2025 13:00|13.03.2025 13:00 – 13:30
        2025-03-13T12:30Z/2025-03-13T13:00Z|2025-03-13T13:00Z/2025-03-13T13:30Z
        45729.52083|45729.541667";
    expect_pairs("Time", spellings, ["2025-03-13 12:30", "2025-03-13 13:00"]);
}

#[test]
fn weeks_months_quarters_and_years_give_their_first_day() {
    let weeks = "2025-W01|2025-W02\n2025W1|2025w2\nKW 01/2025|KW 02/2025\nWeek 1 2025|Wk 2, 2025\n202501|202502\n30 Dec - 5 Jan 2025|6 Jan - 12 Jan 2025";
    expect_pairs("Week", weeks, ["2024-12-30", "2025-01-06"]);
    let months = "2024-12|2025-01\n202412|202501\n12/2024|1/2025\n12/24|01/25\n12.2024|01.2025\n2024M12|2025M01\nDec-24|Jan-25\n24-Dec|25-Jan\n2024 DEC|2025 JAN\ndécembre 2024|Jänner 2025\nDec '24|Jan '25";
    expect_pairs("Month", months, ["2024-12-01", "2025-01-01"]);
    let quarters = "2024-Q4|2025-Q1\nQ4 2024|q1/2025\n4Q24|1Q25\nQ4-24|Q1-25\nT4 2024|T1 2025\n4. Quartal 2024|1. Quartal 2025";
    expect_pairs("Period", quarters, ["2024-10-01", "2025-01-01"]);
    expect_pairs("Year", "2024|2025\n2024/25|2025/26", ["2024-01-01", "2025-01-01"]);
    assert_eq!(
        read(file_of("x", ["2024-Q4", "2025-Q1"])).time_axis.unwrap().step().message(),
        "1 quarter"
    );
}

#[test]
fn a_time_may_be_spread_over_columns() {
    let hours = ["2025-03-13 08:00", "2025-03-13 09:00"];
    expect_pairs(
        "Date;Time",
        "13/03/2025;08:00|13/03/2025;9:00 AM\n20250313;800|20250313;900\n2025-03-13;8.00|2025-03-13;9.00\n2025-03-13;08:00-09:00|;09:00-10:00\n2025-03-13;08 - 09|2025-03-13;09 - 10\n45729;0.333333|45729;0.375\n2025-03-13 00:00:00;8|2025-03-13 00:00:00;9",
        hours,
    );
    expect_pairs(
        "Year;Month;Day;Hour",
        "2025;3;13;8|2025;3;13;9\n2025;March;13;08:00|2025;March;13;09:00",
        hours,
    );
    expect_pairs("Stunde;Minute;Tag;Monat;Jahr", "8;0;13;3;2025|9;0;13;3;2025", hours);
    expect_pairs("Year;Day of year;Hour", "2025;72;8|2025;72;9", hours);
    expect_pairs("Date;From;To", "2025-03-13;08:00;09:00|2025-03-13;09:00;10:00", hours);
    expect_pairs(
        "End;Start",
        "2025-03-13 09:00;2025-03-13 08:00|2025-03-13 10:00;2025-03-13 09:00",
        hours,
    );
    expect_pairs(
        "Year;Month",
        "2024;12|2025;1\n2024;Dec|2025;Jan\n2024;M12|2025;M01",
        ["2024-12-01", "2025-01-01"],
    );
    expect_pairs("Year;Week", "2020;53|2021;1\n2020;W53|2021;W01", ["2020-12-28", "2021-01-04"]);
    expect_pairs("Year;Quarter", "2024;4|2025;1\n2024;Q4|2025;Q1", ["2024-10-01", "2025-01-01"]);
    expect("2025,3,13,8,51\n2025,3,13,9,47", &[51.0, 47.0], &hours);
}

#[test]
fn a_financial_year_runs_over_the_new_year() {
    let file = file_of("Year;Month", ["2024/25;Nov", "2024/25;Dec", "2024/25;Jan"]);
    assert_eq!(
        codes(&expect(file, &loads(3), &["2024-11-01", "2024-12-01", "2025-01-01"])),
        ["financial-year"]
    );
}

#[test]
fn period_numbers_become_clocks() {
    for (header, numbers, second, last) in [
        ("Hour", 1..=24, "01:00", "23:00"),
        ("Hour", 0..=23, "01:00", "23:00"),
        ("Hour", 8..=17, "09:00", "17:00"),
        ("Hour ending", 8..=17, "08:00", "16:00"),
        ("SETTLEMENT_PERIOD", 1..=48, "00:30", "23:30"),
        ("Kwartier", 1..=96, "00:15", "23:45"),
        ("Interval", 1..=288, "00:05", "23:55"),
    ] {
        let rows = ["2025-03-13", "2025-03-14"]
            .map(|day| numbers.clone().map(move |number| format!("{day};{number}")));
        let times = times(&read(file_of(&format!("Date;{header}"), rows.into_iter().flatten())));
        assert_eq!(times.len(), 2 * numbers.count(), "{header}");
        assert_eq!(
            [&times[1], times.last().unwrap()],
            [&format!("2025-03-13 {second}"), &format!("2025-03-14 {last}")],
            "{header}"
        );
    }
    let quarters = (0..8).map(|index| format!("03/13/2025;{};{}", 1 + index / 4, 1 + index % 4));
    assert_eq!(
        clocks(&read(file_of("DeliveryDate;DeliveryHour;DeliveryInterval", quarters))),
        "00:00 00:15 00:30 00:45 01:00 01:15 01:30 01:45"
    );
}

#[test]
fn a_market_may_move_from_hours_to_quarter_hours() {
    let days = [(11, 24), (12, 24), (13, 96), (14, 20)];
    let rows = days
        .into_iter()
        .flat_map(|(day, count)| (1..=count).map(move |number| format!("2025-03-{day};{number}")));
    let workload = read(file_of("Date;Period", rows));
    assert_eq!(
        [47, 49, 163].map(|at| times(&workload)[at].clone()),
        ["2025-03-12 23:00", "2025-03-13 00:15", "2025-03-14 04:45"]
    );
    assert!(codes(&workload).contains(&"step-changes"));
}

#[test]
fn stamps_that_mark_ends_give_starts() {
    let starts = ["2025-03-13", "2025-03-13 08:00", "2025-03-13 16:00"];
    for last in ["2025-03-14 00:00", "2025-03-13 24:00"] {
        let file = file_of("Time", ["2025-03-13 08:00", "2025-03-13 16:00", last]);
        assert_eq!(codes(&expect(&file, &loads(3), &starts)), ["stamps-mark-ends"]);
        assert_eq!(times(&read_with(&file, json!({ "stamps": "starts" })))[0], "2025-03-13 08:00");
    }
    expect_pairs(
        "Interval end",
        "2025-03-13 09:00|2025-03-13 10:00",
        ["2025-03-13 08:00", "2025-03-13 09:00"],
    );
    expect_pairs("Week ending", "2025-03-16|2025-03-23", ["2025-03-10", "2025-03-17"]);
    expect_pairs("Month end", "2025-01-31|2025-02-28", ["2025-01-01", "2025-02-01"]);
    let same_date =
        read(file_of("Date;Time", (1..=24).map(|hour| format!("2025-03-13;{:02}:00", hour % 24))));
    assert_eq!(
        (same_date.values.clone(), times(&same_date)[23].as_str()),
        (loads(24), "2025-03-13 23:00")
    );
}

#[test]
fn a_range_of_hours_is_no_offset() {
    let hours = (8..16).map(|hour| format!("2025-03-13 {hour:02}:00-{:02}:00", hour + 1));
    let workload = read(file_of("Time", hours));
    assert_eq!(clocks(&workload), "08:00 09:00 10:00 11:00 12:00 13:00 14:00 15:00");
    assert!(workload.notices.is_empty(), "{:?}", workload.notices);
}

#[test]
fn the_local_start_is_preferred_to_other_stamps() {
    let rows = "2025-03-14 01:00;2025-03-13 13:00;2025-03-13 08:00|2025-03-14 01:05;2025-03-13 14:00;2025-03-13 09:00";
    expect_pairs(
        "published_time;beginning_utc;beginning_local",
        rows,
        ["2025-03-13 08:00", "2025-03-13 09:00"],
    );
    expect_pairs(
        "Date;Peak time",
        "2025-03-13;17:30|2025-03-14;18:05",
        ["2025-03-13", "2025-03-14"],
    );
}

#[test]
fn day_and_month_are_settled_by_the_file() {
    for (dates, first_two) in [
        (&["11/03/2025", "12/03/2025", "13/03/2025"][..], ["2025-03-11", "2025-03-12"]),
        (&["01/11/2024", "01/12/2024", "01/01/2025"], ["2024-11-01", "2024-12-01"]),
        (&["11/01/2024", "12/01/2024", "01/01/2025"], ["2024-11-01", "2024-12-01"]),
        (&["03/06/2025", "03/07/2025", "03/10/2025", "03/11/2025"], ["2025-03-06", "2025-03-07"]),
        (
            &["03/04/2025 23:00", "04/04/2025 00:00", "04/04/2025 01:00"],
            ["2025-04-03 23:00", "2025-04-04"],
        ),
        (&["Tue 04/03/2025", "Wed 05/03/2025"], ["2025-03-04", "2025-03-05"]),
        (&["04.03.2025", "05.03.2025"], ["2025-03-04", "2025-03-05"]),
        (&["25-03-13", "25-03-14", "25-03-15"], ["2025-03-13", "2025-03-14"]),
    ] {
        assert_eq!(times(&read(file_of("Date", dates)))[..2], first_two, "{dates:?}");
    }
}

#[test]
fn an_open_order_gets_a_question_whose_remedies_answer_it() {
    for dates in [
        ["01/02/2025", "01/03/2025", "01/04/2025"],
        ["01/02/25 08:00", "01/02/25 09:00", "01/02/25 10:00"],
    ] {
        let file = file_of("Date", dates);
        let refusal = refused(&file, AmbiguousDate);
        assert_eq!(
            refusal.remedies().iter().map(|remedy| remedy.message()).collect::<Vec<_>>(),
            ["Day first", "Month first"]
        );
        let answered =
            read_workload(file.as_bytes(), &refusal.remedies()[1].applied_to(Default::default()))
                .unwrap();
        assert_eq!(answered.reading.date_order, Some(DateOrder::MonthFirst));
        assert!(times(&answered)[0].starts_with("2025-01-02"));
    }
}

#[test]
fn dates_that_cannot_all_be_right_are_refused() {
    refused(file_of("Date", ["13/03/2025", "03/14/2025", "15/03/2025"]), AmbiguousDate);
    refused_with(
        file_of("Date", ["12/03/2025", "13/03/2025"]),
        json!({ "dateOrder": "monthFirst" }),
        AmbiguousDate,
    );
    for dates in [
        ["2025-02-27", "2025-02-30", "2025-03-01"],
        ["2025-02-27", "2025-02-28", "2025-02-29"],
        ["27/02/25", "31/02/25", "01/03/25"],
    ] {
        refused(file_of("Date", dates), MissingValues);
        assert_eq!(read_with(file_of("Date", dates), json!({ "missing": "drop" })).values.len(), 2);
    }
}

#[test]
fn a_part_of_a_time_alone_is_no_time() {
    for (header, parts) in [
        ("Week", ["1", "2", "3"]),
        ("Month", ["Jan", "Feb", "Mar"]),
        ("Time", ["08:00", "09:00", "10:00"]),
        ("Day", ["1 Mar", "2 Mar", "3 Mar"]),
        ("Minute", ["0", "15", "30"]),
    ] {
        expect(file_of(header, parts), &loads(3), &[]);
    }
}

#[test]
fn a_working_day_may_run_past_midnight() {
    let workload = read(file_of(
        "Gas day;Time",
        (6..30).map(|hour| format!("2025-03-13;{:02}:00", hour % 24)),
    ));
    assert_eq!((codes(&workload), &workload.values), (vec!["past-midnight"], &loads(24)));
    assert_eq!(times(&workload)[23], "2025-03-14 05:00");
}

#[test]
fn the_half_of_the_day_may_have_its_own_column() {
    for rows in [["11:00;AM", "12:00;PM", "1:00;PM"], ["11;am", "12;pm", "1;pm"]] {
        assert_eq!(
            clocks(&read(file_of("Date;Hour;AM/PM", rows.map(|row| format!("2025-03-13;{row}"))))),
            "11:00 12:00 13:00"
        );
    }
}

#[test]
fn a_footer_does_not_hide_a_column_of_hours() {
    let file = file_of("Date;Hour", (1..=24).map(|hour| format!("2025-03-13;{hour}")));
    for footer in ["Total;300;16000", "Average;12.5;700", ";300;16000"] {
        assert_eq!(read(format!("{file}{footer}")).values, loads(24), "{footer}");
    }
}

#[test]
fn serial_dates_are_known_by_any_header_that_names_a_date() {
    expect_pairs("observation_date", "45717|45748", ["2025-03-01", "2025-04-01"]);
    assert_eq!(read("Sales to date,Vans\n45717,5\n45748,7").value_column, "Sales to date");
}
