//! Reads typed input from JSON strictly, naming the field at fault.

use serde::de::DeserializeOwned;
use serde_json::Value;

use super::error::Result;

/// Reads `value` as a `T`. `name` is what messages call the value as a whole.
pub fn from_json<T: DeserializeOwned>(value: &Value, name: &str) -> Result<T> {
    Ok(evenkeel_model::input::from_json(value, name)?)
}
