//! The project file: the data, the settings and the plan, saved as JSON.
//!
//! `docs/project-file.md` gives the format. Every version that was ever written must still open.

mod crc;
mod document;
mod saved_plan;

use base64::prelude::{BASE64_STANDARD, Engine};
use evenkeel_model::input::from_json;
use evenkeel_model::reading::ReadOptions;
use evenkeel_model::{Damage, Draft, Field, Notice, Plan, PlanRecord, Result};
use serde::{Deserialize, Serialize};
use serde_json::Value;

pub use document::is_project;
use document::{Document, damaged};

/// A planner's work, to be saved.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Project {
    /// What to call it.
    #[serde(default)]
    pub name: String,
    /// The data and the settings. They need not be valid, so that unfinished work is kept too.
    pub request: Draft,
    /// The plan of that request.
    pub plan: Option<PlanRecord>,
    /// The file that the data came from.
    pub source: Option<Source>,
    /// Whatever else the page wants back, such as which preset was chosen.
    pub page: Option<Value>,
}

impl Project {
    /// A project of this name, with no plan.
    pub fn new(name: impl Into<String>, request: impl Into<Draft>) -> Self {
        Self { name: name.into(), request: request.into(), ..Self::default() }
    }

    /// Sets the plan.
    #[must_use]
    pub fn plan(self, plan: impl Into<PlanRecord>) -> Self {
        Self { plan: Some(plan.into()), ..self }
    }
}

/// The file that a project's data came from, kept so that it can be read in another way.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Source {
    /// Its name.
    pub name: String,
    /// Its content.
    #[serde(skip)]
    pub bytes: Vec<u8>,
    /// How it was read.
    #[serde(default)]
    pub options: ReadOptions,
}

impl Source {
    /// The file of this name, as it was read with these options.
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>, options: ReadOptions) -> Self {
        Self { name: name.into(), bytes: bytes.into(), options }
    }
}

/// A project as it was opened. Its fields are those of [`Project`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct OpenedProject {
    pub name: String,
    pub request: Draft,
    /// The saved contracts, priced again.
    pub plan: Option<Plan>,
    pub source: Option<Source>,
    pub page: Option<Value>,
    /// Why the plan is not as it was saved, if it is not.
    pub notices: Vec<Notice>,
}

/// The text of a project file. A plan that was made for another request is saved without its proof.
pub fn save_project(project: &Project) -> Result<String> {
    const PLAIN: &str = "a project holds only JSON values";
    let mut content = serde_json::to_value(project).expect(PLAIN);
    drop_nulls(&mut content["request"]);
    if let Some(record) = &project.plan {
        let saved = saved_plan::to_save(record, &project.request);
        content["plan"] = serde_json::to_value(saved).expect(PLAIN);
    }
    if let Some(source) = &project.source {
        content["source"]["base64"] = BASE64_STANDARD.encode(&source.bytes).into();
    }
    document::write(content)
}

/// Reads a project file. A damaged one, or one from a later release, is `unreadable-file`.
pub fn open_project(bytes: &[u8]) -> Result<OpenedProject> {
    let Document { mut content, edited } = document::read(bytes)?;
    let source_fields = content.get_mut("source").and_then(Value::as_object_mut);
    let base64 = source_fields.and_then(|fields| fields.remove("base64"));
    let Project { name, request, plan, mut source, page } = from_json(&content, "the project")
        .map_err(|error| {
            let field = error.field.unwrap_or_else(|| Field::new(""));
            damaged(Damage::BadField(field, Box::new(error.fault)))
        })?;
    if let Some(source) = &mut source {
        let decoded = base64.and_then(|text| BASE64_STANDARD.decode(text.as_str()?).ok());
        source.bytes = decoded.ok_or_else(|| damaged(Damage::SourceUndecodable))?;
    }

    let mut notices = Vec::from_iter(edited.then_some(Notice::ProjectEdited));
    let plan = plan.and_then(|record| {
        let reopened = saved_plan::reopen(record, &request, edited, &mut notices);
        reopened.map_err(|error| notices.push(Notice::PlanLeftOut(error))).ok()
    });
    Ok(OpenedProject { name, request, plan, source, page, notices })
}

/// An absent setting means its default, and reads better than a null.
fn drop_nulls(value: &mut Value) {
    match value {
        Value::Object(fields) => {
            fields.retain(|_, field| !field.is_null());
            fields.values_mut().for_each(drop_nulls);
        }
        Value::Array(items) => items.iter_mut().for_each(drop_nulls),
        _ => {}
    }
}
