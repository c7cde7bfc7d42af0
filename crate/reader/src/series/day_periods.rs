//! Turns the numbers of a day's hours or periods (1 … 24, 48 or 96) into clocks.

use std::collections::BTreeMap;

use evenkeel_model::reading::{LeftOut, ReadNotice, Stamps};
use evenkeel_model::time::Step;

use super::clock_changes::{goes_back_on, goes_forward_on};
use super::context::Context;
use super::roles::Roles;
use super::timeline::Timeline;
use crate::calendar::{DAY, Grain, HOUR, date_of, day_of};
use crate::columns::Part;
use crate::frame::Origin;

/// How many periods a day may be cut into.
const PER_DAY: [i64; 5] = [24, 48, 96, 144, 288];

/// The fewest periods a day that has room for this many, on the day that is an hour longer.
fn per_day_for(count: i64) -> Option<i64> {
    PER_DAY.into_iter().find(|per_day| count <= per_day + per_day / 24)
}

/// Whether the numbers show how long a period is. A day's three shifts, say, do not.
pub fn can_place(roles: &Roles, timeline: &Timeline) -> bool {
    let Some(&(column, part)) =
        roles.time.iter().find(|(_, part)| matches!(part, Part::Hour | Part::Period))
    else {
        return true;
    };
    let most = timeline.numbers.iter().map(|(number, _)| i64::from(*number)).max().unwrap_or(0);
    timeline.grain == Some(Grain::Day)
        && per_day_for(most).is_some()
        && (part == Part::Hour || most >= 23 || roles.profiles[column].words.says_half_hours())
}

/// What one day's numbers show.
#[derive(Default)]
struct Day {
    /// Bit `i` is set where the period `i` from midnight has a value.
    filled: [u64; 6],
    /// How many periods the rows reach over, with values or without.
    reach: i64,
    per_day: i64,
    /// The offset at its start.
    offset: i64,
    /// 1 where the numbers run through an hour more, and -1 through one less.
    extra_hours: i64,
}

impl Day {
    fn filled(&self) -> i64 {
        self.filled.iter().map(|bits| i64::from(bits.count_ones())).sum()
    }

    /// How many periods the values reach over.
    fn filled_reach(&self) -> i64 {
        let last = self.filled.iter().rposition(|bits| *bits != 0);
        last.map_or(0, |word| word as i64 * 64 + 64 - i64::from(self.filled[word].leading_zeros()))
    }
}

pub fn place(context: &mut Context, roles: &Roles, timeline: &mut Timeline, values: &[f64]) {
    let Some(&(column, part)) =
        roles.time.iter().find(|(_, part)| matches!(part, Part::Hour | Part::Period))
    else {
        return;
    };
    let numbers = std::mem::take(&mut timeline.numbers);
    if numbers.is_empty() {
        return;
    }
    let first = first_number(context, roles, (column, part), &numbers);
    let index = |at: usize| i64::from(numbers[at].0) - first;
    let mut days: BTreeMap<i64, Day> = BTreeMap::new();
    for (at, entry) in timeline.entries.iter().enumerate() {
        let (day, index, value) = (day_of(entry.local), index(at).max(0), values[entry.row()]);
        let facts = days.entry(day).or_default();
        facts.reach = facts.reach.max(index + 1);
        // The columns of the 25th hour may hold zeros on ordinary days.
        let is_padding = value == 0.0
            && PER_DAY.iter().any(|per_day| (*per_day..per_day + per_day / 24).contains(&index))
            && !goes_back_on(day);
        if !value.is_nan() && !is_padding {
            facts.filled[index as usize / 64] |= 1 << (index % 64);
        }
    }
    let least_per_day = if part == Part::Period
        && roles.profiles[column].words.says_half_hours()
        && days.values().all(|day| day.reach < 23)
    {
        48
    } else {
        24
    };
    measure(&mut days, least_per_day, first);
    let parts = numbers.iter().map(|(_, part)| i64::from(*part));
    let (first_part, last_part) =
        (parts.clone().min().unwrap_or(0).min(1), parts.max().unwrap_or(0));
    let parts_an_hour =
        [1, 2, 4, 6, 12].into_iter().find(|count| *count > last_part - first_part).unwrap_or(12);
    let (mut at, mut spare) = (0, Vec::new());
    timeline.entries.retain_mut(|entry| {
        let (index, part, day) =
            (index(at), i64::from(numbers[at].1) - first_part, day_of(entry.local));
        at += 1;
        let facts = &days[&day];
        let value = values[entry.row()];
        if index >= facts.per_day + facts.extra_hours * facts.per_day / 24
            && (value.is_nan() || value == 0.0 && first == 1)
        {
            spare.push(entry.row());
            return false;
        }
        let elapsed = index * DAY / facts.per_day + part * HOUR / parts_an_hour;
        let change = hour_of_change(day, facts) * HOUR + facts.extra_hours.max(0) * HOUR;
        let moved = if elapsed >= change { facts.extra_hours * HOUR } else { 0 };
        entry.local += elapsed - moved;
        entry.offset = (facts.offset - moved) as i32;
        timeline.has_24_00 |= elapsed - moved == DAY;
        true
    });
    if !matches!(context.frame.origin, Origin::Unfolded) {
        context.left_out(LeftOut::SparePeriods, spare);
    }
    (timeline.has_clocks, timeline.offsets_are_true) = (true, false);
    if first == 1 {
        // The numbers have given the starts, unless minutes up to 60 follow them.
        timeline.is_ranges = !roles.has_part(|part| part == Part::Minute);
        context.account.reading.stamps = Some(Stamps::Ends);
        let step = Step::Seconds(DAY / days.values().next().map_or(24, |day| day.per_day));
        context
            .account
            .notice(ReadNotice::PeriodNumbers { column: context.frame.name(column), step });
    }
}

/// The number of the period that starts at midnight. Hours such as 8 … 17 are hours of the clock.
fn first_number(
    context: &Context,
    roles: &Roles,
    (column, part): (usize, Part),
    numbers: &[(u16, u16)],
) -> i64 {
    let numbers = numbers.iter().map(|(number, _)| *number);
    let (least, most) = (numbers.clone().min().unwrap_or(0), numbers.max().unwrap_or(0));
    let words = &roles.profiles[column].words;
    let from_one = match context.options.stamps {
        _ if least == 0 => false,
        _ if part == Part::Period => true,
        Some(stamps) => stamps == Stamps::Ends,
        None => words.says_end() || most >= 24 || least == 1 && !words.says_start(),
    };
    from_one.into()
}

/// Finds each day's count of periods, its clock change and its offset.
fn measure(days: &mut BTreeMap<i64, Day>, least_per_day: i64, first_number: i64) {
    let own: Vec<i64> =
        days.values().map(|day| per_day_for(day.reach).unwrap_or(288).max(least_per_day)).collect();
    let is_whole = |day: &Day, per_day: i64| day.reach >= per_day - per_day / 24;
    let (mut per_day, mut offset) = (own.iter().copied().max().unwrap_or(24), 0);
    for (at, (&number, day)) in days.iter_mut().enumerate() {
        // A short day is a partial one, unless the next day is cut the same way.
        if own[at] > per_day || is_whole(day, own[at]) && own.get(at + 1) == Some(&own[at]) {
            per_day = own[at];
        }
        let hour = per_day / 24;
        day.extra_hours = match day.filled_reach() {
            reach if reach > per_day && (first_number == 1 || goes_back_on(number)) => 1,
            reach
                if reach == per_day - hour && day.filled() == reach && goes_forward_on(number) =>
            {
                -1
            }
            _ => 0,
        };
        (day.per_day, day.offset) = (per_day, offset);
        offset -= day.extra_hours * HOUR;
    }
}

/// The hour that is repeated or skipped. The numbers do not say, so it follows the custom of
/// those who change their clocks on that day: 01:00 in North America's autumn and in the
/// half-hourly markets of Britain and Ireland, and else 02:00.
fn hour_of_change(number: i64, day: &Day) -> i64 {
    if day.extra_hours == 0 {
        return 0;
    }
    match (date_of(number).month(), day.per_day) {
        (11, _) | (10, 48) if day.extra_hours > 0 => 1,
        (3, 48) if date_of(number).day() >= 25 => 1,
        _ => 2,
    }
}
