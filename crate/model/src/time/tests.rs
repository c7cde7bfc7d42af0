use jiff::ToSpan;
use jiff::civil::date;
use serde_json::{Value, json};

use super::*;
use crate::input::from_json;
use crate::{Fault, Found, Result, Wanted};

/// The axis of `times`, which have spaces between them.
fn with(times: &str, details: Value) -> Result<TimeAxis> {
    let times: Vec<&str> = times.split_whitespace().collect();
    TimeAxis::read(&times, Some(&from_json(&details, "timeAxis")?))
}

fn axis(times: &str) -> TimeAxis {
    with(times, json!({})).unwrap()
}

/// The times of one day at these `clocks`.
fn on(day: &str, clocks: &str) -> String {
    clocks.split(' ').map(|clock| format!("{day}T{clock} ")).collect()
}

fn lengths_in(unit: i64, axis: &TimeAxis) -> Vec<f64> {
    axis.lengths().iter().map(|&length| length as f64 / unit as f64).collect()
}

#[test]
fn months_are_told_from_fixed_numbers_of_days() {
    for (times, step) in [
        ("2025-01-01 2025-02-01 2025-03-01", Step::Months(1)),
        ("2025-07-01 2025-08-01 2025-09-01", Step::Months(1)),
        ("2025-01-31 2025-02-28 2025-03-31", Step::Months(1)),
        ("2025-01-01 2025-01-01 2025-02-01 2025-02-01", Step::Months(1)),
        ("2025-01-06 2025-02-03 2025-03-03 2025-04-07", Step::Months(1)),
        ("2024-01-01 2024-04-01 2024-07-01", Step::Months(3)),
        ("2021-01-01 2022-01-01 2023-01-01", Step::Months(12)),
        ("2025-02-01 2025-03-01 2025-03-29", Step::Seconds(4 * WEEK)),
        ("2025-01-06 2025-02-03 2025-03-03 2025-04-28", Step::Seconds(4 * WEEK)),
        ("2025-01-10 2025-02-09 2025-03-11", Step::Seconds(30 * DAY)),
        ("2025-01-01 2025-01-30", Step::Seconds(29 * DAY)),
    ] {
        assert_eq!(axis(times).step(), step, "{times}");
    }
}

#[test]
fn times_that_jitter_have_the_middle_step() {
    let times = on("2025-03-13", "08:00:00 08:00:58 08:01:57 08:02:57 08:03:58 08:05:00");
    assert_eq!(axis(&times).step(), Step::Seconds(60));
}

#[test]
fn a_gap_makes_no_period_longer() {
    let hours = axis(&(on("2025-03-13", "15:00 16:00") + &on("2025-03-14", "08:00 09:00")));
    assert_eq!(lengths_in(HOUR, &hours), [1.0; 4]);
    assert!(hours.is_even() && !hours.is_unbroken());
    assert_eq!(hours.end(1), date(2025, 3, 13).at(17, 0, 0, 0));

    let months = axis("2024-01-01 2024-02-01 2024-04-01 2024-05-01");
    assert_eq!(lengths_in(DAY, &months), [31.0, 29.0, 30.0, 31.0]);
}

#[test]
fn a_clock_change_makes_no_period_longer() {
    for (times, hours) in [
        (on("2025-03-30", "00:00 01:00 03:00 04:00"), 1.0),
        (on("2025-10-26", "01:00 02:00 02:00 03:00"), 1.0),
        (on("2025-10-26", "02:00 02:30 02:00 02:30"), 0.5),
        (on("2025-10-26", "01:00+02 02:00+02 02:00+01 03:00+01"), 1.0),
        ("2025-10-25T00+02 2025-10-26T00+02 2025-10-27T00+01 2025-10-28T00+01".into(), 24.0),
    ] {
        let axis = axis(&times);
        assert_eq!(lengths_in(HOUR, &axis), [hours; 4], "{times}");
        assert!(axis.is_even() && axis.is_unbroken(), "{times}");
    }
}

fn hours_then_quarters() -> TimeAxis {
    let hours = date(2025, 3, 13).at(0, 0, 0, 0).series(1.hour()).take(3);
    let quarters = date(2025, 3, 13).at(3, 0, 0, 0).series(15.minutes()).take(5);
    TimeAxis::new(hours.chain(quarters).collect())
}

#[test]
fn each_period_has_the_step_that_holds_for_it() {
    let axis = hours_then_quarters();
    assert_eq!(lengths_in(HOUR, &axis), [1.0, 1.0, 1.0, 0.25, 0.25, 0.25, 0.25, 0.25]);
    assert_eq!((axis.step(), axis.is_even()), (Step::Seconds(900), false));

    let early = axis.slice(1..4);
    assert_eq!(
        (early.step(), lengths_in(HOUR, &early)),
        (Step::Seconds(HOUR), vec![1.0, 1.0, 0.25])
    );
    assert_eq!(axis.slice(7..8).lengths(), [900]);
    assert_eq!(axis.slice(0..8), axis);
}

#[test]
fn offsets_are_kept_if_every_time_has_one() {
    let offsets = |clocks| {
        let axis = axis(&on("2025-10-26", clocks));
        [0, 1].map(|period| axis.offset(period).map(|offset| offset.seconds()))
    };
    assert_eq!(offsets("02:00+02:00 02:00+01:00"), [Some(7_200), Some(3_600)]);
    assert_eq!(offsets("02:00Z 03:00z"), [Some(0); 2]);
    assert_eq!(offsets("02:00+02:00 03:00"), [None; 2]);
}

#[test]
fn a_given_step_is_not_guessed_again() {
    let days = with("2025-03-10 2025-03-12 2025-03-14", json!({ "step": { "seconds": DAY } }));
    assert_eq!(lengths_in(DAY, &days.unwrap()), [1.0; 3]);
    let month = with("2025-02-01", json!({ "step": { "months": 1 } })).unwrap();
    assert_eq!((month.lengths(), month.end(0).date()), (&[28 * DAY][..], date(2025, 3, 1)));
    assert_eq!(axis("2025-02-01").known_step(), None);
}

#[test]
fn starts_are_written_in_full_and_without_their_offsets() {
    let written = axis("0987-01-02 2025-03-13T08:05:59+01:00 2025-03-13T23:00:00.25").written();
    assert_eq!(written, ["0987-01-02T00:00:00", "2025-03-13T08:05:59", "2025-03-13T23:00:00.25"]);
}

#[test]
fn labels_need_no_times() {
    let axis = with("", json!({ "labels": ["W1", "W2", "W3"] })).unwrap();
    assert_eq!((axis.periods(), axis.dated(), axis.finer_than(DAY)), (3, None, false));
    assert_eq!(axis.slice(1..3).labels().unwrap(), ["W2", "W3"]);
    assert_eq!(Length::of(2, Some(&axis)), Length { count: 2, unit: TimeUnit::Period });
}

#[test]
fn times_and_details_give_the_same_axis_again() {
    for axis in [
        hours_then_quarters(),
        axis("2025-02-01"),
        axis(&on("2025-10-26", "01:00+02 02:00+02 02:00+01 03:00+01")),
        with("2025-01-01 2025-03-01", json!({ "step": { "months": 1 }, "labels": ["a", "b"] }))
            .unwrap(),
        TimeAxis::labelled(vec!["W1".into()]),
    ] {
        let details = serde_json::to_value(axis.details()).unwrap();
        assert_eq!(with(&axis.written().join(" "), details), Ok(axis));
    }
}

#[test]
fn bad_details_are_refused_by_name() {
    let expected = |wanted, found| Fault::Expected { wanted, found: Found::Number(found) };
    let misplaced = |from| Fault::ChangeOutOfPlace { from, periods: 2 };
    let offset = |from, seconds| json!({ "from": from, "seconds": seconds });
    let change = |from| json!([{ "from": from, "step": { "months": 0 } }]);
    let hour = json!({ "seconds": HOUR });
    for (details, field, fault) in [
        (json!({ "step": {} }), "step", Fault::StepNeedsOneUnit),
        (json!({ "step": { "seconds": 1, "months": 1 } }), "step", Fault::StepNeedsOneUnit),
        (json!({ "step": { "seconds": 0 } }), "step.seconds", expected(Wanted::OneOrMore, 0.0)),
        (
            json!({ "step": { "months": 1e9 } }),
            "step.months",
            expected(Wanted::WholeUpTo(107_988.0), 1e9),
        ),
        (json!({ "stepChanges": change(1) }), "step", Fault::Missing),
        (json!({ "step": hour, "stepChanges": change(2) }), "stepChanges[0].from", misplaced(2)),
        (
            json!({ "step": hour, "stepChanges": change(1) }),
            "stepChanges[0].step.months",
            expected(Wanted::OneOrMore, 0.0),
        ),
        (json!({ "offsets": [] }), "offsets", Fault::NoFirstOffset),
        (json!({ "offsets": [offset(1, 0)] }), "offsets", Fault::NoFirstOffset),
        (json!({ "offsets": [offset(0, 0), offset(0, 0)] }), "offsets[1].from", misplaced(0)),
        (
            json!({ "offsets": [offset(0, 1_000_000)] }),
            "offsets[0].seconds",
            expected(Wanted::UtcOffset, 1e6),
        ),
        (
            json!({ "offsets": [offset(0, 0), offset(1, 60)] }),
            "offsets",
            Fault::OffsetsDisagree { period: 1 },
        ),
        (json!({ "labels": ["a"] }), "labels", Fault::WrongLength { found: 1, periods: 2 }),
    ] {
        let error = with(&on("2025-03-13", "08:00Z 09:00Z"), details).unwrap_err();
        assert_eq!(error, crate::Error::at(format!("timeAxis.{field}"), fault));
    }
    let error = with("", json!({ "step": hour })).unwrap_err();
    assert_eq!(error, crate::Error::at("timeAxis.step", Fault::DetailWithoutTimes));
}
