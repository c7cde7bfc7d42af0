//! The costs of imbalance and the spot market's quotes, period by period.

use evenkeel_model::request::{Costs, OneOrEach, Spot};
use evenkeel_model::{Error, Fault, Request, Result, check, limits};
use evenkeel_problem::{Lengths, Quote, Rates};

pub(crate) fn read_rates(request: &Request, lengths: &Lengths) -> Result<Vec<Rates>> {
    let periods = lengths.each().len();
    let (no_costs, no_spot) = (Costs::default(), Spot::default());
    let costs = request.costs.as_ref().unwrap_or(&no_costs);
    let cost = |given: &Option<OneOrEach>, field| {
        given.as_ref().unwrap_or(&Costs::DEFAULT.into()).per_period(periods, field)
    };
    let idle = cost(&costs.idle, "costs.idle")?;
    let unmet = cost(&costs.unmet, "costs.unmet")?;

    let spot = request.spot.as_ref().unwrap_or(&no_spot);
    let buy = read_quotes(
        (spot.buy_price.as_ref(), "spot.buyPrice"),
        (spot.buy_limit, "spot.buyLimit"),
        periods,
    )?;
    let sell = read_quotes(
        (spot.sell_price.as_ref(), "spot.sellPrice"),
        (spot.sell_limit, "spot.sellLimit"),
        periods,
    )?;
    let both_quoted = !buy.is_empty() && !sell.is_empty();

    let in_period = |period: usize| {
        let quote = |quotes: &[Quote]| quotes.get(period).copied().unwrap_or_default();
        let rates = Rates {
            idle: idle[period],
            unmet: unmet[period],
            buy: quote(&buy),
            sell: quote(&sell),
        };
        refuse_endless_gain(&rates, period, both_quoted).map(|()| rates.for_length(lengths[period]))
    };
    (0..periods).map(in_period).collect()
}

fn refuse_endless_gain(rates: &Rates, period: usize, both_quoted: bool) -> Result<()> {
    let Rates { idle, unmet, buy, sell } = *rates;
    Err(if idle + unmet < 0.0 {
        let field = if idle < unmet { "costs.idle" } else { "costs.unmet" };
        Error::at(field, Fault::CostsBelowZero { period, idle, unmet })
    } else if both_quoted && sell.price > buy.price {
        Error::at(
            "spot.sellPrice",
            Fault::SellAboveBuy { period, sell: sell.price, buy: buy.price },
        )
    } else if rates.buys_without_end() {
        Error::at("spot.buyLimit", Fault::EndlessBuying { period, price: buy.price })
    } else if rates.sells_without_end() {
        Error::at("spot.sellLimit", Fault::EndlessSelling { period, price: sell.price })
    } else {
        return Ok(());
    })
}

/// One side of the market, from its price and its limit with their fields. Empty if it is closed.
fn read_quotes(
    (price, price_field): (Option<&OneOrEach>, &str),
    (limit, limit_field): (Option<f64>, &'static str),
    periods: usize,
) -> Result<Vec<Quote>> {
    let limit = limit.map(|limit| check::ceiling(limit, limit_field)).transpose()?;
    match price {
        Some(price) => {
            let limit = limit.filter(|&limit| limit <= limits::MAGNITUDE).unwrap_or(f64::INFINITY);
            let prices = price.per_period(periods, price_field)?;
            Ok(prices.into_iter().map(|price| Quote { price, limit }).collect())
        }
        None if limit.is_some_and(|limit| limit > 0.0) => {
            Err(Error::at(price_field, Fault::LimitWithoutPrice { limit: limit_field }))
        }
        None => Ok(Vec::new()),
    }
}
