//! The xlsx writer is large and seldom needed, so the first plan does not wait for it.

use wasm_bindgen::prelude::*;

// Taken by path, since depending on the crate would compile the whole solver a second time.
#[path = "../../../crate/src/export/table.rs"]
mod table;
#[path = "../../../crate/src/export/workbook.rs"]
mod workbook;

/// The workbook of these tables, which come as JSON from the main module.
#[wasm_bindgen(js_name = writeWorkbook)]
pub fn write_workbook(tables: &[u8]) -> Result<Vec<u8>, JsError> {
    let tables: Vec<table::Table> = serde_json::from_slice(tables)?;
    Ok(workbook::write(&tables)?)
}
