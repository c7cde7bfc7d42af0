//! A preset's lot only keeps volumes round. It is no partner's term, so it gives way to a signed contract.

use evenkeel_model::ContractId;
use evenkeel_model::draft::Signing;

use super::fields::{FIXED_COST, LOT_SIZE};
use super::figures::{nearly, rounded};
use super::ids::family_of;
use super::model::families_of;
use super::sheet::{Form, Revised, Sheet};

/// The form with each lot that the planner did not enter made finer, or blank, until these volumes
/// are whole lots. `None` if they are already.
pub fn with_lots_for(form: &Form, kept: &[Signing]) -> Option<Revised> {
    let families = families_of(&form.settings.values);
    let mut sheet = Sheet::from(form);
    let mut has_changed = false;
    for (index, offer) in sheet.offers.iter_mut().enumerate() {
        // A lot that came with a fixed cost is among the terms of a sample's partner.
        let entries = &offer.entries;
        let is_term = entries.is_entered(&LOT_SIZE)
            || entries.values.fixed_cost.is_some() && !entries.is_entered(&FIXED_COST);
        let Some(lot) = offer.entries.values.lot_size.filter(|_| !is_term) else { continue };
        let is_its = |signing: &&Signing| {
            ContractId::parse(&signing.id).and_then(|id| family_of(&id, &families)) == Some(index)
        };
        let fits = |lot: &f64| kept.iter().filter(is_its).all(|it| is_whole(it.volume / lot));
        let finer = [0.0, 1.0, 2.0].map(|less| rounded(10_f64.powf(lot.log10().floor() - less), 1));
        offer.entries.values.lot_size = [lot].into_iter().chain(finer).find(fits);
        has_changed |= offer.entries.values.lot_size != Some(lot);
    }
    has_changed.then(|| sheet.into())
}

fn is_whole(lots: f64) -> bool {
    nearly(lots, 12, 1e-13).is_some_and(|lots| lots.fract() == 0.0)
}
