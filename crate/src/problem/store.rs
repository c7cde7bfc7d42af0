//! The store that carries work done early into later periods.

use crate::request::{self, Closing};
use crate::{Error, Result, check};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Store {
    /// Above 0.
    pub capacity: f64,
    pub holding_cost: f64,
    pub opening: f64,
    /// `None` if it is free.
    pub closing: Option<f64>,
}

impl Store {
    /// `None` if there is no store, or one that holds nothing.
    pub fn read(inventory: Option<&request::Inventory>) -> Result<Option<Self>> {
        let Some(given) = inventory else { return Ok(None) };
        let capacity = check::ceiling(given.capacity, "inventory.capacity")?;
        let stock = |stock: f64, field: &str| {
            if check::amount(stock, field)? <= capacity {
                return Ok(stock);
            }
            let complaint = format!("is {stock}, above the capacity ({capacity}). Lower it.");
            Err(Error::bad_field(field, complaint))
        };
        let opening = stock(given.opening.unwrap_or(0.0), "inventory.opening")?;
        let closing = match given.closing {
            None => Some(opening),
            Some(Closing::Stock(closing)) => Some(stock(closing, "inventory.closing")?),
            Some(Closing::Free) => None,
        };
        let holding_cost =
            check::amount(given.holding_cost.unwrap_or(0.0), "inventory.holdingCost")?;
        Ok((capacity > 0.0).then_some(Self { capacity, holding_cost, opening, closing }))
    }

    /// The least and the most that may be in stock at the end of `period`.
    pub fn range(&self, period: usize, periods: usize) -> (f64, f64) {
        match self.closing {
            Some(closing) if period + 1 == periods => (closing, closing),
            _ => (0.0, self.capacity),
        }
    }
}
