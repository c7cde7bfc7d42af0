//! Contracts' ids, which change as offers are renamed, removed or put in another order.

use evenkeel_model::draft::{Family, FamilyKind};
use evenkeel_model::request::Block;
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
    let follow = |id: &String| {
        let Some(was) = family_of(id, &moves.before) else { return Some(id.clone()) };
        match moves.origins.iter().take(moves.after.len()).position(|&from| from == Some(was)) {
            Some(now) => Some(id.replacen(&stem(&moves.before, was), &stem(&moves.after, now), 1)),
            None => family_of(id, &moves.after).is_none().then(|| id.clone()),
        }
    };
    ids.iter().map(follow).collect()
}

/// The index of the family whose ids look like this one.
pub(super) fn family_of(id: &str, families: &[Family]) -> Option<usize> {
    (0..families.len()).find(|&index| match families[index].kind {
        FamilyKind::Custom => id == stem(families, index),
        _ => id.starts_with(&stem(families, index)),
    })
}

/// What all of a family's ids start with. A custom offer has one id, and this is all of it.
fn stem(families: &[Family], index: usize) -> String {
    let family = &families[index];
    let clashes = |other: &&Family| other.kind == family.kind && name(other) == name(family);
    let number = match families[..index].iter().filter(clashes).count() {
        0 => String::new(),
        earlier => (earlier + 1).to_string(),
    };
    let kind = serde_json::json!(family.kind);
    format!("{}{number}:{}", kind.as_str().unwrap_or_default(), name(family))
}

fn name(family: &Family) -> &str {
    let given = family.name.as_deref().map(str::trim).filter(|name| !name.is_empty());
    match (family.kind, given, family.block) {
        (FamilyKind::Custom, Some(name), _) => name,
        (FamilyKind::Custom, None, Some(Block::Base)) => "Base",
        (FamilyKind::Custom, None, Some(Block::Peak)) => "Peak",
        (FamilyKind::Custom, None, Some(Block::OffPeak)) => "Off-peak",
        (FamilyKind::Custom, None, None) => "Offer",
        _ => "",
    }
}
