//! The third stage: finds the header and which way time runs, and makes a [`Frame`] of the table.
//!
//! A layout is a function from a [`Sheet`] to a frame, or to nothing if the sheet is not of its
//! kind. To add one, give it a file and a place in [`LAYOUTS`].

mod across;
mod body;
mod down;
mod grid;
mod header;
mod headings;
mod names;
mod sheet;

use evenkeel_model::Result;
use evenkeel_model::reading::{
    ColumnRole, Layout, LeftOut, Places, ReadFault, ReadNotice, ReadOptions,
};

use crate::account::Account;
use crate::cells::Table;
use crate::frame::Frame;
use crate::refusal::bad_option;
use sheet::Sheet;

type Attempt = for<'a> fn(&Sheet<'a>, &mut Account) -> Result<Option<Frame<'a>>>;

/// In the order in which they are tried. The last fits any table.
const LAYOUTS: [(Layout, Attempt); 3] =
    [(Layout::Grid, grid::read), (Layout::Across, across::read), (Layout::Down, down::read)];

pub fn frame<'a>(
    table: &'a Table,
    options: &'a ReadOptions,
    account: &mut Account,
) -> Result<Frame<'a>> {
    let sheet = Sheet::new(table, options, header::find(table, options.header_row)?);
    let (header, names) = (&sheet.header, &sheet.written.names);
    account.reading.header_row = Some(header.row.map_or(0, |row| table.line(row)));
    account.header_lines = header.rows().map(|row| table.line(row)).collect();
    account.columns = names.iter().map(|name| (name.text.clone(), ColumnRole::Unused)).collect();
    if header.top > 0 {
        let lines = Places::lines((0..header.top).map(|row| table.line(row)));
        account.notice(ReadNotice::LeftOut(LeftOut::Titles, lines));
    }
    for (layout, attempt) in LAYOUTS {
        if options.layout.is_none_or(|wanted| wanted == layout)
            && let Some(frame) = attempt(&sheet, account)?
        {
            account.reading.layout = Some(layout);
            return Ok(frame);
        }
    }
    Err(bad_option("layout", ReadFault::LayoutDoesNotFit))
}
