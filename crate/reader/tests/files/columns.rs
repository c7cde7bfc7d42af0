//! Which column is the workload, what the header is, and what the preview shows.

use evenkeel_model::ErrorCode::{BadRequest, MissingValues};
use evenkeel_reader::{ColumnRole, RowRole};
use serde_json::{Value, json};

use crate::support::*;

#[test]
fn the_workload_is_the_leftmost_column_that_measures() {
    for file in [
        ",day,load,price\n0,2025-03-13,5,1.5\n1,2025-03-14,9,2\n2,2025-03-15,7,3",
        "Nr;load\n1;5\n2;9\n3;7",
        "id,day,load\n17,2025-03-13,5\n20,2025-03-14,9\n31,2025-03-15,7",
        "day,year,month,weekday,load\n2025-03-13,2025,3,4,5\n2025-03-14,2025,3,5,9\n2025-03-15,2025,3,6,7",
        "Meter ID,day,load\n4711,2025-03-13,5\n4711,2025-03-14,9\n4711,2025-03-15,7",
        "day,note,load\n2025-03-13,,5\n2025-03-14,,9\n2025-03-15,late,7",
        "Day,Hour,load\n1,23,5\n1,24,9\n2,1,7",
    ] {
        let workload = read(file);
        assert_eq!(
            (workload.value_column.as_str(), &workload.values[..]),
            ("load", &[5.0, 9.0, 7.0][..]),
            "{file}"
        );
    }
}

#[test]
fn kw_is_kilowatts_unless_its_numbers_are_weeks() {
    for header in ["kw", "KW", "load_kw"] {
        for values in [[412.5, 388.0, 401.0], [12.0, 7.0, 31.0]] {
            let [a, b, c] = values;
            let file = format!(
                "day,{header},price\n2025-03-13,{a},60\n2025-03-14,{b},75\n2025-03-15,{c},62"
            );
            assert_eq!(read(file).values, values);
        }
    }
    let weekly = read("Jahr;KW;Last\n2024;52;5\n2025;1;9\n2025;2;7");
    assert_eq!(weekly.values, [5.0, 9.0, 7.0]);
    assert_eq!(weekly.time_axis.unwrap().written()[1], "2024-12-30T00:00:00");
}

#[test]
fn a_workload_may_look_like_a_count_or_a_date() {
    expect("1\n2\n3\n4", &[1.0, 2.0, 3.0, 4.0], &[]);
    expect("units\n2001\n2002\n2003", &[2001.0, 2002.0, 2003.0], &[]);
    expect("parcels,vans\n45729,7\n45730,9\n45738,8", &[45729.0, 45730.0, 45738.0], &[]);
    for (header, values) in [
        ("load", [1, 2, 3]),
        ("pallets", [100, 101, 102]),
        ("Hours", [8, 7, 9]),
        ("Day-ahead forecast", [45100, 45200, 45300]),
        ("Output", [2001, 2002, 2003]),
        ("Calls per hour", [5, 9, 7]),
        ("Energy", [201203, 201204, 201205]),
    ] {
        let rows: String = THREE_DAYS
            .iter()
            .zip(values)
            .map(|(day, value)| format!("{day},{value},0.5\n"))
            .collect();
        expect(format!("date,{header},price\n{rows}"), &values.map(f64::from), &THREE_DAYS);
    }
}

#[test]
fn numbered_stores_are_labels() {
    let file =
        "Filiaal,date,sales\n7,2025-03-13,10\n7,2025-03-14,20\n9,2025-03-13,1\n9,2025-03-14,2";
    assert_eq!(read(file).values, [11.0, 22.0]);
    assert_eq!(read_with(file, json!({ "filter": { "Filiaal": "9" } })).values, [1.0, 2.0]);
}

#[test]
fn the_header_is_found_under_titles_and_over_units() {
    for (top, name, unit) in [
        ("Meter,12345\nFrom,2025-03-13\nYear,2025\n\nDate,Load\n", "Load", None),
        ("# exported 2025-04-01, by the night job\n2025-04-01\nDate,Load\n", "Load", None),
        ("Date,Load\n,MW\n", "Load", Some("MW")),
        ("Report,March\nDate,Load\ndd/mm/yyyy,[kWh]\n", "Load", Some("kWh")),
        ("Site,North\nDate,MW\n", "MW", Some("MW")),
        ("Date,\"Net\nload\"\n", "Net load", None),
        ("Load report\n", "Column 2", None),
    ] {
        let workload = expect(
            format!("{top}2025-03-13,5\n2025-03-14,9\n2025-03-15,7"),
            &[5.0, 9.0, 7.0],
            &THREE_DAYS,
        );
        assert_eq!(
            (workload.value_column.as_str(), workload.unit.as_deref()),
            (name, unit),
            "{top}"
        );
    }
    expect("Capacity,100\nStaff,12\n\nweek,load\n1,5\n2,9\n3,7", &[5.0, 9.0, 7.0], &[]);
    expect("Plant,2\nweek,load\n1,5\n2,9\n3,7", &[5.0, 9.0, 7.0], &[]);
}

#[test]
fn a_header_of_two_rows_names_each_column_by_both() {
    for top in [
        ",North,,South,\nDate,Plan,Actual,Plan,Actual\n",
        "Date,North,,South,\n,Plan,Actual,Plan,Actual\n",
    ] {
        let file = format!("{top}2025-03-13,1.5,2,3,4\n2025-03-14,5,6,7,8");
        assert_eq!(
            read(&file).reading.numeric_columns,
            ["North Plan", "North Actual", "South Plan", "South Actual"]
        );
        assert_eq!(read_with(&file, json!({ "valueColumn": "south actual" })).values, [4.0, 8.0]);
    }
}

#[test]
fn every_guess_can_be_given_back_as_an_option() {
    for file in [
        "Report\nDay;Hour;Depot;Load\n13/03/25;1;N;1,5\n13/03/25;2;N;2,5",
        "Measure,2025-01,2025-02\nDemand,5,7",
        "Date,08:00,09:00\n2025-03-13,5,7",
        "5\n9\n7",
    ] {
        let guessed = read(file);
        let reading = serde_json::to_value(&guessed.reading).unwrap();
        let names = [
            "encoding",
            "separator",
            "headerRow",
            "layout",
            "decimalMark",
            "dateOrder",
            "timeColumns",
            "stamps",
            "valueColumn",
        ];
        let again = read_with(
            file,
            Value::Object(
                names.into_iter().map(|name| (name.to_owned(), reading[name].clone())).collect(),
            ),
        );
        assert_eq!(
            (&again.values, &again.time_axis),
            (&guessed.values, &guessed.time_axis),
            "{file}"
        );
    }
}

#[test]
fn options_overrule_the_guesses() {
    let file = "2025-03-14,5,50\n2025-03-13,9,90";
    assert_eq!(read_with(file, json!({ "valueColumn": "Column 3" })).values, [90.0, 50.0]);
    assert_eq!(read_with(file, json!({ "timeColumns": [] })).values, [5.0, 9.0]);
    assert_eq!(read_with(file, json!({ "headerRow": 1 })).value_column, "5");
    assert_eq!(
        times(&read_with("x,load\n45729,5\n45730,9", json!({ "timeColumns": ["x"] })))[0],
        "2025-03-13"
    );
}

#[test]
fn a_bad_option_is_named() {
    for (options, field) in [
        (json!({ "valueColum": "load" }), "valueColum"),
        (json!({ "valueColumn": "weight" }), "valueColumn"),
        (json!({ "extraColumns": ["load", "cost"] }), "extraColumns[1]"),
        (json!({ "timeColumns": ["depot"] }), "timeColumns"),
        (json!({ "filter": { "depot": "West" } }), "filter.depot"),
        (json!({ "filter": { "site": "North" } }), "filter.site"),
        (json!({ "separator": ";;" }), "separator"),
        (json!({ "headerRow": 9 }), "headerRow"),
        (json!({ "layout": "grid" }), "layout"),
        (json!({ "dateOrder": "dmy" }), "dateOrder"),
        (json!({ "from": "yesterday" }), "from"),
        (json!({ "from": "2025-03-14", "to": "2025-03-13" }), "to"),
        (json!({ "from": "2026-01-01" }), "from"),
        (json!({ "merge": { "into": "hour", "by": "sum" } }), "merge.into"),
        (json!({ "merge": { "into": "week" } }), "merge.by"),
    ] {
        let refusal = refused_with(
            "day,depot,load\n2025-03-13,North,5\n2025-03-14,North,9",
            options,
            BadRequest,
        );
        assert_eq!(refusal.error.field.unwrap().as_str(), field);
    }
}

#[test]
fn the_preview_shows_what_was_used_even_on_failure() {
    use ColumnRole::{Label, Time, Unused, Value};
    use RowRole::{Faulty, Header, LeftOut, Used};
    let file = "Report\nday,depot,load,price\n2025-03-13,N,5,1\n2025-03-14,S,?,2\n2025-03-15,N,7,2\nTotal,,12,";
    let roles = |preview: &evenkeel_reader::Preview| {
        preview.rows.iter().map(|row| row.role).collect::<Vec<_>>()
    };
    let reading = read_with(file, json!({ "missing": "zero" })).reading;
    assert_eq!(roles(&reading.preview), [LeftOut, Header, Used, Used, Used, LeftOut]);
    assert_eq!(
        reading.preview.columns.iter().map(|column| column.role).collect::<Vec<_>>(),
        [Time, Label, Value, Unused]
    );
    assert_eq!(reading.labels[0].values, ["N", "S"]);
    let failed = refused(file, MissingValues).reading;
    assert_eq!((roles(&failed.preview)[3], &failed.preview.rows[3].cells[2][..]), (Faulty, "?"));
    assert_eq!(failed.numeric_columns, ["load", "price"]);
}

#[test]
fn stores_and_items_may_both_be_numbered() {
    for header in ["Store,Dept", "a,b"] {
        let rows = (0..8).map(|at| {
            format!("{},{},2025-03-{},{}\n", 1 + at / 4, 1 + at / 2 % 2, 13 + at % 2, load(at))
        });
        assert_eq!(
            read(format!("{header},date,sales\n{}", rows.collect::<String>())).value_column,
            "sales"
        );
    }
}

#[test]
fn a_count_of_24_rows_is_no_day_of_hours() {
    let rows = (0..24)
        .map(|at| format!("{};2025-03-{};{}", at + 1, 13 + at / 2, ["North", "South"][at % 2]));
    assert_eq!(read(file_of(";Date;Depot", rows)).time_axis.unwrap().step().message(), "1 day");
}

#[test]
fn a_workload_that_is_mostly_words_is_not_passed_over() {
    let rows = (0..9)
        .map(|at| format!("2025-03-{},{},3\n", 13 + at, if at % 8 == 0 { "5" } else { "pending" }));
    refused(format!("date,load,price\n{}", rows.collect::<String>()), MissingValues);
}

#[test]
fn a_faulty_first_row_is_no_part_of_the_header() {
    for header in ["date,load", "when,load"] {
        refused(format!("{header}\n2025-02-30,5\n2025-03-13,9\n2025-03-14,7"), MissingValues);
        assert_eq!(
            codes(&read(format!("{header}\nTotal,16\n2025-03-13,9\n2025-03-14,7"))),
            ["totals"]
        );
    }
}

#[test]
fn rows_may_start_with_the_kind_of_their_record() {
    let rows: String =
        (0..24).map(|at| format!("D,03/13/2025,{},{}\n", at + 1, load(at))).collect();
    let workload =
        read(format!("C,Demand\nH,Date,Hour Ending,Load\nH,Date,HE,MWh\n{rows}T,24 lines"));
    assert_eq!((workload.value_column.as_str(), workload.unit.as_deref()), ("Load", Some("MWh")));
    assert_eq!(workload.values, loads(24));
}
