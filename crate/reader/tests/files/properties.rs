//! Seeded random files: however a series is written it reads the same, and nothing panics.

use evenkeel_model::TimeAxis;
use evenkeel_reader::{Workload, read_workload};
use jiff::SignedDuration;
use jiff::civil::{DateTime, date};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use serde_json::json;

use crate::support::*;

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

const DATES: [&str; 8] = [
    "%Y-%m-%d",
    "%d/%m/%Y",
    "%-m/%-d/%Y",
    "%d.%m.%y",
    "%d-%b-%y",
    "%B %-d, %Y",
    "%Y%m%d",
    "%a %d %b %Y",
];
/// `@` stands for the separator.
const CLOCKS: [&str; 5] = [" %H:%M", " %H:%M:%S", " %-I:%M %p", "@%H:%M", " %H:%M:%S+01:00"];
/// The mark between thousands, and the decimal mark.
const MARKS: [(&str, &str); 6] =
    [("", "."), ("", ","), (",", "."), (".", ","), (" ", ","), ("'", ".")];

fn spell(cents: i64, (group, mark): (&str, &str)) -> String {
    let (sign, whole, decimals) =
        (if cents < 0 { "-" } else { "" }, cents.abs() / 100, cents.abs() % 100);
    match whole {
        1_000.. => format!("{sign}{}{group}{:03}{mark}{decimals:02}", whole / 1_000, whole % 1_000),
        _ => format!("{sign}{whole}{mark}{decimals:02}"),
    }
}

fn assert_sound(workload: &Workload) {
    assert!(!workload.values.is_empty() && workload.values.iter().all(|value| value.is_finite()));
    if let Some(axis) = &workload.time_axis {
        assert_eq!(axis.periods(), workload.values.len());
        assert!(axis.lengths().iter().all(|&length| length > 0));
        assert_eq!(TimeAxis::read(&axis.written(), Some(&axis.details())).as_ref(), Ok(axis));
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_file_reads_as_its_clean_twin(
        cents in prop::collection::vec(-99_999_i64..99_999_999, 3..60),
        (year, month, day, minutes) in (1995_i16..2040, 1_i8..=12, 13_i8..=28, select(&[5, 15, 30, 60, 1440, 10_080][..])),
        (dates, clocks, marks) in (select(&DATES[..]), select(&CLOCKS[..]), select(&MARKS[..])),
        (separator, end) in (select(&[",", ";", "\t", "|"][..]), select(&["\n", "\r\n", "\r"][..])),
        [has_header, has_title, has_counter, has_total, is_reversed] in any::<[bool; 5]>(),
    ) {
        let start = date(year, month, day).at(0, 0, 0, 0);
        let starts: Vec<DateTime> = (0..cents.len() as i64).map(|at| start + SignedDuration::from_mins(at * minutes)).collect();
        let format = format!("{dates}{}", if minutes < 1440 { clocks } else { "" });
        let mut rows: Vec<String> = starts.iter().zip(&cents).map(|(start, cents)| format!("{}@{}", start.strftime(&format), spell(*cents, marks))).collect();
        if is_reversed {
            rows.reverse();
        }
        let counter = |text: String| if has_counter { text + "@" } else { String::new() };
        let mut rows: Vec<String> = (1..).zip(rows).map(|(number, row): (u32, _)| counter(number.to_string()) + &row).collect();
        let clock_column = |text| if format.contains('@') { text } else { "" };
        if has_total {
            rows.push(format!("{}Total@{}{}", counter(String::new()), clock_column("@"), spell(cents[0], marks)));
        }
        if has_header {
            rows.insert(0, format!("{}Date@{}Load", counter("No".to_owned()), clock_column("Time@")));
        }
        if has_title {
            rows.insert(0, "Load of plant 2".to_owned());
        }
        let quote = |cell: &str| if cell.contains(separator) { format!("\"{cell}\"") } else { cell.to_owned() };
        let file: String = rows.iter().map(|row| row.split('@').map(quote).collect::<Vec<_>>().join(separator) + end).collect();

        let values: Vec<f64> = cents.iter().map(|cents| *cents as f64 / 100.0).collect();
        let workload = read(&file);
        prop_assert_eq!(workload.values.clone(), values, "{}", file);
        prop_assert_eq!(written(&workload), starts.iter().map(DateTime::to_string).collect::<Vec<_>>(), "{}", file);
    }

    #[test]
    fn merging_by_sum_keeps_the_total(steps in prop::collection::vec(1_i64..5, 2..80), into in select(&["hour", "day", "week", "month"][..])) {
        let quarters = steps.iter().scan(0, |quarter, step| {
            *quarter += step;
            Some(date(2025, 5, 31).at(20, 0, 0, 0) + SignedDuration::from_mins(*quarter * 15))
        });
        let merged = read_with(file_of("Start", quarters), json!({ "merge": { "into": into, "by": "sum" } }));
        prop_assert_eq!(merged.values.iter().sum::<f64>(), loads(steps.len()).iter().sum::<f64>());
    }
}

const PIECES: [&str; 32] = [
    ",",
    ",",
    ",",
    ";",
    "\n",
    "\n",
    "\n",
    "\"",
    " ",
    "-",
    "1",
    "2",
    "24",
    "25",
    "1.234",
    "7,5",
    "2025",
    "2024-10-27",
    "01/02/03",
    "02:00",
    "+01:00",
    "Jan",
    "Q1",
    "W53",
    "Date",
    "Hour",
    "Year",
    "End",
    "Total",
    "n/a",
    "é",
    "1e99",
];

proptest! {
    #![proptest_config(seeded(4_000))]

    #[test]
    fn a_jumble_is_read_soundly_or_refused_with_remedies_that_lead_on(pieces in prop::collection::vec(select(&PIECES[..]), 0..60)) {
        let file = pieces.concat();
        match attempt(&file, json!({})) {
            Ok(workload) => assert_sound(&workload),
            Err(refusal) => for remedy in &refusal.remedies() {
                match read_workload(file.as_bytes(), &remedy.applied_to(Default::default())) {
                    Ok(workload) => assert_sound(&workload),
                    Err(next) => prop_assert_ne!(&next.error, &refusal.error),
                }
            },
        }
    }
}
