//! The xlsx writer is large and seldom needed, so the first plan does not wait for it.

use wasm_bindgen::prelude::*;

/// The workbook of these tables, which come as JSON from the main module.
#[wasm_bindgen(js_name = writeWorkbook)]
pub fn write_workbook(tables: &[u8]) -> Result<Vec<u8>, JsError> {
    let tables: Vec<evenkeel_export::Table> = serde_json::from_slice(tables)?;
    Ok(evenkeel_export::write_workbook(&tables)?)
}
