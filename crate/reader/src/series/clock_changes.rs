//! Finds the hours that daylight saving repeats or skips, in times that carry no offset.
//!
//! The file's zone is unknown, so a change is accepted in the small hours of any Sunday on which
//! some country makes one. Each change moves the offset of all later entries, after which their
//! instants run evenly.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use evenkeel_model::reading::{LeftOut, ReadNotice};

use super::context::Context;
use super::entry::{Entry, by_instant};
use super::roles::Roles;
use super::timeline::Timeline;
use super::{labels, repeats};
use crate::calendar::{DAY, HOUR, date_of, day_of, weekday_of};

/// Whether clocks go back somewhere on this day, in the northern autumn or the southern.
pub fn goes_back_on(day: i64) -> bool {
    is_sunday_within(day, &[(215, 221), (325, 407), (924, 930), (1_024, 1_107)])
}

/// Whether clocks go forward somewhere on this day.
pub fn goes_forward_on(day: i64) -> bool {
    is_sunday_within(day, &[(308, 314), (325, 407), (902, 908), (924, 1_007), (1_025, 1_031)])
}

/// `spans` are dates written as month and day, so that 407 is 7 April.
fn is_sunday_within(day: i64, spans: &[(i16, i16)]) -> bool {
    weekday_of(day) == 6 && {
        let date = date_of(day);
        let number = i16::from(date.month()) * 100 + i16::from(date.day());
        spans.iter().any(|(first, last)| (*first..=*last).contains(&number))
    }
}

/// Whether time only steps back by less than an hour, on nights when clocks go back.
pub fn is_in_order_but_for_clock_changes(entries: &[Entry]) -> bool {
    let is_explained = |pair: &[Entry]| {
        let back = pair[0].instant() - pair[1].instant();
        back <= 0 || back < HOUR && goes_back_on(night_of(pair[1].local))
    };
    entries.windows(2).all(is_explained)
}

/// The day whose small hours a time is in or near. South America changes its clocks at midnight.
fn night_of(time: i64) -> i64 {
    day_of(time + 3 * HOUR)
}

/// The entries must be sorted by instant, and stay so.
pub fn resolve(
    context: &mut Context,
    roles: &Roles,
    timeline: &mut Timeline,
    values: &[f64],
    marks_ends: bool,
) {
    let entries = &mut timeline.entries;
    let has_one_offset = entries.windows(2).all(|pair| pair[0].offset == pair[1].offset);
    let is_universal = timeline.has_offsets && has_one_offset
        || roles.time.iter().any(|(column, _)| roles.profiles[*column].words.says_universal());
    let mut changes: Vec<(i64, bool)> = entries
        .windows(2)
        .filter(|pair| (pair[0].offset - pair[1].offset).abs() == HOUR as i32)
        .map(|pair| (day_of(pair[1].local), pair[0].offset > pair[1].offset))
        .collect();
    let (mut shift, mut blanks, mut done) = (0, HashSet::new(), 0);
    let mut was_shifted = false;
    for (day, range) in nights(entries) {
        entries[done..range.start].iter_mut().for_each(|entry| entry.offset += shift);
        done = range.end;
        let night = &mut entries[range];
        night.iter_mut().for_each(|entry| entry.offset += shift);
        let Some(step) = step_of(night) else { continue };
        if goes_back_on(day) && split_repeated_hour(context, roles, night, step) {
            shift -= HOUR as i32;
            was_shifted = true;
            changes.push((day, true));
        } else if goes_forward_on(day) && !is_universal {
            let earliest = day * DAY + HOUR;
            let hours = earliest..earliest + 3 * HOUR + i64::from(marks_ends);
            blanks.extend(blank_hour(night, values, step, &hours));
            let filled: Vec<Entry> =
                night.iter().copied().filter(|entry| !blanks.contains(&entry.row())).collect();
            let skips = |pair: &&[Entry]| {
                pair[1].instant() - pair[0].instant() == HOUR + step
                    && hours.contains(&(pair[0].local + step))
            };
            if let Some(pair) = filled.windows(2).find(skips).filter(|_| !timeline.has_offsets) {
                night
                    .iter_mut()
                    .filter(|entry| entry.local >= pair[1].local)
                    .for_each(|entry| entry.offset += HOUR as i32);
                shift += HOUR as i32;
                changes.push((day, false));
            }
        }
    }
    entries[done..].iter_mut().for_each(|entry| entry.offset += shift);
    if !blanks.is_empty() {
        context.leave_out(LeftOut::SkippedHour, entries, |entry| blanks.contains(&entry.row()));
    }
    entries.sort_by_key(Entry::instant);
    timeline.offsets_are_true &= !was_shifted;
    tell(context, changes);
}

/// The entries from 21:00 to 06:00 of each night on which a clock may change.
fn nights(entries: &[Entry]) -> Vec<(i64, Range<usize>)> {
    let (mut nights, mut start) = (Vec::new(), 0);
    for run in entries.chunk_by(|one, next| night_of(one.local) == night_of(next.local)) {
        let day = night_of(run[0].local);
        if goes_back_on(day) || goes_forward_on(day) {
            nights.push((
                day,
                start
                    ..start
                        + run
                            .iter()
                            .take_while(|entry| entry.local <= day * DAY + 6 * HOUR)
                            .count(),
            ));
        }
        start += run.len();
    }
    nights
}

/// The usual step of a night's times, if an hour is made of such steps.
fn step_of(night: &[Entry]) -> Option<i64> {
    let mut steps: Vec<i64> = night
        .windows(2)
        .map(|pair| pair[1].instant() - pair[0].instant())
        .filter(|step| *step > 0)
        .collect();
    steps.sort_unstable();
    steps.get(steps.len().checked_sub(1)? / 2).copied().filter(|step| *step <= HOUR)
}

/// Where one hour has twice the rows of its neighbours, moves the second half to a later instant.
fn split_repeated_hour(context: &Context, roles: &Roles, night: &mut [Entry], step: i64) -> bool {
    let groups: Vec<&[Entry]> = by_instant(night).collect();
    // Overlapping exports double other hours too, so the count is also tried without exact repeats.
    let all = groups.iter().map(|group| group.len()).collect();
    let unique = groups
        .iter()
        .map(|group| group.len() - repeats::exact_repeats(context, group).len())
        .collect();
    let Some(doubled) =
        [all, unique].into_iter().find_map(|counts| doubled_hour(&groups, counts, step))
    else {
        return false;
    };
    let ordinary: Vec<Entry> = (0..groups.len())
        .filter(|at| !doubled.contains(at))
        .flat_map(|at| groups[at])
        .copied()
        .collect();
    let columns = labels::key_columns(context.frame, roles, &ordinary);
    let key = |entry: &Entry| labels::key(context.frame, &columns, entry);
    let mut second_time = HashSet::new();
    for group in &groups[doubled.clone()] {
        let mut by_label: HashMap<_, Vec<usize>> = HashMap::new();
        group.iter().for_each(|entry| by_label.entry(key(entry)).or_default().push(entry.row()));
        // Overlapping exports give the two hours in turn.
        let alternates = !repeats::exact_repeats(context, group).is_empty();
        for rows in by_label.into_values() {
            second_time.extend(
                rows.iter()
                    .enumerate()
                    .filter(|(at, _)| if alternates { at % 2 == 1 } else { at * 2 >= rows.len() })
                    .map(|(_, row)| *row),
            );
        }
    }
    let end = groups[doubled.end - 1][0].instant();
    for entry in
        night.iter_mut().filter(|entry| entry.instant() > end || second_time.contains(&entry.row()))
    {
        entry.offset -= HOUR as i32;
    }
    true
}

/// The groups that make up one hour and have about twice the usual `counts`.
fn doubled_hour(groups: &[&[Entry]], counts: Vec<usize>, step: i64) -> Option<Range<usize>> {
    let usual = *counts.iter().min()?;
    let is_doubled = |count: &usize| count * 2 > usual * 3 && *count <= usual * 2;
    let (first, last) = (counts.iter().position(is_doubled)?, counts.iter().rposition(is_doubled)?);
    let start = groups[first][0].local;
    let length = groups[last][0].local - start + step;
    let is_whole_hour = length == HOUR || length < HOUR && last + 1 == groups.len();
    let is_small_hour = (-HOUR..=4 * HOUR).contains(&(start - night_of(start) * DAY));
    let mostly =
        counts[first..=last].iter().filter(|count| is_doubled(count)).count() * 2 > last - first;
    (is_whole_hour && is_small_hour && mostly).then_some(first..last + 1)
}

/// The rows of exactly one hour that starts within `hours` and has no values.
fn blank_hour(night: &[Entry], values: &[f64], step: i64, hours: &Range<i64>) -> Vec<usize> {
    let filled: HashSet<i64> = night
        .iter()
        .filter(|entry| !values[entry.row()].is_nan())
        .map(|entry| entry.local)
        .collect();
    let blank: Vec<&Entry> = night
        .iter()
        .filter(|entry| {
            !filled.contains(&entry.local) && (hours.start..hours.end + HOUR).contains(&entry.local)
        })
        .collect();
    let times: HashSet<i64> = blank.iter().map(|entry| entry.local).collect();
    let is_one_hour = times
        .iter()
        .min()
        .zip(times.iter().max())
        .is_some_and(|(first, last)| hours.contains(first) && last - first + step == HOUR);
    if is_one_hour && times.len() as i64 * step == HOUR {
        blank.into_iter().map(Entry::row).collect()
    } else {
        Vec::new()
    }
}

/// `changes` holds each day, and whether the clock went back.
fn tell(context: &mut Context, mut changes: Vec<(i64, bool)>) {
    changes.sort_unstable();
    changes.dedup();
    let dates = |goes_back: bool| {
        let days = changes.iter().filter(|change| change.1 == goes_back);
        Some(days.map(|(day, _)| date_of(*day)).collect::<Vec<_>>())
            .filter(|dates| !dates.is_empty())
    };
    let back = dates(true).map(ReadNotice::ClockGoesBack);
    for notice in back.into_iter().chain(dates(false).map(ReadNotice::ClockGoesForward)) {
        context.account.notice(notice);
    }
}
