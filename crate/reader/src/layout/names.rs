//! Names the columns from a header of one row or several.

use std::collections::HashMap;

use super::header::Header;
use crate::cells::Table;
use crate::frame::{Name, make_unique};
use crate::spelling::header::Words;
use crate::spelling::number::whole;
use crate::spelling::unit::is_unit;
use crate::spelling::{Kind, is_blank};

pub fn of_columns(table: &Table, header: &Header) -> Vec<Name> {
    let mut names = vec![Name::default(); table.width()];
    if let Some(row) = header.row {
        let shift = usize::from(lacks_its_first_name(table, header, row));
        let cell = |row, column: usize| {
            column.checked_sub(shift).map_or("", |column| table.cell(row, column))
        };
        let mut uses = HashMap::new();
        table.cells(row).for_each(|text| *uses.entry(text).or_insert(0) += 1);
        // A merged cell holds its text in its first column only.
        let mut carried = vec![""; header.rows().len()];
        for (column, name) in names.iter_mut().enumerate() {
            for (text, each) in carried.iter_mut().zip(header.rows()) {
                let is_merged = cell(each, column).is_empty()
                    && each + 1 < header.end
                    && !cell(each + 1, column).is_empty();
                *text = if is_merged { text } else { cell(each, column) };
            }
            let own = cell(row, column);
            let is_merged_over = cell(row, column + 1).is_empty()
                && row + 1 < header.end
                && !cell(row + 1, column + 1).is_empty();
            let is_enough = !own.is_empty() && uses[own] == 1 && !is_merged_over;
            *name = name_from(own, is_enough, &carried);
        }
    }
    make_unique(&mut names);
    names
}

/// `stack` holds the column's cell in each row of the header.
fn name_from(own: &str, is_enough: bool, stack: &[&str]) -> Name {
    let filled: Vec<&str> = stack.iter().copied().filter(|text| !is_blank(text)).collect();
    let mut name =
        if is_enough || filled.is_empty() { Name::new(own) } else { Name::new(&filled.join(" ")) };
    if stack.len() > 1 {
        let unit = filled
            .iter()
            .find(|text| is_unit(text))
            .map(|unit| unit.trim_matches(['(', ')', '[', ']']).to_owned());
        name.unit = name.unit.or(unit);
        name.aliases =
            filled.iter().map(|text| (*text).to_owned()).chain([filled.join(" ")]).collect();
    }
    name
}

/// Whether the rows start with a row name that the header has no cell for, as R writes them.
fn lacks_its_first_name(table: &Table, header: &Header, row: usize) -> bool {
    let names = table.cells(row).len();
    let rows: Vec<usize> = (header.end..table.rows()).take(20).collect();
    let first_cells = || rows.iter().map(|&row| table.cell(row, 0));
    let first_name = Words::of(table.cell(row, 0));
    let counts = first_cells().zip(1..).all(|(cell, number)| whole(cell) == Some(number))
        && !first_name.says_counter();
    let second_is_time = rows.iter().all(|&row| Kind::of(table.cell(row, 1)) == Kind::Time);
    let are_times = first_cells().all(|cell| Kind::of(cell) == Kind::Time);
    let names_time = first_name.mentioned_time().is_some();
    // Cut at spaces, a date and its clock are two cells under one name.
    let is_unnamed = if names_time {
        second_is_time && (counts || are_times)
    } else {
        counts || are_times && names == 1
    };
    !rows.is_empty() && rows.iter().all(|&row| table.filled(row).len() == names + 1) && is_unnamed
}
