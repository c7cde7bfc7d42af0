//! What every layout starts from.

use std::borrow::Cow;

use evenkeel_model::reading::{ColumnRole, LeftOut, ReadNotice, ReadOptions};

use super::header::Header;
use super::headings::Headings;
use super::names;
use crate::account::Account;
use crate::cells::Table;
use crate::columns::{Part, Profile, Sample};
use crate::frame::{Frame, Origin};

/// A table as it is written, with what every layout wants to know of it.
pub struct Sheet<'a> {
    pub table: &'a Table,
    pub options: &'a ReadOptions,
    pub header: Header,
    pub written: Frame<'a>,
    /// The columns whose headers are times, if there are any.
    pub headings: Option<Headings>,
    /// The other columns that say which row is which, with their parts of the time.
    pub keys: Vec<(usize, Option<Part>)>,
}

impl<'a> Sheet<'a> {
    pub fn new(table: &'a Table, options: &'a ReadOptions, header: Header) -> Self {
        let written = Frame {
            table: Cow::Borrowed(table),
            first_row: header.end,
            names: names::of_columns(table, &header),
            origin: Origin::AsWritten,
        };
        let headings = header.row.and_then(|row| Headings::find(table, row..header.end));
        let keys = headings.as_ref().map(|headings| keys(&written, headings)).unwrap_or_default();
        Self { table, options, header, written, headings, keys }
    }

    pub fn has_key(&self, is_wanted: impl Fn(Part) -> bool) -> bool {
        self.keys.iter().any(|(_, part)| part.is_some_and(&is_wanted))
    }

    /// Tells that `rows` were left out.
    pub fn left_out(&self, what: LeftOut, rows: &[usize], account: &mut Account) {
        if !rows.is_empty() {
            let lines = self.written.places(rows.iter().copied());
            account.notice(ReadNotice::LeftOut(what, lines));
        }
    }

    /// Marks the columns for the preview, and tells of those that are neither keys nor times.
    pub fn account_for_columns(&self, headings: &Headings, account: &mut Account) {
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
            .map(|column| self.written.name(column))
            .collect();
        if !left_out.is_empty() {
            account.notice(ReadNotice::ColumnsWithoutPeriod(left_out));
        }
    }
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
