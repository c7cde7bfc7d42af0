//! Finds the separator: the one that leaves the most text in cells that are numbers or times.

use evenkeel_model::Result;
use evenkeel_model::reading::{ReadFault, ReadNotice, ReadOptions};

use super::Table;
use super::delimited::{cut, cut_at_spaces};
use crate::account::Account;
use crate::refusal::bad_option;
use crate::spelling::number::{Numeral, whole};
use crate::spelling::{Kind, stamp};

/// On a tie the earlier wins, since a comma may be a decimal mark and a space may group digits.
const SEPARATORS: [u8; 5] = *b"\t;|, ";
const SAMPLE_BYTES: usize = 100_000;

/// Cuts text into a table.
pub fn read_text(text: &str, options: &ReadOptions, account: &mut Account) -> Result<Table> {
    let (hint, text, first_line) = match after_hint(text) {
        Some((hint, rest)) => (Some(hint), rest, 2),
        None => (None, text, 1),
    };
    let separator = match options.separator.as_deref().map(str::as_bytes) {
        Some(&[byte]) if !byte.is_ascii_alphanumeric() && !b"\"\r\n".contains(&byte) => byte,
        Some(_) => {
            let given = options.separator.clone().unwrap_or_default();
            return Err(bad_option("separator", ReadFault::BadSeparator(given)));
        }
        // Text with one column is cut at a separator that it does not have.
        None => hint.or_else(|| detect(text, account)).unwrap_or(b'\t'),
    };
    account.reading.separator = Some(char::from(separator).to_string());
    cut_at(text, separator, first_line)
}

/// Cuts a table again if each row is a whole line of CSV in one cell, as a spreadsheet leaves
/// it after opening a file with the wrong separator.
pub fn split_single_column(
    table: Table,
    options: &ReadOptions,
    account: &mut Account,
) -> Result<Table> {
    let is_whole_line = |row| Kind::of(table.cell(row, 0)) != Kind::Number;
    let sample = table.sample(0);
    if table.width() != 1
        || options.separator.is_some()
        || sample.iter().filter(|&&row| is_whole_line(row)).count() * 2 < sample.len()
    {
        return Ok(table);
    }
    let (mut text, mut line) = (String::new(), 1);
    for row in 0..table.rows() {
        text.extend(std::iter::repeat_n('\n', table.line(row).saturating_sub(line)));
        text.push_str(&table.cell(row, 0).replace(['\r', '\n'], " "));
        line = table.line(row);
    }
    match detect(&text, account).filter(|&separator| separator != b' ') {
        Some(separator) => {
            account.notice(ReadNotice::CellsSplit);
            cut_at(&text, separator, 1)
        }
        None => Ok(table),
    }
}

fn cut_at(text: &str, separator: u8, first_line: usize) -> Result<Table> {
    let count = |wanted: u8| text.bytes().filter(|byte| *byte == wanted).count();
    let lines = count(b'\n').max(count(b'\r'));
    let mut table = Table::with_room(lines, lines + count(separator), text.len())?;
    match separator {
        b' ' => cut_at_spaces(text, first_line, &mut table)?,
        _ => cut(text, separator, first_line, &mut table)?,
    }
    Ok(table)
}

/// The separator that a first line such as `sep=;` names, and the text after that line.
fn after_hint(text: &str) -> Option<(u8, &str)> {
    let (first, rest) = text.split_at(text.find(['\r', '\n'])?);
    let rest = rest.strip_prefix("\r\n").unwrap_or(&rest[1..]);
    match first.trim_start_matches('"').as_bytes().split_at_checked(4)? {
        (name, &[separator, ..])
            if name.eq_ignore_ascii_case(b"sep=")
                && (separator == b'\t' || separator.is_ascii_punctuation())
                && separator != b'"' =>
        {
            Some((separator, rest))
        }
        _ => None,
    }
}

fn detect(text: &str, account: &mut Account) -> Option<u8> {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let trial = |separator| {
        let mut table = Table::default();
        // The sample may end inside quotes. The rows before that still count.
        let _ = match separator {
            b' ' => cut_at_spaces(sample, 1, &mut table),
            _ => cut(sample, separator, 1, &mut table),
        };
        table
    };
    let mut best = (0, None);
    for separator in
        SEPARATORS.into_iter().filter(|&separator| sample.as_bytes().contains(&separator))
    {
        let score = score(&trial(separator));
        // Spaces stand inside so many cells that they must win by far.
        if score > best.0 * if separator == b' ' { 3 } else { 1 } {
            best = (score, Some(separator));
        }
    }
    // A single column has its numbers in quotes only because the comma is its separator.
    if best.1.is_none() && sample.contains('"') && sample.contains(',') && trial(b',').width() == 1
    {
        return Some(b',');
    }
    let Some(separator @ (b',' | b' ')) = best.1 else {
        return best.1.or_else(|| {
            SEPARATORS[..4].iter().copied().find(|&separator| splits_most_rows(&trial(separator)))
        });
    };
    let uncut = trial(b'\t');
    if !is_one_column_of_numbers(&uncut, &trial(separator)) {
        return Some(separator);
    }
    if separator == b',' && Kind::of(uncut.cell(0, 0)) == Kind::Number {
        account.notice(ReadNotice::OneNumberALine);
    }
    None
}

fn splits_most_rows(table: &Table) -> bool {
    (0..table.rows()).filter(|&row| table.cells(row).len() > 1).count() * 2 > table.rows()
}

/// How many letters and digits lie in numbers and times, in the rows that were cut at all.
fn score(table: &Table) -> usize {
    (0..table.rows())
        .filter(|&row| table.cells(row).len() > 1)
        .flat_map(|row| table.cells(row))
        .filter(|cell| matches!(Kind::of(cell), Kind::Number | Kind::Time))
        .map(|cell| cell.bytes().filter(u8::is_ascii_alphanumeric).count())
        .sum()
}

/// Whether lines such as `1207,56` or `1 207` are one number each, and not two.
fn is_one_column_of_numbers(uncut: &Table, cut: &Table) -> bool {
    let is_number = |row| Numeral::parse(uncut.cell(row, 0)).is_some();
    let rows = uncut.rows().min(cut.rows());
    let numbers: Vec<usize> = (0..rows).filter(|&row| is_number(row)).collect();
    let with_digits =
        (0..rows).filter(|&row| cut.cells(row).any(|cell| Kind::of(cell) == Kind::Number));
    let Some(&first) = numbers.first().filter(|_| numbers.len() * 5 >= with_digits.count() * 4)
    else {
        return false;
    };
    let is_cut = |row: usize| cut.filled(row).len() > 1;
    let has_units = numbers
        .iter()
        .all(|&row| cut.cells(row).next_back().is_some_and(|last| Kind::of(last) == Kind::Text));
    let is_spaced = cut.separator == Some(b' ');
    match first.checked_sub(1) {
        Some(_) if has_units && is_spaced => return true,
        // A header such as `Load, MW` or `Daily load` is cut too, but then some numbers are not.
        Some(header) if !is_spaced || !is_cut(header) => {
            return !is_cut(header)
                || numbers.iter().filter(|&&row| !is_cut(row)).count() * 4 > numbers.len();
        }
        _ => {}
    }
    let firsts: Vec<_> =
        numbers.iter().map(|&row| whole(cut.cell(row, 0)).filter(|_| is_cut(row))).collect();
    let counts_up = firsts.len() > 1
        && firsts
            .windows(2)
            .all(|pair| pair[0].is_some() && pair[0].map(|number| number + 1) == pair[1]);
    let starts_with_dates =
        numbers.iter().all(|&row| is_cut(row) && stamp::parse_any(cut.cell(row, 0)).is_some());
    !counts_up && !starts_with_dates
}
