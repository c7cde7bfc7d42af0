//! Shapes the series on request: keeps a range of dates, and merges periods into longer ones.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use jiff::civil::Time;

use super::steps::{Step, Steps};
use super::column::Column;
use super::context::Context;
use super::entry::Entry;
use crate::import::account::{counted, joined};
use crate::import::calendar::{
    DAY, HOUR, WEEK, day_number, day_of, month_of, month_start, spell_briefly, weekday_of,
};
use crate::import::{MergeBy, MergeInto, PeriodLength, ReadOptions};
use crate::timeline::read_time;
use crate::{Error, Result};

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
            return Err(Error::bad_field(
                field,
                "needs times, and the file has none. Leave it out.",
            ));
        }
        let from =
            options.from.as_deref().map_or(Ok(i64::MIN), |text| parse_bound("from", text, 0))?;
        let to =
            options.to.as_deref().map_or(Ok(i64::MAX), |text| parse_bound("to", text, DAY - 1))?;
        if to < from {
            return Err(Error::bad_field(
                "to",
                "is before from. Swap them, or choose a later date.",
            ));
        }
        Ok(Self(from..=to))
    }

    pub(super) fn keep(&self, context: &mut Context, entries: &mut Vec<Entry>) -> Result<()> {
        let (before, Some((&first, &last))) = (entries.len(), entries.first().zip(entries.last()))
        else {
            return Ok(());
        };
        entries.retain(|entry| self.0.contains(&entry.local));
        if entries.is_empty() {
            let field = if *self.0.end() < first.local { "to" } else { "from" };
            let (first, last) = (spell_briefly(first.local), spell_briefly(last.local));
            return Err(Error::bad_field(
                field,
                format_args!(
                    "leaves no period. The file runs from {first} to {last}; choose dates within that."
                ),
            ));
        }
        if entries.len() < before {
            context.account.notice(
                "range",
                format!(
                    "Left out {} outside the chosen dates.",
                    counted(before - entries.len(), "row")
                ),
            );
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
fn bounds(into: MergeInto, time: i64) -> (i64, i64) {
    let day = day_of(time);
    let (start, length) = match into {
        MergeInto::Hour => (time.div_euclid(HOUR) * HOUR, HOUR),
        MergeInto::Day => (day * DAY, DAY),
        MergeInto::Week => ((day - weekday_of(day)) * DAY, WEEK),
        MergeInto::Month => {
            return (month_start(month_of(day)) * DAY, month_start(month_of(day) + 1) * DAY);
        }
    };
    (start, start + length)
}

/// Merges the periods if the options ask for it, and gives their new length.
pub(super) fn merge(
    context: &mut Context,
    steps: &Steps,
    periods: &mut Vec<Entry>,
    columns: &mut [Column],
) -> Result<Option<PeriodLength>> {
    let Some(merge) = context.options.merge else { return Ok(None) };
    let (step, noun) = match merge.into {
        MergeInto::Hour => (Step::Seconds(HOUR), "hour"),
        MergeInto::Day => (Step::Seconds(DAY), "day"),
        MergeInto::Week => (Step::Seconds(WEEK), "week"),
        MergeInto::Month => (Step::Months(1), "month"),
    };
    if let Some(usual) = steps.usual.filter(|usual| usual.seconds() > step.seconds()) {
        let complaint = format!(
            "is shorter than the file's periods of {}. Choose a longer one, or leave merge out.",
            usual.length().label
        );
        return Err(Error::bad_field("merge.into", complaint));
    }
    // The repeated hour stays two hours, so hours are told apart by their instants.
    let mut members: BTreeMap<(i64, i64), Vec<usize>> = BTreeMap::new();
    for (at, period) in periods.iter().enumerate() {
        let (start, _) = bounds(merge.into, period.local);
        let offset = if merge.into == MergeInto::Hour { i64::from(period.offset) } else { 0 };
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
        let length = bounds(merge.into, start).1 - start + i64::from(hours_changed);
        (start, members.iter().map(weight).sum::<f64>() / length as f64)
    });
    if steps.usual.is_some() {
        tell_of_partial_periods(context, noun, coverage.collect());
    }
    let overhangs = |(period, length): (&Entry, &i64)| {
        period.local + length > bounds(merge.into, period.local).1 + length / 20
    };
    if periods.iter().zip(&steps.lengths).any(overhangs) {
        context.account.notice("straddling-periods", format!("Some periods reach into the next {noun}. Each was counted whole in the {noun} of its start."));
    }
    *periods = members
        .into_keys()
        .map(|(instant, local)| Entry { row: 0, offset: (local - instant) as i32, local })
        .collect();
    Ok(Some(step.length()))
}

/// `coverage` holds each merged period's start, and the share of it that the file covers.
fn tell_of_partial_periods(context: &mut Context, noun: &str, coverage: Vec<(i64, f64)>) {
    let mut shares: Vec<f64> = coverage.iter().map(|(_, share)| *share).collect();
    shares.sort_by(f64::total_cmp);
    // With opening hours no day is covered whole, and a partial one is short of the others.
    let usual = shares[shares.len() / 2];
    let is_never_whole = shares.len() >= 3 && shares[shares.len() - 1] < 0.999;
    let least = match noun {
        "month" if is_never_whole => usual * 0.85,
        _ if is_never_whole => usual * 0.999,
        _ => 0.999,
    };
    let partial: Vec<i64> =
        coverage.into_iter().filter(|(_, share)| *share < least).map(|(start, _)| start).collect();
    if !partial.is_empty() {
        let starts = joined(
            partial.iter().take(4).map(|start| spell_briefly(*start)).collect(),
            partial.len().saturating_sub(4),
        );
        let message = format!(
            "The file covers only part of {}, from {starts}. Such a period is merged from the rows that it has.",
            counted(partial.len(), noun)
        );
        context.account.notice("partial-period", message);
    }
}
