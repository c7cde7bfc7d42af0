//! A family of contracts on offer, as it was written.

use evenkeel_model::calendar::Weekday;
use evenkeel_model::request::{Direction, OneOrEach, Phase};
use serde::{Deserialize, Serialize};

/// Contracts of one kind, on the same terms. A field that names a kind is for that kind alone.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstFamily"))]
#[serde(rename_all = "camelCase")]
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

    /// `calendar`: the shortest window, in hours. Default 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub min_hours: Option<usize>,
    /// `calendar`: windows open and close on multiples of this many hours. Default 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hour_grid: Option<usize>,
    /// `calendar`, `custom`: dates, such as `2025-12-25`, that count as neither weekday.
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
}

impl Family {
    /// A family with every default.
    pub fn of(kind: FamilyKind) -> Self {
        Self { kind, ..Self::default() }
    }
}

/// The kinds of shape.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstFamilyKind"))]
#[serde(rename_all = "camelCase")]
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

/// A window of hours on some days of the week.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstWeeklyHours"))]
pub struct WeeklyHours {
    /// The days on which the window opens.
    pub days: Vec<Weekday>,
    /// The hour at which it opens, from 0 to 23. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub from: Option<usize>,
    /// The hour at which it closes, up to 24: on the next day if not after `from`. Default 24.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub to: Option<usize>,
}

/// The blocks that power markets trade.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FirstBlock"))]
#[serde(rename_all = "camelCase")]
pub enum Block {
    /// All the time.
    Base,
    /// Monday to Friday, 08:00 to 20:00.
    Peak,
    /// Whenever it is not peak.
    OffPeak,
}
