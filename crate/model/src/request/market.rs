//! The power markets, each with its own peak hours, holidays and trading day.

use serde::{Deserialize, Serialize};

use crate::calendar::{DaySet, Weekday, Window};
use crate::regions::Region;

/// Whose blocks and trading days an offer means.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Market {
    /// Peak is Monday to Friday, 08:00 to 20:00.
    #[default]
    Europe,
    /// Peak is Monday to Friday, 07:00 to 19:00. A day opens at 23:00 the evening before.
    Gb,
    /// Peak is Monday to Friday, 07:00 to 23:00, except on NERC's holidays.
    UsEast,
    /// Peak is Monday to Friday, 06:00 to 22:00, except on NERC's holidays.
    UsCentral,
    /// Peak is Monday to Saturday, 06:00 to 22:00, except on NERC's holidays.
    UsWest,
    /// Peak is Monday to Friday, 07:00 to 22:00. The offer's `holidays` give the state's.
    Australia,
}

impl Market {
    /// The days and hours of its peak block.
    pub fn peak(self) -> (DaySet, Window) {
        let (days, opens, closes) = match self {
            Self::Europe => (5, 8, 20),
            Self::Gb => (5, 7, 19),
            Self::UsEast => (5, 7, 23),
            Self::UsCentral => (5, 6, 22),
            Self::UsWest => (6, 6, 22),
            Self::Australia => (5, 7, 22),
        };
        (DaySet::of(Weekday::ALL.into_iter().take(days)), Window::between(opens * 60, closes * 60))
    }

    /// The holidays that are off-peak whatever the offer says.
    pub fn holidays(self) -> Option<Region> {
        match self {
            Self::UsEast | Self::UsCentral | Self::UsWest => Region::from_code("NERC"),
            Self::Europe | Self::Gb | Self::Australia => None,
        }
    }

    /// The minutes before midnight at which its trading day opens.
    pub fn day_opens_early(self) -> u16 {
        if self == Self::Gb { 60 } else { 0 }
    }
}
