//! Packs the fuzzer's bytes as the inside of a workbook. Changed from outside, an archive would
//! only ever fail its checksum.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

const KINDS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

fn zipped<'a>(parts: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, bytes) in parts {
        archive.start_file(name, stored).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// `parts` holds the workbook, its sheet, its styles and its strings, with `~` between them.
pub fn xlsx(parts: &[u8]) -> Vec<u8> {
    let link = |kind: &str, target: &str| {
        format!(
            "<Relationships><Relationship Id=\"a\" Type=\"{KINDS}/{kind}\" Target=\"{target}\"/></Relationships>"
        )
    };
    let (to_book, to_sheet) =
        (link("officeDocument", "xl/workbook.xml"), link("worksheet", "worksheets/a.xml"));
    let links =
        [("_rels/.rels", to_book.as_bytes()), ("xl/_rels/workbook.xml.rels", to_sheet.as_bytes())];
    let names = ["xl/workbook.xml", "xl/worksheets/a.xml", "xl/styles.xml", "xl/sharedStrings.xml"];
    zipped(names.into_iter().zip(parts.split(|byte| *byte == b'~')).chain(links))
}

pub fn ods(content: &[u8]) -> Vec<u8> {
    let kind = &b"application/vnd.oasis.opendocument.spreadsheet"[..];
    zipped([("mimetype", kind), ("META-INF/manifest.xml", b"<a/>"), ("content.xml", content)])
}

pub fn xls(records: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(records).unwrap();
    file.into_inner().into_inner()
}
