//! A row a period, which is already a frame.

use std::borrow::Cow;

use evenkeel_model::Result;

use super::sheet::Sheet;
use crate::account::Account;
use crate::frame::{Frame, Origin};

pub fn read<'a>(sheet: &Sheet<'a>, _: &mut Account) -> Result<Option<Frame<'a>>> {
    let (first_row, names) = (sheet.written.first_row, sheet.written.names.clone());
    Ok(Some(Frame {
        table: Cow::Borrowed(sheet.table),
        first_row,
        names,
        origin: Origin::AsWritten,
    }))
}
