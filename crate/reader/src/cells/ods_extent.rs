//! Measures an ods workbook before it is read. Its cells and rows carry counts of repeats, so a
//! few bytes can stand for more cells than memory holds.

use std::io::BufRead;

use evenkeel_model::Result;
use evenkeel_model::reading::Measure;
use evenkeel_model::reading::limits::{MAX_RECTANGLE_CELLS, MAX_UNPACKED_BYTES};
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::faults::{damaged, too_wide_a_rectangle};
use crate::refusal::exceeded;

/// How far the filled cells reach, and how much text they stand for.
#[derive(Default)]
struct Extent {
    earlier_sheets: u64,
    bytes: u64,
    /// Rows and columns passed, with the repeats of the current ones.
    position: (u64, u64),
    farthest: (u64, u64),
    /// The repeats of the current row and cell.
    repeats: (u64, u64),
    depth: u32,
}

impl Extent {
    fn cells(&self) -> u64 {
        self.earlier_sheets.saturating_add(self.farthest.0.saturating_mul(self.farthest.1))
    }

    fn add_text(&mut self, bytes: u64) {
        let copies = self.repeats.0.saturating_mul(self.repeats.1);
        self.bytes = self.bytes.saturating_add(bytes.saturating_mul(copies));
    }

    fn open(&mut self, element: &BytesStart) {
        match element.name().as_ref() {
            "table:table" => {
                if self.depth == 0 {
                    *self =
                        Self { earlier_sheets: self.cells(), bytes: self.bytes, ..Self::default() };
                }
                self.depth += 1;
            }
            "table:table-row" => {
                self.repeats = (count(element, "table:number-rows-repeated"), 0);
                self.position = (self.position.0.saturating_add(self.repeats.0), 0);
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.repeats.1 = count(element, "table:number-columns-repeated");
                self.position.1 = self.position.1.saturating_add(self.repeats.1);
                if ["value", "formula"].iter().any(|word| element.attributes_raw().contains(word)) {
                    self.farthest = (self.position.0, self.farthest.1.max(self.position.1));
                    self.add_text(element.attributes_raw().len() as u64 / 4);
                } else {
                    self.repeats.1 = 0;
                }
            }
            "text:s" => self.add_text(count(element, "text:c")),
            _ => {}
        }
    }
}

/// An attribute that counts repeats, at least 1.
fn count(element: &BytesStart, name: &str) -> u64 {
    let mut attributes = element.attributes();
    let found =
        attributes.with_checks(false).flatten().find(|attribute| attribute.key.as_ref() == name);
    found.map_or(1, |attribute| attribute.value.trim().parse().unwrap_or(u64::MAX)).max(1)
}

pub fn check(content: impl BufRead) -> Result<()> {
    let mut reader = Reader::from_reader(content);
    reader.config_mut().expand_empty_elements = true;
    let (mut extent, mut buffer) = (Extent::default(), Vec::new());
    loop {
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(element) => extent.open(&element),
            Event::End(element) if element.name().as_ref() == "table:table" => extent.depth -= 1,
            Event::Text(text) => extent.add_text(text.len() as u64),
            Event::Eof => return Ok(()),
            _ => {}
        }
        if extent.cells() > MAX_RECTANGLE_CELLS as u64 {
            return Err(too_wide_a_rectangle());
        }
        if extent.bytes > MAX_UNPACKED_BYTES as u64 {
            return Err(exceeded(MAX_UNPACKED_BYTES, Measure::UnpackedBytes));
        }
        buffer.clear();
    }
}
