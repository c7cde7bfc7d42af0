//! The costs of imbalance and the spot market's quotes, by scenario and period.

use evenkeel_model::request::{Costs, OneOrEach, Spot};
use evenkeel_model::{Error, Fault, Request, Result, check, limits};
use evenkeel_problem::{Horizon, Lengths, Quote, Rates};

/// Gives the lists of rates, and tells each scenario of the horizon which is its own.
pub(crate) fn read_rates(
    request: &Request,
    horizon: &mut Horizon,
    lengths: &Lengths,
) -> Result<Vec<Vec<Rates>>> {
    let periods = horizon.periods();
    let common_costs = Imbalance::read(request.costs.as_ref(), "costs".into(), periods)?;
    let common_market = Market::read(request.spot.as_ref(), "spot".into(), periods)?;
    let mut lists = Vec::new();
    let mut lowest: Option<(f64, Error)> = None;
    let mut common_list = None;
    for (index, scenario) in horizon.scenarios.iter_mut().enumerate() {
        let given = request.scenarios.as_ref().map(|all| &all[index]);
        let path = |name| format!("scenarios[{index}].{name}");
        let costs = given.and_then(|it| it.costs.as_ref());
        let costs =
            costs.map(|it| Imbalance::read(Some(it), path("costs"), periods)).transpose()?;
        let spot = given.and_then(|it| it.spot.as_ref());
        let market = spot.map(|it| Market::read(Some(it), path("spot"), periods)).transpose()?;
        scenario.rate_list = match (&costs, &market) {
            (None, None) => *common_list.get_or_insert(lists.len()),
            _ => lists.len(),
        };
        if scenario.rate_list == lists.len() {
            let costs = costs.as_ref().unwrap_or(&common_costs);
            let lower =
                costs.below_zero().filter(|new| lowest.as_ref().is_none_or(|old| new.0 < old.0));
            lowest = lower.or(lowest);
            // Once that refusal is certain, the other scenarios can only make it lower.
            let market = market.as_ref().unwrap_or(&common_market);
            lists.push(if lowest.is_none() { rates(costs, market, lengths)? } else { Vec::new() });
        }
    }
    lowest.map_or(Ok(lists), |(_, error)| Err(error))
}

/// The costs that were given at `path`.
struct Imbalance {
    path: String,
    idle: Vec<f64>,
    unmet: Vec<f64>,
}

impl Imbalance {
    fn read(costs: Option<&Costs>, path: String, periods: usize) -> Result<Self> {
        let cost = |given: Option<&OneOrEach>, name: &str| {
            given.unwrap_or(&Costs::DEFAULT.into()).per_period(periods, &format!("{path}.{name}"))
        };
        let idle = cost(costs.and_then(|it| it.idle.as_ref()), "idle")?;
        let unmet = cost(costs.and_then(|it| it.unmet.as_ref()), "unmet")?;
        Ok(Self { path, idle, unmet })
    }

    /// The lowest sum of the two costs and its refusal, if it is below 0. Mending that mends all.
    fn below_zero(&self) -> Option<(f64, Error)> {
        let sum = |period: usize| self.idle[period] + self.unmet[period];
        let below = (0..self.idle.len()).filter(|&period| sum(period) < 0.0);
        let period = below.min_by(|&a, &b| sum(a).total_cmp(&sum(b)))?;
        let (idle, unmet) = (self.idle[period], self.unmet[period]);
        let field = format!("{}.{}", self.path, if idle < unmet { "idle" } else { "unmet" });
        Some((idle + unmet, Error::at(field, Fault::CostsBelowZero { period, idle, unmet })))
    }
}

/// The market that was given at `path`. A side that is closed has no quotes.
struct Market {
    path: String,
    buy: Vec<Quote>,
    sell: Vec<Quote>,
}

impl Market {
    fn read(spot: Option<&Spot>, path: String, periods: usize) -> Result<Self> {
        let Some(spot) = spot else { return Ok(Self { path, buy: Vec::new(), sell: Vec::new() }) };
        let buy = (spot.buy_price.as_ref(), "buyPrice");
        let buy = read_quotes(buy, (spot.limit_to_buy(), "spot.buyLimit"), &path, periods)?;
        let sell = (spot.sell_price.as_ref(), "sellPrice");
        let sell = read_quotes(sell, (spot.limit_to_sell(), "spot.sellLimit"), &path, periods)?;
        Ok(Self { path, buy, sell })
    }
}

fn rates(costs: &Imbalance, market: &Market, lengths: &Lengths) -> Result<Vec<Rates>> {
    let in_period = |(period, &length): (usize, &f64)| {
        let quote = |quotes: &[Quote]| quotes.get(period).copied().unwrap_or_default();
        let rates = Rates {
            idle: costs.idle[period],
            unmet: costs.unmet[period],
            buy: quote(&market.buy),
            sell: quote(&market.sell),
        };
        refuse_endless_gain(&rates, period, market).map(|()| rates.for_length(length))
    };
    lengths.each().iter().enumerate().map(in_period).collect()
}

fn refuse_endless_gain(rates: &Rates, period: usize, market: &Market) -> Result<()> {
    let Rates { buy, sell, .. } = *rates;
    let both_quoted = !market.buy.is_empty() && !market.sell.is_empty();
    let (name, fault) = if both_quoted && sell.price > buy.price {
        ("sellPrice", Fault::SellAboveBuy { period, sell: sell.price, buy: buy.price })
    } else if rates.buys_without_end() {
        ("buyLimit", Fault::EndlessBuying { period, price: buy.price })
    } else if rates.sells_without_end() {
        ("sellLimit", Fault::EndlessSelling { period, price: sell.price })
    } else {
        return Ok(());
    };
    Err(Error::at(format_args!("{}.{name}", market.path), fault))
}

/// One side of the market at `path`, from its price and its limit with their names.
fn read_quotes(
    (price, price_name): (Option<&OneOrEach>, &str),
    (limit, limit_name): (Option<OneOrEach>, &'static str),
    path: &str,
    periods: usize,
) -> Result<Vec<Quote>> {
    let price_field = format!("{path}.{price_name}");
    let limit_field = format!("{path}{}", limit_name.trim_start_matches("spot"));
    let limits = limit.map(|limit| read_limits(&limit, &limit_field, periods)).transpose()?;
    match price {
        Some(price) => {
            let limit = |period: usize| limits.as_ref().map_or(f64::INFINITY, |all| all[period]);
            let prices = price.per_period(periods, &price_field)?.into_iter().enumerate();
            Ok(prices.map(|(period, price)| Quote { price, limit: limit(period) }).collect())
        }
        None if limits.iter().flatten().any(|&limit| limit > 0.0) => {
            Err(Error::at(price_field, Fault::LimitWithoutPrice { limit: limit_name }))
        }
        None => Ok(Vec::new()),
    }
}

fn read_limits(given: &OneOrEach, field: &str, periods: usize) -> Result<Vec<f64>> {
    let or_none = |limit: f64| if limit <= limits::MAGNITUDE { limit } else { f64::INFINITY };
    match given {
        OneOrEach::One(limit) => Ok(vec![or_none(check::ceiling(*limit, field)?); periods]),
        OneOrEach::Each(limits) => {
            check::length(limits.len(), periods, field)?;
            let read = |(index, &limit): (usize, &f64)| {
                check::ceiling(limit, format_args!("{field}[{index}]")).map(or_none)
            };
            limits.iter().enumerate().map(read).collect()
        }
    }
}
