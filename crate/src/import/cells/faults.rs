//! The refusals that every format of workbook shares.

use crate::import::bytes::unreadable;
use crate::import::limits::{MAX_RECTANGLE_CELLS, exceeded};
use crate::import::refusal::ReadError;

pub(super) fn damaged(cause: impl std::fmt::Display) -> ReadError {
    let cause = crate::input::excerpt(&cause.to_string());
    unreadable(format_args!("is a workbook that is damaged, or locked with a password ({cause})"))
}

pub(super) fn too_wide_a_rectangle() -> ReadError {
    exceeded(MAX_RECTANGLE_CELLS, "cells, counting the blanks up to each sheet's farthest cell")
        .into()
}

