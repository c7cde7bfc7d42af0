//! The reader's refusals in words: each names the place and the way out.

use evenkeel_model::excerpt;
use evenkeel_model::reading::{NoTable, ReadFault, WorkbookDamage};

use super::phrases::{date_order, quote};
use crate::wording::Wording;

impl Wording {
    /// A sentence, or the rest of one that starts with the option at fault.
    pub(crate) fn read_fault(&self, fault: &ReadFault) -> String {
        match fault {
            ReadFault::TooLarge { most, of } => self.file_too_large(*most, *of),
            ReadFault::NoTable(kind) => unreadable(no_table(*kind)),
            ReadFault::DamagedWorkbook(damage) => unreadable(&format!(
                "is a workbook that is damaged, or locked with a password ({})",
                workbook_damage(damage)
            )),
            ReadFault::UnclosedQuote { line } => {
                format!("A quotation mark on line {line} is never closed. Close it or remove it.")
            }

            ReadFault::NoWorksheet => {
                "The workbook has no worksheet. Give one with a column of numbers.".into()
            }
            ReadFault::NoNumbers { passed_over } if passed_over.is_empty() => {
                "No column holds numbers. Check the separator and the sheet, or give a file with \
                 a column of numbers."
                    .into()
            }
            ReadFault::NoNumbers { passed_over } => format!(
                "No column holds numbers but for {}, taken for the time or a count. Choose the \
                 workload's column.",
                self.quoted(passed_over)
            ),
            ReadFault::EmptyColumn { column } => format!(
                "{} holds no numbers in the rows that were read. Choose another column, or check \
                 the decimal mark.",
                quote(column)
            ),
            ReadFault::MissingValues { column, lines, first, time, .. } => format!(
                "{} has no readable number on {} (first: {}{}). Mend the file, or set {}.",
                quote(column),
                self.places(lines),
                if first.is_empty() { "blank".to_owned() } else { quote(first) },
                time.map(|time| format!(", for {}", self.brief_time(time))).unwrap_or_default(),
                self.option_set_to("missing", r#""interpolate", "zero" or "drop""#)
            ),
            ReadFault::UnreadableTimes { places, first, .. } => format!(
                "The time is blank or unreadable on {}, which has a value (first: {}). Mend the \
                 file, or set {}.",
                self.places(places),
                quote(first),
                self.option_set_to("missing", r#""drop""#)
            ),

            ReadFault::NoDateInOrder { example, order } => format!(
                "{} is no date with the {}. Choose another {}, or mend the date.",
                self.example(example),
                date_order(*order),
                self.field("dateOrder")
            ),
            ReadFault::BothDateOrders { month_first, day_first } => format!(
                "The dates are in both orders: {} has the month first, and {} the day. Write them \
                 all one way.",
                self.example(month_first),
                self.example(day_first)
            ),
            ReadFault::AmbiguousDate(example) => format!(
                "Day and month could be either way round, as in {}, and nothing in the file \
                 settles it. Set {}.",
                self.example(example),
                self.option_set_to("dateOrder", r#""dayFirst" or "monthFirst""#)
            ),
            ReadFault::BothDecimalMarks { column, point, comma } => format!(
                "{} has both decimal marks: {} needs a point, and {} a comma. Write them all one \
                 way, or set {}.",
                quote(column),
                self.example(point),
                self.example(comma),
                self.field("decimalMark")
            ),
            ReadFault::AmbiguousMark { column, example } => format!(
                "In {}, the mark in {} could be a decimal mark or group thousands, and nothing in \
                 the file settles it. Set {}.",
                quote(column),
                self.example(example),
                self.option_set_to("decimalMark", r#""point" or "comma""#)
            ),
            ReadFault::SplitNumber { line, number, can_join } => {
                let join = format!(", set {} to join them", self.field("decimalMark"));
                format!(
                    "Line {line} has more cells than the header, so {} could be one number or \
                     two. Put such numbers in quotes{}, or set {} to keep them apart.",
                    quote(number),
                    if *can_join { &join } else { "" },
                    self.option_set_to("separator", r#"",""#)
                )
            }

            ReadFault::UnknownEncoding(label) => format!(
                r#"must name an encoding, such as "utf-8", "utf-16le" or "windows-1252", not {}."#,
                quote(label)
            ),
            ReadFault::BadSeparator(given) => {
                format!(r#"must be one character such as ",", ";" or a tab, not {}."#, quote(given))
            }
            ReadFault::NoSuchSheet { wanted, known } => format!(
                "is {}, which the workbook does not have. Choose among {}.",
                quote(wanted),
                self.quoted(known)
            ),
            ReadFault::NoSuchColumn { wanted, known } => format!(
                "names {}, which is no column of the file. Choose among {}.",
                quote(wanted),
                self.quoted(known)
            ),
            ReadFault::NoSuchLabel { wanted, known } => {
                format!(
                    "is {}, which no row has. Choose among {}.",
                    quote(wanted),
                    self.quoted(known)
                )
            }
            ReadFault::EmptyHeaderLine(line) => format!(
                "is {line}, but that line holds nothing. Give the header's line, or 0 for none."
            ),
            ReadFault::LayoutDoesNotFit => format!(
                "does not fit the file, whose header holds no such run of times. Leave it out, or \
                 set {}.",
                self.field("headerRow")
            ),
            ReadFault::ColumnsGiveNoDate => "gives no date. Name a column of dates, or of years \
                 with their months and days, or give an empty list."
                .into(),
            ReadFault::NeedsTimes => "needs times, and the file has none. Leave it out.".into(),
            ReadFault::RangeReversed => {
                format!("is before {}. Swap them, or choose a later date.", self.field("from"))
            }
            ReadFault::RangeEmpty { first, last } => format!(
                "leaves no period. The file runs from {} to {}; choose dates within that.",
                self.brief_time(*first),
                self.brief_time(*last)
            ),
            ReadFault::MergeShorterThan(step) => format!(
                "is shorter than the file's periods of {}. Choose a longer one, or leave {} out.",
                self.step(*step),
                self.field("merge")
            ),
            _ => unreadable("cannot be read"),
        }
    }

    /// An option with the `values` that it takes. A control with a label shows its own choices.
    fn option_set_to(&self, option: &str, values: &str) -> String {
        self.label(option).unwrap_or_else(|| format!("{option} to {values}"))
    }
}

/// `complaint` continues "The file".
fn unreadable(complaint: &str) -> String {
    format!("The file {complaint}. Give the table as CSV, xlsx, xls or ods, or paste its cells.")
}

fn no_table(kind: NoTable) -> &'static str {
    match kind {
        NoTable::Compressed => "is compressed. Unpack it first",
        NoTable::Pdf => "is a PDF document",
        NoTable::Binary => "is not text or a workbook",
        NoTable::Markup => "is a web page or XML, whatever its name says",
        NoTable::JsonOrDocument => "is JSON or a document, not a table",
        NoTable::BinaryWorkbook => "is a binary workbook (xlsb)",
        NoTable::OtherArchive => {
            "is a zip archive but no workbook. If it holds one, unpack it first"
        }
        NoTable::OtherOfficeDocument => "is an Office document but no workbook",
        NoTable::Locked => "is locked with a password. Save a copy without it",
        _ => "is not a table",
    }
}

fn workbook_damage(damage: &WorkbookDamage) -> String {
    match damage {
        WorkbookDamage::Reported(cause) => excerpt(cause),
        WorkbookDamage::PartTooLong => "a part is longer than it claims".into(),
        WorkbookDamage::CellsOutOfOrder { row } => {
            format!("the cells of row {row} are out of order")
        }
        WorkbookDamage::TextCutShort => "its text is cut short".into(),
        WorkbookDamage::NumbersWithoutEnd => "a row of numbers has no end".into(),
        WorkbookDamage::FormulaCutShort => "a formula is cut short".into(),
        WorkbookDamage::SheetMisplaced => "a sheet is not where it should be".into(),
        _ => "the cause is unknown".into(),
    }
}
