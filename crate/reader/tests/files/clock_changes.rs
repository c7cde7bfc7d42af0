//! The nights on which the clock goes back or forward.

use evenkeel_model::ErrorCode::MissingValues;
use serde_json::json;

use crate::support::*;

fn night(day: &str, clocks: &str) -> String {
    file_of("Time", clocks.split(' ').map(|clock| format!("{day} {clock}")))
}

#[test]
fn the_repeated_hour_stays_in_the_order_of_the_file() {
    for (day, written) in [
        ("2024-10-27", "01:00 02:00 02:00 03:00 04:00"),
        ("2024-11-03", "00:30 01:00 01:30 01:00 01:30 02:00 02:30"),
        ("2025-04-06", "01:45 02:00 02:15 02:30 02:45 02:00 02:15 02:30 02:45 03:00"),
    ] {
        let file = night(day, written);
        let workload = read(&file);
        assert_eq!((clocks(&workload).as_str(), codes(&workload)), (written, vec!["clock-change"]));
        assert_eq!(workload.values, loads(workload.values.len()));

        let mut lines: Vec<&str> = file.lines().collect();
        lines[1..].reverse();
        assert_eq!(read(lines.join("\n")).values, workload.values, "newest first");
    }
}

#[test]
fn equal_values_in_the_repeated_hour_are_no_repeat() {
    let file =
        "time,load\n2024-10-27 01:00,5\n2024-10-27 02:00,5\n2024-10-27 02:00,5\n2024-10-27 03:00,5";
    assert_eq!(read(file).values.len(), 4);
    assert_eq!(read(file.replace("10-27", "10-22")).values.len(), 3);
}

#[test]
fn overlapping_exports_keep_the_repeated_hour_once() {
    let file = night("2024-10-27", "01:00 02:00 02:00 03:00 04:00");
    assert_eq!(read(file.repeat(2)).values, loads(5));
}

#[test]
fn a_doubled_hour_on_another_night_is_summed() {
    let workload = read(night("2024-10-22", "01:00 02:00 02:00 03:00"));
    assert_eq!((workload.values[1], codes(&workload)), (load(1) + load(2), vec!["summed"]));
}

#[test]
fn each_label_has_its_own_repeated_hour() {
    let hours = [("00:00", "EDT"), ("01:00", "EDT"), ("01:00", "EST"), ("02:00", "EST")];
    let row = |at: usize, (zone, id, factor): (&str, u32, usize)| {
        format!("11/03/2024 {},{},{zone},{id},{}\n", hours[at].0, hours[at].1, (at + 1) * factor)
    };
    let zones = [("North", 61, 10), ("South", 62, 100)];
    let by_time: String = (0..4).flat_map(|at| zones.map(|zone| row(at, zone))).collect();
    let by_zone: String =
        zones.into_iter().flat_map(|zone| (0..4).map(move |at| row(at, zone))).collect();
    for rows in [by_time, by_zone] {
        let file = format!("Time Stamp,Time Zone,Name,Point ID,Load\n{rows}");
        assert_eq!(
            read_with(&file, json!({ "dateOrder": "monthFirst" })).values,
            [110.0, 220.0, 330.0, 440.0]
        );
        let south =
            read_with(&file, json!({ "dateOrder": "monthFirst", "filter": { "Name": "South" } }));
        assert_eq!(south.values, [100.0, 200.0, 300.0, 400.0]);
    }
}

#[test]
fn hours_ending_may_flag_the_repeated_one() {
    for (header, hours) in [
        ("Hour Ending;DSTFlag", ["01:00;N", "02:00;N", "02:00;Y", "03:00;N"]),
        ("Hour Ending", ["01:00", "02:00", "02:00 DST", "03:00"]),
        ("HE", ["01", "02", "02X", "03"]),
    ] {
        let workload = read(file_of(
            &format!("Date;{header}"),
            hours.map(|hour| format!("2024-11-03;{hour}")),
        ));
        assert_eq!(
            (clocks(&workload).as_str(), &workload.values),
            ("00:00 01:00 01:00 02:00", &loads(4)),
            "{header}"
        );
    }
}

#[test]
fn offsets_order_the_rows_and_leave_the_times_as_written() {
    let workload =
        read(night("2024-10-27", "02:00:00+01:00 01:00:00+02:00 03:00:00+01:00 02:00:00+02:00"));
    assert_eq!(clocks(&workload), "01:00 02:00 02:00 03:00");
    assert_eq!(workload.values, [1, 3, 0, 2].map(load));
    let ends = read(
        night("2024-03-31", "01:00:00+01:00 03:00:00+02:00 04:00:00+02:00").replace("Time", "End"),
    );
    assert_eq!(clocks(&ends), "00:00 01:00 03:00");
}

#[test]
fn the_skipped_hour_is_no_gap_even_with_a_blank_row() {
    let file = night("2025-03-30", "00:00 01:00 03:00 04:00 05:00");
    assert_eq!(codes(&read(&file)), ["clock-change"]);
    let with_blank = file.replace("2025-03-30 03:00", "2025-03-30 02:00;-\n2025-03-30 03:00");
    assert_eq!(read(&with_blank).values, loads(5));
    refused(with_blank.replace("03-30", "03-19"), MissingValues);
    assert_eq!(codes(&read(file.replace("03-30", "03-19"))), ["gaps"]);
}

#[test]
fn numbered_periods_follow_a_short_or_a_long_day() {
    for (days, counts, around) in [
        (["2024-03-31", "2024-04-01"], [46, 48], "00:00 00:30 02:00 02:30 03:00"),
        (["2024-10-27", "2024-10-28"], [50, 48], "00:00 00:30 01:00 01:30 01:00"),
        (["2024-03-10", "2024-03-11"], [23, 24], "00:00 01:00 03:00 04:00 05:00"),
        (["2024-10-27", "2024-10-28"], [25, 24], "00:00 01:00 02:00 02:00 03:00"),
        (["2024-10-27", "2024-10-28"], [100, 96], "00:00 00:15 00:30 00:45 01:00"),
    ] {
        let rows = days
            .into_iter()
            .zip(counts)
            .flat_map(|(day, count)| (1..=count).map(move |number| format!("{day};{number}")));
        let workload = read(file_of("Date;Period", rows));
        assert_eq!(workload.values, loads(counts[0] + counts[1]));
        assert!(clocks(&workload).starts_with(around), "{}", clocks(&workload));
        assert_eq!(times(&workload)[counts[0]], days[1]);
        assert_eq!(codes(&workload), ["period-numbers", "clock-change"]);
    }
}

#[test]
fn a_grid_has_spare_columns_for_the_long_day() {
    let row = |day: &str, count: usize| {
        format!("{day},{}{}\n", cells(loads(count)), ",".repeat(25 - count))
    };
    let rows = [
        row("2024-03-30", 24),
        row("2024-03-31", 23),
        row("2024-10-27", 25),
        row("2024-10-28", 24),
    ];
    let workload =
        read(format!("Date,{}\n{}", cells((1..=25).map(|hour| format!("H{hour}"))), rows.concat()));
    assert_eq!(workload.values, [24, 23, 25, 24].map(loads).concat());

    let file =
        "Date,01:00,2A:00,2B:00,03:00\n2024-10-26,1,2,,3\n2024-10-27,4,5,6,7\n2024-10-28,8,9,,10";
    assert_eq!(read(file).values, (1..=10).map(f64::from).collect::<Vec<_>>());
}

#[test]
fn merging_keeps_the_repeated_hour_and_the_long_day_whole() {
    let hours = [0, 1, 2].into_iter().chain(2..24);
    let file = file_of(
        "Time",
        hours.flat_map(|hour| ["00", "30"].map(|minute| format!("2024-10-27 {hour:02}:{minute}"))),
    );
    let hourly = read_with(&file, json!({ "merge": { "into": "hour", "by": "sum" } }));
    assert_eq!(
        hourly.values,
        loads(50).chunks(2).map(|pair| pair[0] + pair[1]).collect::<Vec<_>>()
    );
    let daily = read_with(&file, json!({ "merge": { "into": "day", "by": "sum" } }));
    assert_eq!(
        (codes(&daily), &daily.values[..]),
        (vec!["clock-change"], &[loads(50).iter().sum()][..])
    );
}

#[test]
fn zones_that_only_the_repeated_hour_names_do_not_disorder_the_rest() {
    let file = night("2024-10-27", "00:00 01:00 02:00(CEST) 02:00(CET) 03:00");
    assert_eq!((read(&file).values, codes(&read(&file))), (loads(5), vec!["clock-change"]));
}
