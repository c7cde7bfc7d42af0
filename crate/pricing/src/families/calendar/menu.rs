//! The seasons, weeks, days and windows that a calendar offers, given the length of the periods.

use evenkeel_model::calendar::{DaySet, Season, Weeks, Window};
use evenkeel_model::request::Calendar;
use evenkeel_model::time::{DAY, HOUR, Step};
use evenkeel_model::{Field, Result, TimeAxis, Wanted, check};

/// Every combination of the four lists is on offer, numbered with the last varying fastest.
pub(super) struct Menu {
    pub seasons: Vec<Season>,
    pub weeks: Vec<Weeks>,
    pub days: Vec<DaySet>,
    pub windows: Vec<Window>,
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
        let by_year = matches!(axis.step(), Step::Months(12..));

        let mut in_data = [false; 12];
        if !by_year && given.seasons.unwrap_or(!by_hour) {
            axis.starts().iter().for_each(|start| in_data[start.month() as usize - 1] = true);
        }
        Ok(Self {
            seasons: Season::on_offer(in_data),
            weeks: Weeks::on_offer(
                by_week && given.alternate_weeks.unwrap_or(!by_day),
                by_week && given.week_of_month.unwrap_or(!by_hour),
            ),
            days: if by_day { DaySet::standard() } else { vec![DaySet::EVERY_DAY] },
            windows: read_windows(given, axis, path)?,
        })
    }

    pub fn count(&self) -> usize {
        self.seasons.len() * self.weeks.len() * self.days.len() * self.windows.len()
    }

    pub fn choice(&self, index: usize) -> Choice {
        let (rest, window) = (index / self.windows.len(), index % self.windows.len());
        let (rest, days) = (rest / self.days.len(), rest % self.days.len());
        let (season, weeks) = (rest / self.weeks.len(), rest % self.weeks.len());
        Choice {
            season: self.seasons[season],
            weeks,
            days: self.days[days],
            window: self.windows[window],
        }
    }

    pub fn index_of(
        &self,
        season: Season,
        weeks: Weeks,
        days: DaySet,
        window: Window,
    ) -> Option<usize> {
        fn within<T: PartialEq>(outer: usize, list: &[T], item: T) -> Option<usize> {
            Some(outer * list.len() + list.iter().position(|each| *each == item)?)
        }
        let index = within(0, &self.seasons, season)?;
        let index = within(index, &self.weeks, weeks)?;
        let index = within(index, &self.days, days)?;
        within(index, &self.windows, window)
    }
}

/// Each window from one edge of a period to another, shortest first, and then all day.
fn read_windows(given: &Calendar, axis: &TimeAxis, path: &Field) -> Result<Vec<Window>> {
    let (shortest, grid) = (given.min_hours.unwrap_or(1), given.hour_grid.unwrap_or(1));
    if !(1..=24).contains(&shortest) {
        return Err(check::expected(Wanted::HoursInADay, shortest as f64, path.child("minHours")));
    }
    if !24_usize.is_multiple_of(grid) {
        return Err(check::expected(Wanted::DivisorOfADay, grid as f64, path.child("hourGrid")));
    }
    let hourly = axis.finer_than(HOUR + 1);
    let mut edges = [hourly; 24];
    if !hourly && axis.finer_than(DAY) {
        for (period, start) in axis.starts().iter().enumerate() {
            edges[start.hour() as usize] = true;
            edges[axis.end(period).hour() as usize] = true;
        }
    }
    let is_edge = |hour: usize| edges[hour] && hour.is_multiple_of(grid);
    let of_length = |hours| (0..24).map(move |opens| (opens, (opens + hours) % 24));
    let windows = (shortest..24)
        .flat_map(of_length)
        .filter(|&(opens, closes)| is_edge(opens) && is_edge(closes))
        .map(|(opens, closes)| Window::between(opens as u16 * 60, closes as u16 * 60));
    Ok(windows.chain([Window::ALL_DAY]).collect())
}
