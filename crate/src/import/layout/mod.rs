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

use std::borrow::Cow;

use super::account::{Account, numbered, quoted};
use super::cells::Table;
use super::columns::{Part, Profile, Sample};
use super::frame::{Frame, Origin};
use super::refusal::Read;
use super::{ColumnRole, Layout, ReadOptions};
use crate::Error;
use header::Header;
use headings::Headings;

type Attempt = for<'a> fn(&Sheet<'a>, &mut Account) -> Read<Option<Frame<'a>>>;

/// In the order in which they are tried. The last fits any table.
const LAYOUTS: [(Layout, Attempt); 3] =
    [(Layout::Grid, grid::read), (Layout::Across, across::read), (Layout::Down, down::read)];

/// A table as it is written, with what every layout wants to know of it.
struct Sheet<'a> {
    table: &'a Table,
    options: &'a ReadOptions,
    header: Header,
    written: Frame<'a>,
    /// The columns whose headers are times, if there are any.
    headings: Option<Headings>,
    /// The other columns that say which row is which, with their parts of the time.
    keys: Vec<(usize, Option<Part>)>,
}

pub fn frame<'a>(
    table: &'a Table,
    options: &'a ReadOptions,
    account: &mut Account,
) -> Read<Frame<'a>> {
    let header = header::find(table, options.header_row)?;
    let names = names::of_columns(table, &header);
    account.reading.header_row = Some(header.row.map_or(0, |row| table.line(row)));
    account.header_lines = header.rows().map(|row| table.line(row)).collect();
    account.columns = names.iter().map(|name| (name.text.clone(), ColumnRole::Unused)).collect();
    if header.top > 0 {
        let lines = numbered("line", (0..header.top).map(|row| table.line(row)));
        account.notice("titles", format!("Left out what stands above the table: {lines}."));
    }
    let written = Frame {
        table: Cow::Borrowed(table),
        first_row: header.end,
        names,
        origin: Origin::AsWritten,
    };
    let headings = Headings::find(table, &header);
    let keys = headings.as_ref().map(|headings| keys(&written, headings)).unwrap_or_default();
    let sheet = Sheet { table, options, header, written, headings, keys };
    for (layout, attempt) in LAYOUTS {
        if options.layout.is_none_or(|wanted| wanted == layout)
            && let Some(frame) = attempt(&sheet, account)?
        {
            account.reading.layout = Some(layout);
            return Ok(frame);
        }
    }
    let complaint = "does not fit the file, whose header holds no such run of times. Leave it out, or set headerRow.";
    Err(Error::bad_field("layout", complaint).into())
}

fn keys(written: &Frame, headings: &Headings) -> Vec<(usize, Option<Part>)> {
    let sample = Sample::of(written);
    let others = (0..written.names.len()).filter(|column| !headings.has(*column));
    let key = |column| {
        let profile = Profile::of(&sample, column, false);
        let is_before = column < headings.columns[0];
        let is_key =
            !profile.is_empty && (!profile.is_numeric || is_before && !profile.could_be_value());
        let part = profile.part.or(profile.is_counter.then_some(Part::Unreadable));
        is_key.then_some((column, part.filter(|part| is_before || matches!(part, Part::Date(_)))))
    };
    others.filter_map(key).collect()
}

impl Sheet<'_> {
    fn has_key(&self, is_wanted: impl Fn(Part) -> bool) -> bool {
        self.keys.iter().any(|(_, part)| part.is_some_and(&is_wanted))
    }

    /// Tells that `rows` were left out. `what` continues "Left out".
    fn left_out(&self, what: &str, rows: &[usize], account: &mut Account) {
        if !rows.is_empty() {
            let lines = self.written.places(rows.iter().copied());
            account.notice("rows-left-out", format!("Left out {what}: {lines}."));
        }
    }

    /// Marks the columns for the preview, and tells of those that are neither keys nor times.
    fn account_for_columns(&self, headings: &Headings, account: &mut Account) {
        for &column in &headings.columns {
            account.columns[column].1 = ColumnRole::Value;
        }
        for &(column, part) in &self.keys {
            account.columns[column].1 =
                if part.is_some() { ColumnRole::Time } else { ColumnRole::Label };
        }
        let is_left_out = |column: &usize| {
            account.columns[*column].1 == ColumnRole::Unused
                && !self.written.names[*column].written.is_empty()
        };
        let left_out: Vec<_> = (0..account.columns.len())
            .filter(is_left_out)
            .map(|column| &self.written.names[column].text)
            .collect();
        if !left_out.is_empty() {
            account.notice(
                "other-columns",
                format!("Left out the columns that are no period: {}.", quoted(left_out)),
            );
        }
    }
}
