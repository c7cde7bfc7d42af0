//! Encodings, separators, quotes and line ends.

use evenkeel_model::Error;
use evenkeel_model::ErrorCode::{BadRequest, MissingValues, NoValues, TooLarge, UnreadableFile};
use evenkeel_reader::check_file_size;
use evenkeel_reader::limits::{MAX_COLUMNS, MAX_FILE_BYTES};
use serde_json::json;

use crate::support::*;

const VALUES: [f64; 3] = [12.5, 14.0, 9.25];
const FILE: &str = "Día,Envíos\n2025-03-13,12.5\n2025-03-14,14\n2025-03-15,9.25\n";

#[test]
fn every_encoding_gives_the_same_names() {
    let marked = format!("\u{feff}{FILE}");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let files = [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(FILE, u16::to_le_bytes),
        utf16(FILE, u16::to_be_bytes),
        marked.chars().flat_map(|letter| u32::from(letter).to_le_bytes()).collect(),
        encoding_rs::WINDOWS_1252.encode(FILE).0.into_owned(),
    ];
    for file in files {
        assert_eq!(expect(file, &VALUES, &THREE_DAYS).value_column, "Envíos");
    }
}

#[test]
fn a_code_page_is_guessed_with_a_notice_and_can_be_named() {
    let file =
        encoding_rs::WINDOWS_1251.encode("Дата;Потребление электроэнергии\n2025-03-13;5\n").0;
    let guessed = read(&file);
    assert_eq!(guessed.value_column, "Потребление электроэнергии");
    assert_eq!(codes(&guessed), ["encoding"]);
    assert_eq!(
        read_with(&file, json!({ "encoding": "latin1" })).reading.encoding.unwrap(),
        "windows-1252"
    );
    let refusal = refused_with(&file, json!({ "encoding": "klingon" }), BadRequest);
    assert_eq!(refusal.error.field.unwrap().as_str(), "encoding");
}

#[test]
fn any_usual_separator_and_line_end_is_read() {
    for separator in [",", ";", "\t", "|", " ", "   ", ", ", " ; "] {
        for end in ["\n", "\r\n", "\r", "\r\r\n"] {
            let file = FILE.replace(',', separator).replace('\n', end);
            assert!(expect(&file, &VALUES, &THREE_DAYS).notices.is_empty(), "{file:?}");
            expect(file.trim_end(), &VALUES, &THREE_DAYS);
        }
    }
}

#[test]
fn lines_are_counted_as_an_editor_counts_them() {
    let file =
        "Title\n\nday,note,load\n2025-03-13,\"two\nlines\",5\n\n2025-03-14,,?\n2025-03-15,,7\n";
    for end in ["\n", "\r\n", "\r"] {
        let refusal = refused(file.replace('\n', end), MissingValues);
        assert!(refusal.message().contains("line 7 "), "{refusal}");
    }
    let hinted = refused("sep=;\nday;load\n2025-03-13;5\n2025-03-14;\n2025-03-15;7", MissingValues);
    assert!(hinted.message().contains("line 4 "), "{hinted}");
}

#[test]
fn quotes_padding_and_wrappers_are_seen_through() {
    for file in [
        "\"day\", \"load\"\n\"2025-03-13\", \"12.5\"\n\"2025-03-14\", \"14\"\n\"2025-03-15\", \"9.25\"",
        "day,load\n=\"2025-03-13\",'12.5\n=\"2025-03-14\",'14\n=\"2025-03-15\",'9.25\n\x1a",
        "\"day,load\"\n\"2025-03-13,12.5\"\n\"2025-03-14,14\"\n\"2025-03-15,9.25\"\n",
        "| day | load |\n|---|---|\n| 2025-03-13 | 12.5 |\n| 2025-03-14 | 14 |\n| 2025-03-15 | 9.25 |",
        ",,\n,day,load,,\n,2025-03-13,12.5,,\n,2025-03-14,14,,\n,2025-03-15,9.25,,\n,,,,\n",
        "day,load,tags\n2025-03-13,12.5,a;b\n2025-03-14,14,a;c\n2025-03-15,9.25,b;c",
        "\"day\",\"load\"\n\"1\",2025-03-13,12.5\n\"2\",2025-03-14,14\n\"3\",2025-03-15,9.25",
    ] {
        assert_eq!(expect(file, &VALUES, &THREE_DAYS).value_column, "load");
    }
}

#[test]
fn columns_set_apart_by_spaces_keep_their_clocks() {
    let hours = ["2025-03-13 08:00", "2025-03-13 09:00"];
    for file in [
        "time load\n2025-03-13 08:00 5\n2025-03-13 09:00 7",
        "start time          load\n2025-03-13 08:00     5\n2025-03-13 09:00     7",
    ] {
        assert_eq!(expect(file, &[5.0, 7.0], &hours).value_column, "load");
    }
}

#[test]
fn one_pasted_column_keeps_its_commas_and_spaces() {
    expect("Load\n1207,56\n980,5\n1100", &[1207.56, 980.5, 1100.0], &[]);
    expect("1207,56\n980,05\n1100,25", &[1207.56, 980.05, 1100.25], &[]);
    expect("Daily load\n1 207\n1 350\n2 100", &[1207.0, 1350.0, 2100.0], &[]);
    expect("12 MW\n15 MW\n11 MW", &[12.0, 15.0, 11.0], &[]);
    expect("1,200.5\n1,350.25\n980", &[1200.5, 1350.25, 980.0], &[]);
    expect("1,200\n2,340\n3,180", &[200.0, 340.0, 180.0], &[]);
    expect("a,b\n120,56\n98,5\n110,25", &[120.0, 98.0, 110.0], &[]);
}

#[test]
fn what_is_no_table_is_refused_by_its_content() {
    let files: [&[u8]; 7] = [
        b"%PDF-1.7\n1 0 obj",
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0",
        b"\x1f\x8b\x08\0",
        b"PK\x03\x04 cut short",
        b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1 cut short",
        b"<html><table><tr><td>1,2</td></tr></table>",
        b"[{\"load\": 5}, {\"load\": 7}]",
    ];
    for file in files {
        refused(file, UnreadableFile);
    }
    for file in [
        "",
        " \n\n",
        "day,load\n",
        "day,load\n2025-03-13,\n2025-03-14,n/a",
        "week,load\n1,-\n2,-\n3,-",
    ] {
        refused(file, NoValues);
    }
}

#[test]
fn an_open_quote_does_not_swallow_the_rest() {
    let refusal = refused(
        "day,load,note\n2025-03-13,5,\n2025-03-14,6,\"5 inch\n2025-03-15,7,\n",
        UnreadableFile,
    );
    assert!(refusal.message().contains("line 3 "), "{refusal}");
}

#[test]
fn files_past_a_limit_are_too_large() {
    assert!(check_file_size(MAX_FILE_BYTES).is_ok());
    assert_eq!(Error::from(check_file_size(MAX_FILE_BYTES + 1).unwrap_err()).code(), TooLarge);
    refused("1;".repeat(MAX_COLUMNS + 1), TooLarge);
}
