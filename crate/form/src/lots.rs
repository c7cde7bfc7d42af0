//! A preset's lot only keeps volumes round. It is no partner's term, so it gives way to a signed contract.

use evenkeel_model::ContractId;
use evenkeel_model::draft::{Family, Signing};

use super::entries::Entries;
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
        let Some(lot) = lot_of_preset(&offer.entries) else { continue };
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

/// The lot, unless it is a partner's term. One that came with a fixed cost is a sample's partner's.
pub(super) fn lot_of_preset(entries: &Entries<Family>) -> Option<f64> {
    let is_term = entries.is_entered(&LOT_SIZE)
        || entries.values.fixed_cost.is_some() && !entries.is_entered(&FIXED_COST);
    entries.values.lot_size.filter(|_| !is_term)
}

fn is_whole(lots: f64) -> bool {
    nearly(lots, 12, 1e-13).is_some_and(|lots| lots.fract() == 0.0)
}
