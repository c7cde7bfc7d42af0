//! The store.

use evenkeel_model::request::{Closing, Inventory};
use evenkeel_model::{Error, Fault, Result, check};
use evenkeel_problem::Store;

/// `None` if there is no store, or one that holds nothing and lets nothing be late.
pub(crate) fn read_store(inventory: Option<&Inventory>) -> Result<Option<Store>> {
    let Some(given) = inventory else { return Ok(None) };
    let capacity = check::ceiling(given.capacity, "inventory.capacity")?;
    let backlog = check::ceiling(given.backlog.unwrap_or(0.0), "inventory.backlog")?;
    let stock = |stock: f64, field: &str| {
        if check::number(stock, field)? > capacity {
            Err(Error::at(field, Fault::StockAboveCapacity { stock, capacity }))
        } else if backlog == 0.0 {
            check::amount(stock, field)
        } else if stock < -backlog {
            Err(Error::at(field, Fault::StockBelowBacklog { stock, backlog }))
        } else {
            Ok(stock)
        }
    };
    let opening = stock(given.opening.unwrap_or(0.0), "inventory.opening")?;
    let closing = match given.closing {
        None => Some(opening),
        Some(Closing::Stock(closing)) => Some(stock(closing, "inventory.closing")?),
        Some(Closing::Free) => None,
    };
    let holding_cost = check::amount(given.holding_cost.unwrap_or(0.0), "inventory.holdingCost")?;
    let backlog_cost = check::amount(given.backlog_cost.unwrap_or(0.0), "inventory.backlogCost")?;
    let store = Store { capacity, holding_cost, backlog, backlog_cost, opening, closing };
    Ok((capacity + backlog > 0.0).then_some(store))
}
