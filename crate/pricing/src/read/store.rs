//! The store.

use evenkeel_model::request::{Closing, Inventory};
use evenkeel_model::{Error, Fault, Result, check};
use evenkeel_problem::Store;

/// `None` if there is no store, or one that holds nothing.
pub(crate) fn read_store(inventory: Option<&Inventory>) -> Result<Option<Store>> {
    let Some(given) = inventory else { return Ok(None) };
    let capacity = check::ceiling(given.capacity, "inventory.capacity")?;
    let stock = |stock: f64, field: &str| {
        if check::amount(stock, field)? > capacity {
            return Err(Error::at(field, Fault::StockAboveCapacity { stock, capacity }));
        }
        Ok(stock)
    };
    let opening = stock(given.opening.unwrap_or(0.0), "inventory.opening")?;
    let closing = match given.closing {
        None => Some(opening),
        Some(Closing::Stock(closing)) => Some(stock(closing, "inventory.closing")?),
        Some(Closing::Free) => None,
    };
    let holding_cost = check::amount(given.holding_cost.unwrap_or(0.0), "inventory.holdingCost")?;
    Ok((capacity > 0.0).then_some(Store { capacity, holding_cost, opening, closing }))
}
