//! When a contract delivers, in a form that tells whether an id still stands for the same contract.

use evenkeel_model::ContractId;
use evenkeel_model::draft::{Family, FamilyKind};
use evenkeel_model::request::{Block, Market, WeeklyHours};
use serde::{Deserialize, Serialize};

use super::clock::Clock;
use super::defaults::defaults;
use super::ids::family_of;

/// A contract under some settings.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct OfferedContract {
    /// Its id.
    pub id: String,
    /// All the families on offer.
    pub families: Vec<Family>,
    /// The periods' clock, if they have times.
    #[serde(default)]
    #[cfg_attr(feature = "typescript", tsify(type = "Clock | undefined"))]
    pub clock: Option<Clock>,
}

/// What an id leaves open about a contract's delivery. Users' files hold this, so only add to it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "by", rename_all = "camelCase")]
pub enum Delivery {
    /// On days and hours, whatever the horizon and whichever days are holidays.
    Clock {
        /// The periods over which each run climbs.
        ramp: usize,
        /// A custom offer's days and hours.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        hours: Option<WeeklyHours>,
        /// A custom offer's block.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        block: Option<Block>,
        /// A custom offer's first and last day, if it has either.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "typescript", tsify(type = "(string | null)[]"))]
        dates: Option<Vec<Option<String>>>,
        /// A custom offer's market, unless that is the default one.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        market: Option<Market>,
    },
    /// In periods that are counted from the horizon's start.
    Periods {
        /// That start, if there are times.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        clock: Option<Clock>,
        /// The length of each run of periods with one share.
        lengths: Vec<usize>,
        /// The share of the volume in each of those runs.
        shares: Vec<f64>,
    },
}

impl Delivery {
    /// The delivery of a contract whose share in each period is `shape`.
    pub fn of(contract: &OfferedContract, shape: &[f64]) -> Self {
        let index =
            ContractId::parse(&contract.id).and_then(|id| family_of(&id, &contract.families));
        let family = index.map(|index| &contract.families[index]);
        let is_by_clock = |family: &&Family| {
            family.kind == FamilyKind::Calendar || family.hours.is_some() || family.block.is_some()
        };
        if let Some(family) = family.filter(is_by_clock) {
            let dates = vec![family.first_day.clone(), family.last_day.clone()];
            return Self::Clock {
                ramp: family.ramp_periods.unwrap_or_default(),
                hours: family.hours.as_ref().map(spelt_out),
                block: family.block,
                dates: dates.iter().any(Option::is_some).then_some(dates),
                market: family.market.filter(|&market| market != Market::default()),
            };
        }
        let runs = shape.chunk_by(|one, next| one == next);
        let (lengths, shares) = runs.map(|run| (run.len(), run[0])).unzip();
        Self::Periods { clock: contract.clock.clone(), lengths, shares }
    }

    /// Whether two contracts of one id are the same. Their horizons may end at different times.
    pub fn is_same_as(&self, other: &Self) -> bool {
        let (
            Self::Periods { clock, lengths, shares },
            Self::Periods { clock: other_clock, lengths: other_lengths, shares: other_shares },
        ) = (self, other)
        else {
            return self == other;
        };
        let are_always_on = *shares == [1.0] && *other_shares == [1.0];
        let mut pairs = by_period(lengths, shares).zip(by_period(other_lengths, other_shares));
        are_always_on
            || Clock::in_step(clock.as_ref(), other_clock.as_ref())
                && pairs.all(|(one, other)| one == other)
    }
}

fn by_period(lengths: &[usize], shares: &[f64]) -> impl Iterator<Item = f64> {
    lengths.iter().zip(shares).flat_map(|(&length, &share)| std::iter::repeat_n(share, length))
}

/// The same days and hours are written in one way only.
fn spelt_out(hours: &WeeklyHours) -> WeeklyHours {
    let default = defaults().family.hours;
    let mut spelt = hours.clone();
    spelt.days.sort_by_key(|&day| day as u8);
    spelt.days.dedup();
    spelt.from = hours.from.or(default.as_ref().and_then(|hours| hours.from));
    spelt.to = hours.to.or(default.and_then(|hours| hours.to));
    spelt
}
