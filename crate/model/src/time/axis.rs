//! Each period's start, length, offset and label.

use std::ops::Range;

use jiff::civil::DateTime;
use jiff::tz::Offset;
use jiff::{SignedDuration, Span};

use super::details::AxisDetails;
use super::spacing::{Regularity, Spacing, commonest};
use super::start::Start;
use super::written::{read_offset, read_time, write_lines};
use crate::error::{Error, Result};
use crate::fault::Fault;
use crate::step::Step;

/// When the periods are, and what the user calls them.
///
/// An axis may have labels and no starts. It then has no lengths or offsets either, is neither
/// even nor unbroken, and is finer than nothing. [`TimeAxis::dated`] tells the two kinds apart.
#[derive(Clone, Debug, PartialEq)]
pub struct TimeAxis {
    // Each list has one item a period, or none at all.
    starts: Vec<DateTime>,
    lengths: Vec<i64>,
    covered: Vec<i64>,
    offsets: Vec<i32>,
    labels: Vec<String>,
    spacing: Spacing,
    regularity: Regularity,
}

impl TimeAxis {
    /// The axis of periods that start at these times, by the local clock.
    pub fn new(starts: Vec<DateTime>) -> Self {
        Self::assemble(starts, Vec::new(), Vec::new(), None)
    }

    /// The axis of periods that have names and no dates.
    pub fn labelled(labels: Vec<String>) -> Self {
        Self::assemble(Vec::new(), Vec::new(), labels, None)
    }

    /// Reads each period's start, written as `2024-07-01T17:00:00`. Offsets are kept if every time
    /// has one. Only what `details` leaves out is guessed, and with labels there need be no times.
    pub fn read(times: &[impl AsRef<str>], details: Option<&AxisDetails>) -> Result<Self> {
        let texts = || times.iter().map(AsRef::as_ref);
        let read = |(index, text)| read_time(text, || format!("times[{index}]"));
        let starts = texts().enumerate().map(read).collect::<Result<_>>()?;
        let offsets = texts().map(read_offset).collect::<Option<_>>().unwrap_or_default();
        Self::check(starts, offsets, details.unwrap_or(&AxisDetails::default()))
    }

    /// As [`TimeAxis::read`], for starts that are not text.
    pub fn with_details(starts: Vec<DateTime>, details: &AxisDetails) -> Result<Self> {
        Self::check(starts, Vec::new(), details)
    }

    fn check(starts: Vec<DateTime>, written: Vec<i32>, details: &AxisDetails) -> Result<Self> {
        let (periods, labels) = (starts.len(), details.labels.clone().unwrap_or_default());
        if starts.is_empty() {
            details.check_without_times()?;
        } else if details.labels.is_some() && labels.len() != periods {
            let fault = Fault::WrongLength { found: labels.len(), periods };
            return Err(Error::at(AxisDetails::field("labels"), fault));
        }
        let offsets = details.read_offsets(periods)?.unwrap_or_else(|| written.clone());
        if let Some(period) = offsets.iter().zip(&written).position(|(one, other)| one != other) {
            return Err(Error::at(
                AxisDetails::field("offsets"),
                Fault::OffsetsDisagree { period },
            ));
        }
        let axis = Self::assemble(starts, offsets, labels, details.read_spacing(periods)?);
        Ok(axis.covering(details.read_covered(periods)?))
    }

    fn covering(self, covered: Vec<i64>) -> Self {
        if covered == self.lengths { self } else { Self { covered, ..self } }
    }

    fn assemble(
        starts: Vec<DateTime>,
        offsets: Vec<i32>,
        labels: Vec<String>,
        spacing: Option<Spacing>,
    ) -> Self {
        let numbers = Start::all(&starts, &offsets);
        let spacing = spacing.unwrap_or_else(|| Spacing::of(&numbers, None));
        let regularity =
            if starts.is_empty() { Regularity::default() } else { spacing.regularity(&numbers) };
        Self {
            lengths: spacing.lengths(&numbers),
            covered: Vec::new(),
            starts,
            offsets,
            labels,
            spacing,
            regularity,
        }
    }

    /// The starts by the local clock, as [`TimeAxis::read`] takes them.
    pub fn written(&self) -> Vec<String> {
        self.written_lines().lines().map(str::to_owned).collect()
    }

    /// As [`TimeAxis::written`], but in one text with a start a line.
    pub fn written_lines(&self) -> String {
        write_lines(&self.starts)
    }

    /// What [`TimeAxis::read`] needs beside [`TimeAxis::written`] to give this axis again.
    pub fn details(&self) -> AxisDetails {
        let details = AxisDetails::of(&self.spacing, self.offsets.iter().copied());
        let covered = self.covered.iter().map(|&seconds| seconds as u32).collect::<Vec<_>>();
        let covered = (!covered.is_empty()).then_some(covered);
        AxisDetails { labels: self.labels().map(<[String]>::to_vec), covered, ..details }
    }

    /// The number of periods.
    pub fn periods(&self) -> usize {
        self.starts.len().max(self.labels.len())
    }

    /// This axis, if its periods have starts.
    pub fn dated(&self) -> Option<&Self> {
        (!self.starts.is_empty()).then_some(self)
    }

    /// Each period's start by the local clock.
    pub fn starts(&self) -> &[DateTime] {
        &self.starts
    }

    /// Each period's length in seconds. A gap or a clock change makes no period longer.
    pub fn lengths(&self) -> &[i64] {
        &self.lengths
    }

    /// The seconds of each period that the data covers. They are its length, but where shorter
    /// periods were merged into it, as a day's opening hours are.
    pub fn covered(&self) -> &[i64] {
        if self.covered.is_empty() { &self.lengths } else { &self.covered }
    }

    /// The clock's offset from UTC when `period` starts, if it is known.
    pub fn offset(&self, period: usize) -> Option<Offset> {
        Offset::from_seconds(*self.offsets.get(period)?).ok()
    }

    /// The user's own name for each period, if the periods have names.
    pub fn labels(&self) -> Option<&[String]> {
        (!self.labels.is_empty()).then_some(&self.labels)
    }

    /// The usual length of a period, or an hour where nothing shows it.
    pub fn step(&self) -> Step {
        self.spacing.step()
    }

    /// The usual length of a period, unless nothing shows it, as with a single start.
    pub fn known_step(&self) -> Option<Step> {
        self.spacing.usual
    }

    /// Whether each period follows the last at once, clock changes aside.
    pub fn is_unbroken(&self) -> bool {
        self.regularity.is_unbroken
    }

    /// Whether the periods are of one length, as far as their starts show.
    pub fn is_even(&self) -> bool {
        self.regularity.is_even
    }

    /// Whether periods are shorter than `seconds`.
    pub fn finer_than(&self, seconds: i64) -> bool {
        self.dated().is_some() && matches!(self.step(), Step::Seconds(step) if step < seconds)
    }

    /// The usual number of periods that start on one date.
    pub fn periods_a_day(&self) -> usize {
        let days = self.starts.chunk_by(|one, next| one.date() == next.date());
        let mut counts: Vec<i64> = days.map(|day| day.len() as i64).collect();
        commonest(&mut counts).map_or(1, |(count, _)| count as usize)
    }

    /// When `period` ends by the local clock. The axis must be dated.
    pub fn end(&self, period: usize) -> DateTime {
        let start = self.starts[period];
        let next = self.starts.get(period + 1).copied().filter(|&next| next > start);
        let usual = |step| match step {
            Step::Seconds(seconds) => start.checked_add(SignedDuration::from_secs(seconds)),
            Step::Months(months) => start.checked_add(Span::new().try_months(months)?),
        };
        match next {
            Some(next) if self.is_unbroken() || !self.is_even() => next,
            _ => usual(self.step()).unwrap_or(start),
        }
    }

    /// The axis of some of the periods alone. Each keeps its step.
    #[must_use]
    pub fn slice(&self, periods: Range<usize>) -> Self {
        fn part<T: Clone>(list: &[T], periods: &Range<usize>) -> Vec<T> {
            if list.is_empty() { Vec::new() } else { list[periods.clone()].to_vec() }
        }
        let spacing = self.spacing.slice(periods.clone());
        let (starts, offsets) = (part(&self.starts, &periods), part(&self.offsets, &periods));
        Self::assemble(starts, offsets, part(&self.labels, &periods), Some(spacing))
            .covering(part(&self.covered, &periods))
    }
}
