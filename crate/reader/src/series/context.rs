//! The frame, the options and the account, as they pass from step to step.

use evenkeel_model::reading::{LeftOut, ReadNotice, ReadOptions};

use super::entry::Entry;
use crate::account::Account;
use crate::frame::Frame;

/// What every step of this stage works with.
pub struct Context<'a> {
    pub frame: &'a Frame<'a>,
    pub options: &'a ReadOptions,
    pub account: &'a mut Account,
}

impl Context<'_> {
    /// Tells that `rows` were left out, and why.
    pub fn left_out(&mut self, what: LeftOut, rows: impl IntoIterator<Item = usize>) {
        let mut rows = rows.into_iter().peekable();
        if rows.peek().is_some() {
            self.account.notice(ReadNotice::LeftOut(what, self.frame.places(rows)));
        }
    }

    /// Takes out the entries for which `goes` holds, and tells of them as [`Self::left_out`] does.
    pub fn leave_out(
        &mut self,
        what: LeftOut,
        entries: &mut Vec<Entry>,
        mut goes: impl FnMut(&Entry) -> bool,
    ) {
        let rows: Vec<usize> =
            entries.extract_if(.., |entry| goes(entry)).map(|entry| entry.row()).collect();
        self.left_out(what, rows);
    }
}
