//! A calendar's contracts for a search that walks among them, with each cover put together from
//! ready masks: of its season, its weeks, its days and its window.

use evenkeel_model::calendar::{Season, Window};
use evenkeel_problem::Cover;
use evenkeel_problem::shapes::Steps;

use super::clock::{Day, Tick};
use super::menu::{Choice, Menu};
use super::neighbours::Neighbours;

pub(super) struct CalendarSteps<'a> {
    menu: &'a Menu,
    neighbours: Neighbours<'a>,
    /// For a window's part on its own day, and for its part on the next.
    by_opening_day: [Masks; 2],
    /// The periods before each tick of the day, and then all.
    before: Vec<Cover>,
}

/// The periods whose opening day is in each of the menu's seasons, weeks and sets of days.
struct Masks {
    seasons: Vec<Cover>,
    weeks: Vec<Cover>,
    days: Vec<Cover>,
}

impl Masks {
    fn new(menu: &Menu, days: &[Day]) -> Self {
        let months: Vec<Cover> =
            (0..12).map(|month| Cover::of(days, |day| day.month == month)).collect();
        let in_season = |season: &Season| {
            let mut cover = Cover::default();
            season.months().for_each(|month| cover.add(&months[month]));
            cover
        };
        let in_weeks = |weeks: usize| Cover::of(days, |day| day.weeks >> weeks & 1 == 1);
        Self {
            seasons: menu.seasons.iter().map(in_season).collect(),
            weeks: (0..menu.weeks.len()).map(in_weeks).collect(),
            days: menu.shifts.iter().map(|it| Cover::of(days, |day| day.is_in(it.days))).collect(),
        }
    }
}

impl<'a> CalendarSteps<'a> {
    /// `ticks` are those of the periods.
    pub fn new(menu: &'a Menu, ticks: &[Tick]) -> Self {
        let masks =
            |day: fn(&Tick) -> Day| Masks::new(menu, &Vec::from_iter(ticks.iter().map(day)));
        let before = |number: u16| Cover::of(ticks, |tick| tick.number < number);
        Self {
            menu,
            neighbours: Neighbours::new(menu),
            by_opening_day: [masks(|tick| tick.today), masks(|tick| tick.yesterday)],
            before: (0..=Window::DAY / menu.tick).map(before).collect(),
        }
    }
}

impl Steps for CalendarSteps<'_> {
    fn neighbour(&self, index: usize, draw: usize) -> usize {
        self.neighbours.pick(index, draw)
    }

    fn cover(&self, index: usize) -> Cover {
        let menu = self.menu;
        let Choice { weeks, days, window, .. } = menu.choice(index);
        let season = index / (menu.count() / menu.seasons.len());
        let days = menu.shifts.iter().position(|shifts| shifts.days == days).unwrap_or(0);
        let mut words = vec![0; self.before[0].words.len()];
        for (masks, midnight) in self.by_opening_day.iter().zip([0, Window::DAY]) {
            let [opens, closes] = [window.opens(), window.closes()].map(|minutes| {
                let tick = minutes.saturating_sub(midnight).min(Window::DAY) / menu.tick;
                &self.before[usize::from(tick)].words
            });
            let [season, weeks, days] =
                [&masks.seasons[season], &masks.weeks[weeks], &masks.days[days]]
                    .map(|it| &it.words);
            for (at, word) in words.iter_mut().enumerate() {
                *word |= season[at] & weeks[at] & days[at] & closes[at] & !opens[at];
            }
        }
        Cover { words }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use evenkeel_model::request::{Calendar, Family};
    use evenkeel_model::{Request, TimeAxis};
    use jiff::ToSpan;

    use super::*;
    use crate::Checked;

    #[test]
    fn a_walk_leads_all_over_the_menu_and_each_cover_is_its_shape() {
        let starts = jiff::civil::date(2025, 1, 20).at(0, 0, 0, 0).series(2.hours()).take(600);
        let calendar = Calendar::default().seasons(true).alternate_weeks(true).min_hours(18);
        let request = Request::new([1.0; 600]).times(TimeAxis::new(starts.collect()));
        let checked = Checked::read(&request.families([Family::new(calendar)])).unwrap();
        let shapes = &checked.problem.offers.families[0].shapes;
        let periods: Vec<usize> = (0..600).step_by(5).collect();
        let steps = shapes.steps(&periods).unwrap();

        let mut met = BTreeSet::from([0]);
        let mut open = vec![0];
        while let Some(index) = open.pop() {
            let shape = Cover::of(&shapes.shares_at(index, &periods), |&share| share > 0.0);
            assert_eq!(steps.cover(index), shape, "{}", checked.catalogue.id(index));
            let neighbours = (0..160).map(|draw| steps.neighbour(index, draw));
            open.extend(neighbours.filter(|&other| met.insert(other)));
        }
        assert_eq!(met.len(), shapes.count());
    }
}
