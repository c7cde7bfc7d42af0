//! Exports and project files.

use evenkeel_export as export;
use evenkeel_model::reading::check_file_size;
use evenkeel_model::{Draft, PlanRecord, Request, WrittenNotice};
use evenkeel_planner::project::{self, Project, Source};
use evenkeel_planner::vouch_for;
use evenkeel_web::reading::refusal_unread;
use evenkeel_web::{Result, from_js, from_js_or_default, to_js, wording};
use js_sys::{JSON, Reflect, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::arguments;
use crate::worded_plan::{Plan, Writer};

fn request_and_plan(request: &JsValue, plan: &JsValue) -> Result<(Request, PlanRecord)> {
    Ok((arguments::request(request)?, from_js(plan, "plan")?))
}

#[wasm_bindgen(js_name = exportContracts)]
pub fn export_contracts(request: &JsValue, plan: &JsValue, options: &JsValue) -> Result<String> {
    let (request, plan) = request_and_plan(request, plan)?;
    let options = from_js_or_default(options, "options")?;
    Ok(export::export_contracts(&request, &plan, &options, &wording())?)
}

#[wasm_bindgen(js_name = exportSchedule)]
pub fn export_schedule(request: &JsValue, plan: &JsValue, options: &JsValue) -> Result<String> {
    let (request, plan) = request_and_plan(request, plan)?;
    let options = from_js_or_default(options, "options")?;
    Ok(export::export_schedule(&request, &plan, &options, &wording())?)
}

/// As JSON, for the workbook's own module.
#[wasm_bindgen(js_name = workbookTables)]
pub fn workbook_tables(request: &JsValue, plan: &JsValue, options: &JsValue) -> Result<Vec<u8>> {
    let (request, plan) = request_and_plan(request, plan)?;
    let (plan, options) = (vouch_for(&request, plan)?, from_js_or_default(options, "options")?);
    let tables = export::workbook_tables_with(&request, &plan, &options, &wording())?;
    Ok(serde_json::to_vec(&tables).expect("tables hold only JSON values"))
}

#[wasm_bindgen(unchecked_return_type = "Assumption[]")]
pub fn assumptions(request: &JsValue, plan: &JsValue, options: &JsValue) -> Result<JsValue> {
    let (request, plan) = request_and_plan(request, plan)?;
    let (plan, options) = (vouch_for(&request, plan)?, from_js_or_default(options, "options")?);
    Ok(to_js(&export::assumptions_with(&request, &plan, &options, &wording())?))
}

#[wasm_bindgen(js_name = modelAssumptions, unchecked_return_type = "Assumption[]")]
pub fn model_assumptions(request: &JsValue) -> Result<JsValue> {
    Ok(to_js(&export::model_assumptions(&arguments::request(request)?, &wording())?))
}

/// The source's bytes come apart, since they would be slow to walk as a list.
#[wasm_bindgen(js_name = saveProject)]
pub fn save_project(project: &JsValue, source_bytes: Vec<u8>) -> Result<String> {
    let mut project: Project = from_js(project, "project")?;
    if let Some(source) = &mut project.source {
        source.bytes = source_bytes;
    }
    Ok(project::save_project(&project)?)
}

#[derive(Serialize)]
struct OpenedProject<'a> {
    name: &'a str,
    request: &'a Draft,
    #[serde(skip_serializing_if = "Option::is_none")]
    plan: Option<Plan>,
    #[serde(skip_serializing_if = "Option::is_none")]
    source: Option<&'a Source>,
    notices: Vec<WrittenNotice>,
}

#[wasm_bindgen(js_name = openProject)]
pub fn open_project(bytes: &[u8]) -> Result<JsValue> {
    let project = project::open_project(bytes)?;
    let writer = Writer::of_draft(&project.request);
    let opened = to_js(&OpenedProject {
        name: &project.name,
        request: &project.request,
        plan: project.plan.map(|plan| writer.plan(plan)),
        source: project.source.as_ref(),
        notices: writer.notices(&project.notices),
    });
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
pub fn refuse_large_file(bytes: f64) -> Result<()> {
    Ok(check_file_size(bytes as usize).map_err(|fault| refusal_unread(fault.into(), &wording()))?)
}

#[wasm_bindgen(js_name = isProject)]
pub fn is_project(start: &[u8]) -> bool {
    project::is_project(start)
}
