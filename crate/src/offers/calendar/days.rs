//! Which days a contract covers: by the day of the week, the week and the month.

use jiff::civil::{Date, date};

use crate::words::{self, MONTHS, WEEKDAYS};

/// The eighth kind of day, after Monday (0) to Sunday (6).
const HOLIDAY: u8 = 7;
const WORKING_WEEK: u8 = 0b0001_1111;
const WEEKEND: u8 = 0b0110_0000;

/// All that a calendar contract can tell about a date.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Day {
    /// 0 is Monday, and 7 a holiday.
    pub kind: u8,
    /// 0 is January.
    pub month: u8,
    /// A bit for each of the family's [`Weeks`] that holds the date.
    pub weeks: u8,
}

impl Day {
    pub fn of(date: Date, holidays: &[Date], weeks: &[Weeks]) -> Self {
        let weekday = date.weekday().to_monday_zero_offset() as u8;
        let bit = |(index, weeks): (usize, &Weeks)| u8::from(weeks.holds(date)) << index;
        Self {
            kind: if holidays.binary_search(&date).is_ok() { HOLIDAY } else { weekday },
            month: date.month() as u8 - 1,
            weeks: weeks.iter().enumerate().map(bit).sum(),
        }
    }
}

/// A set of kinds of day, a bit for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct DaySet(u8);

impl DaySet {
    pub const EVERY_DAY: Self = Self(u8::MAX);
    pub const WORKING_WEEK: Self = Self(WORKING_WEEK);

    /// The ten sets on offer, narrowest first.
    pub fn standard() -> Vec<Self> {
        let wider = [WEEKEND, WORKING_WEEK, WEEKEND | WORKING_WEEK];
        (0..7).map(|day| 1 << day).chain(wider).map(Self::of_weekdays).collect()
    }

    /// A holiday goes with the weekend: a set covers holidays if it covers both those days.
    pub fn of_weekdays(bits: u8) -> Self {
        Self(bits | u8::from(bits & WEEKEND == WEEKEND) << HOLIDAY)
    }

    pub fn holds(self, kind: u8) -> bool {
        self.0 >> kind & 1 == 1
    }

    fn names(self) -> Vec<&'static str> {
        (0..7).filter(|&day| self.holds(day)).map(|day| WEEKDAYS[day as usize]).collect()
    }

    pub fn key(self) -> String {
        match self.names()[..] {
            _ if self == Self::EVERY_DAY => "daily".to_owned(),
            [first, .., last] => format!("{}-{}", &first[..3], &last[..3]).to_lowercase(),
            ref one => one.concat()[..3].to_lowercase(),
        }
    }

    pub fn words(self, any_holidays: bool) -> String {
        let names = self.names();
        let in_a_row = ((self.0 & 0x7f) >> self.0.trailing_zeros()) + 1 == 1 << names.len();
        let days = match names[..] {
            _ if self == Self::EVERY_DAY => return "every day".to_owned(),
            [only] => format!("{only}s"),
            [first, _, .., last] if in_a_row => format!("{first} to {last}"),
            _ => words::listed(&names),
        };
        match (any_holidays, self.holds(HOLIDAY)) {
            (false, _) => days,
            (true, true) => format!("{days}, and on holidays"),
            (true, false) => format!("{days} except holidays"),
        }
    }
}

/// Which weeks a contract covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Weeks {
    All,
    /// Every other week from Monday: the even (0) or odd (1) ones of an endless count.
    Alternate(i64),
    /// Days 1 to 7 of each month (0), up to days 22 to 28 (3).
    OfMonth(i8),
    LastOfMonth,
}

impl Weeks {
    pub fn on_offer(alternate: bool, of_month: bool) -> Vec<Self> {
        let alternate = (0..2).map(Self::Alternate).filter(|_| alternate);
        let of_month = (0..4).map(Self::OfMonth).chain([Self::LastOfMonth]).filter(|_| of_month);
        [Self::All].into_iter().chain(alternate).chain(of_month).collect()
    }

    fn holds(self, day: Date) -> bool {
        const A_MONDAY: Date = date(2001, 1, 1);
        match self {
            Self::All => true,
            Self::Alternate(parity) => {
                day.duration_since(A_MONDAY).as_hours().div_euclid(7 * 24).rem_euclid(2) == parity
            }
            Self::OfMonth(week) => (day.day() - 1) / 7 == week,
            Self::LastOfMonth => day.day() > day.days_in_month() - 7,
        }
    }

    pub fn key(self) -> Option<String> {
        match self {
            Self::All => None,
            Self::Alternate(parity) => Some(["weekA", "weekB"][parity as usize].to_owned()),
            Self::OfMonth(week) => Some(format!("week{}", week + 1)),
            Self::LastOfMonth => Some("weekLast".to_owned()),
        }
    }

    /// `first` is the horizon's first date, and `weekly` says that periods are whole weeks.
    pub fn words(self, first: Date, weekly: bool) -> Option<String> {
        let of_month = if weekly { "in the week that starts within" } else { "on" };
        match self {
            Self::All => None,
            Self::Alternate(_) => {
                let stride = jiff::Span::new().days(if weekly { 7 } else { 1 });
                let from = first.series(stride).find(|&day| self.holds(day)).unwrap_or(first);
                Some(format!("every other week from {}", words::date(from)))
            }
            Self::OfMonth(week) => {
                Some(format!("{of_month} days {} to {} of each month", 7 * week + 1, 7 * week + 7))
            }
            Self::LastOfMonth => Some(format!("{of_month} the last 7 days of each month")),
        }
    }
}

/// A run of whole months, which may pass the year's end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Season {
    first: u8,
    length: u8,
}

impl Season {
    pub const ALL_YEAR: Self = Self { first: 0, length: 12 };

    /// The whole year, then each season that starts and ends in a month of the data.
    pub fn on_offer(in_data: [bool; 12]) -> Vec<Self> {
        let all = (1..12).flat_map(|length| (0..12).map(move |first| Self { first, length }));
        let fits = |season: &Self| in_data[season.first as usize] && in_data[season.last(1)];
        [Self::ALL_YEAR].into_iter().chain(all.filter(fits)).collect()
    }

    pub fn months(self) -> impl Iterator<Item = usize> {
        (self.first..self.first + self.length).map(|month| month as usize % 12)
    }

    pub fn holds(self, month: u8) -> bool {
        (month + 12 - self.first) % 12 < self.length
    }

    /// The last month covered, where the last period to start lasts `period_months`.
    fn last(self, period_months: usize) -> usize {
        (usize::from(self.first + self.length) + period_months - 2) % 12
    }

    pub fn key(self) -> Option<String> {
        let short = |month: usize| MONTHS[month][..3].to_lowercase();
        (self != Self::ALL_YEAR)
            .then(|| format!("{}-{}", short(self.first.into()), short(self.last(1))))
    }

    pub fn words(self, period_months: usize) -> Option<String> {
        let (first, last) = (MONTHS[self.first as usize], MONTHS[self.last(period_months)]);
        (self != Self::ALL_YEAR).then(|| {
            if first == last { format!("in {first}") } else { format!("{first} to {last}") }
        })
    }
}
