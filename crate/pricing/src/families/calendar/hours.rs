//! The periods as a calendar contract sees them: by their hour, their day and the day before.

use std::collections::BTreeMap;
use std::ops::Range;

use evenkeel_model::calendar::{DaySet, Weekday, Weeks, Window};
use evenkeel_model::request::Holiday;
use evenkeel_model::time::{DAY, HOUR, Step};
use evenkeel_model::{Notice, TimeAxis};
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

/// One hour of the local clock, on one kind of day after another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Hour {
    pub hour: u8,
    pub today: Day,
    pub yesterday: Day,
}

pub(in crate::families) struct Hours {
    /// The distinct hours.
    pub(super) kinds: Vec<Hour>,
    /// Each period's index in `kinds`.
    pub(super) of_period: Vec<u32>,
    /// Periods in a row that share one, so that fine data costs no more than hourly data.
    stretches: Vec<Range<usize>>,
}

impl Hours {
    /// With `by_month` false, all months look alike, which leaves fewer kinds of hour.
    pub fn new(
        axis: &TimeAxis,
        holidays: &[Holiday],
        weeks: &[Weeks],
        by_month: bool,
        notices: &mut Vec<Notice>,
    ) -> Self {
        let holidays = holiday_dates(holidays);
        let day = |date: Date| {
            let weekday = date.weekday().to_monday_zero_offset() as u8;
            let bit = |(index, weeks): (usize, &Weeks)| u8::from(weeks.holds(date)) << index;
            Day {
                kind: if holidays.binary_search(&date).is_ok() { HOLIDAY } else { weekday },
                month: if by_month { date.month() as u8 - 1 } else { 0 },
                weeks: weeks.iter().enumerate().map(bit).sum(),
            }
        };
        let (mut kinds, mut indices) = (Vec::new(), BTreeMap::new());
        let (mut of_period, mut stretches) = (Vec::with_capacity(axis.periods()), Vec::new());
        let in_one_hour = |a: &DateTime, b: &DateTime| a.date() == b.date() && a.hour() == b.hour();
        for stretch in axis.starts().chunk_by(in_one_hour) {
            let date = stretch[0].date();
            let yesterday = day(date.yesterday().unwrap_or(date));
            let hour = Hour { hour: stretch[0].hour() as u8, today: day(date), yesterday };
            let index = *indices.entry(hour).or_insert_with(|| {
                kinds.push(hour);
                kinds.len() as u32 - 1
            });
            stretches.push(of_period.len()..of_period.len() + stretch.len());
            of_period.resize(of_period.len() + stretch.len(), index);
        }
        if straddles_hours(axis) {
            notices.push(Notice::PeriodsStraddleHours);
        }
        Self { kinds, of_period, stretches }
    }

    /// For each of the `kinds`, whether it is in `window` on a day for which `opens` holds.
    pub fn covered(&self, window: Window, opens: impl Fn(Day) -> bool) -> Vec<bool> {
        let minutes = window.opens()..window.closes();
        let covers = |at: &Hour| {
            let minute = u16::from(at.hour) * 60;
            (minutes.contains(&minute) && opens(at.today))
                || (minutes.contains(&(minute + Window::DAY)) && opens(at.yesterday))
        };
        self.kinds.iter().map(covers).collect()
    }

    /// On in the kinds of hour that are `covered`.
    pub fn shape(&self, covered: &[bool]) -> Shape {
        let is_on = |stretch: &&Range<usize>| covered[self.of_period[stretch.start] as usize];
        Shape::on(self.stretches.iter().filter(is_on).cloned())
    }
}

fn holiday_dates(holidays: &[Holiday]) -> Vec<Date> {
    let date =
        |holiday: &Holiday| if let Holiday::Date(date) = holiday { Some(*date) } else { None };
    let mut dates: Vec<Date> = holidays.iter().filter_map(date).collect();
    dates.sort_unstable();
    dates
}

fn straddles_hours(axis: &TimeAxis) -> bool {
    let Step::Seconds(step) = axis.step() else { return false };
    let into_hour = |start: &DateTime| i64::from(start.minute()) * 60;
    step < DAY && axis.starts().iter().map(into_hour).any(|past| past > 0 && past + step > HOUR)
}
