//! A calendar's contracts as shapes over the periods.

use std::rc::Rc;

use evenkeel_model::calendar::{DaySet, Season, Weeks, Window};
use evenkeel_model::schedule::{Pattern, Recurrence, Schedule};
use evenkeel_model::time::{DAY, Step};
use evenkeel_model::{Notice, OfferKey, Result, TimeAxis, request};
use evenkeel_problem::Shape;
use evenkeel_problem::shapes::{Shapes, Steps};

use super::clock::{Clock, Day, Detail, KINDS_OF_DAY, holds_kind, straddles_grid};
use super::menu::{Choice, Menu, Shifts};
use super::steps::CalendarSteps;
use crate::families::listing::{Listing, Setting};

pub(in crate::families) struct Calendar {
    menu: Menu,
    clock: Clock,
    has_holidays: bool,
    /// For each of the menu's sets of days, the ticks at which each window opens and closes.
    window_ticks: Vec<Vec<[u8; 2]>>,
}

impl Calendar {
    pub fn read(given: &request::Calendar, setting: Setting) -> Result<Self> {
        let axis = setting.times_for("kind")?;
        let menu = Menu::read(given, axis, setting.path)?;
        let holidays = given.holidays.as_deref().unwrap_or_default();
        let day_sets: Vec<DaySet> = menu.shifts.iter().map(|shifts| shifts.days).collect();
        let detail = Detail {
            tick: menu.tick,
            day_sets: &day_sets,
            weeks: &menu.weeks,
            by_month: menu.seasons.len() > 1,
            has_nights: menu
                .shifts
                .iter()
                .flat_map(|it| &it.windows)
                .any(|it| it.passes_midnight()),
        };
        let clock = Clock::new(axis, &setting.dates_of(holidays)?, &detail);
        if straddles_grid(axis, menu.tick) {
            setting.notices.push(match menu.tick {
                60 => Notice::PeriodsStraddleHours,
                _ => Notice::WindowsSplitPeriods,
            });
        }
        let ticks = |it: &Window| [it.opens(), it.closes()].map(|at| (at / menu.tick) as u8);
        let of_shifts = |shifts: &Shifts| shifts.windows.iter().map(ticks).collect();
        let window_ticks = menu.shifts.iter().map(of_shifts).collect();
        Ok(Self { menu, clock, has_holidays: !holidays.is_empty(), window_ticks })
    }

    /// How many months are told apart.
    fn months(&self) -> usize {
        if self.menu.seasons.len() > 1 { 12 } else { 1 }
    }

    fn covered(&self, index: usize) -> Vec<bool> {
        let Choice { season, weeks, days, window } = self.menu.choice(index);
        let opens =
            |day: Day| season.holds(day.month) && day.weeks >> weeks & 1 == 1 && day.is_in(days);
        self.clock.covered(window, opens)
    }

    /// The weights by the tick of the opening day and of the next, into which a window may reach.
    /// There is a row for each of the weeks, sets of days and months, the last varying fastest.
    fn tabulate<const TICKS: usize>(
        &self,
        periods: &[usize],
        weights: &[f64],
    ) -> Vec<[f64; TICKS]> {
        let (months, weeks) = (self.months(), self.menu.weeks.len());
        // By the kind of day first, which is one addition where the sets of days would be several.
        let mut by_kind = vec![[0.0; TICKS]; weeks * KINDS_OF_DAY * months];
        for (&period, weight) in periods.iter().zip(weights) {
            let at = self.clock.kinds[self.clock.of_period[period] as usize];
            let tick = usize::from(at.number);
            for (day, tick) in [(at.today, tick), (at.yesterday, tick + TICKS / 2)] {
                for weeks in (0..weeks).filter(|weeks| day.weeks >> weeks & 1 == 1) {
                    let kind = weeks * KINDS_OF_DAY + usize::from(day.kind);
                    by_kind[kind * months + usize::from(day.month)][tick] += weight;
                }
            }
        }
        let mut rows = vec![[0.0; TICKS]; weeks * self.menu.shifts.len() * months];
        let mut tables = rows.chunks_exact_mut(months);
        for by_kind in by_kind.chunks_exact(KINDS_OF_DAY * months) {
            for (shifts, table) in self.menu.shifts.iter().zip(&mut tables) {
                for kind in (0..KINDS_OF_DAY).filter(|&kind| holds_kind(shifts.days, kind)) {
                    add(table.as_flattened_mut(), by_kind[kind * months..].as_flattened());
                }
            }
        }
        rows
    }

    /// `TICKS` is the number in two days. As a constant it lets the compiler unroll the loops.
    fn correlate_by<const TICKS: usize>(
        &self,
        periods: &[usize],
        weights: &[f64],
        mut sums: &mut [f64],
    ) {
        let rows = self.tabulate::<TICKS>(periods, weights);
        // Sized for any byte, so that no look-up below needs a check.
        let mut before = [0.0; 256];
        for season in &self.menu.seasons {
            let tables = rows.chunks_exact(self.months());
            for (by_month, windows) in tables.zip(self.window_ticks.iter().cycle()) {
                let mut by_tick = [0.0; TICKS];
                for month in season.months().take(self.months()) {
                    add(&mut by_tick, &by_month[month]);
                }
                (0..TICKS).for_each(|tick| before[tick + 1] = before[tick] + by_tick[tick]);
                let (these, rest) = sums.split_at_mut(windows.len());
                for (sum, &[opens, closes]) in these.iter_mut().zip(windows) {
                    *sum = before[closes as usize] - before[opens as usize];
                }
                sums = rest;
            }
        }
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
        self.clock.shape(&self.covered(index))
    }

    fn shares_at(&self, index: usize, periods: &[usize]) -> Vec<f64> {
        let covered = self.covered(index);
        periods.iter().map(|&at| covered[self.clock.of_period[at] as usize].into()).collect()
    }

    fn steps(&self, periods: &[usize]) -> Option<Box<dyn Steps + '_>> {
        let tick = |&period: &usize| self.clock.kinds[self.clock.of_period[period] as usize];
        let ticks: Vec<_> = periods.iter().map(tick).collect();
        Some(Box::new(CalendarSteps::new(&self.menu, &ticks)))
    }

    fn labels(&self) -> Vec<u32> {
        self.clock.of_period.clone()
    }

    fn correlate(&self, periods: &[usize], weights: &[f64], sums: &mut [f64]) {
        match self.menu.tick {
            15 => self.correlate_by::<192>(periods, weights, sums),
            30 => self.correlate_by::<96>(periods, weights, sums),
            _ => self.correlate_by::<48>(periods, weights, sums),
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
        let by_day = axis.finer_than(7 * DAY);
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
