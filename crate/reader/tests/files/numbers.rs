//! Decimal marks, groups, signs and units.

use evenkeel_model::ErrorCode::{AmbiguousNumber, MissingValues};
use evenkeel_reader::read_workload;
use serde_json::json;

use crate::support::*;

fn column(separator: char, cells: [&str; 3]) -> String {
    let rows =
        THREE_DAYS.iter().zip(cells).map(|(day, cell)| format!("{day}{separator}\"{cell}\"\n"));
    format!("day{separator}load\n{}", rows.collect::<String>())
}

#[test]
fn numbers_are_read_as_people_write_them() {
    for (cells, values) in [
        (["1,234.5", "12,345", "1,234,567"], [1234.5, 12345.0, 1234567.0]),
        (["1.234,5", "12.345", "1.234.567"], [1234.5, 12345.0, 1234567.0]),
        (["1 234,5", "12\u{a0}345", "1\u{202f}234\u{202f}567"], [1234.5, 12345.0, 1234567.0]),
        (["1'234.5", "12’345", "12,34,567"], [1234.5, 12345.0, 1234567.0]),
        (["-5", "−5.5", "(1,200.5)"], [-5.0, -5.5, -1200.5]),
        (["5-", "+7", "- 3"], [-5.0, 7.0, -3.0]),
        (["$1,200.50", "-$5", "($7)"], [1200.5, -5.0, -7.0]),
        (["1.200,50 €", "-5 €", "7€"], [1200.5, -5.0, 7.0]),
        (["CHF 12.-", "CHF 1'200.50", "CHF -3"], [12.0, 1200.5, -3.0]),
        (["1.5e3", "2E-2", "1.234E+03"], [1500.0, 0.02, 1234.0]),
        (["1,5E+03", ",5", "2"], [1500.0, 0.5, 2.0]),
        (["１２．５", "１，２００", "－３"], [12.5, 1200.0, -3.0]),
        ([".5", "7.", "007"], [0.5, 7.0, 7.0]),
        (["8 h", "7h", "9 h"], [8.0, 7.0, 9.0]),
        (["45%", "50.5 %", "7%"], [45.0, 50.5, 7.0]),
        (["12 m3", "14 m3", "9*"], [12.0, 14.0, 9.0]),
        (["0,125", "1,250", "2,500"], [0.125, 1.25, 2.5]),
        (["1234.567", "1.250", "2.500"], [1234.567, 1.25, 2.5]),
        (["980", "1.020", "1.100"], [980.0, 1020.0, 1100.0]),
    ] {
        expect(column(';', cells), &values, &THREE_DAYS);
    }
}

#[test]
fn the_unit_comes_from_the_cells_or_the_header() {
    assert_eq!(read(column(';', ["5 MW", "6 MW", "7"])).unit.unwrap(), "MW");
    for (header, unit) in [
        ("Load [MWh]", Some("MWh")),
        ("load_kw", Some("kW")),
        ("Sent (pallets)", Some("pallets")),
        ("Load (North)", None),
    ] {
        assert_eq!(read(format!("day,{header}\n2025-03-13,5")).unit.as_deref(), unit);
    }
}

#[test]
fn a_number_in_another_unit_is_not_taken_at_face_value() {
    for cells in [
        ["5 MW", "900 kW", "7 MW"],
        ["950", "1.2k", "980"],
        ["5", "1e999", "7"],
        ["5", "12..5", "7"],
    ] {
        assert!(refused(column(';', cells), MissingValues).message().contains("line 3"));
    }
}

#[test]
fn between_commas_a_quoted_comma_groups_thousands() {
    expect(column(',', ["1,234", "2,500", "3,750"]), &[1234.0, 2500.0, 3750.0], &THREE_DAYS);
    expect(column(',', ["1.234", "2.500", "3.750"]), &[1.234, 2.5, 3.75], &THREE_DAYS);
    expect(column(',', ["1,234", "2,5", "3,750"]), &[1.234, 2.5, 3.75], &THREE_DAYS);
}

#[test]
fn another_column_settles_the_mark() {
    assert_eq!(
        read("day;load;price\n2025-03-13;1.234;45,5\n2025-03-14;2.500;47").values,
        [1234.0, 2500.0]
    );
    assert_eq!(
        read("day;load;price\n2025-03-13;1.234;45.5\n2025-03-14;2.500;47").values,
        [1.234, 2.5]
    );
}

#[test]
fn an_open_mark_gets_a_question_whose_remedies_answer_it() {
    let file = column(';', ["1.234", "2.500", "3.750"]);
    let refusal = refused(&file, AmbiguousNumber);
    assert!(refusal.message().contains("\"1.234\" on line 2"), "{refusal}");
    let first = |remedy: usize| {
        read_workload(file.as_bytes(), &refusal.remedies()[remedy].applied_to(Default::default()))
            .unwrap()
            .values[0]
    };
    assert_eq!([first(0), first(1)], [1.234, 1234.0]);
}

#[test]
fn a_column_with_both_marks_is_refused() {
    let refusal = refused(column(';', ["1.5", "2,5", "3.5"]), AmbiguousNumber);
    assert!(refusal.message().contains("line 2") && refusal.message().contains("line 3"));
}

#[test]
fn a_number_cut_at_its_unquoted_comma_is_noticed() {
    let file = "day,load\n2025-03-13,980\n2025-03-14,1,234\n2025-03-15,1,050.5";
    assert!(refused(file, AmbiguousNumber).message().contains("Line 3"));
    assert_eq!(read_with(file, json!({ "decimalMark": "point" })).values, [980.0, 1234.0, 1050.5]);
    assert_eq!(read_with(file, json!({ "separator": "," })).values, [980.0, 1.0, 1.0]);
}

#[test]
fn a_column_of_units_is_heeded() {
    let file = "day,load,unit\n2025-03-13,5,MW\n2025-03-14,7,MW";
    assert_eq!(read(file).unit.unwrap(), "MW");
    assert_eq!(codes(&read(file.replace("7,MW", "7000,kW"))), ["mixed-units"]);
}

#[test]
fn quotes_in_a_single_column_show_that_commas_separate() {
    expect("load\n\"1,234\"\n\"2,500\"", &[1234.0, 2500.0], &[]);
}
