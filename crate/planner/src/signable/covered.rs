//! The parts of the week that some data covers.

use std::ops::Range;

use evenkeel_model::TimeAxis;
use evenkeel_model::calendar::{DaySet, Weekday, Window};
use jiff::civil::DateTime;

/// In minutes.
pub(super) const DAY: usize = Window::DAY as usize;
const WEEK: usize = 7 * DAY;

/// A time that the data has less than once for every so many of its commonest is an exception, such
/// as one Saturday's stocktaking.
const RAREST: i64 = 4;
/// A hole of fewer minutes than this comes from uneven time stamps.
const SHORTEST_BREAK: usize = 30;

/// The days of the week on which periods usually start.
pub(super) fn usual_days(axis: &TimeAxis) -> DaySet {
    let mut counts = [0; 7];
    axis.starts().iter().for_each(|&start| counts[minute_of_week(start) / DAY] += 1);
    let is_usual = usual(&counts);
    DaySet::of(Weekday::ALL.into_iter().filter(|&day| is_usual[day as usize]))
}

/// The unbroken stretches of the week that periods usually cover, in minutes from Monday's start.
/// One that passes Sunday night ends after the week does. `None` if they cover the whole week.
pub(super) fn usual_stretches(axis: &TimeAxis) -> Option<Vec<Range<usize>>> {
    let mut changes = vec![0; 2 * WEEK + 1];
    for (&start, &seconds) in axis.starts().iter().zip(axis.lengths()) {
        let minutes = (seconds + i64::from(start.second()) + 59) / 60;
        let first = minute_of_week(start);
        changes[first] += 1;
        changes[first + minutes.min(WEEK as i64) as usize] -= 1;
    }
    let (mut counts, mut count) = (vec![0; WEEK], 0);
    for (minute, change) in changes.into_iter().enumerate() {
        count += change;
        counts[minute % WEEK] += count;
    }
    let is_covered = usual(&counts);

    // An hour that the day before or after has is a missing row or a clock change, and no break.
    let is_accident = |hole: &Range<usize>| {
        let has = |later: usize| hole.clone().all(|minute| is_covered[(minute + later) % WEEK]);
        hole.len() < SHORTEST_BREAK || (hole.len() <= 60 && (has(DAY) || has(WEEK - DAY)))
    };
    let mut mended = is_covered.clone();
    for hole in stretches(&is_covered, false)?.into_iter().filter(is_accident) {
        hole.for_each(|minute| mended[minute % WEEK] = true);
    }
    stretches(&mended, true)
}

fn usual(counts: &[i64]) -> Vec<bool> {
    let most = counts.iter().copied().max().unwrap_or(0);
    counts.iter().map(|count| count * RAREST >= most).collect()
}

/// The runs of the week's minutes that are `wanted`, unless all are.
fn stretches(minutes: &[bool], wanted: bool) -> Option<Vec<Range<usize>>> {
    let outside = minutes.iter().position(|&each| each != wanted)?;
    let round_the_week = [&minutes[outside..], &minutes[..outside]].concat();
    let (mut found, mut first) = (Vec::new(), outside);
    for run in round_the_week.chunk_by(bool::eq) {
        found.extend((run[0] == wanted).then(|| first..first + run.len()));
        first = (first + run.len()) % WEEK;
    }
    Some(found)
}

fn minute_of_week(time: DateTime) -> usize {
    let day = time.weekday().to_monday_zero_offset() as usize;
    day * DAY + time.hour() as usize * 60 + time.minute() as usize
}
