//! A column a period. Rows that are measures (demand, price) become columns, of which one is read.
//! Rows that are places or products become labelled rows, which are summed.

use std::borrow::Cow;

use evenkeel_model::Result;
use evenkeel_model::reading::{ColumnRole, Layout, LeftOut, ReadNotice};

use super::grid;
use super::headings::{Heading, Headings, is_year};
use super::sheet::Sheet;
use crate::account::Account;
use crate::cells::Table;
use crate::columns::Part;
use crate::frame::{Frame, Name, Origin, make_unique};
use crate::spelling::Kind;
use crate::spelling::header::Words;

pub fn read<'a>(sheet: &Sheet<'a>, account: &mut Account) -> Result<Option<Frame<'a>>> {
    let is_asked = sheet.options.layout == Some(Layout::Across);
    let Some(headings) =
        sheet.headings.as_ref().filter(|headings| is_asked || runs_across(sheet, headings))
    else {
        return unheaded(sheet, is_asked, account);
    };
    if rows_are_places(sheet, headings) {
        let part = if headings.kind == Heading::Year { "Year" } else { "Date" };
        return Ok(Some(grid::unfold(sheet, headings, part, true, account)?));
    }
    sheet.account_for_columns(headings, account);
    let keys: Vec<usize> = sheet.keys.iter().map(|(column, _)| *column).collect();
    Ok(Some(transpose(sheet, &keys, &headings.columns, account)?))
}

fn runs_across(sheet: &Sheet, headings: &Headings) -> bool {
    let corner = Words::of(sheet.table.cell(headings.row, headings.columns[0].saturating_sub(1)));
    let names_a_heading =
        |wanted: &String| sheet.written.find(wanted, "").is_ok_and(|column| headings.has(column));
    // Numbers, and tags such as T1, as often name meters or machines, each with its column.
    let is_plainly_time = match headings.kind {
        Heading::Date | Heading::Clock => true,
        _ => {
            sheet.written.rows().len() < headings.columns.len()
                || !sheet.keys.is_empty() && headings.kind != Heading::Number(None)
        }
    };
    !sheet.options.value_column.as_ref().is_some_and(names_a_heading)
        && !sheet.has_key(|part| {
            part != Part::Unreadable || sheet.written.rows().len() > headings.columns.len()
        })
        && (is_plainly_time || corner.time_name().is_some())
}

fn rows_are_places(sheet: &Sheet, headings: &Headings) -> bool {
    let (table, options) = (sheet.table, sheet.options);
    let Some(&(key, _)) = sheet.keys.first() else { return false };
    let has_whole_times =
        matches!(headings.kind, Heading::Date | Heading::Year) && sheet.header.rows().len() == 1;
    let names_a_row = options.value_column.as_deref().is_some_and(|wanted| wanted != "Value")
        || options.target_column.is_some()
        || [&options.extra_columns, &options.price_columns]
            .into_iter()
            .flatten()
            .any(|names| !names.is_empty());
    if !has_whole_times || names_a_row {
        return false;
    }
    let corner = &sheet.written.names[key].written;
    let rows = || {
        sheet
            .written
            .rows()
            .filter(|&row| Kind::of(table.cell(row, headings.columns[0])) == Kind::Number)
            .take(200)
    };
    let labels = || {
        rows().flat_map(|row| sheet.keys.iter().map(move |&(column, _)| table.cell(row, column)))
    };
    let measures_differ = sheet.keys.iter().any(|&(column, _)| {
        let is_measure = |row| {
            Words::of(table.cell(row, column)).says_measure()
                || Name::new(table.cell(row, column)).unit.is_some()
        };
        rows().any(is_measure)
            && rows().any(|row| {
                Some(table.cell(row, column))
                    != rows().next().map(|first| table.cell(first, column))
            })
    });
    let words = Words::of(corner);
    let corner_names_places = words.says_place()
        || !corner.is_empty() && !words.says_measure() && words.mentioned_time().is_none();
    options.filter.as_ref().is_some_and(|filter| filter.conditions().next().is_some())
        || rows().count() > 1
            && labels().next().is_some()
            && corner_names_places
            && !measures_differ
}

/// A row of numbers with no times above it, as a row of cells is pasted.
fn unheaded<'a>(
    sheet: &Sheet<'a>,
    is_asked: bool,
    account: &mut Account,
) -> Result<Option<Frame<'a>>> {
    let (table, rows) = (sheet.table, sheet.written.rows());
    if rows.is_empty() {
        return Ok(None);
    }
    let start = table.cells(rows.start).take_while(|cell| Kind::of(cell) != Kind::Number).count();
    let columns: Vec<usize> = (start..table.width()).collect();
    let has_time = table.cells(rows.start).any(|cell| Kind::of(cell) == Kind::Time);
    let is_long =
        rows.len() == 1 && columns.len() > 1 || start == 1 && columns.len() >= rows.len() * 4;
    if !(is_asked || sheet.header.row.is_none() && is_long && !has_time) {
        return Ok(None);
    }
    columns.iter().for_each(|&column| account.columns[column].1 = ColumnRole::Value);
    transpose(sheet, &(0..start).collect::<Vec<_>>(), &columns, account).map(Some)
}

/// Swaps rows and columns. The cells in `keys` name each row, and `columns` hold the periods.
fn transpose<'a>(
    sheet: &Sheet<'a>,
    keys: &[usize],
    columns: &[usize],
    account: &mut Account,
) -> Result<Frame<'a>> {
    let table = sheet.table;
    let holds_data = |row: &usize| {
        let is_data = |cell: &str| matches!(Kind::of(cell), Kind::Number | Kind::Time);
        sheet.header.rows().contains(row)
            || columns.iter().any(|&column| is_data(table.cell(*row, column)))
    };
    let (rows, notes): (Vec<usize>, Vec<usize>) =
        sheet.header.rows().chain(sheet.written.rows()).partition(holds_data);
    sheet.left_out(LeftOut::NoNumber, &notes, account);
    let mut names: Vec<Name> =
        rows.iter().map(|&row| row_name(sheet, row, keys, columns)).collect();
    make_unique(&mut names);
    let mut swapped = Table::default();
    swapped.separator = table.separator;
    for &column in columns {
        rows.iter().try_for_each(|&row| swapped.copy(table, row, column))?;
        swapped.end_row(column + 1)?;
    }
    account.notice(ReadNotice::TimeRunsAcross);
    let lines = rows.iter().map(|&row| table.line(row)).collect();
    Ok(Frame { table: Cow::Owned(swapped), first_row: 0, names, origin: Origin::Transposed(lines) })
}

fn row_name(sheet: &Sheet, row: usize, keys: &[usize], columns: &[usize]) -> Name {
    let table = sheet.table;
    let labels: Vec<&str> =
        keys.iter().map(|&key| table.cell(row, key)).filter(|label| !label.is_empty()).collect();
    let mut name = Name::new(&labels.join(" "));
    name.aliases = labels.into_iter().map(str::to_owned).collect();
    if sheet.header.rows().contains(&row) && Words::of(&name.text).time_name().is_none() {
        let has_years = columns.iter().any(|&column| is_year(table.cell(row, column)));
        name = Name::new(if has_years { "Year" } else { "Time" });
    } else if name.text.is_empty() {
        name.text = format!("Line {}", table.line(row));
    }
    name
}
