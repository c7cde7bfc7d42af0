//! The project file: the data, the settings and the plan, saved as JSON.
//!
//! `docs/project-file.md` gives the format. Every version that was ever written must still open.

mod document;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::import::ReadOptions;
use crate::input::from_json;
use crate::plan::Plan;
use crate::record::PlanRecord;
use crate::request::Request;
use crate::{Notice, Result};
use document::{Document, damaged};

/// A planner's work, to be saved.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Project {
    /// What to call it.
    #[serde(default)]
    pub name: String,
    /// The data and the settings. They need not be valid, so that unfinished work is kept too.
    pub request: Request,
    /// The plan of that request.
    pub plan: Option<PlanRecord>,
    /// The file that the data came from.
    pub source: Option<Source>,
    /// Whatever else the page wants back, such as which preset was chosen.
    pub page: Option<Value>,
}

/// The file that a project's data came from, kept so that it can be read in another way.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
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

/// A project as it was opened. Its fields are those of [`Project`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[allow(missing_docs)]
pub struct OpenedProject {
    pub name: String,
    pub request: Request,
    /// The saved contracts, priced again.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub plan: Option<Plan>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<Source>,
    #[serde(skip)]
    pub page: Option<Value>,
    /// Why the plan is not as it was saved, if it is not.
    pub notices: Vec<Notice>,
}

/// The text of a project file.
pub fn save_project(project: &Project) -> Result<String> {
    let mut content = serde_json::to_value(project).expect("a project holds only JSON values");
    drop_nulls(&mut content["request"]);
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
    let Project { name, request, plan, mut source, page } =
        from_json(&content, "the project").map_err(damaged)?;
    if let Some(source) = &mut source {
        let decoded = base64.and_then(|text| BASE64_STANDARD.decode(text.as_str()?).ok());
        source.bytes = decoded.ok_or_else(|| damaged("source.base64 cannot be decoded."))?;
    }

    let mut notices = Vec::new();
    if edited {
        let message = "This project file was edited or damaged after it was saved. Check its data \
                       and settings, and plan again before you rely on it.";
        notices.push(Notice::new("project-edited", message));
    }
    let plan = plan.and_then(|record| price_again(&record, &request, edited, &mut notices));
    Ok(OpenedProject { name, request, plan, source, page, notices })
}

/// Whether these bytes are meant as a project rather than a table. The first hundred are enough.
pub fn is_project(bytes: &[u8]) -> bool {
    let mut marks = document::without_bom(bytes).iter().filter(|byte| !byte.is_ascii_whitespace());
    marks.next() == Some(&b'{') && matches!(marks.next(), Some(b'"' | b'}') | None)
}

/// A proof cannot be checked without a search, so it is believed only of an untouched file.
fn price_again(
    record: &PlanRecord,
    request: &Request,
    edited: bool,
    notices: &mut Vec<Notice>,
) -> Option<Plan> {
    match record.price(request) {
        Ok(priced) if !record.agrees_with(&priced) => {
            let message = "The saved contracts do not cost what the file says. They were priced \
                           again; plan again to see whether they are still the best.";
            notices.push(Notice::new("plan-repriced", message));
            Some(priced)
        }
        Ok(priced) if edited => Some(priced),
        Ok(priced) => Some(record.restore_verdict(priced)),
        Err(error) => {
            let message = format!("The saved plan does not fit the saved settings: {error}");
            notices.push(Notice::new("plan-left-out", message));
            None
        }
    }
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
