//! The first stage: tells a workbook from text by the content, and decodes the text.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252};
use evenkeel_model::Result;
use evenkeel_model::reading::{NoTable, ReadFault, ReadNotice, ReadOptions, check_file_size};

use crate::account::Account;
use crate::refusal::bad_option;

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

pub fn content<'a>(
    bytes: &'a [u8],
    options: &ReadOptions,
    account: &mut Account,
) -> Result<Content<'a>> {
    check_file_size(bytes.len())?;
    match bytes {
        [b'P', b'K', 3 | 5, 4 | 6, ..] => return Ok(Content::Archive),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => return Ok(Content::Compound),
        [0x1f, 0x8b, ..] => return Err(ReadFault::NoTable(NoTable::Compressed).into()),
        [b'%', b'P', b'D', b'F', ..] => return Err(ReadFault::NoTable(NoTable::Pdf).into()),
        _ => {}
    }
    let text = decode(bytes, options, account)?;
    let start: String = text.trim_start().chars().take(1_000).collect();
    let controls = start
        .trim_end_matches(['\0', '\x1a'])
        .matches(|letter: char| letter < ' ' && !letter.is_whitespace());
    if controls.count() * 50 > start.len() {
        return Err(ReadFault::NoTable(NoTable::Binary).into());
    }
    let compact: String = start.split_whitespace().collect::<String>().to_lowercase();
    let starts_with_any =
        |openings: &[&str]| openings.iter().any(|opening| compact.starts_with(opening));
    if starts_with_any(&["<?xml", "<!doctype", "<html", "<table", "<meta", "<head"]) {
        return Err(ReadFault::NoTable(NoTable::Markup).into());
    }
    if starts_with_any(&["{\"", "[{", "[[", "{\\rtf"]) {
        return Err(ReadFault::NoTable(NoTable::JsonOrDocument).into());
    }
    Ok(Content::Text(text))
}

fn decode<'a>(
    bytes: &'a [u8],
    options: &ReadOptions,
    account: &mut Account,
) -> Result<Cow<'a, str>> {
    if let Some(text) = decode_utf32(bytes) {
        return Ok(text.into());
    }
    let encoding = match &options.encoding {
        Some(label) => Encoding::for_label_no_replacement(label.as_bytes())
            .ok_or_else(|| bad_option("encoding", ReadFault::UnknownEncoding(label.clone())))?,
        None => marked_encoding(bytes).unwrap_or_else(|| {
            let guess = guess_code_page(bytes);
            account.notice(ReadNotice::EncodingGuessed(guess.name()));
            guess
        }),
    };
    account.reading.encoding = Some(encoding.name().to_ascii_lowercase());
    let (text, had_errors) = encoding.decode_with_bom_removal(bytes);
    if had_errors {
        account.notice(ReadNotice::InvalidBytes { encoding: encoding.name() });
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
