//! What levels the workload beside contracts: own capacity, a store, late work and the spot market.

use evenkeel_model::plan::Levels;
use evenkeel_model::request::{Capacity, Closing, Inventory, OneOrEach, Spot};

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

pub(super) fn market(spot: &Spot, prices: &Prices) -> String {
    let side = |verb: &str, path: &str, price: &Option<OneOrEach>, limit: Option<f64>| {
        let Some(price) = price else { return format!("{verb} no work") };
        let limited = |limit| match prices.wording.exact(limit) {
            limit if prices.have_units() => format!("up to {}", prices.volume(limit)),
            limit => format!("up to {limit} a period"),
        };
        let amount = limit.map_or("any amount".into(), limited);
        format!("{verb} {amount} at a price of {}", prices.of_one(path, price))
    };
    let takes = side("Takes", "spot.buyPrice", &spot.buy_price, spot.buy_limit);
    format!("{takes}; {}", side("gives", "spot.sellPrice", &spot.sell_price, spot.sell_limit))
}
