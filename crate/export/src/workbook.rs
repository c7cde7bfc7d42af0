//! Writes tables as an xlsx workbook.

use rust_xlsxwriter::{ExcelDateTime, Format, FormatAlign, Workbook, Worksheet, XlsxError};

use crate::table::{Cell, Column, Table};

/// The format's own limit on a cell's characters.
const LONGEST_TEXT: usize = 32_767;
/// Column widths, in characters.
const NARROWEST: usize = 14;
const WIDEST: usize = 70;
/// A formatted number that does not fit shows as ####. This holds a trillion with its sign and cents.
const WIDTH_OF_MONEY: usize = 24;

/// The bytes of an xlsx workbook with a sheet for each table.
pub fn write_workbook(tables: &[Table]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    for table in tables {
        let sheet = workbook.add_worksheet().set_name(&table.name)?;
        sheet.set_freeze_panes(1, 0)?.set_repeat_rows(0, 0)?;
        sheet.set_landscape().set_print_fit_to_pages(1, 0);
        for (index, column) in (0..).zip(&table.columns) {
            write_column(sheet, index, column)?;
        }
    }
    workbook.save_to_buffer()
}

fn write_column(sheet: &mut Worksheet, index: u16, column: &Column) -> Result<(), XlsxError> {
    let plain = Format::new().set_align(FormatAlign::Top);
    let wrapped = plain.clone().set_text_wrap();
    let number = column.number_format.iter().fold(plain.clone(), Format::set_num_format);
    let share = plain.clone().set_num_format("0.0%");
    let time = plain.clone().set_num_format("yyyy-mm-dd hh:mm").set_align(FormatAlign::Left);
    let day = time.clone().set_num_format("yyyy-mm-dd");
    let is_numeric = matches!(column.cells.first(), Some(Cell::Number(_)));
    let side = if is_numeric { FormatAlign::Right } else { FormatAlign::Left };
    let header = wrapped.clone().set_bold().set_background_color(0xE8_EE_F2).set_align(side);
    // Unlike `write_formula`, `write_string` makes text of anything.
    let write_text = |sheet: &mut Worksheet, row, text: &str, format| {
        let text: String = text.chars().take(LONGEST_TEXT).collect();
        sheet.write_string_with_format(row, index, text, format).map(drop)
    };

    write_text(sheet, 0, &column.header, &header)?;
    let mut width = (column.header.chars().count() / 3).max(NARROWEST);
    if column.number_format.is_some() {
        width = width.max(WIDTH_OF_MONEY);
    }
    for (row, cell) in (1..).zip(&column.cells) {
        match cell {
            Cell::Empty => {}
            Cell::Number(value) => {
                _ = sheet.write_number_with_format(row, index, *value, &number)?
            }
            Cell::Share(value) => _ = sheet.write_number_with_format(row, index, *value, &share)?,
            Cell::Text(text) => write_text(sheet, row, text, &wrapped)?,
            Cell::Time(text) | Cell::Day(text) => match ExcelDateTime::parse_from_str(text) {
                Ok(start) => {
                    let format = if matches!(cell, Cell::Day(_)) { &day } else { &time };
                    sheet.write_datetime_with_format(row, index, start, format)?;
                }
                // Excel has no dates before 1900.
                Err(_) => write_text(sheet, row, text, &plain)?,
            },
        }
        if let Cell::Text(text) | Cell::Time(text) = cell {
            width = width.max(text.chars().count());
        }
    }
    sheet.set_column_width(index, width.min(WIDEST) as f64 + 1.0).map(drop)
}
