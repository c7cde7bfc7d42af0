//! The parts of a contract by the local clock: its days, hours, weeks and months.

use jiff::civil::{Date, date};
use serde::{Deserialize, Serialize};

/// A day of the week.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Weekday {
    Mon,
    Tue,
    Wed,
    Thu,
    Fri,
    Sat,
    Sun,
}

impl Weekday {
    /// From Monday to Sunday.
    pub const ALL: [Self; 7] =
        [Self::Mon, Self::Tue, Self::Wed, Self::Thu, Self::Fri, Self::Sat, Self::Sun];
}

/// Some days of the week. A holiday goes with the weekend: a set covers holidays if it covers both
/// Saturday and Sunday.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DaySet(u8);

impl DaySet {
    /// Monday to Sunday.
    pub const EVERY_DAY: Self = Self(0b111_1111);
    /// Monday to Friday.
    pub const WORKING_WEEK: Self = Self(0b001_1111);
    /// Saturday and Sunday.
    pub const WEEKEND: Self = Self(0b110_0000);

    /// The set of these days.
    pub fn of(days: impl IntoIterator<Item = Weekday>) -> Self {
        Self(days.into_iter().fold(0, |bits, day| bits | 1 << day as u8))
    }

    /// The ten sets that a calendar offers, narrowest first.
    pub fn standard() -> Vec<Self> {
        let single = Weekday::ALL.map(|day| Self::of([day]));
        single.into_iter().chain([Self::WEEKEND, Self::WORKING_WEEK, Self::EVERY_DAY]).collect()
    }

    /// Whether it covers this day, when that is no holiday.
    pub fn holds(self, day: Weekday) -> bool {
        self.0 >> day as u8 & 1 == 1
    }

    /// Whether it covers holidays.
    pub fn holds_holidays(self) -> bool {
        self.0 & Self::WEEKEND.0 == Self::WEEKEND.0
    }

    /// Its days, from Monday on.
    pub fn days(self) -> Vec<Weekday> {
        Weekday::ALL.into_iter().filter(|&day| self.holds(day)).collect()
    }

    /// Whether its days follow one another, without passing from Sunday to Monday.
    pub fn is_a_run(self) -> bool {
        self.days().windows(2).all(|pair| pair[0] as u8 + 1 == pair[1] as u8)
    }
}

/// The hours of a day that a contract covers. A window that passes midnight belongs to the day on
/// which it opens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Window {
    opens: u16,
    closes: u16,
}

impl Window {
    /// The minutes in a day.
    pub const DAY: u16 = 24 * 60;
    /// Midnight to midnight.
    pub const ALL_DAY: Self = Self { opens: 0, closes: Self::DAY };

    /// From `opens` until the clock next shows `closes`, both in minutes after midnight.
    pub const fn between(opens: u16, closes: u16) -> Self {
        Self { opens, closes: if closes > opens { closes } else { closes + Self::DAY } }
    }

    /// In minutes after midnight.
    pub fn opens(self) -> u16 {
        self.opens
    }

    /// In minutes after the midnight that starts the opening day, so up to two days' worth.
    pub fn closes(self) -> u16 {
        self.closes
    }

    /// What the clock shows when it closes, in minutes. Midnight is 24:00.
    pub fn closing_time(self) -> u16 {
        (self.closes - 1) % Self::DAY + 1
    }

    /// Its length by the clock.
    pub fn minutes(self) -> u16 {
        self.closes - self.opens
    }

    /// Whether it opens and closes on whole hours.
    pub fn is_whole_hours(self) -> bool {
        self.opens.is_multiple_of(60) && self.closes.is_multiple_of(60)
    }

    /// Whether it closes after the midnight that ends the opening day.
    pub fn passes_midnight(self) -> bool {
        self.closes > Self::DAY
    }
}

/// Which weeks a contract covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Weeks {
    /// Every week.
    All,
    /// Every other week from Monday: the even (0) or odd (1) ones of an endless count.
    Alternate(u8),
    /// Days 1 to 7 of each month (0), up to days 22 to 28 (3).
    OfMonth(u8),
    /// The last 7 days of each month.
    LastOfMonth,
}

impl Weeks {
    /// All weeks, and then the kinds that are asked for.
    pub fn on_offer(alternate: bool, of_month: bool) -> Vec<Self> {
        let alternate = (0..2).map(Self::Alternate).filter(|_| alternate);
        let of_month = (0..4).map(Self::OfMonth).chain([Self::LastOfMonth]).filter(|_| of_month);
        [Self::All].into_iter().chain(alternate).chain(of_month).collect()
    }

    /// Whether `day` is in one of these weeks.
    pub fn holds(self, day: Date) -> bool {
        const A_MONDAY: Date = date(2001, 1, 1);
        match self {
            Self::All => true,
            Self::Alternate(parity) => {
                let week = day.duration_since(A_MONDAY).as_hours().div_euclid(7 * 24);
                week.rem_euclid(2) == i64::from(parity)
            }
            Self::OfMonth(week) => (day.day() as u8 - 1) / 7 == week,
            Self::LastOfMonth => day.day() > day.days_in_month() - 7,
        }
    }
}

/// A run of whole months, which may pass the year's end. January is month 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Season {
    first: u8,
    length: u8,
}

impl Season {
    /// January to December.
    pub const ALL_YEAR: Self = Self { first: 0, length: 12 };

    /// From the month `first` until the month `last` next ends.
    pub fn between(first: u8, last: u8) -> Self {
        let first = first % 12;
        Self { first, length: (last % 12 + 12 - first) % 12 + 1 }
    }

    /// The whole year, then each season that starts and ends in a month of the data.
    pub fn on_offer(in_data: [bool; 12]) -> Vec<Self> {
        let all = (1..12).flat_map(|length| (0..12).map(move |first| Self { first, length }));
        let fits =
            |season: &Self| in_data[season.first as usize] && in_data[season.last() as usize];
        [Self::ALL_YEAR].into_iter().chain(all.filter(fits)).collect()
    }

    /// Its first month.
    pub fn first(self) -> u8 {
        self.first
    }

    /// Its last month.
    pub fn last(self) -> u8 {
        (self.first + self.length - 1) % 12
    }

    /// Its months, in order.
    pub fn months(self) -> impl Iterator<Item = usize> {
        (self.first..self.first + self.length).map(|month| month as usize % 12)
    }

    /// Whether it covers this month.
    pub fn holds(self, month: u8) -> bool {
        (month + 12 - self.first) % 12 < self.length
    }
}
