//! The reader's notices in words.

use evenkeel_model::reading::{
    DateEvidence, EndEvidence, LeftOut, MergeInto, Missing, Places, ReadNotice, Repeats,
};
use jiff::civil::Date;

use super::phrases::{date_order, quote};
use crate::forms::DateStyle;
use crate::wording::Wording;

/// How many dates, and how many changes of step, a notice lists before it counts the rest.
const MOST_DATES: usize = 4;
const MOST_STEP_CHANGES: usize = 3;

impl Wording {
    pub(crate) fn read_notice(&self, notice: &ReadNotice) -> String {
        match notice {
            ReadNotice::EncodingGuessed(encoding) => format!(
                "The file is not Unicode, and was read as {encoding}. If its letters look wrong, \
                 choose another encoding."
            ),
            ReadNotice::InvalidBytes { encoding } => {
                format!("Some bytes are not valid {encoding} and were read as \u{fffd}.")
            }
            ReadNotice::CellsSplit => {
                "Each row was one cell, which was split at its separators.".into()
            }
            ReadNotice::OneNumberALine => "Each line was read as one number. If the commas \
                 separate columns, choose the comma as the separator."
                .into(),
            ReadNotice::OtherSheets { read, others } => {
                format!("Read the sheet {}, and left out {}.", quote(read), self.quoted(others))
            }

            ReadNotice::TimeRunsAcross => {
                "Time runs across the file, so each column was read as a period.".into()
            }
            ReadNotice::GridUnfolded { columns } => format!(
                "The {} columns of periods were unfolded into one series.",
                self.whole(*columns)
            ),
            ReadNotice::RowsAreDays { periods } => {
                format!("Each row was read as a day of {} periods.", self.whole(*periods))
            }
            ReadNotice::OtherColumns { read, others } => {
                format!(
                    "Read {} as the workload, and left out {}.",
                    quote(read),
                    self.quoted(others)
                )
            }
            ReadNotice::ColumnsWithoutPeriod(columns) => {
                format!("Left out the columns that are no period: {}.", self.quoted(columns))
            }
            ReadNotice::LeftOut(rows, places) => self.left_out(rows, places),
            ReadNotice::Filtered { rows, column, kept } => format!(
                "Left out {} whose {} is not {}.",
                self.counted(*rows, "row"),
                quote(column),
                quote(kept)
            ),
            ReadNotice::OutsideRange { rows } => {
                format!("Left out {} outside the chosen dates.", self.counted(*rows, "row"))
            }

            ReadNotice::NoTimes { column } => format!(
                "{} does not give each period's date and time, so the rows are read in their order.",
                quote(column)
            ),
            ReadNotice::DatesFilledDown => "A blank date was taken to be the one above it.".into(),
            ReadNotice::FinancialYear => "The months run over the new year, so each year was \
                 taken as the one in which they start."
                .into(),
            ReadNotice::SerialDates { column } => {
                format!("The numbers in {} were read as a spreadsheet's dates.", quote(column))
            }
            ReadNotice::UnixTimes { column } => {
                format!("The numbers in {} were read as Unix times, in UTC.", quote(column))
            }
            ReadNotice::LocalTime { column } => {
                format!("The time was read from {}, and not from the column in UTC.", quote(column))
            }
            ReadNotice::DateOrderGuessed { example, order, evidence } => format!(
                "Dates such as {} were read with the {}, {}.",
                self.example(example),
                date_order(*order),
                date_evidence(*evidence)
            ),
            ReadNotice::PeriodNumbers { column, step } => format!(
                "{} numbers each day's periods from 1, so period 1 was read as starting at \
                 midnight and lasting {}.",
                quote(column),
                self.step(*step)
            ),
            ReadNotice::StampsMarkEnds(evidence) => format!(
                "{} mark the ends of periods. Each period is given by its start.",
                end_evidence(*evidence)
            ),
            ReadNotice::LoneEnd(evidence) => format!(
                "{} mark ends, but one time gives no length, so it stands as written.",
                end_evidence(*evidence)
            ),
            ReadNotice::PastMidnight => "Each date's times run on past midnight, so those after \
                 it were given the next date."
                .into(),
            ReadNotice::Sorted { was_newest_first } => match was_newest_first {
                true => "The newest row came first, so they were sorted.".into(),
                false => "The rows were not in order of time, so they were sorted.".into(),
            },
            ReadNotice::ClockGoesBack(dates) => format!(
                "The clock goes back on {}, and the repeated hour stays as periods of its own.",
                self.few_dates(dates)
            ),
            ReadNotice::ClockGoesForward(dates) => format!(
                "The clock goes forward on {}, and the skipped hour is no gap.",
                self.few_dates(dates)
            ),
            ReadNotice::StepChanges(changes) => format!(
                "The step changes {}. The periods are read as they stand; merging them to one \
                 length weighs them fairly.",
                self.first_few(changes, MOST_STEP_CHANGES, |&(time, step)| {
                    format!("to {} at {}", self.step(step), self.brief_time(time))
                })
            ),
            ReadNotice::Gaps { count, first: [before, after] } => format!(
                "Some times have no row ({}, the first between {} and {}). No periods were \
                 invented for them.",
                self.counted(*count, "gap"),
                self.brief_time(*before),
                self.brief_time(*after)
            ),

            ReadNotice::MarkGroupsThousands(example) => format!(
                "The mark in {} was taken to group thousands, since the numbers around it are in \
                 the hundreds.",
                self.example(example)
            ),
            ReadNotice::NumbersJoined => {
                "Numbers that their commas had cut into several cells were joined again.".into()
            }
            ReadNotice::MixedUnits(units) => format!(
                "The rows are in different units, {}, and were not converted. Filter by one of them.",
                self.quoted(units)
            ),
            ReadNotice::Repaired { by, column, count, lines } => format!(
                "{} of {} {} {}: {}.",
                self.counted(*count, "missing value"),
                quote(column),
                if *count == 1 { "was" } else { "were" },
                repair(*by),
                self.places(lines)
            ),
            ReadNotice::Combined { by, times, first, label_columns } => {
                let verb = if *by == Repeats::Mean { "averaged" } else { "summed" };
                let detail = match label_columns[..] {
                    [] => format!("the first on {}", self.places(first)),
                    _ => format!(
                        "filter by {} to read one label instead",
                        self.quoted(label_columns)
                    ),
                };
                let times = self.counted(*times, "time");
                format!("Rows with the same time were {verb}, at {times}; {detail}.")
            }
            ReadNotice::UnevenLabels { fewest, most, example } => format!(
                "The times have from {} to {} rows each, so some labels are absent at some times, \
                 such as {}.",
                self.whole(*fewest),
                self.whole(*most),
                self.brief_time(*example)
            ),
            ReadNotice::PartialPeriods { into, starts } => format!(
                "The file covers only part of {}, from {}. Such a period is merged from the rows \
                 that it has.",
                self.counted(starts.len(), merged_period(*into)),
                self.first_few(starts, MOST_DATES, |&start| self.brief_time(start))
            ),
            ReadNotice::StraddlingPeriods { into } => format!(
                "Some periods reach into the next {period}. Each was counted whole in the {period} \
                 of its start.",
                period = merged_period(*into)
            ),
            _ => notice.code().to_owned(),
        }
    }

    fn left_out(&self, rows: &LeftOut, places: &Places) -> String {
        let places = self.places(places);
        let what = match rows {
            LeftOut::Empty => return format!("Left out empty rows, at {places}."),
            LeftOut::Titles => "what stands above the table",
            LeftOut::NoNumber => "rows that hold no number",
            LeftOut::NoNumberOrRepeat => "rows that hold no number or repeat another",
            LeftOut::TooShortForADay => "rows that are too short for a day",
            LeftOut::NoPeriod => "rows that are no period",
            LeftOut::RepeatedHeader => "the header where it comes again",
            LeftOut::SecondTable => "a second table with another header",
            LeftOut::Totals => "totals",
            LeftOut::LabelledTotals(labels) => {
                &format!("the totals labelled {}", self.quoted(labels))
            }
            LeftOut::ClosingTotal => "a last row that is the sum of the others",
            LeftOut::ExactRepeats => "rows that repeat another exactly",
            LeftOut::BlankEnds => "rows with no readable value at the start or the end",
            LeftOut::UnreadableTimes => "rows whose time cannot be read",
            LeftOut::SkippedHour => "the blank hour that the clock skips",
            LeftOut::SparePeriods => "blank periods that their day does not have",
            _ => "some rows",
        };
        format!("Left out {what}: {places}.")
    }

    fn few_dates(&self, dates: &[Date]) -> String {
        self.first_few(dates, MOST_DATES, |&date| self.date(date, DateStyle::Short))
    }
}

fn date_evidence(evidence: DateEvidence) -> &'static str {
    match evidence {
        DateEvidence::EvenSpacing => "which spaces the rows evenly",
        DateEvidence::Points => "as dates with points are written",
        _ => "which is likelier",
    }
}

/// The start of a sentence that goes on with "mark".
fn end_evidence(evidence: EndEvidence) -> &'static str {
    match evidence {
        EndEvidence::Asked => "As asked, the times",
        EndEvidence::Header => "The header says that the times",
        EndEvidence::StartsAStepLate => {
            "The times run from one step past midnight to midnight, so they"
        }
        EndEvidence::RunsTo24 => "The days run to 24:00, so the times",
        _ => "The times",
    }
}

fn repair(by: Missing) -> &'static str {
    match by {
        Missing::Interpolate => "filled from the values on either side",
        Missing::Zero => "taken as zero",
        Missing::Drop => "left out",
        _ => "repaired",
    }
}

fn merged_period(into: MergeInto) -> &'static str {
    match into {
        MergeInto::Hour => "hour",
        MergeInto::Day => "day",
        MergeInto::Week => "week",
        MergeInto::Month => "month",
        _ => "period",
    }
}
