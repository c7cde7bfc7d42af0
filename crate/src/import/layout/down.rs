//! A row a period, which is already a frame.

use std::borrow::Cow;

use super::sheet::Sheet;
use crate::import::account::Account;
use crate::import::frame::{Frame, Origin};
use crate::import::refusal::Read;

pub fn read<'a>(sheet: &Sheet<'a>, _: &mut Account) -> Read<Option<Frame<'a>>> {
    let (first_row, names) = (sheet.written.first_row, sheet.written.names.clone());
    Ok(Some(Frame {
        table: Cow::Borrowed(sheet.table),
        first_row,
        names,
        origin: Origin::AsWritten,
    }))
}
