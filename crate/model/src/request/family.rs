//! A family of contracts on offer: its terms, and the shapes of one kind.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::market::Market;
use super::terms::Terms;
use crate::calendar::{Weekday, Window};
use crate::error::{Error, Result};
use crate::fault::Fault;
use crate::regions::Region;

/// Contracts of one kind, on the same terms.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Family {
    /// Which shapes it offers.
    pub kind: FamilyKind,
    /// What they cost, and at which volumes.
    pub terms: Terms,
}

impl Family {
    /// A family on the default terms.
    pub fn new(kind: impl Into<FamilyKind>) -> Self {
        Self { kind: kind.into(), terms: Terms::default() }
    }

    /// Sets the terms.
    #[must_use]
    pub fn terms(self, terms: Terms) -> Self {
        Self { terms, ..self }
    }
}

/// The kinds of shape, each with its own settings.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum FamilyKind {
    /// The on-and-off rhythms of the Walsh functions.
    Walsh(Walsh),
    /// One unbroken run.
    OneShot(OneShot),
    /// Days and hours by the local clock.
    Calendar(Calendar),
    /// One shape that the user gives.
    Custom(Custom),
}

macro_rules! kinds {
    ($($kind:ident),*) => {$(
        impl From<$kind> for FamilyKind {
            fn from(settings: $kind) -> Self {
                Self::$kind(settings)
            }
        }
    )*};
}

kinds!(Walsh, OneShot, Calendar, Custom);

/// Which Walsh contracts are on offer.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Walsh {
    /// The pattern's length in slots, a power of two. Default: enough for the horizon.
    pub slots: Option<usize>,
    /// The periods in a slot. Default: 1 up to 256 periods, and chosen beyond that.
    pub slot_periods: Option<usize>,
    /// Default `"up"`.
    pub phase: Option<Phase>,
    /// The numbers on offer. Default: all.
    pub sequencies: Option<Vec<usize>>,
}

setters!(Walsh { slots: usize, slot_periods: usize, phase: Phase, sequencies: impl Into<Vec<usize>> });

/// Which half of a Walsh function a contract covers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Phase {
    /// On where the function is +1, so every contract starts on.
    #[default]
    Up,
    /// On where it is −1, so all but the always-on contract start off.
    Down,
}

/// Which runs are on offer, in periods.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct OneShot {
    /// The shortest run. Default 1.
    pub min_periods: Option<usize>,
    /// The longest run. Default: `minPeriods`.
    pub max_periods: Option<usize>,
}

setters!(OneShot { min_periods: usize, max_periods: usize });

/// Which days and hours are on offer.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Calendar {
    /// The shortest window, in whole hours. Default 1.
    pub min_hours: Option<usize>,
    /// The longest window, in hours. Under 24, all day is not on offer. Default 24.
    pub max_hours: Option<f64>,
    /// Windows open and close on multiples of this many hours. Default 1.
    pub hour_grid: Option<usize>,
    /// Windows open and close on multiples of 15 or 30 minutes. Not with `hour_grid`.
    pub minute_grid: Option<usize>,
    /// The sets of days on offer. Default: each day, the weekend, Monday to Friday and every day.
    pub days: Option<Vec<Vec<Weekday>>>,
    /// The weekly hours within which each contract lies wholly. Default: all the time.
    pub open: Option<Vec<WeeklyHours>>,
    /// Days that count as no weekday.
    pub holidays: Option<Vec<Holiday>>,
    /// Also offer every other week. Default: for weekly data only.
    pub alternate_weeks: Option<bool>,
    /// Also offer one week of each month. Default: for daily and weekly data only.
    pub week_of_month: Option<bool>,
    /// Also offer each run of whole months. Default: for periods of a day or more.
    pub seasons: Option<bool>,
    /// Offer only the seasons whose every month is in the data. Default: false.
    pub seasons_in_data: Option<bool>,
}

setters!(Calendar {
    min_hours: usize,
    max_hours: f64,
    hour_grid: usize,
    minute_grid: usize,
    days: impl Into<Vec<Vec<Weekday>>>,
    open: impl Into<Vec<WeeklyHours>>,
    holidays: impl Into<Vec<Holiday>>,
    alternate_weeks: bool,
    week_of_month: bool,
    seasons: bool,
    seasons_in_data: bool,
});

/// A day, or days, that count as no weekday.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Holiday {
    /// One date.
    Date(Date),
    /// Every public holiday of a country or region.
    Region(Region),
}

/// A partner's actual offer.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Custom {
    /// When it delivers.
    pub shape: CustomShape,
    /// What to call it.
    pub name: Option<String>,
    /// Days that count as no weekday.
    pub holidays: Option<Vec<Holiday>>,
    /// It delivers in no period that starts before this date.
    pub first_day: Option<Date>,
    /// It delivers in no period that starts after this date.
    pub last_day: Option<Date>,
    /// Whose block, and whose trading days, are meant. Default: Europe's.
    pub market: Option<Market>,
}

setters!(Custom {
    name: impl Into<String>,
    holidays: impl Into<Vec<Holiday>>,
    first_day: Date,
    last_day: Date,
    market: Market,
});

impl Custom {
    /// An offer of this shape.
    pub fn new(shape: CustomShape) -> Self {
        Self { shape, name: None, holidays: None, first_day: None, last_day: None, market: None }
    }

    /// Its own holidays, and those of its market if its block has any.
    pub fn all_holidays(&self) -> Vec<Holiday> {
        let has_peak = matches!(self.shape, CustomShape::Block(Block::Peak | Block::OffPeak));
        let of_market = self.market.filter(|_| has_peak).and_then(Market::holidays);
        self.holidays.iter().flatten().cloned().chain(of_market.map(Holiday::Region)).collect()
    }

    /// The name in its id: the one that was given, or else one by its shape.
    pub fn id_name(&self) -> &str {
        let given = self.name.as_deref().map(str::trim).filter(|name| !name.is_empty());
        given.unwrap_or(match self.shape {
            CustomShape::Block(Block::Base) => "Base",
            CustomShape::Block(Block::Peak) => "Peak",
            CustomShape::Block(Block::OffPeak) => "Off-peak",
            CustomShape::Shares(_) | CustomShape::Hours(_) => "Offer",
        })
    }
}

/// When a partner's offer delivers.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum CustomShape {
    /// The share of the volume delivered in each period, from 0 to 1.
    Shares(Vec<f64>),
    /// Days and hours.
    Hours(WeeklyHours),
    /// A ready-made block.
    Block(Block),
}

/// A window of hours on some days of the week.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct WeeklyHours {
    /// The days on which the window opens.
    pub days: Vec<Weekday>,
    /// The hour at which it opens, from 0 to under 24: 16.5 is 16:30. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub from: Option<f64>,
    /// The hour at which it closes, up to 24: on the next day if not after `from`. Default 24.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub to: Option<f64>,
}

impl WeeklyHours {
    /// From the hour `from` to the hour `to` on these days.
    pub fn new(days: impl Into<Vec<Weekday>>, from: f64, to: f64) -> Self {
        Self { days: days.into(), from: Some(from), to: Some(to) }
    }

    /// Its window, or an error for the field `from` or `to`.
    pub fn window(&self) -> Result<Window> {
        /// In minutes. Three decimals are then enough for any minute: 16.333 is 16:20.
        const ROUNDING: f64 = 0.031;
        let minutes = |hour: f64, latest: u16, name| {
            let nearest = (hour * 60.0).round();
            let is_on_the_clock = (0.0..=f64::from(latest)).contains(&nearest);
            if is_on_the_clock && (hour * 60.0 - nearest).abs() <= ROUNDING {
                Ok(nearest as u16)
            } else {
                Err(Error::at(name, Fault::NoSuchHour { last: (latest / 60) as u8 }))
            }
        };
        let opens = minutes(self.from.unwrap_or(0.0), Window::DAY - 1, "from")?;
        Ok(Window::between(opens, minutes(self.to.unwrap_or(24.0), Window::DAY, "to")?))
    }
}

/// The blocks that power markets trade.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Block {
    /// All the time.
    Base,
    /// The market's busy hours: in Europe, Monday to Friday, 08:00 to 20:00.
    Peak,
    /// Whenever it is not peak.
    OffPeak,
}
