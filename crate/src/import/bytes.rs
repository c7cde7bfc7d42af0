//! The first stage: tells a workbook from text by the content, and decodes the text.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252};

use super::ReadOptions;
use super::account::{Account, quote};
use super::limits::{MAX_FILE_BYTES, exceeded};
use super::refusal::{Read, ReadError};
use crate::{Error, ErrorCode};

/// How much of a file's start is looked at for a guess.
const SAMPLE_BYTES: usize = 65_536;

/// What a file's bytes hold.
pub enum Content<'a> {
    Text(Cow<'a, str>),
    /// A zip archive, as xlsx and ods are.
    Archive,
    /// A compound file, as xls is.
    Compound,
}

/// Refuses a file by its length alone, so that a caller can ask before loading it.
pub fn check_file_size(bytes: usize) -> crate::Result<()> {
    if bytes > MAX_FILE_BYTES { Err(exceeded(MAX_FILE_BYTES, "bytes")) } else { Ok(()) }
}

pub fn content<'a>(
    bytes: &'a [u8],
    options: &ReadOptions,
    account: &mut Account,
) -> Read<Content<'a>> {
    check_file_size(bytes.len())?;
    match bytes {
        [b'P', b'K', 3 | 5, 4 | 6, ..] => return Ok(Content::Archive),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => return Ok(Content::Compound),
        [0x1f, 0x8b, ..] => return Err(unreadable("is compressed. Unpack it first")),
        [b'%', b'P', b'D', b'F', ..] => return Err(unreadable("is a PDF document")),
        _ => {}
    }
    let text = decode(bytes, options, account)?;
    let start: String = text.trim_start().chars().take(1_000).collect();
    let controls = start
        .trim_end_matches(['\0', '\x1a'])
        .matches(|letter: char| letter < ' ' && !letter.is_whitespace());
    if controls.count() * 50 > start.len() {
        return Err(unreadable("is not text or a workbook"));
    }
    let compact: String = start.split_whitespace().collect::<String>().to_lowercase();
    let starts_with_any =
        |openings: &[&str]| openings.iter().any(|opening| compact.starts_with(opening));
    if starts_with_any(&["<?xml", "<!doctype", "<html", "<table", "<meta", "<head"]) {
        return Err(unreadable("is a web page or XML, whatever its name says"));
    }
    if starts_with_any(&["{\"", "[{", "[[", "{\\rtf"]) {
        return Err(unreadable("is JSON or a document, not a table"));
    }
    Ok(Content::Text(text))
}

/// A refusal whose `complaint` continues "The file".
pub fn unreadable(complaint: impl std::fmt::Display) -> ReadError {
    let way_out = "Give the table as CSV, xlsx, xls or ods, or paste its cells.";
    ReadError::new(ErrorCode::UnreadableFile, format!("The file {complaint}. {way_out}"))
}

fn decode<'a>(bytes: &'a [u8], options: &ReadOptions, account: &mut Account) -> Read<Cow<'a, str>> {
    if let Some(text) = decode_utf32(bytes) {
        return Ok(text.into());
    }
    let encoding = match &options.encoding {
        Some(label) => Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
            let known = "such as \"utf-8\", \"utf-16le\" or \"windows-1252\"";
            Error::bad_field(
                "encoding",
                format_args!("must name an encoding, {known}, not {}.", quote(label)),
            )
        })?,
        None => marked_encoding(bytes).unwrap_or_else(|| {
            let guess = guess_code_page(bytes);
            let advice = "If its letters look wrong, choose another encoding.";
            account.notice(
                "encoding",
                format!("The file is not Unicode, and was read as {}. {advice}", guess.name()),
            );
            guess
        }),
    };
    account.reading.encoding = Some(encoding.name().to_ascii_lowercase());
    let (text, had_errors) = encoding.decode_with_bom_removal(bytes);
    if had_errors {
        account.notice(
            "encoding",
            format!("Some bytes are not valid {} and were read as \u{fffd}.", encoding.name()),
        );
    }
    Ok(text)
}

/// The Encoding Standard leaves UTF-32 out, and would take its mark for that of UTF-16.
fn decode_utf32(bytes: &[u8]) -> Option<String> {
    let (mark, units) = bytes.as_chunks::<4>().0.split_first()?;
    let code =
        [u32::from_le_bytes, u32::from_be_bytes].into_iter().find(|code| code(*mark) == 0xfeff)?;
    Some(units.iter().map(|unit| char::from_u32(code(*unit)).unwrap_or('\u{fffd}')).collect())
}

/// The encoding, where a byte-order mark or the bytes themselves leave no doubt.
fn marked_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    // In UTF-16, every digit and separator has one zero byte.
    let pairs = bytes[..bytes.len().min(SAMPLE_BYTES)].as_chunks::<2>().0;
    let is_mostly_zero = |side: usize| {
        pairs.iter().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count() * 2 > pairs.len()
    };
    match (is_mostly_zero(0), is_mostly_zero(1)) {
        (true, _) => Some(UTF_16BE),
        (_, true) => Some(UTF_16LE),
        _ => (Encoding::utf8_valid_up_to(bytes) == bytes.len()).then_some(UTF_8),
    }
}

fn guess_code_page(bytes: &[u8]) -> &'static Encoding {
    let lines = bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r'));
    let sample: Vec<u8> =
        lines.filter(|line| !line.is_ascii()).flatten().copied().take(SAMPLE_BYTES).collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, sample.len() < SAMPLE_BYTES);
    let guess = detector.guess(None, Utf8Detection::Deny);
    // A lone accent or currency sign is too little to go on. Other scripts have whole words.
    let has_words = sample.windows(3).any(|run| run.iter().all(|byte| !byte.is_ascii()));
    if has_words || guess == WINDOWS_1250 { guess } else { WINDOWS_1252 }
}
