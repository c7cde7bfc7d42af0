//! Switching groups of settings on and off. What was entered for them outlasts the switch.

use evenkeel_model::Draft;
use evenkeel_model::request::Inventory;

use super::clock::Clock;
use super::entries::Entries;
use super::fields::TARGET;
use super::sheet::{Form, Revised, Sheet};

/// Whether work can be stored. A request's `inventory` may be there for late work alone.
pub fn has_store(form: &Form) -> bool {
    Sheet::from(form).store.is_some()
}

/// The form with its store switched off, or on at the figures that a preset suggests.
pub fn with_stock(form: &Form, suggested: Option<Inventory>, clock: Option<&Clock>) -> Revised {
    let mut sheet = Sheet::from(form);
    sheet.store_is_wanted = suggested.is_some();
    if suggested.is_some() {
        let mut preset = Draft::default();
        preset.inventory = suggested;
        sheet.open_store(sheet.as_counted_here(&preset, clock).inventory.unwrap_or_default());
    } else {
        sheet.aside.store = sheet.store.take().filter(Entries::has_entries);
        sheet.store_is_declined = true;
    }
    sheet.into()
}

/// The form in which the plan chooses the capacity, or else levels to a target.
pub fn with_own_capacity(form: &Form, is_chosen: bool) -> Revised {
    let mut sheet = Sheet::from(form);
    if is_chosen && sheet.capacity.is_none() {
        let mut target = Entries::default();
        target.move_in(&TARGET, &mut sheet.general);
        sheet.aside.target = (target != Entries::default()).then_some(target);
        let mut terms = sheet.aside.capacity.take().unwrap_or_default();
        terms.make_own();
        sheet.capacity = Some(terms);
    } else if !is_chosen && sheet.capacity.is_some() {
        sheet.aside.capacity = sheet.capacity.take();
        if let Some(mut target) = sheet.aside.target.take() {
            sheet.general.move_in(&TARGET, &mut target);
        }
    }
    sheet.into()
}

/// The form without one offer. The entries of the others move up with them.
pub fn without_offer(form: &Form, index: usize) -> Revised {
    let mut sheet = Sheet::from(form);
    sheet.offers.retain(|offer| offer.origin != Some(index));
    sheet.into()
}
