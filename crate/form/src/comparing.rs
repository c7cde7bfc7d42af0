//! What the comparison of the paper's models takes from the form.

use super::entries::joined;
use super::fields::{LOT_SIZE, OFFSETTING};
use super::lots::lot_of_preset;
use super::sheet::{Form, Offer, Sheet};

/// The paths of the settings to leave out. A preset made them for its calendar contracts, and
/// they would change the paper's models.
pub fn not_to_compare(form: &Form) -> Vec<String> {
    let sheet = Sheet::from(form);
    let is_presets = |offer: &&Offer| lot_of_preset(&offer.entries).is_some();
    let lots = sheet.offers.iter().filter(is_presets).map(|it| joined(&it.path(), LOT_SIZE.name));
    let ban = (!sheet.general.is_entered(&OFFSETTING)).then(|| OFFSETTING.name.to_owned());
    lots.chain(ban).collect()
}
