//! The contracts of a menu that are one small step from another.

use std::cell::OnceCell;

use evenkeel_model::calendar::{DaySet, Season, Window};

use super::menu::{Choice, Menu};

/// A stretch of a day or of a year, which may run over the end.
#[derive(Clone, Copy)]
struct Stretch {
    start: u16,
    length: u16,
}

/// A neighbour differs in one of: an edge or the place of the window or the season, the days, or
/// the weeks. The lists are made as they are needed, since a search meets few of them.
pub(super) struct Neighbours<'a> {
    menu: &'a Menu,
    of_shift: Vec<OnceCell<Vec<usize>>>,
    of_season: Vec<OnceCell<Vec<usize>>>,
}

impl<'a> Neighbours<'a> {
    pub fn new(menu: &'a Menu) -> Self {
        let shifts = menu.shifts.iter().map(|shifts| shifts.windows.len()).sum();
        let lists = |count: usize| vec![OnceCell::new(); count];
        Self { menu, of_shift: lists(shifts), of_season: lists(menu.seasons.len()) }
    }

    pub fn pick(&self, index: usize, draw: usize) -> usize {
        let (shift_count, week_count) = (self.of_shift.len(), self.menu.weeks.len());
        let (rest, mut shift) = (index / shift_count, index % shift_count);
        let (mut season, mut weeks) = (rest / week_count, rest % week_count);
        let shifts = self.of_shift[shift].get_or_init(|| self.shifts_beside(shift));
        let seasons = self.of_season[season].get_or_init(|| self.seasons_beside(season));
        // The shift, the season and the weeks change in the ratio 4 : 3 : 1, as far as they can.
        let (part, draw) = (draw % 8, draw / 8);
        if part == 0 && week_count > 1 {
            weeks = draw % week_count;
        } else if (part < 4 || shifts.is_empty()) && !seasons.is_empty() {
            season = seasons[draw % seasons.len()];
        } else if !shifts.is_empty() {
            shift = shifts[draw % shifts.len()];
        }
        (season * week_count + weeks) * shift_count + shift
    }

    /// The contracts of the first season and weeks are numbered as their shifts are.
    fn shifts_beside(&self, shift: usize) -> Vec<usize> {
        let menu = self.menu;
        let Choice { season, weeks, days, window } = menu.choice(shift);
        let stretch = |it: Window| Stretch { start: it.opens(), length: it.minutes() };
        let own = menu.shifts.iter().filter(|shifts| shifts.days == days);
        let windows = own.flat_map(|it| nearest(window, &it.windows, stretch, Window::DAY));
        let day_sets = menu.shifts.iter().map(|shifts| shifts.days);
        (windows.map(|window| (days, window)))
            .chain(day_sets.filter(|&other| are_akin(days, other)).map(|days| (days, window)))
            .filter_map(|(days, window)| menu.index_of(season, menu.weeks[weeks], days, window))
            .collect()
    }

    fn seasons_beside(&self, index: usize) -> Vec<usize> {
        let all = &self.menu.seasons;
        let stretch =
            |it: Season| Stretch { start: it.first().into(), length: it.months().count() as u16 };
        let own = all[index];
        // A season may have to grow past months that do not pay, so its edges also leap.
        let leaps =
            all.iter().filter(|it| (it.first() == own.first()) != (it.last() == own.last()));
        let seasons = nearest(own, all, stretch, 12).into_iter().chain(leaps.copied());
        seasons.filter_map(|season| all.iter().position(|&each| each == season)).collect()
    }
}

/// Whether they share a day and differ in few, or are one day each.
fn are_akin(one: DaySet, other: DaySet) -> bool {
    /// As between every day and the weekend.
    const MOST_APART: usize = 5;
    let (one, others) = (one.days(), other.days());
    let shared = one.iter().filter(|&&day| other.holds(day)).count();
    let apart = one.len() + others.len() - 2 * shared;
    apart > 0 && ((shared > 0 && apart <= MOST_APART) || one.len() + others.len() == 2)
}

/// The nearest of `all`, earlier and later, with the same start as `own`, the same end, or the same
/// length. `cycle` is the length of the day or the year.
fn nearest<T: Copy>(own: T, all: &[T], stretch: impl Fn(T) -> Stretch, cycle: u16) -> Vec<T> {
    let own = stretch(own);
    let end = |it: Stretch| (it.start + it.length) % cycle;
    let mut best: [Option<(u16, T)>; 6] = [None; 6];
    let mut consider = |kind: usize, distance: u16, item: T| {
        if distance > 0 && best[kind].is_none_or(|(least, _)| distance < least) {
            best[kind] = Some((distance, item));
        }
    };
    for &item in all {
        let other = stretch(item);
        // The whole cycle starts and ends anywhere.
        let is_whole = own.length.max(other.length) == cycle;
        let (longer, by) =
            (usize::from(other.length > own.length), other.length.abs_diff(own.length));
        if other.start == own.start || is_whole {
            consider(longer, by, item);
        }
        if end(other) == end(own) {
            consider(2 + longer, by, item);
        }
        if by == 0 {
            consider(4, (other.start + cycle - own.start) % cycle, item);
            consider(5, (own.start + cycle - other.start) % cycle, item);
        }
    }
    best.into_iter().flatten().map(|(_, item)| item).collect()
}
