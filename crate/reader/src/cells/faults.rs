//! The refusals that every format of workbook shares.

use std::fmt::Display;

use evenkeel_model::Error;
use evenkeel_model::reading::limits::MAX_RECTANGLE_CELLS;
use evenkeel_model::reading::{Measure, ReadFault, WorkbookDamage};

use crate::refusal::exceeded;

/// The refusal of a workbook that a library could not unpack.
pub fn damaged(cause: impl Display) -> Error {
    damaged_by(WorkbookDamage::Reported(cause.to_string()))
}

pub fn damaged_by(damage: WorkbookDamage) -> Error {
    ReadFault::DamagedWorkbook(damage).into()
}

pub fn too_wide_a_rectangle() -> Error {
    exceeded(MAX_RECTANGLE_CELLS, Measure::RectangleCells)
}
