//! The project file, on the frozen types. `evenkeel-planner` documents each item.
#![allow(missing_docs)]

use evenkeel_model::Fault;
use evenkeel_model::request::Per;
use evenkeel_planner::project as growing;
pub use evenkeel_planner::project::is_project;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::convert::Convert;
use super::error::Result;
use super::import::ReadOptions;
use super::notice::Notice;
use super::plan::Plan;
use super::record::PlanRecord;
use super::request::Request;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Project {
    #[serde(default)]
    pub name: String,
    pub request: Request,
    pub plan: Option<PlanRecord>,
    pub source: Option<Source>,
    pub page: Option<Value>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Source {
    pub name: String,
    #[serde(skip)]
    pub bytes: Vec<u8>,
    #[serde(default)]
    pub options: ReadOptions,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct OpenedProject {
    pub name: String,
    pub request: Request,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub plan: Option<Plan>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<Source>,
    #[serde(skip)]
    pub page: Option<Value>,
    pub notices: Vec<Notice>,
}

pub fn save_project(given: &Project) -> Result<String> {
    let source = |it: Source| growing::Source::new(it.name, it.bytes, it.options.into());
    let mut project = growing::Project::new(&given.name, given.request.draft());
    project.plan = given.plan.as_ref().map(|plan| plan.tied(given.request.typed().ok().as_ref()));
    project.source = given.source.clone().map(source);
    project.page.clone_from(&given.page);
    Ok(growing::save_project(&project)?)
}

pub fn open_project(bytes: &[u8]) -> Result<OpenedProject> {
    let opened = growing::open_project(bytes)?;
    // Its plan would be shown beside a request that had silently lost terms.
    let request: Request = opened.request.clone().convert();
    let mut frozen = request.draft();
    frozen.time_axis.clone_from(&opened.request.time_axis);
    // These change only words.
    frozen.currency.clone_from(&opened.request.currency);
    frozen.per = opened.request.per.filter(|&per| per == Per::Period);
    frozen.offsetting = opened.request.offsetting.filter(|&may| may);
    if frozen != opened.request {
        return Err(evenkeel_model::Error::from(Fault::ProjectOutgrowsTypes).into());
    }
    let source =
        |it: growing::Source| Source { name: it.name, bytes: it.bytes, options: it.options.into() };
    Ok(OpenedProject {
        name: opened.name,
        plan: opened.plan.map(|plan| Plan::worded(plan, opened.request.unit.as_deref())),
        request,
        source: opened.source.map(source),
        page: opened.page,
        notices: Notice::all(&opened.notices),
    })
}
