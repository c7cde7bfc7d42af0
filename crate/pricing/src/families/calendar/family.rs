//! A calendar's contracts as shapes over the periods.

use std::rc::Rc;

use evenkeel_model::calendar::{Season, Weeks};
use evenkeel_model::schedule::{Pattern, Recurrence, Schedule};
use evenkeel_model::time::{DAY, Step};
use evenkeel_model::{OfferKey, Result, TimeAxis, request};
use evenkeel_problem::Shape;
use evenkeel_problem::shapes::Shapes;

use super::hours::{Day, Hours, KINDS_OF_DAY, holds_kind};
use super::menu::{Choice, Menu};
use crate::families::listing::{Listing, Setting};

pub(in crate::families) struct Calendar {
    menu: Menu,
    hours: Hours,
    has_holidays: bool,
    /// The hours at which each of the menu's windows opens and closes.
    window_hours: Vec<[u8; 2]>,
}

/// A total for each hour of a day and of the next, into which a window may reach.
type TwoDays = [f64; 48];

impl Calendar {
    pub fn read(given: &request::Calendar, setting: Setting) -> Result<Self> {
        let axis = setting.times_for("kind")?;
        let menu = Menu::read(given, axis, setting.path)?;
        let holidays = given.holidays.as_deref().unwrap_or_default();
        let by_month = menu.seasons.len() > 1;
        let hours = Hours::new(axis, holidays, &menu.weeks, by_month, setting.notices);
        let edges = menu.windows.iter().map(|window| [window.opens(), window.closes()]);
        let window_hours = edges.map(|edges| edges.map(|minutes| (minutes / 60) as u8)).collect();
        Ok(Self { menu, hours, has_holidays: !holidays.is_empty(), window_hours })
    }

    /// How many months are told apart.
    fn months(&self) -> usize {
        if self.menu.seasons.len() > 1 { 12 } else { 1 }
    }

    fn covered(&self, index: usize) -> Vec<bool> {
        let Choice { season, weeks, days, window } = self.menu.choice(index);
        let opens =
            |day: Day| season.holds(day.month) && day.weeks >> weeks & 1 == 1 && day.is_in(days);
        self.hours.covered(window, opens)
    }

    /// The weights by month and by hour of the opening day, for each of the weeks and sets of days.
    fn tabulate(&self, periods: &[usize], weights: &[f64]) -> Vec<[TwoDays; 12]> {
        // By the kind of day first, which is one addition where the sets of days would be several.
        let mut by_kind = vec![[[[0.0; 48]; 12]; KINDS_OF_DAY]; self.menu.weeks.len()];
        for (&period, weight) in periods.iter().zip(weights) {
            let at = self.hours.kinds[self.hours.of_period[period] as usize];
            for (day, hour) in [(at.today, at.hour), (at.yesterday, at.hour + 24)] {
                for (weeks, table) in by_kind.iter_mut().enumerate() {
                    if day.weeks >> weeks & 1 == 1 {
                        table[day.kind as usize][day.month as usize][hour as usize] += weight;
                    }
                }
            }
        }
        let mut tables = Vec::with_capacity(by_kind.len() * self.menu.days.len());
        for by_kind in &by_kind {
            for &days in &self.menu.days {
                let mut table = [[0.0; 48]; 12];
                for kind in (0..KINDS_OF_DAY).filter(|&kind| holds_kind(days, kind)) {
                    add(table.as_flattened_mut(), by_kind[kind][..self.months()].as_flattened());
                }
                tables.push(table);
            }
        }
        tables
    }
}

fn add(sums: &mut [f64], weights: &[f64]) {
    sums.iter_mut().zip(weights).for_each(|(sum, weight)| *sum += weight);
}

impl Shapes for Calendar {
    fn count(&self) -> usize {
        self.menu.count()
    }

    fn shape(&self, index: usize) -> Shape {
        self.hours.shape(&self.covered(index))
    }

    fn shares_at(&self, index: usize, periods: &[usize]) -> Vec<f64> {
        let covered = self.covered(index);
        periods.iter().map(|&at| covered[self.hours.of_period[at] as usize].into()).collect()
    }

    fn labels(&self) -> Vec<u32> {
        self.hours.of_period.clone()
    }

    fn correlate(&self, periods: &[usize], weights: &[f64], sums: &mut [f64]) {
        let tables = self.tabulate(periods, weights);
        let seasons = self.menu.seasons.iter();
        let each = seasons.flat_map(|season| tables.iter().map(move |table| (season, table)));
        for ((season, by_month), sums) in each.zip(sums.chunks_exact_mut(self.window_hours.len())) {
            // Sized for any byte, so that no look-up below needs a check.
            let mut before = [0.0; 256];
            for month in season.months().take(self.months()) {
                add(&mut before[1..], &by_month[month]);
            }
            (0..48).for_each(|hour| before[hour + 1] += before[hour]);
            for (sum, &[opens, closes]) in sums.iter_mut().zip(&self.window_hours) {
                *sum = before[closes as usize] - before[opens as usize];
            }
        }
    }
}

impl Listing for Calendar {
    fn shapes(self: Rc<Self>) -> Rc<dyn Shapes> {
        self
    }

    fn key(&self, index: usize) -> OfferKey {
        let Choice { season, weeks, days, window } = self.menu.choice(index);
        OfferKey::Calendar { days, window, weeks: self.menu.weeks[weeks], season }
    }

    fn find(&self, key: &OfferKey) -> Option<usize> {
        let OfferKey::Calendar { days, window, weeks, season } = *key else { return None };
        self.menu.index_of(season, weeks, days, window)
    }

    fn schedule(&self, index: usize, axis: Option<&TimeAxis>) -> Schedule {
        let axis = axis.expect("a calendar is read only with times");
        let Choice { season, weeks, days, window } = self.menu.choice(index);
        let by_day = self.menu.days.len() > 1;
        let window = axis.finer_than(DAY).then_some(window);
        let mut recurrence = Recurrence::weekly(by_day.then_some(days), window, self.has_holidays);
        let weeks = self.menu.weeks[weeks];
        recurrence.weeks = weeks;
        if matches!(weeks, Weeks::Alternate(_)) {
            let stride = jiff::Span::new().days(if by_day { 1 } else { 7 });
            let first = axis.starts()[0].date();
            recurrence.first_week = first.series(stride).find(|&day| weeks.holds(day));
        }
        // A quarter that starts in the season's last month runs on for two more.
        let overrun = if let Step::Months(months) = axis.step() { (months - 1) % 12 } else { 0 };
        recurrence.season = (season != Season::ALL_YEAR)
            .then(|| Season::between(season.first(), season.last() + overrun as u8));
        Pattern::Recurring(recurrence).into()
    }
}
