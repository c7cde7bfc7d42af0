//! Reads a column of numbers with one decimal mark and one unit throughout.

use std::collections::HashMap;

use evenkeel_model::Result;
use evenkeel_model::reading::DecimalMark::{self, Comma, Point};
use evenkeel_model::reading::{Example, Places, ReadFault, ReadNotice};

use super::column::Column;
use super::context::Context;
use super::entry::Entry;
use super::roles::{Roles, Use};
use crate::frame::{Frame, Origin};
use crate::spelling::number::{Numeral, all_digits};

/// Reads the columns of [`Roles::read`].
pub fn read_columns(
    context: &mut Context,
    roles: &Roles,
    entries: &[Entry],
) -> Result<Vec<Column>> {
    let is_split = check_for_split_numbers(context, roles, entries)?;
    let mut columns = Vec::new();
    for (index, purpose) in &roles.read {
        let evidence = Evidence::of(context.frame, *index, entries.iter().map(Entry::row));
        let mark = match context.options.decimal_mark {
            Some(mark) => mark,
            None => settle(context, roles, *index, &evidence, entries)?,
        };
        if columns.is_empty() {
            context.account.reading.decimal_mark = Some(mark);
        }
        let (frame, unit) = (context.frame, evidence.unit());
        let mut values = vec![f64::NAN; frame.table.rows()];
        for row in entries.iter().map(Entry::row) {
            let joined = (is_split && columns.is_empty())
                .then(|| frame.table.filled(row).skip(*index).collect::<Vec<_>>().join(","));
            let numeral = Numeral::parse(joined.as_deref().unwrap_or(frame.cell(row, *index)));
            let mark = if frame.table.is_exact(row, *index) { Point } else { mark };
            // A number in another unit would be wrong by an unknown factor.
            let numeral = numeral.filter(|numeral| {
                numeral.unit.is_empty() || unit.is_some_and(|unit| is_same_unit(unit, numeral.unit))
            });
            values[row] = numeral.and_then(|numeral| numeral.value(mark)).unwrap_or(f64::NAN);
        }
        let is_price = matches!(purpose, Use::Extra { is_price: true, .. });
        columns.push(Column { index: *index, values, is_price, unit: unit.map(str::to_owned) });
    }
    Ok(columns)
}

/// Letter case aside, but for the m of milli and the M of mega.
fn is_same_unit(one: &str, other: &str) -> bool {
    one == other || one.eq_ignore_ascii_case(other) && !one.starts_with(['m', 'M'])
}

/// What a column's cells show of their decimal mark and unit.
#[derive(Default)]
struct Evidence<'a> {
    /// The first row that only a decimal point can read.
    point: Option<usize>,
    comma: Option<usize>,
    /// The first row that both marks can read, to different values.
    either: Option<usize>,
    /// The largest whole part of those rows, read as decimals.
    largest_either: f64,
    /// How many numbers have no mark, and how many of those lie from 100 to 999.
    unmarked: (usize, usize),
    units: HashMap<&'a str, usize>,
    numbers: usize,
}

impl<'a> Evidence<'a> {
    fn of(frame: &'a Frame, column: usize, rows: impl Iterator<Item = usize>) -> Self {
        let mut evidence = Self::default();
        for row in rows {
            let cell = frame.cell(row, column);
            let Some(numeral) = Numeral::parse(cell) else { continue };
            evidence.numbers += 1;
            if !numeral.unit.is_empty()
                && (evidence.units.len() < 100 || evidence.units.contains_key(numeral.unit))
            {
                *evidence.units.entry(numeral.unit).or_default() += 1;
            }
            if frame.table.is_exact(row, column) {
                continue;
            }
            if !numeral.has_mark() {
                evidence.unmarked.0 += 1;
                evidence.unmarked.1 += usize::from(numeral.digits() == 3);
                continue;
            }
            let first = match (numeral.fits(Point), numeral.fits(Comma)) {
                (true, false) => &mut evidence.point,
                (false, _) => &mut evidence.comma,
                (true, true) => {
                    evidence.largest_either = evidence
                        .largest_either
                        .max(numeral.value(mark_in(cell)).unwrap_or(0.0).abs());
                    &mut evidence.either
                }
            };
            first.get_or_insert(row);
        }
        evidence
    }

    /// The usual unit. A factor such as the k of `1.2k` counts only if every number has it.
    fn unit(&self) -> Option<&'a str> {
        let (unit, count) = self.units.iter().max_by_key(|(unit, count)| (**count, **unit))?;
        let is_factor = ["k", "m", "mn", "mio", "mio.", "bn", "b", "tsd", "tsd.", "%"]
            .iter()
            .any(|factor| factor.eq_ignore_ascii_case(unit));
        (!is_factor || *count == self.numbers).then_some(*unit)
    }

    /// Whether numbers such as 1.020 stand among numbers such as 980, so that the mark groups.
    fn is_among_hundreds(&self) -> bool {
        let (unmarked, hundreds) = self.unmarked;
        hundreds * 2 > unmarked && self.largest_either < 20.0
    }
}

/// The mark that stands in a number such as `1,234`.
fn mark_in(cell: &str) -> DecimalMark {
    if cell.contains(',') { Comma } else { Point }
}

fn settle(
    context: &mut Context,
    roles: &Roles,
    column: usize,
    evidence: &Evidence,
    entries: &[Entry],
) -> Result<DecimalMark> {
    let frame = context.frame;
    let line = |row: usize| frame.line(row, column);
    let example = |row: usize| Example::new(frame.cell(row, column), Places::lines([line(row)]));
    let row = match (evidence.point, evidence.comma, evidence.either) {
        (Some(point), Some(comma), _) => {
            context.account.blame([line(point), line(comma)]);
            let (column, point, comma) = (frame.name(column), example(point), example(comma));
            return Err(ReadFault::BothDecimalMarks { column, point, comma }.into());
        }
        (None, Some(_), _) => return Ok(Comma),
        (Some(_), None, _) | (None, None, None) => return Ok(Point),
        (None, None, Some(row)) => row,
    };
    let (written, is_between_commas) =
        (mark_in(frame.cell(row, column)), frame.table.separator == Some(b','));
    let opposite = if written == Point { Comma } else { Point };
    let others = (0..frame.names.len()).filter(|&other| {
        other != column && roles.profiles[other].could_be_value() && !roles.is_time(other)
    });
    let others: Vec<_> = others
        .take(50)
        .map(|other| Evidence::of(frame, other, entries.iter().take(5_000).map(Entry::row)))
        .collect();
    match (
        others.iter().any(|other| other.point.is_some()),
        others.iter().any(|other| other.comma.is_some()),
    ) {
        (true, false) => Ok(Point),
        (false, true) => Ok(Comma),
        _ if is_between_commas
            && (written == Comma || !evidence.is_among_hundreds() || evidence.unmarked.1 < 2) =>
        {
            Ok(Point)
        }
        _ if !is_between_commas && evidence.is_among_hundreds() => {
            context.account.notice(ReadNotice::MarkGroupsThousands(example(row)));
            Ok(opposite)
        }
        _ => {
            context.account.blame([line(row)]);
            Err(ReadFault::AmbiguousMark { column: frame.name(column), example: example(row) }
                .into())
        }
    }
}

/// Between commas, a number with an unquoted comma falls into two cells, and its row outgrows the
/// header. Gives whether to join the workload's cells again, or asks.
fn check_for_split_numbers(
    context: &mut Context,
    roles: &Roles,
    entries: &[Entry],
) -> Result<bool> {
    let (frame, value, options) = (context.frame, roles.value(), context.options);
    let Some(line) = context.account.reading.header_row.filter(|line| *line > 0) else {
        return Ok(false);
    };
    if frame.table.separator != Some(b',') || !matches!(frame.origin, Origin::AsWritten) {
        return Ok(false);
    }
    let named =
        frame.names.iter().rposition(|name| !name.written.is_empty()).map_or(0, |last| last + 1);
    let named = named.max(frame.table.cells(frame.table.row_from_line(line)).len());
    let is_split = |row: &usize| {
        let starts_with_digit =
            |cell: &str| cell.starts_with(|letter: char| letter.is_ascii_digit());
        frame.table.filled(*row).len() > named
            && all_digits(frame.cell(*row, value).trim_start_matches(['-', '$', '€', '£']))
            && starts_with_digit(frame.cell(*row, value + 1))
    };
    let Some(row) = entries.iter().map(Entry::row).find(is_split).filter(|_| value < named) else {
        return Ok(false);
    };
    let is_last = value + 1 == named;
    if is_last && options.decimal_mark.is_some() {
        context.account.notice(ReadNotice::NumbersJoined);
        return Ok(true);
    }
    if options.separator.is_some() {
        return Ok(false);
    }
    let number = format!("{},{}", frame.cell(row, value), frame.cell(row, value + 1));
    let line = frame.line(row, value);
    context.account.blame([line]);
    Err(ReadFault::SplitNumber { line, number, can_join: is_last }.into())
}
