//! Contracts' ids, which change as offers are renamed, removed or put in another order.

use evenkeel_model::draft::{Family, FamilyKind};
use evenkeel_model::request::{Custom, CustomShape};
use evenkeel_model::{ContractId, OfferKey};
use serde::Deserialize;

/// The offers before and after a change.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct OfferMoves {
    /// The offers before.
    pub before: Vec<Family>,
    /// The offers after.
    pub after: Vec<Family>,
    /// For each of those, the index that it had before, unless it is new.
    #[cfg_attr(feature = "typescript", tsify(type = "(number | null)[]"))]
    pub origins: Vec<Option<usize>>,
}

/// The id that each of these contracts has after the change.
///
/// One whose offer has gone keeps its id, in case the offer comes back. It has none where that id
/// has passed to another offer.
pub fn follow_ids(ids: &[String], moves: &OfferMoves) -> Vec<Option<String>> {
    let follow = |text: &String| {
        let Some(id) = ContractId::parse(text) else { return Some(text.clone()) };
        let Some(was) = family_of(&id, &moves.before) else { return Some(text.clone()) };
        match moves.origins.iter().take(moves.after.len()).position(|&from| from == Some(was)) {
            Some(now) => Some(id_under(&moves.after, now, id.key).to_string()),
            None => family_of(&id, &moves.after).is_none().then(|| text.clone()),
        }
    };
    ids.iter().map(follow).collect()
}

/// The index of the family whose ids look like this one.
pub(super) fn family_of(id: &ContractId, families: &[Family]) -> Option<usize> {
    let mut namesakes = (0..families.len()).filter(|&index| could_offer(&families[index], &id.key));
    namesakes.nth(id.ordinal.checked_sub(1)?)
}

/// The id that the family at `index` gives the contract with this key.
fn id_under(families: &[Family], index: usize, mut key: OfferKey) -> ContractId {
    if let OfferKey::Custom { name } = &mut key {
        *name = id_name(&families[index]);
    }
    let earlier = families[..index].iter().filter(|family| could_offer(family, &key));
    ContractId { ordinal: earlier.count() + 1, key }
}

fn could_offer(family: &Family, key: &OfferKey) -> bool {
    match (family.kind, key) {
        (FamilyKind::Walsh, OfferKey::Walsh { .. })
        | (FamilyKind::OneShot, OfferKey::OneShot { .. })
        | (FamilyKind::Calendar, OfferKey::Calendar { .. }) => true,
        (FamilyKind::Custom, OfferKey::Custom { name }) => id_name(family) == *name,
        _ => false,
    }
}

/// An offer on the form may be unfinished, so only what its name depends on is read.
fn id_name(family: &Family) -> String {
    let shape = family.block.map_or(CustomShape::Shares(Vec::new()), CustomShape::Block);
    Custom::new(shape).name(family.name.clone().unwrap_or_default()).id_name().to_owned()
}
