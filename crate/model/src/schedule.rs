//! When a contract delivers, in the terms in which a person would say it.

use jiff::civil::{Date, DateTime};

use crate::calendar::{DaySet, Season, Weeks, Window};
use crate::time::{Length, Moment};

/// When a contract delivers.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Schedule {
    /// When it is on.
    pub pattern: Pattern,
    /// The name of a partner's offer.
    pub name: Option<String>,
    /// How long each run takes to reach the volume.
    pub ramp: Option<Length>,
    /// The dates outside which it never delivers.
    pub dates: Option<Dates>,
    /// The minutes before midnight at which each of those dates opens, as a market's trading day may.
    pub days_open_early: u16,
}

/// The days on which an offer's periods start. At least one end is given, and both are inclusive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Dates {
    pub first: Option<Date>,
    pub last: Option<Date>,
    /// Whether periods are longer than a day, so that delivery may start later and end later.
    pub has_long_periods: bool,
}

impl Dates {
    /// Whether `day` is one of them.
    pub fn holds(self, day: Date) -> bool {
        self.first.is_none_or(|first| first <= day) && self.last.is_none_or(|last| day <= last)
    }
}

impl From<Pattern> for Schedule {
    fn from(pattern: Pattern) -> Self {
        Self { pattern, name: None, ramp: None, dates: None, days_open_early: 0 }
    }
}

/// When a contract is on. Periods are counted from 0.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Pattern {
    Always,
    /// Not in any period of this horizon.
    Never,
    Rhythm(Rhythm),
    Recurring(Recurrence),
    /// Whenever the recurrence is off.
    OutsideOf(Recurrence),
    /// One run, where the periods have no times.
    OnceInPeriods {
        first: usize,
        last: usize,
    },
    /// One run, where periods are shorter than a day.
    OnceBetween {
        from: DateTime,
        to: DateTime,
    },
    /// One run, where periods are a day or longer.
    OnceFor {
        length: Length,
        from: Moment,
    },
    /// In `on` of the `periods`, as a list of shares sets out. Some may deliver only `partly`.
    Listed {
        on: usize,
        periods: usize,
        partly: bool,
    },
}

/// A time during which a rhythm stays on or off.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Spell {
    pub is_on: bool,
    pub length: Length,
}

/// The turns that a Walsh contract takes.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Rhythm {
    /// All its spells, or the first few of many.
    pub spells: Vec<Spell>,
    /// What follows those.
    pub then: Sequel,
    /// Its start, where the periods have times.
    pub from: Option<Moment>,
    /// Whether the data has breaks, which the spells do not count.
    pub skips_breaks: bool,
}

impl Rhythm {
    /// These spells and their sequel, on periods that have no times.
    pub fn new(spells: Vec<Spell>, then: Sequel) -> Self {
        Self { spells, then, from: None, skips_breaks: false }
    }
}

/// What follows a rhythm's listed spells.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum Sequel {
    /// The horizon ends.
    End,
    /// They come again.
    Repeat,
    /// More spells, each of one of these two lengths, as this Walsh function has them.
    Turns { short: Length, long: Length, sequency: usize },
}

/// Days and hours by the local clock. A part that the periods are too long to show is left out.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Recurrence {
    /// The days on which it opens.
    pub days: Option<DaySet>,
    /// Whether any dates count as holidays.
    pub has_holidays: bool,
    /// Its hours.
    pub window: Option<Window>,
    /// Its weeks.
    pub weeks: Weeks,
    /// For every other week, the first date that it covers.
    pub first_week: Option<Date>,
    /// The months that it covers, up to the end of the last period that starts in its season.
    pub season: Option<Season>,
}

impl Recurrence {
    /// The same in every week of the year.
    pub fn weekly(days: Option<DaySet>, window: Option<Window>, has_holidays: bool) -> Self {
        Self { days, has_holidays, window, weeks: Weeks::All, first_week: None, season: None }
    }
}
