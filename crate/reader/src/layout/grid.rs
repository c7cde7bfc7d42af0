//! Time runs both ways: a row a day with a column an hour, a row a year with a column a month,
//! or either of them turned round. Each cell becomes a row.

use std::borrow::Cow;
use std::collections::HashSet;

use evenkeel_model::Result;
use evenkeel_model::reading::{Layout, LeftOut, ReadNotice};

use super::headings::{Heading, Headings};
use super::sheet::Sheet;
use crate::account::Account;
use crate::calendar::Grain;
use crate::cells::Table;
use crate::columns::Part;
use crate::frame::{Frame, Name, Origin, make_unique};
use crate::spelling::header::{TimeWord, Words};
use crate::spelling::{Kind, stamp};

pub fn read<'a>(sheet: &Sheet<'a>, account: &mut Account) -> Result<Option<Frame<'a>>> {
    let Some(headings) = &sheet.headings else { return unheaded(sheet, account) };
    let Some((part, by_column)) = meaning(sheet, headings) else { return Ok(None) };
    // Whoever names one column of a grid wants that column alone.
    let names_a_heading =
        |wanted: &String| sheet.written.find(wanted, "").is_ok_and(|column| headings.has(column));
    if sheet.options.layout.is_none()
        && sheet.options.value_column.as_ref().is_some_and(names_a_heading)
    {
        return Ok(None);
    }
    Ok(Some(unfold(sheet, headings, part, by_column, account)?))
}

/// What to call the headings, and whether they are coarser than the rows' times.
fn meaning(sheet: &Sheet, headings: &Headings) -> Option<(&'static str, bool)> {
    let has = |wanted| sheet.has_key(|part| part == wanted);
    let has_clocks = sheet.has_key(|part| {
        matches!(
            part,
            Part::Clock
                | Part::Fraction { .. }
                | Part::Hour
                | Part::Period
                | Part::DateTime
                | Part::Epoch
        )
    });
    let has_dates = sheet.has_key(|part| {
        matches!(
            part,
            Part::Date(_)
                | Part::Serial { .. }
                | Part::MonthYear
                | Part::YearWeek
                | Part::DateTime
                | Part::Epoch
        )
    });
    let has_days = sheet.has_key(|part| {
        matches!(
            part,
            Part::Date(Grain::Day)
                | Part::Serial { .. }
                | Part::MonthDay
                | Part::Day
                | Part::Weekday
                | Part::Unreadable
        )
    });
    let has_months = has(Part::Date(Grain::Month)) || has(Part::MonthYear) || has(Part::Month);
    let has_weeks = has(Part::Date(Grain::Week)) || has(Part::YearWeek) || has(Part::Week);
    let has_years_only = has(Part::Year) && !has_dates && !has_months && !has_days;
    let is_asked = sheet.options.layout == Some(Layout::Grid);
    Some(match headings.kind {
        Heading::Clock if has_days && !has_clocks => ("Time", false),
        Heading::Weekday if has_clocks && !has_dates => ("Weekday", true),
        Heading::Weekday if has_days || has_weeks => ("Weekday", false),
        Heading::Month if has_years_only => ("Month", false),
        Heading::Month if has(Part::Day) && !has_dates => ("Month", true),
        Heading::Quarter if has_years_only => ("Quarter", false),
        Heading::Week if has_years_only => ("Week", false),
        Heading::Date if !has_dates && (has_clocks || has(Part::Day)) => ("Date", true),
        Heading::Year
            if !has_dates
                && !has(Part::Year)
                && (has_months || has_weeks || has(Part::Quarter) || has(Part::MonthDay)) =>
        {
            ("Year", true)
        }
        Heading::Number(named) if !has_clocks => match (named, headings.range(sheet.table)) {
            (Some(TimeWord::Month), _) | (None | Some(TimeWord::Period), (1, 12))
                if has_years_only =>
            {
                ("Month", false)
            }
            (Some(TimeWord::Quarter), _) | (None, (1, 4)) if has_years_only => ("Quarter", false),
            (Some(TimeWord::Week), _) | (None, (1, 52 | 53)) if has_years_only => ("Week", false),
            (Some(TimeWord::Day), _) | (None, (1, 28..=31)) if has_months && !has_days => {
                ("Day", false)
            }
            (Some(TimeWord::Hour), (_, ..=25)) | (None, (..=1, 23..=25) | (5..=12, 13..=23))
                if has_days =>
            {
                ("Hour", false)
            }
            (_, (..=1, 23..=25 | 46..=50 | 92..=100 | 143 | 144 | 287..=300)) if has_days => {
                ("Period", false)
            }
            (_, (_, last)) if is_asked => (if last <= 25 { "Hour" } else { "Period" }, false),
            _ => return None,
        },
        _ => return None,
    })
}

/// A date followed by a day's worth of numbers needs no header to be a grid.
fn unheaded<'a>(sheet: &Sheet<'a>, account: &mut Account) -> Result<Option<Frame<'a>>> {
    let (table, rows) = (sheet.table, sheet.written.rows());
    if sheet.header.row.is_some() || rows.is_empty() {
        return Ok(None);
    }
    let is_day = |cell: &str| {
        stamp::parse_any(cell).is_some_and(|stamp| stamp.date.is_some() && stamp.clock.is_none())
    };
    let middle = || table.cells(rows.start + rows.len() / 2);
    let Some(date) = middle().position(is_day) else { return Ok(None) };
    let count = middle().skip(date + 1).take_while(|cell| Kind::of(cell) == Kind::Number).count();
    if ![24, 48, 96].contains(&count) {
        return Ok(None);
    }
    let numbers: Vec<String> = (1..=count).map(|number| number.to_string()).collect();
    let columns: Vec<_> = (date + 1..).zip(numbers.iter().map(String::as_str)).collect();
    let (rows, others): (Vec<usize>, Vec<usize>) =
        rows.partition(|&row| table.filled(row).len() > date + count / 2);
    sheet.left_out(LeftOut::TooShortForADay, &others, account);
    account.notice(ReadNotice::RowsAreDays { periods: count });
    let names = ["Date", "Period", "Value"].map(Name::new).to_vec();
    Ok(Some(frame(cells_as_rows(table, &rows, &[date], &columns, false)?, names)))
}

/// A frame of the key columns, the heading (called `part`) and the value.
pub(super) fn unfold<'a>(
    sheet: &Sheet<'a>,
    headings: &Headings,
    part: &str,
    by_column: bool,
    account: &mut Account,
) -> Result<Frame<'a>> {
    let table = sheet.table;
    sheet.account_for_columns(headings, account);
    let keys: Vec<usize> = sheet.keys.iter().map(|(column, _)| *column).collect();
    let columns: Vec<_> = headings.columns.iter().copied().zip(headings.texts(table)).collect();
    let cells =
        cells_as_rows(table, &data_rows(sheet, headings, account), &keys, &columns, by_column)?;
    let mut names: Vec<Name> =
        keys.iter().map(|&column| sheet.written.names[column].clone()).collect();
    let texts = || sheet.header.rows().flat_map(|row| table.cells(row));
    let says_end = !by_column
        && texts()
            .map(Words::of)
            .any(|words| words.says_end() && words.mentioned_time() == Some(TimeWord::Hour));
    names.push(Name::new(&format!("{part}{}", if says_end { " ending" } else { "" })));
    names.push(Name {
        unit: texts().take(200).find_map(|text| Name::new(text).unit),
        ..Name::new("Value")
    });
    account.notice(ReadNotice::GridUnfolded { columns: columns.len() });
    Ok(frame(cells, names))
}

fn frame<'a>(cells: Table, mut names: Vec<Name>) -> Frame<'a> {
    make_unique(&mut names);
    Frame { table: Cow::Owned(cells), first_row: 0, names, origin: Origin::Unfolded }
}

/// The rows to unfold. Repeats go here, since a single cell cannot show that its row was one.
fn data_rows(sheet: &Sheet, headings: &Headings, account: &mut Account) -> Vec<usize> {
    let table = sheet.table;
    let mut seen: HashSet<Vec<&str>> =
        sheet.header.rows().map(|row| table.filled(row).collect()).collect();
    let has_dates = sheet.has_key(|part| {
        matches!(part, Part::Date(_) | Part::Serial { .. } | Part::Year | Part::MonthYear)
    });
    let is_data = |row: &usize| {
        let has_number = headings
            .columns
            .iter()
            .any(|&column| Kind::of(table.cell(*row, column)) == Kind::Number);
        let has_time = sheet.keys.iter().any(|&(column, part)| {
            part.is_some()
                && matches!(Kind::of(table.cell(*row, column)), Kind::Time | Kind::Number)
        });
        let cells: Vec<&str> = table.filled(*row).collect();
        (has_number || has_time)
            && if has_dates { seen.insert(cells) } else { !seen.contains(&cells) }
    };
    let (rows, others): (Vec<usize>, Vec<usize>) = sheet.written.rows().partition(is_data);
    sheet.left_out(LeftOut::NoNumberOrRepeat, &others, account);
    rows
}

fn cells_as_rows(
    table: &Table,
    rows: &[usize],
    keys: &[usize],
    columns: &[(usize, &str)],
    by_column: bool,
) -> Result<Table> {
    let periods = rows.len().saturating_mul(columns.len());
    let mut cells = Table::with_room(periods, periods.saturating_mul(keys.len() + 2), 0)?;
    cells.separator = table.separator;
    let mut add = |row: usize, &(column, heading): &(usize, &str)| {
        keys.iter().try_for_each(|&key| cells.copy(table, row, key))?;
        cells.push(heading, false)?;
        cells.copy(table, row, column)?;
        cells.end_row(table.line(row))
    };
    if by_column {
        columns.iter().try_for_each(|column| rows.iter().try_for_each(|&row| add(row, column)))?;
    } else {
        rows.iter().try_for_each(|&row| columns.iter().try_for_each(|column| add(row, column)))?;
    }
    Ok(cells)
}
