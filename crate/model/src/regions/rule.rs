//! The one form that every holiday takes: certain weekdays, within a few days, in a run of years.
//!
//! The last Monday of May is "Mondays from 25 to 31 May", and the substitute for a New Year's Day at
//! a weekend is "Mondays from 2 to 3 January".

use std::ops::RangeInclusive;

use jiff::civil::Date;

pub(super) const MON: u8 = 1;
pub(super) const TUE: u8 = 1 << 1;
pub(super) const WED: u8 = 1 << 2;
pub(super) const THU: u8 = 1 << 3;
pub(super) const FRI: u8 = 1 << 4;
pub(super) const SAT: u8 = 1 << 5;
pub(super) const SUN: u8 = 1 << 6;
pub(super) const ANY: u8 = 0x7f;

/// A country in the table.
pub(super) struct Country {
    /// A line for the country and for each of its regions: the code, a space and the name.
    pub places: &'static str,
    pub years: RangeInclusive<i16>,
    pub groups: &'static [Group],
}

/// Some of a country's places, and the rules that they share.
pub(super) struct Group {
    /// Their codes without the country's, which itself is `*`. After a `!`, all but those.
    pub places: &'static str,
    pub rules: &'static [Rule],
}

impl Group {
    pub fn holds(&self, code: &str) -> bool {
        let own = code.split_once('-').map_or("*", |(_, own)| own);
        self.places.split(['!', ' ']).any(|listed| listed == own) != self.places.starts_with('!')
    }
}

/// What a rule's days are counted from.
#[derive(Clone, Copy)]
pub(super) enum Anchor {
    /// The day before this month's first, so that days have their usual numbers.
    Month(u8),
    Easter,
    OrthodoxEaster,
    /// In Japan's time, as is the next.
    MarchEquinox,
    SeptemberEquinox,
}

pub(super) struct Rule {
    anchor: Anchor,
    days: [i8; 2],
    /// A bit for each weekday, from Monday.
    weekdays: u8,
    /// The first and the last, as years after [`EPOCH`].
    years: [u8; 2],
    every: u8,
}

const EPOCH: i16 = 1900;

pub(super) const fn rule(
    anchor: Anchor,
    days: RangeInclusive<i8>,
    weekdays: u8,
    years: RangeInclusive<i16>,
) -> Rule {
    let years = [(*years.start() - EPOCH) as u8, (*years.end() - EPOCH) as u8];
    Rule { anchor, days: [*days.start(), *days.end()], weekdays, years, every: 1 }
}

pub(super) const fn once(year: i16, month: u8, day: i8) -> Rule {
    rule(Anchor::Month(month), day..=day, ANY, year..=year)
}

impl Rule {
    /// Only in its first year, and every so many years from then.
    pub const fn every(self, years: u8) -> Self {
        Self { every: years, ..self }
    }

    pub fn add_dates(&self, wanted: &RangeInclusive<i16>, dates: &mut Vec<Date>) {
        let [first, last] = self.years.map(|year| EPOCH + i16::from(year));
        let falls = |date: &Date| self.weekdays >> date.weekday().to_monday_zero_offset() & 1 == 1;
        for year in (first..=last).step_by(self.every.into()).filter(|year| wanted.contains(year)) {
            let (month, start) = self.anchor.month_and_day(year);
            for day in self.days[0]..=self.days[1] {
                dates.extend(date_from(year, month, start + i16::from(day)).filter(falls));
            }
        }
    }
}

impl Anchor {
    /// These formulas hold from 1980 to 2099. The day may lie past the month's end.
    fn month_and_day(self, year: i16) -> (i8, i16) {
        // The tropical year is 0.242194 days longer than 365, and leap days take that back.
        let equinox = |day_in_1980: f64| {
            (day_in_1980 + 0.242194 * f64::from(year - 1980)) as i16 - (year - 1980) / 4
        };
        match self {
            Self::Month(month) => (month as i8, 0),
            Self::Easter => match gauss(year, 24, 5) {
                // The full moon falls by 18 April, and on that day only once in 19 years.
                (moon @ (28 | 29), 6) => (3, 22 + moon - 1),
                (moon, sunday) => (3, 22 + moon + sunday),
            },
            Self::OrthodoxEaster => {
                const JULIAN_LAG: i16 = 13;
                let (moon, sunday) = gauss(year, 15, 6);
                (3, 22 + moon + sunday + JULIAN_LAG)
            }
            Self::MarchEquinox => (3, equinox(20.8431)),
            Self::SeptemberEquinox => (9, equinox(23.2488)),
        }
    }
}

/// Gauss's rule for Easter: the days from 21 March to the full moon, and from the day after that to
/// Sunday. `lunar` and `solar` are the calendar's corrections.
fn gauss(year: i16, lunar: i16, solar: i16) -> (i16, i16) {
    let moon = (19 * (year % 19) + lunar) % 30;
    (moon, (2 * (year % 4) + 4 * (year % 7) + 6 * moon + solar) % 7)
}

/// The day of this number in a month, counting on into the months around it.
fn date_from(year: i16, month: i8, day: i16) -> Option<Date> {
    let first = Date::new(year, month, 1).ok()?;
    first.with().day_of_year(first.day_of_year() + day - 1).build().ok()
}
