//! Cuts text into cells at a known separator.

use csv_core::{ReadFieldResult, ReaderBuilder};
use evenkeel_model::Result;
use evenkeel_model::reading::ReadFault;

use super::Table;
use crate::spelling::stamp;

/// Adds the rows of `text`, which starts on `first_line`, to `table`.
pub fn cut(text: &str, separator: u8, first_line: usize, table: &mut Table) -> Result<()> {
    table.separator = Some(separator);
    let mut reader = ReaderBuilder::new().delimiter(separator).build();
    let mut field = vec![0; 1_024];
    let (mut rest, mut line) = (text.as_bytes(), first_line);
    let is_padding = |byte: u8| byte == b' ' || byte == b'\t' && separator != b'\t';
    while !rest.is_empty() {
        // The reader skips empty lines unseen, and counts only line feeds, so lines are counted here.
        if let Some(after) = after_line_end(rest) {
            table.note_empty(line);
            (rest, line) = (after, line + 1);
            continue;
        }
        let (row_start, mut is_row_end) = (rest, false);
        while !is_row_end {
            // A quote only opens a cell as its first byte.
            rest = &rest[rest.iter().take_while(|&&byte| is_padding(byte)).count()..];
            if table.open_cells() == 0 && matches!(rest, [] | [b'\r' | b'\n', ..]) {
                break;
            }
            let (start, length);
            start = text.len() - rest.len();
            (length, is_row_end) = read_field(&mut reader, &mut rest, &mut field)
                .ok_or(ReadFault::UnclosedQuote { line })?;
            // A cell without quotes is a piece of the text, and need not be checked as UTF-8 again.
            match text
                .get(start..start + length)
                .filter(|piece| piece.as_bytes() == &field[..length])
            {
                Some(piece) => table.push(piece, false)?,
                None => table.push(&String::from_utf8_lossy(&field[..length]), false)?,
            }
        }
        if is_row_end {
            table.end_row(line)?;
            let mut taken = &row_start[..row_start.len() - rest.len()];
            if let ([.., b'\r'], Some(after)) =
                (taken, after_line_end(&row_start[taken.len().saturating_sub(1)..]))
            {
                (rest, taken) = (after, &row_start[..row_start.len() - after.len()]);
            }
            line += count_lines(taken);
        }
    }
    Ok(())
}

/// Reads a cell into `field`. Gives its length and whether it ends the row, unless a quote is open.
fn read_field(
    reader: &mut csv_core::Reader,
    rest: &mut &[u8],
    field: &mut Vec<u8>,
) -> Option<(usize, bool)> {
    let mut length = 0;
    loop {
        // A last line may lack its end. If a line feed does not end the cell, a quote is open.
        let is_last = rest.is_empty();
        let (result, taken, written) =
            reader.read_field(if is_last { b"\n" } else { rest }, &mut field[length..]);
        *rest = &rest[taken.min(rest.len())..];
        length += written;
        match result {
            ReadFieldResult::Field { record_end } => return Some((length, record_end)),
            ReadFieldResult::OutputFull => field.resize(field.len() * 2, 0),
            ReadFieldResult::InputEmpty if !is_last => {}
            ReadFieldResult::InputEmpty | ReadFieldResult::End => return None,
        }
    }
}

fn after_line_end(text: &[u8]) -> Option<&[u8]> {
    match text {
        // Text that was converted twice ends its lines with two carriage returns.
        [b'\r', b'\r', b'\n', after @ ..]
        | [b'\r', b'\n', after @ ..]
        | [b'\r' | b'\n', after @ ..] => Some(after),
        _ => None,
    }
}

fn count_lines(mut text: &[u8]) -> usize {
    let mut lines = 0;
    while let Some(at) = text.iter().position(|byte| matches!(byte, b'\r' | b'\n')) {
        (text, lines) = (after_line_end(&text[at..]).unwrap_or_default(), lines + 1);
    }
    lines
}

/// As [`cut`], for columns that spaces set apart. Where most lines have wide gaps, single spaces
/// stay inside cells.
pub fn cut_at_spaces(text: &str, first_line: usize, table: &mut Table) -> Result<()> {
    let sample = || text.split(['\n', '\r']).filter(|line| !line.is_empty()).take(200);
    let has_wide_gaps = sample()
        .all(|line| line.trim().contains("  ") || !line.trim().contains(' '))
        && sample().any(|line| {
            line.split("  ")
                .any(|cell| cell.trim().contains(' ') && stamp::parse_any(cell).is_some())
        });
    let gap = if has_wide_gaps { "  " } else { " " };
    let mut words = Table::default();
    if has_wide_gaps {
        cut(&text.replace(gap, "\t"), b'\t', first_line, &mut words)?;
    } else {
        cut(text, b' ', first_line, &mut words)?;
    }
    for row in 0..words.rows() {
        for cell in words.cells(row).filter(|cell| !cell.is_empty()) {
            table.push(cell, false)?;
        }
        table.end_row(words.line(row))?;
    }
    (table.empty_lines, table.separator) = (words.empty_lines, Some(b' '));
    Ok(())
}
