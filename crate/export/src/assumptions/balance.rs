//! What levels the workload beside contracts: own capacity, a store, late work and the spot market.

use evenkeel_model::plan::Levels;
use evenkeel_model::request::{Capacity, Closing, Inventory, OneOrEach, Spot};

use super::by_scenario;
use super::figures::range_of;
use super::prices::Prices;

pub(super) fn capacity(given: &Capacity, chosen: Levels, prices: &Prices) -> String {
    let wording = prices.wording;
    let [level, baseline] =
        [chosen.level, chosen.baseline].map(|it| prices.volume(wording.volume(it)));
    let least = wording.exact(given.min.unwrap_or(0.0));
    let most = given.max.map_or("up".into(), |most| format!("to {}", wording.exact(most)));
    let lots = given.lot_size.map(|lot| format!(" in lots of {}", wording.exact(lot)));
    let cost = prices.of_one("capacity.cost", &given.cost.unwrap_or(0.0).into());
    let each = if prices.have_units() { "" } else { " a unit a period" };
    format!(
        "{level}, chosen from {least} {most}{}, at {cost}{each}, used or not; with no contract, \
         {baseline}",
        lots.unwrap_or_default()
    )
}

pub(super) fn store(inventory: &Inventory, prices: &Prices) -> String {
    let opening = inventory.opening.unwrap_or(0.0);
    let closing = match inventory.closing.unwrap_or(Closing::Stock(opening)) {
        Closing::Stock(stock) => prices.amount(stock),
        Closing::Free => "any stock".into(),
    };
    let [capacity, opening] = [inventory.capacity, opening].map(|it| prices.amount(it));
    let holding =
        prices.of_one_held("inventory.holdingCost", inventory.holding_cost.unwrap_or(0.0));
    format!("Holds up to {capacity}, at {holding}; opens with {opening} and closes with {closing}")
}

pub(super) fn late_work(inventory: &Inventory, prices: &Prices) -> Option<String> {
    let most = prices.amount(inventory.backlog.filter(|&most| most > 0.0)?);
    let cost = prices.of_one_held("inventory.backlogCost", inventory.backlog_cost.unwrap_or(0.0));
    Some(format!("Up to {most} may be late, at {cost}"))
}

pub(super) fn market(prices: &Prices) -> String {
    let (markets, is_by_scenario) = by_scenario::markets(prices.request);
    let side = |verb: &str, path: &str, of: fn(&Spot) -> [Option<OneOrEach>; 2]| {
        let quoted = |[price, limit]: [Option<OneOrEach>; 2]| Some((price?, limit));
        let (quotes, limits): (Vec<_>, Vec<_>) =
            markets.iter().flatten().map(|&spot| of(spot)).filter_map(quoted).unzip();
        let open = if quotes.len() < markets.len() { " where it is open" } else { "" };
        let Some(price) = by_scenario::pooled(quotes.into_iter()) else {
            return format!("{verb} no work");
        };
        format!(
            "{verb} {} at a price of {}{open}",
            limit(limits, prices),
            prices.of_one(path, &price)
        )
    };
    let takes = side("Takes", "spot.buyPrice", |it| [it.buy_price.clone(), it.limit_to_buy()]);
    let gives = side("gives", "spot.sellPrice", |it| [it.sell_price.clone(), it.limit_to_sell()]);
    format!("{takes}; {gives}{}", by_scenario::remark(is_by_scenario))
}

/// One side's limits, in the scenarios where it is open.
fn limit(limits: Vec<Option<OneOrEach>>, prices: &Prices) -> String {
    let or_none = if limits.contains(&None) { ", or in some scenarios any amount," } else { "" };
    let each = if prices.have_units() { "" } else { " a period" };
    match by_scenario::pooled(limits.into_iter().flatten()) {
        None => "any amount".into(),
        Some(OneOrEach::One(limit)) => {
            format!("up to {}{each}{or_none}", prices.volume(prices.wording.exact(limit)))
        }
        Some(OneOrEach::Each(limits)) => {
            let range = range_of(&limits, |limit| prices.volume(prices.wording.number(limit)));
            format!("up to a limit{each} ({range}){or_none}")
        }
    }
}
