//! Samples, exports and project files.

use evenkeel_model::reading::check_file_size;
use evenkeel_text::Wording;
use js_sys::{JSON, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

use super::convert::{from_js, from_js_or_default, to_js};
use super::reading::refusal_unread;
use crate::project::{self, Project};
use crate::record::PlanRecord;
use crate::request::Request;
use crate::{Error, Result, export};

fn request_and_plan(request: &JsValue, plan: &JsValue) -> Result<(Request, PlanRecord)> {
    Ok((from_js(request, "request")?, from_js(plan, "plan")?))
}

#[wasm_bindgen(unchecked_return_type = "Sample[]")]
pub fn samples() -> JsValue {
    to_js(&crate::samples())
}

#[wasm_bindgen(js_name = exportContracts)]
pub fn export_contracts(request: &JsValue, plan: &JsValue, options: &JsValue) -> Result<String> {
    let (request, plan) = request_and_plan(request, plan)?;
    export::export_contracts(&request, &plan, &from_js_or_default(options, "options")?)
}

#[wasm_bindgen(js_name = exportSchedule)]
pub fn export_schedule(request: &JsValue, plan: &JsValue, options: &JsValue) -> Result<String> {
    let (request, plan) = request_and_plan(request, plan)?;
    export::export_schedule(&request, &plan, &from_js_or_default(options, "options")?)
}

/// As JSON, for the workbook's own module.
#[wasm_bindgen(js_name = workbookTables)]
pub fn workbook_tables(request: &JsValue, plan: &JsValue) -> Result<Vec<u8>> {
    let (request, plan) = request_and_plan(request, plan)?;
    let tables = export::workbook_tables(&request, &plan)?;
    Ok(serde_json::to_vec(&tables).expect("tables hold only JSON values"))
}

#[wasm_bindgen(unchecked_return_type = "Assumption[]")]
pub fn assumptions(request: &JsValue, plan: &JsValue) -> Result<JsValue> {
    let (request, plan) = request_and_plan(request, plan)?;
    Ok(to_js(&export::assumptions(&request, &plan)?))
}

/// The source's bytes come apart, since they would be slow to walk as a list.
#[wasm_bindgen(js_name = saveProject)]
pub fn save_project(project: &JsValue, source_bytes: Vec<u8>) -> Result<String> {
    let mut project: Project = from_js(project, "project")?;
    if let Some(source) = &mut project.source {
        source.bytes = source_bytes;
    }
    project::save_project(&project)
}

#[wasm_bindgen(js_name = openProject)]
pub fn open_project(bytes: &[u8]) -> std::result::Result<JsValue, JsValue> {
    let project = project::open_project(bytes)?;
    let opened = to_js(&project);
    if let Some(source) = &project.source {
        let bytes = Uint8Array::from(source.bytes.as_slice());
        Reflect::set(&Reflect::get(&opened, &"source".into())?, &"bytes".into(), &bytes)?;
    }
    // Any JSON may be here, and `to_js` takes neither huge integers nor the key `__proto__`.
    if let Some(page) = &project.page {
        Reflect::set(&opened, &"page".into(), &JSON::parse(&page.to_string())?)?;
    }
    Ok(opened)
}

/// In this module too, so that a file is refused without waiting for the reader's.
#[wasm_bindgen(js_name = refuseLargeFile)]
pub fn refuse_large_file(bytes: f64) -> std::result::Result<(), JsValue> {
    let wording = &Wording::default();
    check_file_size(bytes as usize)
        .map_err(|fault| refusal_unread(Error::worded(&fault.into(), wording), wording))
}

#[wasm_bindgen(js_name = isProject)]
pub fn is_project(start: &[u8]) -> bool {
    project::is_project(start)
}
