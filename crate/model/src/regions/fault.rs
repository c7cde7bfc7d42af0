//! What can be wrong with a code for holidays.
#![allow(missing_docs)]

use jiff::civil::Date;

use super::region::Region;
use crate::field::excerpt;

/// Why holidays cannot be worked out.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum HolidayFault {
    /// `nearest` holds the codes of the country that seems to be meant: its own, then its regions'.
    UnknownCode {
        code: String,
        nearest: Vec<&'static str>,
    },
    UnknownYear {
        code: &'static str,
        year: i16,
        first: i16,
        last: i16,
    },
    EndsBeforeStart {
        from: Date,
    },
}

impl HolidayFault {
    pub(crate) fn of_code(text: &str) -> Self {
        let start = text.split(['-', '_', ' ']).next().unwrap_or(text).to_ascii_uppercase();
        // The EU's own statistics spell these two otherwise than ISO does.
        let code = match start.as_str() {
            "UK" => "GB",
            "EL" => "GR",
            code => code,
        };
        let named = || Region::all().find(|it| it.own_name().eq_ignore_ascii_case(text));
        let country = Region::from_code(code).or_else(named).map(Region::country);
        let nearest = Region::all().filter(|it| Some(it.country()) == country).map(Region::code);
        Self::UnknownCode { code: excerpt(text), nearest: nearest.collect() }
    }

    pub(crate) fn of_years(region: Region, from: i16, to: i16) -> Option<Self> {
        let known = region.years();
        let year = [from, to].into_iter().find(|year| !known.contains(year))?;
        let (first, last) = known.into_inner();
        Some(Self::UnknownYear { code: region.code(), year, first, last })
    }
}
