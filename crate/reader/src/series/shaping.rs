//! Shapes the series on request: keeps a range of dates, and merges periods into longer ones.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use evenkeel_model::Result;
use evenkeel_model::reading::{Merge, MergeBy, MergeInto, ReadFault, ReadNotice, ReadOptions};
use evenkeel_model::time::{Step, read_time};
use jiff::civil::Time;

use super::column::Column;
use super::context::Context;
use super::entry::Entry;
use super::steps::Steps;
use crate::calendar::date_time;
use crate::calendar::{DAY, day_number, day_of, month_of, month_start, weekday_of};
use crate::refusal::bad_option;

/// Refuses a range that no file could satisfy, before any is read.
pub fn check_options(options: &ReadOptions) -> Result<()> {
    Span::of(options, true).map(drop)
}

/// The starts to keep, by the file's clock.
pub struct Span(RangeInclusive<i64>);

impl Span {
    pub fn of(options: &ReadOptions, has_times: bool) -> Result<Self> {
        let asked = [
            ("from", options.from.is_some()),
            ("to", options.to.is_some()),
            ("merge", options.merge.is_some()),
        ];
        if let Some((field, _)) = asked.into_iter().find(|(_, is_set)| *is_set && !has_times) {
            return Err(bad_option(field, ReadFault::NeedsTimes));
        }
        let from =
            options.from.as_deref().map_or(Ok(i64::MIN), |text| parse_bound("from", text, 0))?;
        let to =
            options.to.as_deref().map_or(Ok(i64::MAX), |text| parse_bound("to", text, DAY - 1))?;
        if to < from {
            return Err(bad_option("to", ReadFault::RangeReversed));
        }
        Ok(Self(from..=to))
    }

    pub fn keep(&self, context: &mut Context, entries: &mut Vec<Entry>) -> Result<()> {
        let (before, Some((&first, &last))) = (entries.len(), entries.first().zip(entries.last()))
        else {
            return Ok(());
        };
        entries.retain(|entry| self.0.contains(&entry.local));
        if entries.is_empty() {
            let field = if *self.0.end() < first.local { "to" } else { "from" };
            let fault = ReadFault::RangeEmpty { first: first.time(), last: last.time() };
            return Err(bad_option(field, fault));
        }
        if entries.len() < before {
            context.account.notice(ReadNotice::OutsideRange { rows: before - entries.len() });
        }
        Ok(())
    }
}

/// A time; or a date, with `clock` added.
fn parse_bound(field: &str, text: &str, clock: i64) -> Result<i64> {
    const DATE_LENGTH: usize = "2024-07-01".len();
    let time = read_time(text, || field.to_owned())?;
    let written = time.time().duration_since(Time::MIN).as_secs();
    Ok(day_number(time.date()) * DAY + if text.len() <= DATE_LENGTH { clock } else { written })
}

/// The start and the end of the hour, day, week or month in which a time falls.
fn bounds(step: Step, time: i64) -> (i64, i64) {
    match step {
        Step::Seconds(length) => {
            // Weeks start on Mondays.
            let since_monday = time + weekday_of(0) * DAY;
            let start = time - since_monday.rem_euclid(length);
            (start, start + length)
        }
        Step::Months(count) => {
            let first = month_of(day_of(time)) / count * count;
            (month_start(first) * DAY, month_start(first + count) * DAY)
        }
    }
}

/// Merges the periods into longer ones. Gives the seconds that the file covers of each, if its step
/// is known.
pub fn merge(
    context: &mut Context,
    merge: Merge,
    steps: &Steps,
    periods: &mut Vec<Entry>,
    columns: &mut [Column],
) -> Result<Option<Vec<u32>>> {
    let (step, usual) = (merge.into.step(), steps.spacing.usual);
    if let Some(usual) = usual.filter(|usual| usual.mean_seconds() > step.mean_seconds()) {
        return Err(bad_option("merge.into", ReadFault::MergeShorterThan(usual)));
    }
    // The repeated hour stays two hours, so hours are told apart by their instants.
    let mut members: BTreeMap<(i64, i64), Vec<usize>> = BTreeMap::new();
    for (at, period) in periods.iter().enumerate() {
        let (start, _) = bounds(step, period.local);
        let offset = if step.mean_seconds() < DAY { i64::from(period.offset) } else { 0 };
        members.entry((start - offset, start)).or_default().push(at);
    }
    // Months weigh by their days, and quarter hours a quarter of an hour.
    let weight = |at: &usize| steps.lengths[*at] as f64;
    for column in columns {
        let merged = |members: &Vec<usize>| match merge.by {
            MergeBy::Sum if !column.is_price => members.iter().map(|&at| column.values[at]).sum(),
            _ => {
                members.iter().map(|at| column.values[*at] * weight(at)).sum::<f64>()
                    / members.iter().map(weight).sum::<f64>()
            }
        };
        column.values = members.values().map(merged).collect();
    }
    let coverage = members.iter().map(|(&(_, start), members)| {
        let (first, last) = (periods[members[0]], periods[members[members.len() - 1]]);
        let hours_changed =
            if steps.lengths[members[0]] < DAY { first.offset - last.offset } else { 0 };
        let length = bounds(step, start).1 - start + i64::from(hours_changed);
        (start, members.iter().map(weight).sum::<f64>() / length as f64)
    });
    if usual.is_some() {
        tell_of_partial_periods(context, merge.into, coverage.collect());
    }
    let overhangs = |(period, length): (&Entry, &i64)| {
        period.local + length > bounds(step, period.local).1 + length / 20
    };
    if periods.iter().zip(&steps.lengths).any(overhangs) {
        context.account.notice(ReadNotice::StraddlingPeriods { into: merge.into });
    }
    let seconds = |members: &Vec<usize>| members.iter().map(weight).sum::<f64>() as u32;
    let covered = usual.map(|_| members.values().map(seconds).collect());
    // A merged period has the offset of its first part.
    let merged = |((_, local), members): (_, Vec<usize>)| Entry { local, ..periods[members[0]] };
    *periods = members.into_iter().map(merged).collect();
    Ok(covered)
}

/// `coverage` holds each merged period's start, and the share of it that the file covers.
fn tell_of_partial_periods(context: &mut Context, into: MergeInto, coverage: Vec<(i64, f64)>) {
    let mut shares: Vec<f64> = coverage.iter().map(|(_, share)| *share).collect();
    shares.sort_by(f64::total_cmp);
    // With opening hours no day is covered whole, and a partial one is short of the others.
    let usual = shares[shares.len() / 2];
    let is_never_whole = shares.len() >= 3 && shares[shares.len() - 1] < 0.999;
    let least = match into {
        MergeInto::Month if is_never_whole => usual * 0.85,
        _ if is_never_whole => usual * 0.999,
        _ => 0.999,
    };
    let partial = coverage.into_iter().filter(|(_, share)| *share < least);
    let starts: Vec<_> = partial.map(|(start, _)| date_time(start)).collect();
    if !starts.is_empty() {
        context.account.notice(ReadNotice::PartialPeriods { into, starts });
    }
}
