//! Writes a table as CSV that a spreadsheet opens right with a double click.

use evenkeel_model::reading::DecimalMark;
use evenkeel_model::{Error, Fault, Result};
use serde::Deserialize;

use crate::table::{Cell, Table};

/// How to write CSV.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct CsvOptions {
    /// Default `"point"`.
    pub decimal_mark: Option<DecimalMark>,
    /// Default: a comma, or a semicolon where the decimal mark is a comma.
    #[cfg_attr(feature = "typescript", tsify(type = r#""," | ";" | "\t""#, optional))]
    pub separator: Option<Separator>,
}

/// What stands between the cells of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Separator {
    #[serde(rename = ",")]
    Comma,
    #[serde(rename = ";")]
    Semicolon,
    #[serde(rename = "\t")]
    Tab,
}

impl CsvOptions {
    /// Sets `decimal_mark`.
    #[must_use]
    pub fn decimal_mark(self, decimal_mark: DecimalMark) -> Self {
        Self { decimal_mark: Some(decimal_mark), ..self }
    }

    /// Sets `separator`.
    #[must_use]
    pub fn separator(self, separator: Separator) -> Self {
        Self { separator: Some(separator), ..self }
    }
}

pub(crate) fn write(table: &Table, options: &CsvOptions) -> Result<String> {
    let has_comma = options.decimal_mark == Some(DecimalMark::Comma);
    let mark = if has_comma { "," } else { "." };
    let separator = match (options.separator, has_comma) {
        (Some(Separator::Comma), true) => {
            return Err(Error::at("separator", Fault::SeparatorIsDecimalMark));
        }
        (Some(Separator::Comma) | None, false) => ",",
        (Some(Separator::Semicolon), _) | (None, true) => ";",
        (Some(Separator::Tab), _) => "\t",
    };
    let field = |cell: &Cell| match cell {
        Cell::Empty => String::new(),
        Cell::Text(words) => text(words),
        Cell::Number(value) | Cell::Share(value) => number(*value).replace('.', mark),
        Cell::Time(time) | Cell::Day(time) => time.clone(),
    };

    // Without the byte-order mark, Excel reads UTF-8 as the system's legacy code page.
    let mut csv = String::from('\u{feff}');
    let mut write_row = |fields: Vec<String>| csv.extend([&fields.join(separator), "\r\n"]);
    write_row(table.columns.iter().map(|column| text(&column.header)).collect());
    for row in 0..table.columns[0].cells.len() {
        write_row(table.columns.iter().map(|column| field(&column.cells[row])).collect());
    }
    Ok(csv)
}

/// To the 15 digits that spreadsheets keep, so that 419.99999999999994 reads 420.
fn number(value: f64) -> String {
    let rounded =
        if value.fract() == 0.0 { value } else { format!("{value:.14e}").parse().unwrap_or(value) };
    (rounded + 0.0).to_string()
}

/// Quotes alone do not stop a spreadsheet from running a formula; a leading apostrophe does.
fn text(words: &str) -> String {
    const OPENS_FORMULA: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
    let mut safe = String::new();
    // A spreadsheet that expects another separator starts a cell after that one, quotes or not.
    for piece in words.split_inclusive([',', ';', '\t', '\r', '\n']) {
        if piece
            .trim_start_matches(|it: char| it.is_whitespace() || it == '"')
            .starts_with(OPENS_FORMULA)
        {
            safe.push('\'');
        }
        safe.push_str(piece);
    }
    if safe.contains(['"', ',', ';', '\t', '\r', '\n']) {
        format!("\"{}\"", safe.replace('"', "\"\""))
    } else {
        safe
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_that_looks_like_a_formula_stays_text() {
        assert_eq!(text("=1+1"), "'=1+1");
        assert_eq!(text(" @SUM(A1)"), "' @SUM(A1)");
        assert_eq!(text("MW;=1+1"), "\"MW;'=1+1\"");
        assert_eq!(text("a \"b\", c-d"), "\"a \"\"b\"\", c-d\"");
    }

    #[test]
    fn numbers_lose_rounding_noise_and_nothing_else() {
        let written = [419.999_999_999_999_94, -0.0, 1.234_567_890_123e-7, -1e15].map(number);
        assert_eq!(written, ["420", "0", "0.0000001234567890123", "-1000000000000000"]);
    }
}
