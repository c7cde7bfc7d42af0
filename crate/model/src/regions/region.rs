//! The places whose holidays are known.

use std::fmt;
use std::ops::RangeInclusive;

use jiff::civil::Date;

use super::rule::Country;
use super::table::COUNTRIES;

/// A country, a region of one, or a market with holidays of its own.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Region {
    country: u8,
    /// Its line in the country's `places`.
    place: u8,
}

impl Region {
    /// Each country, followed by its regions.
    pub fn all() -> impl Iterator<Item = Self> {
        COUNTRIES.iter().zip(0..).flat_map(|(entry, country)| {
            entry.places.lines().zip(0..).map(move |(_, place)| Self { country, place })
        })
    }

    /// The region with this code, in capitals or not.
    pub fn from_code(code: &str) -> Option<Self> {
        let start = code.split('-').next()?;
        let has = |line: &str, code: &str| split(line).0.eq_ignore_ascii_case(code);
        let country = COUNTRIES.iter().position(|entry| has(entry.places, start))?;
        let place = COUNTRIES[country].places.lines().position(|line| has(line, code))?;
        Some(Self { country: country as u8, place: place as u8 })
    }

    /// Its code in ISO 3166, such as `DE` or `GB-SCT`, or else `NERC`.
    pub fn code(self) -> &'static str {
        split(self.line()).0
    }

    /// Its name in English, such as "Germany" or "Bavaria, Germany".
    pub fn name(self) -> String {
        // A country's name may end in a remark on what its code alone stands for.
        let country = self.country().own_name();
        match self.place {
            0 => country.to_owned(),
            _ => format!("{}, {}", self.own_name(), country.split(" (").next().unwrap_or(country)),
        }
    }

    /// The country that it lies in, or is.
    #[must_use]
    pub fn country(self) -> Self {
        Self { place: 0, ..self }
    }

    /// The years for which its holidays are known.
    pub fn years(self) -> RangeInclusive<i16> {
        self.entry().years.clone()
    }

    pub(super) fn own_name(self) -> &'static str {
        split(self.line()).1
    }

    pub(crate) fn add_dates(self, years: RangeInclusive<i16>, dates: &mut Vec<Date>) {
        let code = self.code();
        for group in self.entry().groups.iter().filter(|group| group.holds(code)) {
            group.rules.iter().for_each(|rule| rule.add_dates(&years, dates));
        }
    }

    fn entry(self) -> &'static Country {
        &COUNTRIES[usize::from(self.country)]
    }

    fn line(self) -> &'static str {
        self.entry().places.lines().nth(self.place.into()).unwrap_or_default()
    }
}

fn split(line: &str) -> (&str, &str) {
    line.split_once(' ').unwrap_or((line, line))
}

impl fmt::Debug for Region {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.code())
    }
}
