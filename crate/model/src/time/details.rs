//! What a list of times leaves unsaid about its periods, as JSON holds it.

use jiff::tz::Offset;
use serde::{Deserialize, Serialize};

use super::spacing::Spacing;
use crate::check;
use crate::error::{Error, Result};
use crate::fault::{Fault, Found, Wanted};
use crate::field::Field;
use crate::step::Step;

/// The name that the details have in a request, and so in errors.
const FIELD: &str = "timeAxis";

/// With the periods' times, these make the whole time axis.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct AxisDetails {
    /// The length of most periods. Default: found from the times.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step: Option<StepLength>,
    /// The periods from which another step holds, in order. Needs `step`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step_changes: Option<Vec<StepChange>>,
    /// The clock's offset from UTC in period 0, and wherever it changes. Default: as the times say.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offsets: Option<Vec<OffsetChange>>,
    /// The user's own name for each period, such as `W1`. These need no times.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub labels: Option<Vec<String>>,
    /// The seconds of each period that the data covers, such as a day's opening hours. Prices by the
    /// hour are charged for these. Default: the whole period.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub covered: Option<Vec<u32>>,
}

/// A step, in one of two units.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct StepLength {
    /// For periods of a fixed length.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seconds: Option<u32>,
    /// For months, quarters and years.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub months: Option<u32>,
}

/// A step that holds from one period on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct StepChange {
    /// The period's index, from 0.
    pub from: usize,
    /// The step.
    pub step: StepLength,
}

/// An offset that holds from one period on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct OffsetChange {
    /// The period's index, from 0.
    pub from: usize,
    /// East of UTC.
    pub seconds: i32,
}

setters!(AxisDetails {
    step: impl Into<StepLength>,
    step_changes: Vec<StepChange>,
    offsets: Vec<OffsetChange>,
    labels: Vec<String>,
    covered: Vec<u32>,
});

impl From<Step> for StepLength {
    fn from(step: Step) -> Self {
        let narrowed = |count: i64| Some(count.clamp(0, u32::MAX.into()) as u32);
        match step {
            Step::Seconds(seconds) => Self { seconds: narrowed(seconds), months: None },
            Step::Months(months) => Self { seconds: None, months: narrowed(months) },
        }
    }
}

impl StepLength {
    fn read(self, field: &Field) -> Result<Step> {
        /// The years of a time run from 1 to 8999, so no two starts are further apart.
        const MOST_MONTHS: u32 = 12 * 8_999;
        let (name, wanted, found) = match (self.seconds, self.months) {
            (Some(seconds @ 1..), None) => return Ok(Step::Seconds(seconds.into())),
            (None, Some(months @ 1..=MOST_MONTHS)) => return Ok(Step::Months(months.into())),
            (Some(_), None) => ("seconds", Wanted::OneOrMore, 0),
            (None, Some(0)) => ("months", Wanted::OneOrMore, 0),
            (None, Some(months)) => ("months", Wanted::WholeUpTo(MOST_MONTHS.into()), months),
            _ => return Err(Error::at(field, Fault::StepNeedsOneUnit)),
        };
        let found = Found::Number(found.into());
        Err(Error::at(field.child(name), Fault::Expected { wanted, found }))
    }
}

impl AxisDetails {
    pub(super) fn field(name: &str) -> Field {
        Field::new(FIELD).child(name)
    }

    /// The details of periods with this spacing and, where they are known, these offsets.
    pub fn of(spacing: &Spacing, offsets: impl IntoIterator<Item = i32>) -> Self {
        let change = |&(from, step): &(usize, Step)| StepChange { from, step: step.into() };
        let step_changes: Vec<_> = spacing.changes.iter().map(change).collect();
        let mut before = None;
        let offsets: Vec<_> = (offsets.into_iter().enumerate())
            .filter(|&(_, seconds)| before.replace(seconds) != Some(seconds))
            .map(|(from, seconds)| OffsetChange { from, seconds })
            .collect();
        Self {
            step: spacing.usual.map(StepLength::from),
            step_changes: (!step_changes.is_empty()).then_some(step_changes),
            offsets: (!offsets.is_empty()).then_some(offsets),
            labels: None,
            covered: None,
        }
    }

    /// Refuses what only periods with times can have.
    pub(super) fn check_without_times(&self) -> Result<()> {
        let given = [
            ("step", self.step.is_some()),
            ("stepChanges", self.step_changes.is_some()),
            ("offsets", self.offsets.is_some()),
            ("covered", self.covered.is_some()),
        ];
        match given.into_iter().find(|(_, is_given)| *is_given) {
            Some((name, _)) => Err(Error::at(Self::field(name), Fault::DetailWithoutTimes)),
            None => Ok(()),
        }
    }

    /// The spacing, if a step is given.
    pub(super) fn read_spacing(&self, periods: usize) -> Result<Option<Spacing>> {
        let given = self.step_changes.as_deref().unwrap_or_default();
        let Some(step) = self.step else {
            let missing = Error::at(Self::field("step"), Fault::Missing);
            return if given.is_empty() { Ok(None) } else { Err(missing) };
        };
        let usual = Some(step.read(&Self::field("step"))?);
        let list = Self::field("stepChanges");
        check_order(given.iter().map(|change| change.from), periods, &list)?;
        let read = |(index, change): (usize, &StepChange)| {
            Ok((change.from, change.step.read(&list.item(index).child("step"))?))
        };
        let changes = given.iter().enumerate().map(read).collect::<Result<_>>()?;
        Ok(Some(Spacing { usual, changes }))
    }

    /// The seconds that are covered of each period; none if they are not given.
    pub(super) fn read_covered(&self, periods: usize) -> Result<Vec<i64>> {
        let Some(given) = &self.covered else { return Ok(Vec::new()) };
        let list = Self::field("covered");
        check::length(given.len(), periods, &list)?;
        match given.iter().position(|&seconds| seconds == 0) {
            Some(index) => Err(check::expected(Wanted::OneOrMore, 0.0, list.item(index))),
            None => Ok(given.iter().map(|&seconds| seconds.into()).collect()),
        }
    }

    /// Each period's offset, if offsets are given.
    pub(super) fn read_offsets(&self, periods: usize) -> Result<Option<Vec<i32>>> {
        let Some(given) = &self.offsets else { return Ok(None) };
        let list = Self::field("offsets");
        if given.first().is_none_or(|first| first.from != 0) {
            return Err(Error::at(list, Fault::NoFirstOffset));
        }
        check_order(given.iter().map(|change| change.from), periods, &list)?;
        let mut offsets = Vec::with_capacity(periods);
        for (index, change) in given.iter().enumerate() {
            if Offset::from_seconds(change.seconds).is_err() {
                let found = Found::Number(change.seconds.into());
                let fault = Fault::Expected { wanted: Wanted::UtcOffset, found };
                return Err(Error::at(list.item(index).child("seconds"), fault));
            }
            offsets.resize(given.get(index + 1).map_or(periods, |next| next.from), change.seconds);
        }
        Ok(Some(offsets))
    }
}

/// Each of a list's changes must be at a period of the axis, and later than the one before.
fn check_order(changes: impl Iterator<Item = usize>, periods: usize, list: &Field) -> Result<()> {
    let mut earliest = 0;
    for (index, from) in changes.enumerate() {
        if !(earliest..periods).contains(&from) {
            let fault = Fault::ChangeOutOfPlace { from, periods };
            return Err(Error::at(list.item(index).child("from"), fault));
        }
        earliest = from + 1;
    }
    Ok(())
}
