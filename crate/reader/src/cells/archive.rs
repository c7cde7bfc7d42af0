//! Looks a zip archive over before the workbook library unpacks it, since that sets no limits.

use std::io::{self, BufReader, Cursor, Read as _};

use evenkeel_model::Result;
use evenkeel_model::reading::limits::MAX_UNPACKED_BYTES;
use evenkeel_model::reading::{Measure, NoTable, ReadFault, WorkbookDamage};
use zip::ZipArchive;

use super::faults::{damaged, damaged_by};
use super::ods_extent;
use crate::refusal::exceeded;

/// Parts that are held in memory whole, at several times their size, with the most bytes of each.
const HELD_PARTS: [(&str, usize); 4] = [
    ("sharedstrings.xml", 100_000_000),
    ("styles.xml", 20_000_000),
    ("workbook.xml", 20_000_000),
    ("meta.xml", 20_000_000),
];

pub enum Format {
    Xlsx,
    Ods,
}

/// Tells the format, once the archive is known to unpack within the limits.
pub fn inspect(bytes: &[u8]) -> Result<Format> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut total, mut names) = (0_u64, Vec::new());
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_ascii_lowercase();
        total = total.saturating_add(part.size());
        if total > MAX_UNPACKED_BYTES as u64 {
            return Err(exceeded(MAX_UNPACKED_BYTES, Measure::UnpackedBytes));
        }
        if let Some((_, most)) = HELD_PARTS
            .iter()
            .find(|(held, most)| name.ends_with(held) && part.size() > *most as u64)
        {
            return Err(exceeded(*most, Measure::SharedBytes));
        }
        names.push(name);
    }
    let has = |ending: &str| names.iter().any(|name| name.ends_with(ending));
    let format = if has("mimetype") && has("content.xml") {
        Format::Ods
    } else if has("workbook.bin") {
        return Err(ReadFault::NoTable(NoTable::BinaryWorkbook).into());
    } else if names.iter().any(|name| name.contains("workbook") || name.contains("worksheets")) {
        Format::Xlsx
    } else {
        return Err(ReadFault::NoTable(NoTable::OtherArchive).into());
    };
    // The stated sizes may be false, so each part is unpacked into nothing to see.
    for (index, name) in names.iter().enumerate() {
        let part = archive.by_index(index).map_err(damaged)?;
        let stated = part.size();
        let mut part = part.take(stated + 1);
        if matches!(format, Format::Ods) && name.ends_with("content.xml") {
            ods_extent::check(BufReader::new(&mut part))?;
        }
        io::copy(&mut part, &mut io::sink()).map_err(damaged)?;
        if part.limit() == 0 {
            return Err(damaged_by(WorkbookDamage::PartTooLong));
        }
    }
    Ok(format)
}
