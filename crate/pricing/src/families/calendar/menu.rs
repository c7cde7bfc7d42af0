//! The seasons, weeks, days and windows that a calendar offers, given the length of the periods.

use evenkeel_model::calendar::{DaySet, Season, Weekday, Weeks, Window};
use evenkeel_model::request::Calendar;
use evenkeel_model::time::DAY;
use evenkeel_model::{Error, Fault, Field, Result, TimeAxis};

use super::opening_hours::OpeningHours;
use super::seasons::seasons;
use super::windows::Windows;
use crate::families::weekly_hours::read_days;

/// Each shift is on offer in each season and each kind of week. Contracts are numbered by season,
/// weeks, days and window, with the last varying fastest.
pub(super) struct Menu {
    pub seasons: Vec<Season>,
    pub weeks: Vec<Weeks>,
    pub shifts: Vec<Shifts>,
    /// The minutes to which the windows tell the time.
    pub tick: u16,
    /// The windows of all the sets of days together.
    shift_count: usize,
}

/// The windows on offer for one set of days. There is at least one.
pub(super) struct Shifts {
    pub days: DaySet,
    pub windows: Vec<Window>,
    /// The number of its first window among those of all the sets of days.
    first: usize,
}

/// One contract of a menu.
pub(super) struct Choice {
    pub season: Season,
    /// An index into the menu's weeks.
    pub weeks: usize,
    pub days: DaySet,
    pub window: Window,
}

impl Menu {
    pub fn read(given: &Calendar, axis: &TimeAxis, path: &Field) -> Result<Self> {
        let by_hour = axis.finer_than(DAY);
        let by_day = axis.finer_than(7 * DAY);
        let by_week = axis.finer_than(14 * DAY);

        let windows = Windows::read(given, axis, path)?;
        let day_sets = read_day_sets(given.days.as_deref(), by_day, &path.child("days"))?;
        let open = given.open.as_ref().map(|open| OpeningHours::read(open, &path.child("open")));
        let open = open.transpose()?;
        let is_open = |days, window| open.as_ref().is_none_or(|open| open.hold(days, window));
        if !day_sets.iter().any(|&days| windows.allowed.iter().any(|&it| is_open(days, it))) {
            return Err(Error::at(path.child("open"), Fault::NothingFitsOpenHours));
        }

        // Where only the periods' edges leave nothing, the family is closed and not refused: that
        // can befall a part of the data alone, as in a back-test.
        let (mut shifts, mut shift_count) = (Vec::new(), 0);
        for days in day_sets {
            let fits = |&window: &Window| windows.suits_periods(window) && is_open(days, window);
            let windows: Vec<Window> = windows.allowed.iter().copied().filter(fits).collect();
            let first = shift_count;
            shift_count += windows.len();
            shifts.extend((!windows.is_empty()).then_some(Shifts { days, windows, first }));
        }
        Ok(Self {
            seasons: seasons(given, axis),
            weeks: Weeks::on_offer(
                by_week && given.alternate_weeks.unwrap_or(!by_day),
                by_week && given.week_of_month.unwrap_or(!by_hour),
            ),
            shifts,
            tick: windows.tick,
            shift_count,
        })
    }

    pub fn count(&self) -> usize {
        self.seasons.len() * self.weeks.len() * self.shift_count
    }

    pub fn choice(&self, index: usize) -> Choice {
        let (rest, shift) = (index / self.shift_count, index % self.shift_count);
        let (season, weeks) = (rest / self.weeks.len(), rest % self.weeks.len());
        let shifts = &self.shifts[self.shifts.partition_point(|it| it.first <= shift) - 1];
        Choice {
            season: self.seasons[season],
            weeks,
            days: shifts.days,
            window: shifts.windows[shift - shifts.first],
        }
    }

    pub fn index_of(
        &self,
        season: Season,
        weeks: Weeks,
        days: DaySet,
        window: Window,
    ) -> Option<usize> {
        let season = self.seasons.iter().position(|&each| each == season)?;
        let weeks = self.weeks.iter().position(|&each| each == weeks)?;
        let shifts = self.shifts.iter().find(|shifts| shifts.days == days)?;
        let window = shifts.windows.iter().position(|&each| each == window)?;
        Some((season * self.weeks.len() + weeks) * self.shift_count + shifts.first + window)
    }
}

/// Each set once, narrowest first.
fn read_day_sets(
    given: Option<&[Vec<Weekday>]>,
    by_day: bool,
    path: &Field,
) -> Result<Vec<DaySet>> {
    let Some(given) = given else {
        return Ok(if by_day { DaySet::standard() } else { vec![DaySet::EVERY_DAY] });
    };
    if given.is_empty() {
        return Err(Error::at(path, Fault::NoDaySets));
    }
    let mut sets = Vec::new();
    for (index, days) in given.iter().enumerate() {
        let days = read_days(days, &path.item(index))?;
        if !by_day && days != DaySet::EVERY_DAY {
            return Err(Error::at(path, Fault::PeriodsTooLong));
        }
        if !sets.contains(&days) {
            sets.push(days);
        }
    }
    // By size, and otherwise as they were given. A sort would add 4 kB to the download.
    let of_size = |size| sets.iter().copied().filter(move |set| set.days().len() == size);
    Ok((1..=7).flat_map(of_size).collect())
}
