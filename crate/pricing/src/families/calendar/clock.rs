//! The periods as a calendar contract sees them: by their time, their day and the day before.

use std::collections::BTreeMap;
use std::ops::Range;

use evenkeel_model::TimeAxis;
use evenkeel_model::calendar::{DaySet, Weekday, Weeks, Window};
use evenkeel_model::time::{DAY, Step};
use evenkeel_problem::Shape;
use jiff::civil::{Date, DateTime};

/// Monday (0) to Sunday (6), and a holiday.
pub(super) const KINDS_OF_DAY: usize = 8;
const HOLIDAY: u8 = 7;

/// All that a calendar contract can tell about a date.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::families) struct Day {
    /// 0 is Monday, and 7 a holiday.
    pub kind: u8,
    /// 0 is January.
    pub month: u8,
    /// A bit for each of the family's [`Weeks`] that holds the date.
    pub weeks: u8,
}

impl Day {
    pub fn is_in(self, days: DaySet) -> bool {
        holds_kind(days, self.kind.into())
    }
}

pub(super) fn holds_kind(days: DaySet, kind: usize) -> bool {
    Weekday::ALL.get(kind).map_or(days.holds_holidays(), |&day| days.holds(day))
}

/// One tick of the local clock, on one kind of day after another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Tick {
    /// Its number within the day.
    pub number: u16,
    pub today: Day,
    pub yesterday: Day,
}

/// What some contracts can tell apart. The less that is, the fewer kinds of tick the solver faces.
pub(in crate::families) struct Detail<'a> {
    /// The minutes in a tick. Windows open and close between ticks.
    pub tick: u16,
    pub day_sets: &'a [DaySet],
    pub weeks: &'a [Weeks],
    pub by_month: bool,
    /// Whether some window passes midnight, so that the day before matters.
    pub has_nights: bool,
}

pub(in crate::families) struct Clock {
    /// The minutes in a tick.
    tick: u16,
    /// The distinct ticks.
    pub(super) kinds: Vec<Tick>,
    /// Each period's index in `kinds`.
    pub(super) of_period: Vec<u32>,
    /// Periods in a row that share one, so that fine data costs no more than coarse data.
    stretches: Vec<Range<usize>>,
}

impl Clock {
    /// `holidays` are in order.
    pub fn new(axis: &TimeAxis, holidays: &[Date], detail: &Detail) -> Self {
        let first_alike: [u8; KINDS_OF_DAY] = std::array::from_fn(|kind| {
            let is_alike = |&other: &usize| {
                detail
                    .day_sets
                    .iter()
                    .all(|&days| holds_kind(days, kind) == holds_kind(days, other))
            };
            (0..kind).find(is_alike).unwrap_or(kind) as u8
        });
        let day = |date: Date| {
            let weekday = date.weekday().to_monday_zero_offset() as u8;
            let kind = if holidays.binary_search(&date).is_ok() { HOLIDAY } else { weekday };
            let bit = |(index, weeks): (usize, &Weeks)| u8::from(weeks.holds(date)) << index;
            Day {
                kind: first_alike[usize::from(kind)],
                month: if detail.by_month { date.month() as u8 - 1 } else { 0 },
                weeks: detail.weeks.iter().enumerate().map(bit).sum(),
            }
        };
        let number = |time: &DateTime| minute_of_day(*time) / detail.tick;
        let (mut kinds, mut indices) = (Vec::new(), BTreeMap::new());
        let (mut of_period, mut stretches) = (Vec::with_capacity(axis.periods()), Vec::new());
        for starts in axis.starts().chunk_by(|a, b| a.date() == b.date()) {
            let date = starts[0].date();
            let today = day(date);
            let yesterday = date.yesterday().ok().filter(|_| detail.has_nights).map_or(today, day);
            for stretch in starts.chunk_by(|a, b| number(a) == number(b)) {
                let tick = Tick { number: number(&stretch[0]), today, yesterday };
                let index = *indices.entry(tick).or_insert_with(|| {
                    kinds.push(tick);
                    kinds.len() as u32 - 1
                });
                stretches.push(of_period.len()..of_period.len() + stretch.len());
                of_period.resize(of_period.len() + stretch.len(), index);
            }
        }
        Self { tick: detail.tick, kinds, of_period, stretches }
    }

    /// For each of the `kinds`, whether it is in `window` on a day for which `opens` holds.
    pub fn covered(&self, window: Window, opens: impl Fn(Day) -> bool) -> Vec<bool> {
        let ticks = window.opens() / self.tick..window.closes() / self.tick;
        let ticks_a_day = Window::DAY / self.tick;
        let covers = |at: &Tick| {
            (ticks.contains(&at.number) && opens(at.today))
                || (ticks.contains(&(at.number + ticks_a_day)) && opens(at.yesterday))
        };
        self.kinds.iter().map(covers).collect()
    }

    /// On in the kinds of tick that are `covered`.
    pub fn shape(&self, covered: &[bool]) -> Shape {
        let is_on = |stretch: &&Range<usize>| covered[self.of_period[stretch.start] as usize];
        Shape::on(self.stretches.iter().filter(is_on).cloned())
    }
}

pub(in crate::families) fn minute_of_day(time: DateTime) -> u16 {
    time.hour() as u16 * 60 + time.minute() as u16
}

/// Whether some period starts within one tick of so many minutes, and ends in a later one.
pub(in crate::families) fn straddles_grid(axis: &TimeAxis, tick: u16) -> bool {
    let Step::Seconds(step) = axis.step() else { return false };
    let into_tick = |&start: &DateTime| i64::from(minute_of_day(start) % tick) * 60;
    let straddles = |past: i64| past > 0 && past + step > i64::from(tick) * 60;
    step < DAY && axis.starts().iter().map(into_tick).any(straddles)
}
