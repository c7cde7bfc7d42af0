//! A plan as spreadsheets, on the frozen types. `evenkeel-export` documents each item.
#![allow(missing_docs)]

use evenkeel_export as growing;
use evenkeel_model as model;
use evenkeel_text::Wording;
use serde::{Deserialize, Serialize};

use super::error::Result;
use super::import::DecimalMark;
use super::record::PlanRecord;
use super::request::Request;

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstCsvOptions"))]
#[serde(rename_all = "camelCase", default)]
pub struct CsvOptions {
    pub decimal_mark: Option<DecimalMark>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstAssumption"))]
pub struct Assumption {
    pub label: String,
    pub value: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub name: String,
    pub columns: Vec<Column>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub header: String,
    pub cells: Vec<Cell>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cell {
    #[serde(rename = "e")]
    Empty,
    #[serde(rename = "t")]
    Text(String),
    #[serde(rename = "n")]
    Number(f64),
    #[serde(rename = "s")]
    Share(f64),
    #[serde(rename = "d")]
    Time(String),
}

type WriteCsv = fn(
    &model::Request,
    &model::PlanRecord,
    &growing::CsvOptions,
    &Wording,
) -> model::Result<String>;

fn csv(
    write: WriteCsv,
    request: &Request,
    plan: &PlanRecord,
    given: &CsvOptions,
) -> Result<String> {
    let mut options = growing::CsvOptions::default();
    options.decimal_mark = given.decimal_mark;
    Ok(write(&request.typed()?, &plan.tied(None), &options, &Wording::default())?)
}

/// For the exports that say how sure the plan is.
fn with_verdict<T>(
    write: fn(&model::Request, &model::PlanRecord, &Wording) -> model::Result<T>,
    request: &Request,
    plan: &PlanRecord,
) -> Result<T> {
    let request = request.typed()?;
    let record = evenkeel_planner::vouch_for(&request, plan.tied(Some(&request)))?;
    Ok(write(&request, &record, &Wording::default())?)
}

pub fn export_contracts(
    request: &Request,
    plan: &PlanRecord,
    options: &CsvOptions,
) -> Result<String> {
    csv(growing::export_contracts, request, plan, options)
}

pub fn export_schedule(
    request: &Request,
    plan: &PlanRecord,
    options: &CsvOptions,
) -> Result<String> {
    csv(growing::export_schedule, request, plan, options)
}

#[cfg(feature = "workbook")]
pub fn export_workbook(request: &Request, plan: &PlanRecord) -> Result<Vec<u8>> {
    with_verdict(growing::export_workbook, request, plan)
}

pub fn assumptions(request: &Request, plan: &PlanRecord) -> Result<Vec<Assumption>> {
    let lines = with_verdict(growing::assumptions, request, plan)?.into_iter();
    Ok(lines.map(|line| Assumption { label: line.label, value: line.value }).collect())
}

pub fn workbook_tables(request: &Request, plan: &PlanRecord) -> Result<Vec<Table>> {
    let cell = |cell| match cell {
        growing::Cell::Text(text) => Cell::Text(text),
        growing::Cell::Number(value) => Cell::Number(value),
        growing::Cell::Share(share) => Cell::Share(share),
        growing::Cell::Time(time) => Cell::Time(time),
        _ => Cell::Empty,
    };
    let column = |given: growing::Column| Column {
        header: given.header,
        cells: given.cells.into_iter().map(cell).collect(),
    };
    let table = |given: growing::Table| Table {
        name: given.name,
        columns: given.columns.into_iter().map(column).collect(),
    };
    Ok(with_verdict(growing::workbook_tables, request, plan)?.into_iter().map(table).collect())
}
