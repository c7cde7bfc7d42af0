//! A table with a row a record and a name for each column. Every layout is turned into one.

use std::borrow::Cow;
use std::collections::HashSet;

use evenkeel_model::Result;
use evenkeel_model::reading::{Places, ReadFault};

use crate::cells::Table;
use crate::refusal::bad_option;
use crate::spelling::fold;
use crate::spelling::unit::unit_in;

pub struct Frame<'a> {
    pub table: Cow<'a, Table>,
    /// The first row below the header.
    pub first_row: usize,
    pub names: Vec<Name>,
    pub origin: Origin,
}

/// How a frame's cells lie in the file.
pub enum Origin {
    AsWritten,
    /// Rows and columns are swapped. Holds the line of each column; a row's line is its column.
    Transposed(Vec<usize>),
    /// Each cell of a grid is a row, whose last column holds the value.
    Unfolded,
}

/// What a column is called.
#[derive(Clone, Debug, Default)]
pub struct Name {
    /// Unique in the frame, and never empty.
    pub text: String,
    /// What the file says, which may be nothing.
    pub written: String,
    /// The cells of a header of several rows, each of which also names the column.
    pub aliases: Vec<String>,
    pub unit: Option<String>,
}

impl Name {
    pub fn new(written: &str) -> Self {
        let written = written.split_whitespace().collect::<Vec<_>>().join(" ");
        Self { text: written.clone(), unit: unit_in(&written), written, aliases: Vec::new() }
    }
}

/// Numbers the columns that have no name, and those that share one.
pub fn make_unique(names: &mut [Name]) {
    let mut seen = HashSet::new();
    for (number, name) in (1..).zip(names) {
        if name.text.is_empty() {
            name.text = format!("Column {number}");
        }
        while !seen.insert(name.text.clone()) {
            name.text = format!("{} ({number})", name.text);
        }
    }
}

/// Whether two names differ only in case, accents and spacing.
pub fn is_same_name(one: &str, other: &str) -> bool {
    let letters = |text| fold(text).filter(|letter| !letter.is_whitespace());
    letters(one).eq(letters(other))
}

impl Frame<'_> {
    pub fn rows(&self) -> std::ops::Range<usize> {
        self.first_row..self.table.rows()
    }

    pub fn cell(&self, row: usize, column: usize) -> &str {
        self.table.cell(row, column)
    }

    /// The line of the file on which a cell stands.
    pub fn line(&self, row: usize, column: usize) -> usize {
        match &self.origin {
            Origin::Transposed(lines) => lines[column],
            _ => self.table.line(row),
        }
    }

    /// Where these rows are in the file.
    pub fn places(&self, rows: impl IntoIterator<Item = usize>) -> Places {
        let numbers = rows.into_iter().map(|row| self.table.line(row));
        match self.origin {
            Origin::Transposed(_) => Places::columns(numbers),
            _ => Places::lines(numbers),
        }
    }

    /// What a column is called.
    pub fn name(&self, column: usize) -> String {
        self.names[column].text.clone()
    }

    /// The column that the option `field` names.
    pub fn find(&self, wanted: &str, field: &str) -> Result<usize> {
        let names = || self.names.iter();
        let by_alias = |name: &Name| name.aliases.iter().any(|alias| is_same_name(alias, wanted));
        let without_unit = |name: &Name| {
            name.text.split(['(', '[']).next().is_some_and(|stem| is_same_name(stem, wanted))
        };
        (names().position(|name| name.text == wanted))
            .or_else(|| names().position(|name| is_same_name(&name.text, wanted)))
            .or_else(|| names().position(by_alias))
            .or_else(|| {
                names()
                    .position(without_unit)
                    .filter(|_| names().filter(|name| without_unit(name)).count() == 1)
            })
            .ok_or_else(|| {
                let known = names().map(|name| name.text.clone()).collect();
                bad_option(field, ReadFault::NoSuchColumn { wanted: wanted.to_owned(), known })
            })
    }
}
