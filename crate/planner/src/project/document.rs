//! What surrounds a project's content: the format's name, its version, a checksum and limits.

use evenkeel_model::{Damage, Error, Fault, Result, Size};
use serde_json::Value;

use super::crc::Crc32;

const FORMAT: &str = "evenkeel-project";
/// Each version only adds to the one before, so all are read alike.
const VERSION: u64 = 4;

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
        Err(error) if is_project(bytes) => {
            let (line, column) = (error.line(), error.column());
            return Err(damaged(match error.is_eof() {
                true => Damage::CutShort { line, column },
                false => Damage::Garbled { line, column },
            }));
        }
        _ => return Err(Fault::NoProject.into()),
    };
    if fields.remove("format").is_none_or(|format| format != FORMAT) {
        return Err(Fault::NoProject.into());
    }
    match fields.remove("version").and_then(|version| version.as_u64()) {
        Some(1..=VERSION) => {}
        Some(version) if version > VERSION => {
            return Err(Fault::NewerProject { version, newest_known: VERSION }.into());
        }
        _ => return Err(damaged(Damage::NoVersion)),
    }
    let saved_checksum = fields.remove("checksum");
    let content = Value::Object(fields);
    let edited = saved_checksum.is_none_or(|saved| saved != checksum(&content));
    Ok(Document { content, edited })
}

/// Whether these bytes are meant as a project rather than a table. The first hundred are enough.
pub fn is_project(bytes: &[u8]) -> bool {
    let mut marks = without_bom(bytes).iter().filter(|byte| !byte.is_ascii_whitespace());
    marks.next() == Some(&b'{') && matches!(marks.next(), Some(b'"' | b'}') | None)
}

fn without_bom(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes)
}

fn check_size(bytes: &[u8]) -> Result<()> {
    let count = |marks: &[u8]| bytes.iter().filter(|byte| marks.contains(byte)).count();
    let size = if bytes.len() > MOST_BYTES {
        Size::ProjectBytes(MOST_BYTES)
    } else if count(b",") > MOST_VALUES {
        Size::ProjectValues(MOST_VALUES)
    } else if count(b"[{") > MOST_LISTS_AND_OBJECTS {
        Size::ProjectListsAndObjects(MOST_LISTS_AND_OBJECTS)
    } else {
        return Ok(());
    };
    Err(Fault::TooLarge(size).into())
}

/// A CRC-32 of the values and not of their text, so that it survives reformatting.
fn checksum(content: &Value) -> String {
    let mut hasher = Crc32::default();
    feed(&mut hasher, content);
    format!("{:08x}", hasher.value())
}

fn feed(hasher: &mut Crc32, value: &Value) {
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

pub(super) fn damaged(damage: Damage) -> Error {
    Fault::DamagedProject(damage).into()
}
