//! A family as JSON writes it: the terms and the fields of every kind, side by side.

use serde::{Deserialize, Serialize};

use crate::calendar::Weekday;
use crate::request::{Block, Direction, Market, OneOrEach, Phase, WeeklyHours};

/// Contracts of one kind, on the same terms. A field that names a kind is for that kind alone.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Family {
    /// Which shapes it offers.
    pub kind: FamilyKind,

    /// Paid once for each contract signed. For `walsh`, a list by sequency is allowed. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fixed_cost: Option<OneOrEach>,
    /// The smallest volume of a signed contract, either way. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub min_volume: Option<f64>,
    /// The largest volume. Default: room for an exact fit, and for one lot.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub max_volume: Option<f64>,
    /// The periods over which each run climbs to its volume. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ramp_periods: Option<usize>,
    /// Default `"both"`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub direction: Option<Direction>,
    /// Paid for each unit outsourced in a period. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub outsource_price: Option<f64>,
    /// Earned for each unit insourced in a period. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub insource_price: Option<f64>,
    /// Volumes are whole multiples of this. Default: any volume.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub lot_size: Option<f64>,
    /// The most contracts to sign from this family. Default: no limit.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub max_contracts: Option<usize>,

    /// `walsh`: the pattern's length in slots, a power of two. Default: enough for the horizon.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub slots: Option<usize>,
    /// `walsh`: the periods in a slot. Default: 1 up to 256 periods, and chosen beyond that.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub slot_periods: Option<usize>,
    /// `walsh`: default `"up"`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub phase: Option<Phase>,
    /// `walsh`: the numbers on offer. Default: all.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sequencies: Option<Vec<usize>>,

    /// `oneShot`: the shortest run. Default 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub min_periods: Option<usize>,
    /// `oneShot`: the longest run. Default: `minPeriods`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub max_periods: Option<usize>,

    /// `calendar`: the shortest window, in whole hours. Default 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub min_hours: Option<usize>,
    /// `calendar`: the longest window, in hours. Under 24, all day is not on offer. Default 24.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub max_hours: Option<f64>,
    /// `calendar`: windows open and close on multiples of this many hours. Default 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hour_grid: Option<usize>,
    /// `calendar`: windows open and close on multiples of 15 or 30 minutes. Not with `hourGrid`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub minute_grid: Option<usize>,
    /// `calendar`: the sets of days on offer, in place of the usual ten.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub days: Option<Vec<Vec<Weekday>>>,
    /// `calendar`: the weekly hours within which each contract lies wholly. Default: all the time.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub open: Option<Vec<WeeklyHours>>,
    /// `calendar`, `custom`: days that count as no weekday. Each is a date, such as `2025-12-25`, or
    /// the code of a country or region, such as `DE`, `GB-SCT` or `NERC`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub holidays: Option<Vec<String>>,
    /// `calendar`: also offer every other week. Default: for weekly data only.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub alternate_weeks: Option<bool>,
    /// `calendar`: also offer one week of each month. Default: for daily and weekly data only.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub week_of_month: Option<bool>,
    /// `calendar`: also offer each run of whole months. Default: for periods of a day or more.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seasons: Option<bool>,
    /// `calendar`: offer only the seasons whose every month is in the data. Default: false.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seasons_in_data: Option<bool>,

    /// `custom`: what to call the offer.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// `custom`: the share of the volume delivered in each period, from 0 to 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shape: Option<Vec<f64>>,
    /// `custom`: days and hours, instead of `shape`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hours: Option<WeeklyHours>,
    /// `custom`: a ready-made block, instead of `shape`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub block: Option<Block>,
    /// `custom`: it delivers in no period that starts before this date, such as `2025-07-01`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub first_day: Option<String>,
    /// `custom`: it delivers in no period that starts after this date.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub last_day: Option<String>,
    /// `custom`: whose `block`, and whose trading days, are meant. Default `"europe"`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub market: Option<Market>,
}

impl Family {
    /// A family with every default.
    pub fn of(kind: FamilyKind) -> Self {
        Self { kind, ..Self::default() }
    }
}

/// The kinds of shape.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum FamilyKind {
    /// The on-and-off rhythms of the Walsh functions.
    #[default]
    Walsh,
    /// One unbroken run.
    OneShot,
    /// Days and hours by the local clock.
    Calendar,
    /// One shape that the user gives.
    Custom,
}

impl FamilyKind {
    /// As JSON spells it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Walsh => "walsh",
            Self::OneShot => "oneShot",
            Self::Calendar => "calendar",
            Self::Custom => "custom",
        }
    }
}
