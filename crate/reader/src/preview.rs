//! Picks the rows that show how a table was read.

use evenkeel_model::excerpt;
use evenkeel_model::reading::{Preview, PreviewColumn, PreviewRow, RowRole};

use crate::account::Account;
use crate::cells::Table;

const MOST_COLUMNS: usize = 60;
const TITLE_ROWS: usize = 8;
const FIRST_ROWS: usize = 12;
const LAST_ROWS: usize = 4;

pub fn of(table: &Table, account: &Account) -> Preview {
    let header = account.header_lines.first().map_or(0, |&line| table.row_from_line(line));
    let mut rows: Vec<usize> = (0..header.min(TITLE_ROWS))
        .chain(header..header + account.header_lines.len() + FIRST_ROWS)
        .chain(account.faulty_lines.iter().map(|&line| table.row_from_line(line)))
        .chain(table.rows().saturating_sub(LAST_ROWS)..table.rows())
        .filter(|&row| row < table.rows())
        .collect();
    rows.sort_unstable();
    rows.dedup();
    let columns = account.columns.iter().take(MOST_COLUMNS);
    let columns: Vec<_> =
        columns.map(|(name, role)| PreviewColumn::new(name.clone(), *role)).collect();
    let preview_row = |row: usize| {
        let line = table.line(row);
        let is_used = account
            .used_lines
            .as_ref()
            .map_or(row >= header, |lines| lines.contains(&(line as u32)));
        let role = match (
            account.faulty_lines.contains(&line),
            account.header_lines.contains(&line),
            is_used,
        ) {
            (true, ..) => RowRole::Faulty,
            (_, true, _) => RowRole::Header,
            (.., true) => RowRole::Used,
            _ => RowRole::LeftOut,
        };
        let width = table.width().min(MOST_COLUMNS);
        let cells = (0..width).map(|column| excerpt(table.cell(row, column)));
        PreviewRow::new(line, cells.collect(), role)
    };
    let mut preview = Preview::default();
    (preview.rows, preview.row_count) = (rows.into_iter().map(preview_row).collect(), table.rows());
    (preview.columns, preview.column_count) = (columns, table.width());
    preview
}
