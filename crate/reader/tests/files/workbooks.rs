//! xlsx, xls and ods, written here so that each test shows what its file holds.

use std::io::{Cursor, Write};

use evenkeel_model::ErrorCode::{BadRequest, MissingValues, TooLarge, UnreadableFile};
use serde_json::json;
use zip::write::SimpleFileOptions;

use crate::support::*;

fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Cells have commas between them. `d45729` is a date, `c0.5` a clock and `'5` a text.
fn xlsx_rows(rows: &str) -> String {
    let cell = |text: &str| match (text.split_at_checked(1), text.parse::<f64>()) {
        (None, _) => "<c/>".to_owned(),
        (_, Ok(number)) => format!("<c><v>{number}</v></c>"),
        (Some((kind @ ("d" | "c"), days)), _) => {
            format!("<c s=\"{}\"><v>{days}</v></c>", if kind == "d" { 1 } else { 2 })
        }
        (Some(("#", _)), _) => format!("<c t=\"e\"><v>{text}</v></c>"),
        _ => format!("<c t=\"inlineStr\"><is><t>{}</t></is></c>", text.trim_start_matches('\'')),
    };
    rows.lines()
        .map(|row| format!("<row>{}</row>", row.split(',').map(cell).collect::<String>()))
        .collect()
}

/// `sheets` holds each one's name and the XML of its rows.
fn xlsx(properties: &str, sheets: &[(&str, &str)]) -> Vec<u8> {
    const KINDS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |id: &str, kind: &str, target: &str| {
        format!("<Relationship Id=\"{id}\" Type=\"{KINDS}/{kind}\" Target=\"{target}\"/>")
    };
    let each = |spell: &dyn Fn(&str) -> String| {
        sheets.iter().map(|(name, _)| spell(name)).collect::<String>()
    };
    let list = each(&|name| format!("<sheet name=\"{name}\" r:id=\"{name}\"/>"));
    let links = each(&|name| link(name, "worksheet", &format!("worksheets/{name}.xml")));
    let mut parts = vec![
        ("_rels/.rels".to_owned(), format!("<Relationships>{}</Relationships>", link("main", "officeDocument", "xl/workbook.xml"))),
        ("xl/workbook.xml".to_owned(), format!("<workbook xmlns:r=\"{KINDS}\"><workbookPr {properties}/><sheets>{list}</sheets></workbook>")),
        ("xl/_rels/workbook.xml.rels".to_owned(), format!("<Relationships>{links}</Relationships>")),
        ("xl/styles.xml".to_owned(), "<styleSheet><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"22\"/><xf numFmtId=\"20\"/></cellXfs></styleSheet>".to_owned()),
    ];
    parts.extend(sheets.iter().map(|(name, rows)| {
        (
            format!("xl/worksheets/{name}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        )
    }));
    zipped(&parts.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect::<Vec<_>>())
}

fn one_sheet(rows: &str) -> Vec<u8> {
    xlsx("", &[("Data", &xlsx_rows(rows))])
}

fn ods(rows: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><table:table table:name=\"Data\">{rows}</table:table></office:document-content>"
    );
    zipped(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", &content),
    ])
}

fn record(kind: u16, data: &[u8]) -> Vec<u8> {
    [&kind.to_le_bytes(), &(data.len() as u16).to_le_bytes(), data].concat()
}

/// A cell with the style 0 for a number or 1 for a date.
fn xls_number(row: u16, column: u16, style: u16, value: f64) -> Vec<u8> {
    record(
        0x0203,
        &[[row, column, style].map(u16::to_le_bytes).as_flattened(), &value.to_le_bytes()].concat(),
    )
}

fn xls(globals: &[u8], sheet: &[u8]) -> Vec<u8> {
    let (begin, end) = (|kind| record(0x0809, &[0, 6, kind, 0]), record(0x000a, &[]));
    let start =
        [begin(5), record(0x00e0, &[0, 0, 0, 0]), record(0x00e0, &[0, 0, 22, 0]), globals.to_vec()]
            .concat();
    let entry = |place: usize| {
        record(0x0085, &[&(place as u32).to_le_bytes()[..], &[0, 0, 4, 0], b"Data"].concat())
    };
    let place = start.len() + entry(0).len() + end.len();
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    let stream = [start, entry(place), end.clone(), begin(16), sheet.to_vec(), end].concat();
    file.create_stream("Workbook").unwrap().write_all(&stream).unwrap();
    file.into_inner().into_inner()
}

const HOURS: [&str; 3] = ["2025-03-13", "2025-03-13 01:00", "2025-03-13 02:00"];
const VALUES: [f64; 3] = [1.234, 2.5, 3.125];

#[test]
fn date_cells_and_numbers_need_no_guess() {
    expect(
        one_sheet("Time,Load\nd45729,1.234\nd45729.04166666666,2.5\nd45729.08333333334,3.125"),
        &VALUES,
        &HOURS,
    );
    expect(
        one_sheet("Date,Time,Load\nd45729,c0,1.234\n,c0.0416666666,'2.5\n,c0.0833333333,3.125"),
        &VALUES,
        &HOURS,
    );
    expect(
        one_sheet("Date,c0,c0.0416666666,c0.0833333333\nd45729,1.234,2.5,3.125"),
        &VALUES,
        &HOURS,
    );
    expect(
        one_sheet("Date,Time,Load\nd45729,c0.5,5\nd45729,c1,7"),
        &[5.0, 7.0],
        &["2025-03-13", "2025-03-13 12:00"],
    );
    expect(
        xlsx("date1904=\"1\"", &[("Data", &xlsx_rows("Day,Load\nd44267,5"))]),
        &[5.0],
        &["2025-03-13"],
    );
}

#[test]
fn lines_are_the_rows_of_the_sheet() {
    let refusal =
        refused(one_sheet("Report\n\nDay,Load\nd45729,5\nd45730,#DIV/0!\nd45731,7"), MissingValues);
    assert!(refusal.message().contains("line 5 "), "{refusal}");
}

#[test]
fn the_first_sheet_with_a_workload_is_read_unless_one_is_named() {
    let rows =
        ["About,\nVersion,3", "Day,Load\nd45729,5\nd45730,9\nd45731,7", "Day,Cost\nd45729,40"]
            .map(xlsx_rows);
    let file =
        xlsx("", &[("Cover", &rows[0]), ("Empty", ""), ("Loads", &rows[1]), ("Costs", &rows[2])]);
    let workload = expect(&file, &[5.0, 9.0, 7.0], &THREE_DAYS);
    assert_eq!((codes(&workload), workload.reading.sheets.len()), (vec!["other-sheets"], 4));
    assert_eq!(read_with(&file, json!({ "sheet": "Costs" })).values, [40.0]);
    assert_eq!(read_with(&file, json!({ "valueColumn": "Cost" })).values, [40.0]);
    assert_eq!(
        refused_with(&file, json!({ "sheet": "Plan" }), BadRequest).error.field.unwrap().as_str(),
        "sheet"
    );
}

#[test]
fn an_ods_workbook_is_read() {
    let row = |hour: usize| {
        let cell = |kind: &str, name: &str, value: String| {
            format!("<table:table-cell office:value-type=\"{kind}\" office:{name}=\"{value}\"/>")
        };
        let cells = [
            cell("date", "date-value", "2025-03-13".to_owned()),
            cell("time", "time-value", format!("PT0{hour}H00M00S")),
            cell("float", "value", VALUES[hour].to_string()),
        ];
        format!(
            "<table:table-row>{}<table:table-cell table:number-columns-repeated=\"16000\"/></table:table-row>",
            cells.concat()
        )
    };
    let padding = "<table:table-row table:number-rows-repeated=\"1048000\"><table:table-cell table:number-columns-repeated=\"16000\"/></table:table-row>";
    expect(ods(&((0..3).map(row).collect::<String>() + padding)), &VALUES, &HOURS);
}

fn xls_cells() -> Vec<u8> {
    (0..3)
        .flat_map(|row| {
            [
                xls_number(row, 0, 1, 45729.0 + f64::from(row) / 24.0),
                xls_number(row, 1, 0, VALUES[usize::from(row)]),
            ]
            .concat()
        })
        .collect()
}

#[test]
fn an_xls_workbook_is_read_whatever_its_formulas_and_merged_ranges_say() {
    expect(xls(&[], &xls_cells()), &VALUES, &HOURS);
    let formula = record(
        0x0006,
        &[&[2, 0, 1, 0, 0, 0][..], &9.0_f64.to_le_bytes(), &[0; 6], &[255, 0, 0x24]].concat(),
    );
    let cut_short = [xls_cells(), record(0x00e5, &[9, 0]), formula].concat();
    expect(xls(&record(0x0018, &[0; 14]), &cut_short), &[1.234, 2.5, 9.0], &HOURS);
}

#[test]
fn damaged_and_locked_workbooks_are_refused() {
    let whole = one_sheet("Load\n5");
    refused(&whole[..whole.len() / 2], UnreadableFile);
    refused(zipped(&[("load.csv", "5\n7")]), UnreadableFile);
    refused(xls(&record(0x00fc, &[0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 8]), &xls_cells()), UnreadableFile);
    refused(xls(&[], &record(0x00bd, &[0, 0, 5, 0, 1, 0])), UnreadableFile);
    assert!(
        refused(xls(&record(0x002f, &[0, 0]), &xls_cells()), UnreadableFile)
            .message()
            .contains("password")
    );
}

#[test]
fn a_far_off_cell_takes_no_memory() {
    let far =
        "<row r=\"1048576\"><c r=\"XFD1048576\" t=\"inlineStr\"><is><t>note</t></is></c></row>";
    expect(
        xlsx("", &[("Data", &(xlsx_rows("Day,Load\nd45729,5\nd45730,9\nd45731,7") + far))]),
        &[5.0, 9.0, 7.0],
        &THREE_DAYS,
    );
    refused(xls(&[], &[xls_cells(), xls_number(65_535, 255, 0, 1.0)].concat()), TooLarge);
    let far_column = (1..400).map(|row| format!("<row><c r=\"XFD{row}\"><v>1</v></c></row>"));
    refused(xlsx("", &[("Data", &far_column.collect::<String>())]), TooLarge);
    let cell = "<table:table-cell office:value-type=\"float\" office:value=\"1\" table:number-columns-repeated=\"90\"/>";
    refused(
        ods(&format!(
            "<table:table-row table:number-rows-repeated=\"1000000\">{cell}</table:table-row>"
        )),
        TooLarge,
    );
}

#[test]
fn a_workbook_is_judged_by_what_it_unpacks_to() {
    let stating = |size: u32| {
        let mut file = one_sheet("Load\n5");
        let entry = file.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
        file[entry + 24..entry + 28].copy_from_slice(&size.to_le_bytes());
        file
    };
    refused(stating(2_000_000_000), TooLarge);
    refused(stating(10), UnreadableFile);
}
