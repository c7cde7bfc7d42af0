//! The time axis that a file gives: lengths, offsets and labels.

use evenkeel_model::time::{DAY, HOUR, Step, TimeAxis};
use serde_json::json;

use crate::support::*;

fn axis_of(file: impl AsRef<[u8]>) -> TimeAxis {
    read(file).time_axis.unwrap()
}

fn hours_east(axis: &TimeAxis) -> Vec<i32> {
    let offsets = (0..axis.periods()).filter_map(|period| axis.offset(period));
    offsets.map(|offset| offset.seconds() / HOUR as i32).collect()
}

fn autumn_night(clocks: [&str; 4]) -> String {
    file_of("Time", clocks.map(|clock| format!("2025-10-26 {clock}")))
}

#[test]
fn written_offsets_are_kept() {
    let night = autumn_night(["01:00+02:00", "02:00+02:00", "02:00+01:00", "03:00+01:00"]);
    assert_eq!(hours_east(&axis_of(&night)), [2, 2, 1, 1]);
    let merged = read_with(&night, json!({ "merge": { "into": "day", "by": "sum" } }));
    assert_eq!(hours_east(&merged.time_axis.unwrap()), [2]);

    let universal = autumn_night(["01:00Z", "02:00 UTC", "03:00Z", "04:00Z"]);
    assert_eq!(hours_east(&axis_of(universal)), [0; 4]);
    let unix = file_of("Time", (0..4).map(|hour| 1_741_824_000 + hour * HOUR));
    assert_eq!(hours_east(&axis_of(unix)), [0; 4]);
}

#[test]
fn an_offset_that_only_orders_the_rows_is_not_given_as_known() {
    for clocks in [
        ["01:00", "02:00", "02:00", "03:00"],
        ["01:00 CST", "02:00 CST", "03:00 CST", "04:00 CST"],
        ["01:00Z", "02:00Z", "02:00Z", "03:00Z"],
    ] {
        let axis = axis_of(autumn_night(clocks));
        assert_eq!((hours_east(&axis), axis.lengths()), (vec![], &[HOUR; 4][..]), "{clocks:?}");
    }
    let shifts = file_of("Shift", THREE_DAYS.map(|day| format!("{day} 06:00-14:00")));
    assert_eq!(axis_of(shifts).offset(0), None);
}

#[test]
fn a_step_that_only_the_reader_can_know_goes_with_the_times() {
    let months = axis_of(file_of("Month", ["Jan 2025", "Mar 2025"]));
    assert_eq!((months.step(), months.lengths()), (Step::Months(1), &[31 * DAY; 2][..]));

    let every_other_day =
        [10, 12, 14, 16].map(|day| [8, 9].map(|hour| format!("2025-03-{day} {hour}:00")));
    let merge = json!({ "merge": { "into": "day", "by": "sum" } });
    let days = read_with(file_of("Time", every_other_day.concat()), merge).time_axis.unwrap();
    assert_eq!(days.lengths(), [DAY; 4]);

    for axis in [months, days] {
        assert_ne!(TimeAxis::read(&axis.written(), None).unwrap().step(), axis.step());
        assert_eq!(TimeAxis::read(&axis.written(), Some(&axis.details())), Ok(axis));
    }
}

#[test]
fn periods_without_dates_keep_the_users_names() {
    for (file, labels) in [
        ("Week,Load\nW1,50\nW2,70\nW3,40", "W1|W2|W3"),
        ("Week,Load\n14,50\n15,70\n16,40", "14|15|16"),
        ("Month,Load\nNov,50\nDec,70\nJan,40\nTotal,160", "Nov|Dec|Jan"),
        ("Plant,Batch,Load\nA,First,50\nA,Second,70\nA,Last,40", "First|Second|Last"),
        (
            "Day,Time,Calls\nMon,08:00,50\nMon,09:00,70\nTue,08:00,40",
            "Mon 08:00|Mon 09:00|Tue 08:00",
        ),
        (",W1,W2,W3\nLoad,50,70,40", "W1|W2|W3"),
    ] {
        let axis = axis_of(file);
        assert_eq!((axis.labels().unwrap().join("|"), axis.dated()), (labels.into(), None));
    }
}

#[test]
fn row_numbers_and_depots_name_no_period() {
    for file in ["50\n70\n40", "id,Load\n1,50\n2,70\n3,40", "Depot,Load\nN,50\nS,70\nN,40"] {
        assert_eq!(read(file).time_axis, None, "{file}");
    }
    assert_eq!(axis_of(file_of("Date", THREE_DAYS)).labels(), None);
}
