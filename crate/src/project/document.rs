//! What surrounds a project's content: the format's name, its version, a checksum and limits.

use std::fmt::Display;

use crc32fast::Hasher;
use serde_json::Value;

use crate::{Error, ErrorCode, Result};

const FORMAT: &str = "evenkeel-project";
const VERSION: u64 = 1;

const MOST_BYTES: usize = 400_000_000;
/// Parsed JSON can take a hundred times the room of its text, so its parts are limited too.
const MOST_VALUES: usize = 10_000_000;
const MOST_LISTS_AND_OBJECTS: usize = 200_000;

pub(super) struct Document {
    /// An object.
    pub content: Value,
    /// Whether the checksum is missing or wrong.
    pub edited: bool,
}

pub(super) fn write(mut content: Value) -> Result<String> {
    content["checksum"] = checksum(&content).into();
    content["format"] = FORMAT.into();
    content["version"] = VERSION.into();
    let text = content.to_string();
    // What is saved must open.
    check_size(text.as_bytes())?;
    Ok(text)
}

pub(super) fn read(bytes: &[u8]) -> Result<Document> {
    check_size(bytes)?;
    let mut fields = match serde_json::from_slice(without_bom(bytes)) {
        Ok(Value::Object(fields)) => fields,
        Err(error) if super::is_project(bytes) => {
            let (line, column) = (error.line(), error.column());
            let fault = if error.is_eof() { "it is cut short" } else { "it is garbled" };
            return Err(damaged(format_args!("{fault} at line {line}, character {column}.")));
        }
        _ => return Err(no_project()),
    };
    if fields.remove("format").is_none_or(|format| format != FORMAT) {
        return Err(no_project());
    }
    match fields.remove("version").and_then(|version| version.as_u64()) {
        Some(VERSION) => {}
        Some(version) if version > VERSION => return Err(newer(version)),
        _ => return Err(damaged("its format version is missing or unknown.")),
    }
    let saved_checksum = fields.remove("checksum");
    let content = Value::Object(fields);
    let edited = saved_checksum.is_none_or(|saved| saved != checksum(&content));
    Ok(Document { content, edited })
}

pub(super) fn without_bom(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes)
}

fn check_size(bytes: &[u8]) -> Result<()> {
    let count = |marks: &[u8]| bytes.iter().filter(|byte| marks.contains(byte)).count();
    let (most, things) = if bytes.len() > MOST_BYTES {
        (MOST_BYTES, "bytes")
    } else if count(b",") > MOST_VALUES {
        (MOST_VALUES, "values")
    } else if count(b"[{") > MOST_LISTS_AND_OBJECTS {
        (MOST_LISTS_AND_OBJECTS, "lists and objects")
    } else {
        return Ok(());
    };
    let message =
        format!("A project holds at most {most} {things}. Use a smaller file or fewer periods.");
    Err(Error::new(ErrorCode::TooLarge, message))
}

/// A CRC-32 of the values and not of their text, so that it survives reformatting.
fn checksum(content: &Value) -> String {
    let mut hasher = Hasher::new();
    feed(&mut hasher, content);
    format!("{:08x}", hasher.finalize())
}

fn feed(hasher: &mut Hasher, value: &Value) {
    match value {
        Value::Null => hasher.update(b"n"),
        Value::Bool(flag) => hasher.update(if *flag { b"t" } else { b"f" }),
        // Adding 0 turns −0 into 0, as JavaScript does when it writes JSON.
        Value::Number(number) => {
            hasher.update(&(number.as_f64().unwrap_or(0.0) + 0.0).to_le_bytes())
        }
        Value::String(text) => hasher.update(text.as_bytes()),
        Value::Array(items) => items.iter().for_each(|item| feed(hasher, item)),
        Value::Object(fields) => {
            // Another crate in a program can make serde_json keep keys in their written order.
            let mut keys: Vec<&String> = fields.keys().collect();
            keys.sort();
            for key in keys {
                hasher.update(key.as_bytes());
                feed(hasher, &fields[key]);
            }
        }
    }
    hasher.update(b";");
}

pub(super) fn damaged(fault: impl Display) -> Error {
    let message = format!("This project file is damaged: {fault} Open another copy of it.");
    Error::new(ErrorCode::UnreadableFile, message)
}

fn no_project() -> Error {
    let message = "This is not an Evenkeel project. Open a file that Evenkeel saved, or a table \
                   of the workload as CSV or a workbook.";
    Error::new(ErrorCode::UnreadableFile, message)
}

fn newer(version: u64) -> Error {
    let message = format!(
        "This project was saved by a newer Evenkeel, in format version {version}, and this one \
         reads up to version {VERSION}. Open it with the newer release."
    );
    Error::new(ErrorCode::UnreadableFile, message)
}
