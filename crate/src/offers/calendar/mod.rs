//! Contracts by the local clock: a season, some weeks, some days and a window of hours.

mod days;
mod hours;
pub(super) mod weekly;
mod window;

use days::{Day, DaySet, Season, Weeks};
use hours::Hours;
use window::Window;

use super::{Setting, Shape, Shapes};
use crate::timeline::{DAY, HOUR, Step, Timeline};
use crate::{Error, Result, request};

/// Every combination of the four lists, with the last varying fastest.
pub(super) struct Calendar {
    seasons: Vec<Season>,
    weeks: Vec<Weeks>,
    days: Vec<DaySet>,
    windows: Vec<Window>,
    hours: Hours,
}

/// A total for each hour of a day and of the next, into which a window may reach.
type TwoDays = [f64; 48];

impl Calendar {
    pub fn read(family: &request::Family, mut setting: Setting) -> Result<Self> {
        let timeline = hours::timeline(&setting, "kind")?;
        let by_hour = timeline.finer_than(DAY);
        let by_day = timeline.finer_than(7 * DAY);
        let by_week = timeline.finer_than(14 * DAY);
        let yearly = matches!(timeline.step, Step::Months(12..));

        let windows = read_windows(family, &setting, &timeline)?;
        let days = if by_day { DaySet::standard() } else { vec![DaySet::EVERY_DAY] };
        let weeks = Weeks::on_offer(
            by_week && family.alternate_weeks.unwrap_or(!by_day),
            by_week && family.week_of_month.unwrap_or(!by_hour),
        );
        let mut in_data = [false; 12];
        if !yearly && family.seasons.unwrap_or(!by_hour) {
            timeline.starts.iter().for_each(|start| in_data[start.month() as usize - 1] = true);
        }
        let seasons = Season::on_offer(in_data);
        let hours = Hours::read(family, &mut setting, timeline, &weeks, seasons.len() > 1)?;
        Ok(Self { seasons, weeks, days, windows, hours })
    }

    /// The season, the number of the weeks, the days and the window.
    fn parts(&self, index: usize) -> (Season, usize, DaySet, Window) {
        let (rest, window) = (index / self.windows.len(), index % self.windows.len());
        let (rest, days) = (rest / self.days.len(), rest % self.days.len());
        let (season, weeks) = (rest / self.weeks.len(), rest % self.weeks.len());
        (self.seasons[season], weeks, self.days[days], self.windows[window])
    }

    /// How many months are told apart.
    fn months(&self) -> usize {
        if self.seasons.len() > 1 { 12 } else { 1 }
    }

    fn covered(&self, index: usize) -> Vec<bool> {
        let (season, weeks, days, window) = self.parts(index);
        let opens = |day: Day| {
            season.holds(day.month) && day.weeks >> weeks & 1 == 1 && days.holds(day.kind)
        };
        self.hours.covered(window, opens)
    }

    /// The weights by hour of the opening day, for each of the weeks, sets of days and months.
    fn tabulate(&self, periods: &[usize], weights: &[f64]) -> Vec<[TwoDays; 12]> {
        // By the kind of day first, which is one addition where the sets of days would be several.
        let mut by_kind = vec![[[[0.0; 48]; 12]; 8]; self.weeks.len()];
        for (&period, weight) in periods.iter().zip(weights) {
            let at = self.hours.kinds[self.hours.of_period[period] as usize];
            for (day, hour) in [(at.today, at.hour), (at.yesterday, at.hour + 24)] {
                let holding =
                    by_kind.iter_mut().enumerate().filter(|(weeks, _)| day.weeks >> weeks & 1 == 1);
                holding.for_each(|(_, table)| {
                    table[day.kind as usize][day.month as usize][hour as usize] += weight
                });
            }
        }
        let mut tables = Vec::with_capacity(self.weeks.len() * self.days.len());
        for (by_kind, days) in
            by_kind.iter().flat_map(|by| self.days.iter().map(move |days| (by, days)))
        {
            let mut table = [[0.0; 48]; 12];
            for kind in (0..8).filter(|&kind| days.holds(kind)) {
                let weights = by_kind[kind as usize][..self.months()].as_flattened();
                table
                    .as_flattened_mut()
                    .iter_mut()
                    .zip(weights)
                    .for_each(|(sum, weight)| *sum += weight);
            }
            tables.push(table);
        }
        tables
    }
}

fn read_windows(
    family: &request::Family,
    setting: &Setting,
    timeline: &Timeline,
) -> Result<Vec<Window>> {
    let (shortest, grid) = (family.min_hours.unwrap_or(1), family.hour_grid.unwrap_or(1));
    if !(1..=24).contains(&shortest) {
        let complaint = format!("must be from 1 to 24, not {shortest}.");
        return Err(Error::bad_field(setting.field("minHours"), complaint));
    }
    if !24_usize.is_multiple_of(grid) {
        let complaint = format!("must be 1, 2, 3, 4, 6, 8, 12 or 24, not {grid}.");
        return Err(Error::bad_field(setting.field("hourGrid"), complaint));
    }
    // A contract switches only on a period's edge.
    let hourly = timeline.finer_than(HOUR + 1);
    let mut edges = [hourly; 24];
    if !hourly && timeline.finer_than(DAY) {
        for (period, start) in timeline.starts.iter().enumerate() {
            edges[start.hour() as usize] = true;
            edges[timeline.end(period).hour() as usize] = true;
        }
    }
    let edges = std::array::from_fn(|hour| edges[hour] && hour.is_multiple_of(grid));
    Ok(Window::on_offer(edges, shortest as u8))
}

impl Shapes for Calendar {
    fn count(&self) -> usize {
        self.seasons.len() * self.weeks.len() * self.days.len() * self.windows.len()
    }

    fn shape(&self, index: usize) -> Shape {
        self.hours.shape(&self.covered(index))
    }

    fn shares_at(&self, index: usize, periods: &[usize]) -> Vec<f64> {
        let covered = self.covered(index);
        periods.iter().map(|&at| covered[self.hours.of_period[at] as usize].into()).collect()
    }

    fn key(&self, index: usize) -> String {
        let (season, weeks, days, window) = self.parts(index);
        let parts = [Some(days.key()), Some(window.key()), self.weeks[weeks].key(), season.key()];
        parts.into_iter().flatten().collect::<Vec<_>>().join(":")
    }

    fn find(&self, key: &str) -> Option<usize> {
        let mut parts = key.split(':').peekable();
        let (days, window) = (parts.next()?, parts.next()?);
        let (weeks, season) = (parts.next_if(|part| part.starts_with("week")), parts.next());
        let season = self.seasons.iter().position(|each| each.key().as_deref() == season)?;
        let weeks = self.weeks.iter().position(|each| each.key().as_deref() == weeks)?;
        let days = self.days.iter().position(|each| each.key() == days)?;
        let window = self.windows.iter().position(|each| each.key() == window)?;
        Some(
            ((season * self.weeks.len() + weeks) * self.days.len() + days) * self.windows.len()
                + window,
        )
    }

    fn when(&self, index: usize) -> String {
        let (season, weeks, days, window) = self.parts(index);
        let timeline = &self.hours.timeline;
        let period_months =
            if let Step::Months(months) = timeline.step { months as usize } else { 1 };
        let by_day = self.days.len() > 1;
        let parts = [
            by_day.then(|| days.words(self.hours.any_holidays)),
            timeline.finer_than(DAY).then(|| window.words()),
            self.weeks[weeks].words(timeline.starts[0].date(), !by_day),
            season.words(period_months),
        ];
        let parts: Vec<String> = parts.into_iter().flatten().collect();
        if parts.is_empty() { "all the time".to_owned() } else { parts.join(", ") }
    }

    fn labels(&self) -> Vec<u32> {
        self.hours.of_period.clone()
    }

    fn correlate(&self, periods: &[usize], weights: &[f64], sums: &mut [f64]) {
        let tables = self.tabulate(periods, weights);
        let each = self.seasons.iter().flat_map(|season| tables.iter().map(move |by| (season, by)));
        for ((season, by_month), sums) in each.zip(sums.chunks_exact_mut(self.windows.len())) {
            // Sized for any byte, so that no look-up below needs a check.
            let mut before = [0.0; 256];
            for month in season.months().take(self.months()) {
                before[1..]
                    .iter_mut()
                    .zip(&by_month[month])
                    .for_each(|(sum, weight)| *sum += weight);
            }
            (0..48).for_each(|hour| before[hour + 1] += before[hour]);
            for (sum, window) in sums.iter_mut().zip(&self.windows) {
                *sum = before[window.closes as usize] - before[window.opens as usize];
            }
        }
    }
}
