//! Chooses the columns that together give each row's time.

use super::{Part, Profile, Sample};
use crate::calendar::Grain;
use crate::spelling::parts::numbered_part;

/// Columns with their parts, from the coarsest to the finest. Empty where the file has no time.
pub type TimeColumns = Vec<(usize, Part)>;

/// Chooses among the columns for which `is_allowed` holds.
pub fn choose_time_columns(
    sample: &Sample,
    profiles: &[Profile],
    is_allowed: &dyn Fn(usize) -> bool,
) -> TimeColumns {
    let chooser = Chooser { sample, profiles, is_allowed };
    let stamp = chooser.best(|part| {
        matches!(part, Part::DateTime | Part::Epoch | Part::Serial { has_clock: true })
    });
    let mut spread = chooser.dates();
    let date_columns = spread.len();
    chooser.add_clock(&mut spread);
    let Some(stamp) = stamp else { return spread };
    // A stamp is the better choice, unless it tells of something else than the period's start.
    let is_better = |&(column, part): &(usize, Part)| {
        let is_finer_or_steady =
            spread.len() > date_columns || profiles[stamp.0].words.says_bookkeeping();
        is_finer_or_steady
            && chooser.rank(column) < chooser.rank(stamp.0)
            && (part != Part::Period || !profiles[stamp.0].words.says_end())
    };
    if spread.last().is_some_and(is_better) { spread } else { vec![stamp] }
}

struct Chooser<'a> {
    sample: &'a Sample<'a>,
    profiles: &'a [Profile],
    is_allowed: &'a dyn Fn(usize) -> bool,
}

impl Chooser<'_> {
    /// Lower is better: the local start of the period comes first.
    fn rank(&self, column: usize) -> (bool, bool, bool) {
        let profile = &self.profiles[column];
        let is_clock_or_stamp = !matches!(profile.part, Some(Part::Hour | Part::Period));
        (
            profile.words.says_bookkeeping(),
            profile.words.says_universal(),
            profile.words.says_end() && is_clock_or_stamp,
        )
    }

    fn best(&self, is_wanted: impl Fn(Part) -> bool) -> Option<(usize, Part)> {
        let parts = self
            .profiles
            .iter()
            .enumerate()
            .filter_map(|(column, profile)| Some((column, profile.part?)));
        let is_start = |column: usize| self.profiles[column].words.says_start();
        let grain = |part| match part {
            Part::Date(grain) => grain,
            Part::MonthYear => Grain::Month,
            Part::YearWeek => Grain::Week,
            _ => Grain::Day,
        };
        parts.filter(|&(column, part)| (self.is_allowed)(column) && is_wanted(part)).min_by_key(
            |&(column, part)| {
                (
                    self.rank(column).0,
                    grain(part),
                    self.profiles[column].is_constant,
                    self.rank(column),
                    !is_start(column),
                )
            },
        )
    }

    fn find(&self, wanted: Part) -> Option<(usize, Part)> {
        self.best(|part| part == wanted)
    }

    /// The part, if it tells apart rows that `chosen` does not.
    fn refining(&self, chosen: &TimeColumns, wanted: Part) -> Option<(usize, Part)> {
        let coarser: Vec<usize> = chosen.iter().map(|(column, _)| *column).collect();
        self.find(wanted)
            .filter(|(column, _)| self.sample.len() == 1 || self.sample.splits(&coarser, *column))
    }

    fn dates(&self) -> TimeColumns {
        let is_date = |part| {
            matches!(
                part,
                Part::Date(_)
                    | Part::Serial { has_clock: false }
                    | Part::MonthYear
                    | Part::YearWeek
            )
        };
        let from_parts = self.dates_from_parts();
        let Some(date) = self.best(is_date) else { return from_parts };
        let mut chosen = vec![date];
        let is_aside =
            self.profiles[date.0].words.says_bookkeeping() || self.profiles[date.0].is_constant;
        if is_aside && from_parts.iter().any(|(column, _)| !self.profiles[*column].is_constant) {
            return from_parts;
        }
        let is_month = matches!(date.1, Part::Date(Grain::Month) | Part::MonthYear);
        chosen.extend(self.refining(&chosen, if is_month { Part::Day } else { Part::Weekday }));
        chosen
    }

    fn dates_from_parts(&self) -> TimeColumns {
        let Some(year) = self.find(Part::Year) else { return Vec::new() };
        let mut chosen = vec![year];
        match (self.find(Part::Month), self.find(Part::Day), self.find(Part::Week)) {
            _ if self.find(Part::MonthDay).is_some() => chosen.extend(self.find(Part::MonthDay)),
            (Some(month), Some(day), _) => chosen.extend([month, day]),
            (_, day, Some(week)) => {
                chosen.push(week);
                chosen.extend(
                    self.refining(&chosen, Part::Weekday)
                        .or(day.map(|(column, _)| (column, Part::Weekday))),
                );
            }
            (Some(part), None, None) | (None, Some(part), None) => chosen.push(part),
            (None, None, None) => {
                chosen.extend(self.find(Part::Quarter).or_else(|| self.periods_of_a_year()))
            }
        }
        if chosen.len() == 1 {
            self.add_unnamed_parts(&mut chosen);
        }
        chosen
    }

    fn largest(&self, column: usize) -> Option<i64> {
        self.sample.cells(column).filter_map(numbered_part).map(|(number, _)| number).max()
    }

    fn periods_of_a_year(&self) -> Option<(usize, Part)> {
        let (column, _) = self.find(Part::Period)?;
        match self.largest(column)? {
            4 => Some((column, Part::Quarter)),
            12 => Some((column, Part::Month)),
            52 | 53 => Some((column, Part::Week)),
            _ => Some((column, Part::Period)),
        }
    }

    /// In a file with no header, small numbers after a year are its month, day and hour.
    fn add_unnamed_parts(&self, chosen: &mut TimeColumns) {
        let following = chosen[0].0 + 1..self.profiles.len() - 1;
        for (column, (part, most)) in
            following.zip([(Part::Month, 12), (Part::Day, 31), (Part::Hour, 25)])
        {
            let profile = &self.profiles[column];
            if profile.has_header
                || !profile.is_whole
                || !(self.is_allowed)(column)
                || self.largest(column) > Some(most)
            {
                return;
            }
            chosen.push((column, part));
        }
    }

    fn add_clock(&self, chosen: &mut TimeColumns) {
        let gives_days = |(_, part): &(usize, Part)| {
            matches!(
                part,
                Part::Date(Grain::Day)
                    | Part::Serial { .. }
                    | Part::Day
                    | Part::MonthDay
                    | Part::Weekday
            )
        };
        if !chosen.last().is_some_and(gives_days) {
            return;
        }
        let coarser: Vec<usize> = chosen.iter().map(|(column, _)| *column).collect();
        // A clock that differs only from day to day, such as the time of the peak, is no part.
        let is_part = |(column, _): &(usize, Part)| {
            let profile = &self.profiles[*column];
            profile.words.time_name().is_some()
                || !profile.has_header
                || self.sample.splits(&coarser, *column)
        };
        let clock = self.best(|part| matches!(part, Part::Clock | Part::Fraction { .. }));
        match clock.filter(is_part) {
            Some(clock) => chosen.push(clock),
            None => chosen.extend(self.numbered_clock(chosen)),
        }
        if chosen.last().is_some_and(|(_, part)| matches!(part, Part::Clock | Part::Hour)) {
            chosen.extend(self.find(Part::HalfOfDay));
        }
    }

    /// The columns of numbered hours, periods, minutes and seconds that split the days of `dates`.
    fn numbered_clock(&self, dates: &TimeColumns) -> TimeColumns {
        let is_one_day = dates.iter().all(|(column, _)| self.profiles[*column].is_constant);
        // A count that runs on from day to day numbers the rows.
        let starts_again =
            |(column, _): &(usize, Part)| is_one_day || !self.sample.only_rises_or_falls(*column);
        let [hour, period] =
            [Part::Hour, Part::Period].map(|part| self.refining(dates, part).filter(starts_again));
        let is_of_the_hour =
            |(column, _): &(usize, Part)| self.largest(*column).is_some_and(|most| most <= 12);
        let minute = self.find(Part::Minute);
        match (hour.or(minute.and(self.find(Part::Hour))), period) {
            (Some(hour), Some(period)) if is_of_the_hour(&period) => vec![hour, period],
            (_, Some(period)) => vec![period],
            (Some(hour), None) => [Some(hour), minute, minute.and(self.find(Part::Second))]
                .into_iter()
                .flatten()
                .collect(),
            (None, None) => Vec::new(),
        }
    }
}
