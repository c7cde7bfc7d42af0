//! What imbalance costs in each period, and how the spot market is best used against it.

use crate::request::{self, OneOrEach};
use crate::{Error, Result, check, limits};

/// One side of the spot market in one period.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Quote {
    pub price: f64,
    /// 0 if the side is closed, and infinite if it has no limit.
    pub limit: f64,
}

/// One period's costs and prices.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rates {
    pub idle: f64,
    pub unmet: f64,
    pub buy: Quote,
    pub sell: Quote,
}

/// Where one period's imbalance goes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Settlement {
    pub idle: f64,
    pub unmet: f64,
    pub bought: f64,
    pub sold: f64,
}

/// A convex cost of imbalance: `slopes[k]` holds up to `corners[k]`, and the last beyond that.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ladder {
    corners: [f64; 3],
    slopes: [f64; 4],
    count: usize,
}

impl Ladder {
    pub fn corners(&self) -> &[f64] {
        &self.corners[..self.count]
    }

    pub fn slopes(&self) -> &[f64] {
        &self.slopes[..=self.count]
    }

    pub fn slope_range(&self) -> (f64, f64) {
        (self.slopes[0], self.slopes[self.count])
    }

    fn step(&mut self, corner: f64, slope: f64) {
        self.corners[self.count] = corner;
        self.count += 1;
        self.slopes[self.count] = slope;
    }
}

/// What one side of the market trades whatever the imbalance, and how much more at need.
struct Use {
    always: f64,
    at_need: f64,
}

impl Use {
    fn of(limit: f64, pays_by_itself: bool, beats_imbalance: bool) -> Self {
        let only_if = |holds: bool| if holds { limit } else { 0.0 };
        Self {
            always: only_if(pays_by_itself),
            at_need: only_if(beats_imbalance && !pays_by_itself),
        }
    }
}

impl Rates {
    pub fn read(
        costs: Option<&request::Costs>,
        spot: Option<&request::Spot>,
        periods: usize,
    ) -> Result<Vec<Self>> {
        let cost = |given: Option<&OneOrEach>, field| {
            check::per_period(given.unwrap_or(&OneOrEach::One(1.0)), periods, field)
        };
        let idle = cost(costs.and_then(|costs| costs.idle.as_ref()), "costs.idle")?;
        let unmet = cost(costs.and_then(|costs| costs.unmet.as_ref()), "costs.unmet")?;
        let closed = request::Spot::default();
        let spot = spot.unwrap_or(&closed);
        let buy = read_quotes(spot.buy_price.as_ref(), spot.buy_limit, periods, "spot.buy")?;
        let sell = read_quotes(spot.sell_price.as_ref(), spot.sell_limit, periods, "spot.sell")?;
        let both_quoted = !buy.is_empty() && !sell.is_empty();
        let in_period = |period: usize| {
            let quote = |quotes: &[Quote]| quotes.get(period).copied().unwrap_or_default();
            let rates = Self {
                idle: idle[period],
                unmet: unmet[period],
                buy: quote(&buy),
                sell: quote(&sell),
            };
            rates.check(period + 1, both_quoted).map(|()| rates)
        };
        (0..periods).map(in_period).collect()
    }

    fn check(&self, period: usize, both_quoted: bool) -> Result<()> {
        let Self { idle, unmet, buy, sell } = *self;
        let (field, complaint) = if idle + unmet < 0.0 {
            let field = if idle < unmet { "costs.idle" } else { "costs.unmet" };
            (
                field,
                format!(
                    "is too low in period {period}: the idle cost ({idle}) and the unmet cost \
                 ({unmet}) must add up to 0 or more. Raise it."
                ),
            )
        } else if both_quoted && sell.price > buy.price {
            (
                "spot.sellPrice",
                format!(
                    "is {} in period {period}, above buyPrice ({}). Lower it.",
                    sell.price, buy.price
                ),
            )
        } else if self.buying().always.is_infinite() {
            (
                "spot.buyLimit",
                format!(
                    "is needed: in period {period} it pays to buy at {} and stand idle, without end. \
                 Set a limit.",
                    buy.price
                ),
            )
        } else if self.selling().always.is_infinite() {
            (
                "spot.sellLimit",
                format!(
                    "is needed: in period {period} it pays to sell at {} and leave the work unmet, \
                 without end. Set a limit, or raise costs.unmet.",
                    sell.price
                ),
            )
        } else {
            return Ok(());
        };
        Err(Error::bad_field(field, complaint))
    }

    fn buying(&self) -> Use {
        Use::of(self.buy.limit, self.buy.price < -self.idle, self.buy.price < self.unmet)
    }

    fn selling(&self) -> Use {
        Use::of(self.sell.limit, self.sell.price > self.unmet, self.sell.price > -self.idle)
    }

    /// The cheapest way to place `imbalance`: work beyond the target, after contracts and stock.
    pub fn settle(&self, imbalance: f64) -> Settlement {
        let (buying, selling) = (self.buying(), self.selling());
        let left = imbalance - buying.always + selling.always;
        let (over, under) = if left > 0.0 { (left, 0.0) } else { (0.0, 0.0 - left) };
        let (bought, sold) = (over.min(buying.at_need), under.min(selling.at_need));
        Settlement {
            idle: under - sold,
            unmet: over - bought,
            bought: buying.always + bought,
            sold: selling.always + sold,
        }
    }

    pub fn spot_cost(&self, settled: &Settlement) -> f64 {
        self.buy.price * settled.bought - self.sell.price * settled.sold
    }

    /// What [`Rates::settle`] costs.
    pub fn cost(&self, imbalance: f64) -> f64 {
        let settled = self.settle(imbalance);
        self.idle * settled.idle + self.unmet * settled.unmet + self.spot_cost(&settled)
    }

    /// The corners and slopes of [`Rates::cost`].
    pub fn ladder(&self) -> Ladder {
        let (buying, selling) = (self.buying(), self.selling());
        let centre = buying.always - selling.always;
        let mut ladder = Ladder { corners: [0.0; 3], slopes: [-self.idle; 4], count: 0 };
        if selling.at_need.is_infinite() {
            ladder.slopes[0] = self.sell.price;
        } else if selling.at_need > 0.0 {
            ladder.step(centre - selling.at_need, self.sell.price);
        }
        if buying.at_need > 0.0 {
            ladder.step(centre, self.buy.price);
        }
        if buying.at_need.is_finite() {
            ladder.step(centre + buying.at_need, self.unmet);
        }
        ladder
    }
}

/// Empty if the side is closed. `side` starts the names of its two fields.
fn read_quotes(
    price: Option<&OneOrEach>,
    limit: Option<f64>,
    periods: usize,
    side: &str,
) -> Result<Vec<Quote>> {
    let limit =
        limit.map(|limit| check::ceiling(limit, format_args!("{side}Limit"))).transpose()?;
    match price {
        Some(price) => {
            let limit = limit.filter(|&limit| limit <= limits::MAGNITUDE).unwrap_or(f64::INFINITY);
            let prices = check::per_period(price, periods, &format!("{side}Price"))?;
            Ok(prices.into_iter().map(|price| Quote { price, limit }).collect())
        }
        None if limit.is_some_and(|limit| limit > 0.0) => {
            let complaint = format!("is missing. Give it, or remove {side}Limit.");
            Err(Error::bad_field(format!("{side}Price"), complaint))
        }
        None => Ok(Vec::new()),
    }
}
