//! The spot market.

use serde::{Deserialize, Serialize};

use super::values::OneOrEach;

/// A spot market. A side without a price is closed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "WrittenSpot", into = "WrittenSpot")]
#[non_exhaustive]
pub struct Spot {
    /// What the market charges to take a unit of our work: one number, or one a period.
    pub buy_price: Option<OneOrEach>,
    /// What it pays us to do a unit of its work. Never above `buy_price`.
    pub sell_price: Option<OneOrEach>,
    /// The most that it takes in a period. Default: no limit.
    pub buy_limit: Option<f64>,
    /// The most that it gives in a period. Default: no limit.
    pub sell_limit: Option<f64>,
    /// In place of `buy_limit`, one for each period.
    pub buy_limits: Option<Vec<f64>>,
    /// In place of `sell_limit`, one for each period.
    pub sell_limits: Option<Vec<f64>>,
}

setters!(Spot {
    buy_price: impl Into<OneOrEach>,
    sell_price: impl Into<OneOrEach>,
    buy_limit: f64,
    sell_limit: f64,
    buy_limits: impl Into<Vec<f64>>,
    sell_limits: impl Into<Vec<f64>>,
});

impl Spot {
    /// The limit on buying, in whichever way it was given.
    pub fn limit_to_buy(&self) -> Option<OneOrEach> {
        joined(self.buy_limit, self.buy_limits.clone())
    }

    /// The limit on selling, in whichever way it was given.
    pub fn limit_to_sell(&self) -> Option<OneOrEach> {
        joined(self.sell_limit, self.sell_limits.clone())
    }

    /// Every list that has one number a period.
    pub fn series_mut(&mut self) -> Vec<&mut Vec<f64>> {
        let Self { buy_price, sell_price, buy_limits, sell_limits, buy_limit: _, sell_limit: _ } =
            self;
        let prices = [buy_price, sell_price].into_iter().flatten().filter_map(OneOrEach::each_mut);
        prices.chain(buy_limits).chain(sell_limits).collect()
    }
}

// JSON has one field for each limit. Rust has two, since the type of the first cannot change.
/// A spot market. A side without a price is closed.
#[derive(Default, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "Spot"))]
#[serde(rename_all = "camelCase", default)]
struct WrittenSpot {
    /// What the market charges to take a unit of our work: one number, or one a period.
    #[serde(skip_serializing_if = "Option::is_none")]
    buy_price: Option<OneOrEach>,
    /// What it pays us to do a unit of its work. Never above `buyPrice`.
    #[serde(skip_serializing_if = "Option::is_none")]
    sell_price: Option<OneOrEach>,
    /// The most that it takes in a period: one number, or one a period. Default: no limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    buy_limit: Option<OneOrEach>,
    /// The most that it gives in a period: one number, or one a period. Default: no limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    sell_limit: Option<OneOrEach>,
}

impl From<WrittenSpot> for Spot {
    fn from(WrittenSpot { buy_price, sell_price, buy_limit, sell_limit }: WrittenSpot) -> Self {
        let ((buy_limit, buy_limits), (sell_limit, sell_limits)) =
            (parted(buy_limit), parted(sell_limit));
        Self { buy_price, sell_price, buy_limit, sell_limit, buy_limits, sell_limits }
    }
}

impl From<Spot> for WrittenSpot {
    fn from(spot: Spot) -> Self {
        Self {
            buy_price: spot.buy_price,
            sell_price: spot.sell_price,
            buy_limit: joined(spot.buy_limit, spot.buy_limits),
            sell_limit: joined(spot.sell_limit, spot.sell_limits),
        }
    }
}

fn joined(one: Option<f64>, each: Option<Vec<f64>>) -> Option<OneOrEach> {
    each.map(OneOrEach::Each).or(one.map(OneOrEach::One))
}

fn parted(limit: Option<OneOrEach>) -> (Option<f64>, Option<Vec<f64>>) {
    match limit {
        Some(OneOrEach::One(one)) => (Some(one), None),
        Some(OneOrEach::Each(each)) => (None, Some(each)),
        None => (None, None),
    }
}
