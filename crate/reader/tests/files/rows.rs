//! Rows that are out of order, repeated, shared among labels, blank or no period at all.

use evenkeel_model::ErrorCode::MissingValues;
use evenkeel_reader::read_workload;
use serde_json::json;

use crate::support::*;

const VALUES: [f64; 3] = [5.0, 9.0, 7.0];

/// The rows have `13` for 2025-03-13, and so on.
fn days(header: &str, rows: &str) -> String {
    let spell = |row: &str| {
        if row.starts_with('1') { format!("2025-03-{row}\n") } else { format!("{row}\n") }
    };
    format!("{header}\n{}", rows.split('|').map(spell).collect::<String>())
}

#[test]
fn whatever_is_left_out_gets_a_notice() {
    for (rows, code) in [
        ("15,7|14,9|13,5", "sorted"),
        ("14,9|13,5|15,7", "sorted"),
        ("13,5|14,9|14,9|15,7", "repeated-rows"),
        ("13,5|\u{feff}day,load|14,9|15,7", "repeated-header"),
        ("13,5|,|14,9||15,7", "empty-rows"),
        ("12,|13,5|14,9|15,7|16,n/a", "blank-ends"),
        ("13,5|14,9|Week 11 total,14|15,7|Average,7", "totals"),
        ("13,5|14,9|15,7|,21", "rows-left-out"),
        ("13,5|Page 2|14,9|15,7|Rows exported,3|Source: the night job", "rows-left-out"),
        ("13,5|14,9|15,7|day,price|13,40|14,41|15,42", "second-table"),
    ] {
        assert_eq!(codes(&expect(days("day,load", rows), &VALUES, &THREE_DAYS)), [code], "{rows}");
    }
}

#[test]
fn totals_are_left_out_where_there_is_no_time() {
    for file in [
        "week,load\n1,5\n2,9\n3,7\nTotal,21",
        "week,load\n1,5\n2,9\n3,7\n,21",
        "shift,load\nearly,5\nMax,9\nnight,7\nSumme,21\nMax,9",
        "shift,load\nearly,5\nlate,9\nSubtotal,14\nnight,7",
        "load\n5\n9\nload\n7\nend of report",
        "Month,load\nJan,5\nFeb,9\nMar,7\nQ1 total,21",
    ] {
        expect(file, &VALUES, &[]);
    }
}

#[test]
fn years_and_quarters_among_months_are_their_totals() {
    let file = "Period,Load\n2025,21\n2025 Q1,21\n2025 JAN,5\n2025 FEB,9\n2025 MAR,7";
    assert_eq!(
        codes(&expect(file, &VALUES, &["2025-01-01", "2025-02-01", "2025-03-01"])),
        ["totals"]
    );
}

#[test]
fn labelled_rows_are_summed_without_their_totals() {
    for total in ["Total", "All depots"] {
        let file = days(
            "day,depot,load",
            &format!("13,N,2|13,S,3|13,{total},5|14,N,4|14,S,5|14,{total},9"),
        );
        assert_eq!(read(&file).values, [5.0, 9.0]);
        assert_eq!(read_with(&file, json!({ "filter": { "Depot": "s" } })).values, [3.0, 5.0]);
        assert_eq!(read_with(&file, json!({ "filter": { "depot": total } })).values, [5.0, 9.0]);
        assert_eq!(read_with(&file, json!({ "repeats": "mean" })).values, [2.5, 4.5]);
    }
    assert_eq!(
        read(days("day,depot,load", "13,All Saints,2|13,S,3|14,All Saints,4|14,S,5")).values,
        [5.0, 9.0]
    );
    assert_eq!(read(days("day,depot,load", "13,N,4|13,S,4|14,N,4|14,S,5")).values, [8.0, 9.0]);
    assert_eq!(
        read(days("day,depot,load", "13,N,2|,S,3|14,N,4|,S,5|,Total,14")).values,
        [5.0, 9.0]
    );
    assert_eq!(
        read_with(days("day,load", "13,4|13,4"), json!({ "repeats": "keep" })).values,
        [4.0, 4.0]
    );
}

#[test]
fn holes_are_refused_with_their_lines_and_three_remedies() {
    let file = days("day,load", "11,3|12,|13,#N/A|14,9|15,oops|16,1");
    let refusal = refused(&file, MissingValues);
    assert!(refusal.message().contains("lines 3, 4 and 6"), "{refusal}");
    assert_eq!(refusal.remedies()[0].message(), "Fill the 3 gaps");
    let repaired = refusal.remedies().into_iter().map(|remedy| {
        read_workload(file.as_bytes(), &remedy.applied_to(Default::default())).unwrap().values
    });
    assert_eq!(
        repaired.collect::<Vec<_>>(),
        [
            vec![3.0, 5.0, 7.0, 9.0, 5.0, 1.0],
            vec![3.0, 0.0, 0.0, 9.0, 0.0, 1.0],
            vec![3.0, 9.0, 1.0]
        ]
    );
    for file in [
        "load\n5\nn/a\n7",
        "5\n9\noops\n7\n8",
        "week,load\n1,5\n2,\n3,7",
        &days("day,load", "13,5|,9|15,7"),
    ] {
        refused(file, MissingValues);
    }
}

#[test]
fn a_label_is_interpolated_from_its_own_values() {
    let file = days("day,depot,load", "13,N,10|13,S,100|14,N,|14,S,200|15,N,30|15,S,300");
    assert_eq!(read_with(&file, json!({ "missing": "interpolate" })).values, [110.0, 220.0, 330.0]);
    assert_eq!(
        read_with(&file, json!({ "filter": { "depot": "S" } })).values,
        [100.0, 200.0, 300.0]
    );
}

#[test]
fn gaps_and_changes_of_step_are_told_apart() {
    let at = |clocks: &str| {
        read(file_of("Time", clocks.split(' ').map(|clock| format!("2025-03-13 {clock}"))))
    };
    assert_eq!(codes(&at("08:00 09:00 10:00 13:00 14:00 15:00")), ["gaps"]);
    for clocks in
        ["08:00 09:00 10:00 11:00 11:15 11:30 11:45", "09:00 10:00 11:00 11:15 11:30 11:45"]
    {
        let workload = at(clocks);
        assert_eq!(codes(&workload), ["step-changes"]);
        assert!(workload.notices[0].message().contains("15 minutes at 2025-03-13 11:00"));
    }
    assert!(read(file_of("Month", ["2025-01-31", "2025-02-28", "2025-03-31"])).notices.is_empty());
    assert_eq!(codes(&read(file_of("Month", ["2025-01", "2025-02", "2025-04"]))), ["gaps"]);
}

#[test]
fn a_last_row_that_sums_the_others_is_a_total() {
    assert_eq!(codes(&expect("5\n9\n7\n3\n24", &[5.0, 9.0, 7.0, 3.0], &[])), ["totals"]);
    assert_eq!(read(days("day,note,load", "13,,5|14,,9|15,Total,14")).values, [5.0, 9.0]);
    assert_eq!(read(days("day,load", "11,5|12,9|13,7|14,3|15,24")).values.len(), 5);
}
