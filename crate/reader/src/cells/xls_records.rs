//! Cuts an xls workbook down to the records that hold values.
//!
//! The workbook library trusts the lengths inside formulas, merged ranges and shared strings, and
//! panics where they are wrong, which would end the WebAssembly instance. So what is not needed
//! is blanked in place, and what is needed is checked first.

use std::io::{Cursor, Read as _, Write as _};

use cfb::CompoundFile;
use evenkeel_model::Result;
use evenkeel_model::reading::limits::MAX_UNPACKED_BYTES;
use evenkeel_model::reading::{Measure, NoTable, ReadFault, WorkbookDamage};

use super::faults::{damaged, damaged_by};
use crate::refusal::exceeded;

const FORMULA: u16 = 0x0006;
const PASSWORD: u16 = 0x002f;
const CONTINUE: u16 = 0x003c;
const SHEET: u16 = 0x0085;
const NUMBER_RUN: u16 = 0x00bd;
const SHARED_STRINGS: u16 = 0x00fc;
const STRING_CELL: u16 = 0x00fd;
/// Defined names, external sheets, merged ranges, and array and shared formulas.
const UNNEEDED: [u16; 5] = [0x0018, 0x0017, 0x00e5, 0x0221, 0x04bc];
/// A type that no record has.
const IGNORED: [u8; 2] = [0xff, 0x7f];
/// Where a formula's tokens start, after its cell, its last value and their own length.
const FORMULA_TOKENS: usize = 22;

/// A workbook with the same values, and nothing that the library could trip over.
pub fn values_only(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut file = CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.is_stream("EncryptedPackage") {
        return Err(ReadFault::NoTable(NoTable::Locked).into());
    }
    let name = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name));
    let name = name.ok_or(ReadFault::NoTable(NoTable::OtherOfficeDocument))?;
    let mut stream = Vec::new();
    file.open_stream(name)
        .and_then(|part| part.take(bytes.len() as u64).read_to_end(&mut stream))
        .map_err(damaged)?;
    clean(&mut stream)?;
    let write = || {
        let mut file = CompoundFile::create(Cursor::new(Vec::new()))?;
        let mut part = file.create_stream("Workbook")?;
        part.write_all(&stream)?;
        part.flush()?;
        drop(part);
        std::io::Result::Ok(file.into_inner().into_inner())
    };
    write().map_err(damaged)
}

fn number_at(data: &[u8], at: usize, bytes: usize) -> Option<usize> {
    Some(
        data.get(at..at + bytes)?
            .iter()
            .rev()
            .fold(0, |number, &byte| number << 8 | usize::from(byte)),
    )
}

/// The type and the data of the record at `at`.
fn record_at(stream: &[u8], at: usize) -> Option<(u16, &[u8])> {
    let length = number_at(stream, at + 2, 2)?;
    Some((number_at(stream, at, 2)? as u16, stream.get(at + 4..at + 4 + length)?))
}

fn clean(stream: &mut [u8]) -> Result<()> {
    let (mut starts, mut sheets, mut string_lengths) = (Vec::new(), Vec::new(), Vec::new());
    let (mut at, mut text_bytes) = (0, 0);
    while let Some((kind, data)) = record_at(stream, at) {
        let end = at + 4 + data.len();
        match kind {
            PASSWORD => return Err(ReadFault::NoTable(NoTable::Locked).into()),
            SHEET => sheets.extend(number_at(data, 0, 4)),
            SHARED_STRINGS => {
                string_lengths = shared_strings(stream, at)
                    .ok_or_else(|| damaged_by(WorkbookDamage::TextCutShort))?
            }
            STRING_CELL => {
                text_bytes +=
                    number_at(data, 6, 4).and_then(|index| string_lengths.get(index)).unwrap_or(&0)
            }
            NUMBER_RUN => {
                let columns =
                    number_at(data, data.len().saturating_sub(2), 2).zip(number_at(data, 2, 2));
                if columns.is_none_or(|(last, first)| last < first || last - first > 255) {
                    return Err(damaged_by(WorkbookDamage::NumbersWithoutEnd));
                }
            }
            FORMULA if data.len() < FORMULA_TOKENS => {
                return Err(damaged_by(WorkbookDamage::FormulaCutShort));
            }
            FORMULA => stream[at + 2 + FORMULA_TOKENS..end].fill(0),
            _ if UNNEEDED.contains(&kind) => stream[at..at + 2].copy_from_slice(&IGNORED),
            _ => {}
        }
        if text_bytes > MAX_UNPACKED_BYTES / 4 {
            return Err(exceeded(MAX_UNPACKED_BYTES / 4, Measure::Letters));
        }
        starts.push(at);
        at = end;
    }
    // A sheet that starts inside a record would escape the checks, and two may not share their cells.
    sheets.sort_unstable();
    let opens_a_sheet =
        |start: &usize| starts.binary_search(start).is_ok() && stream[*start] == 0x09;
    if !sheets.iter().all(opens_a_sheet) || sheets.windows(2).any(|pair| pair[0] == pair[1]) {
        return Err(damaged_by(WorkbookDamage::SheetMisplaced));
    }
    Ok(())
}

/// The length of each shared string, unless one runs past the records that hold them.
fn shared_strings(stream: &[u8], mut at: usize) -> Option<Vec<usize>> {
    let first = record_at(stream, at)?.1;
    at += 4 + first.len();
    let mut next_record = || {
        let (_, data) = record_at(stream, at).filter(|(kind, _)| *kind == CONTINUE)?;
        at += 4 + data.len();
        Some(data)
    };
    let (mut data, mut lengths) = (first.get(8..)?, Vec::new());
    loop {
        while data.is_empty() {
            let Some(next) = next_record() else { return Some(lengths) };
            data = next;
        }
        let (mut letters, mut flags) = (number_at(data, 0, 2)?, *data.get(2)?);
        lengths.push(letters);
        let (runs_field, extra_field) =
            (if flags & 8 != 0 { 2 } else { 0 }, if flags & 4 != 0 { 4 } else { 0 });
        let mut trailer = (number_at(data, 3, runs_field)? * 4).checked_add(number_at(
            data,
            3 + runs_field,
            extra_field,
        )?)?;
        data = &data[3 + runs_field + extra_field..];
        // Each further record of a string says anew whether its letters take one byte or two.
        loop {
            let width = 1 + usize::from(flags & 1);
            let here = letters.min(data.len() / width);
            (letters, data) = (letters - here, &data[here * width..]);
            if letters == 0 {
                break;
            }
            (flags, data) = next_record()?.split_first().map(|(flags, rest)| (*flags, rest))?;
        }
        while trailer > data.len() {
            trailer -= data.len();
            data = next_record()?;
        }
        data = &data[trailer..];
    }
}
