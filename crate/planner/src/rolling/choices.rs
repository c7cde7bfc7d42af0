//! The kept and the excluded contracts of a whole history, as one fold offers them.

use std::ops::Range;

use evenkeel_model::calendar::Season;
use evenkeel_model::request::Signing;
use evenkeel_model::{ContractId, OfferKey, Request, Result};
use evenkeel_pricing::Checked;

/// Keeps and excludes in `fold` the contracts that deliver in its `periods` as those of `request` do.
/// Gives the ids for which it has none, though they deliver there.
pub(super) fn carry_choices(
    request: &Request,
    given: &Checked,
    fold: &mut Request,
    periods: Range<usize>,
) -> Result<Vec<ContractId>> {
    if request.keep.iter().flatten().count() + request.exclude.iter().flatten().count() == 0 {
        return Ok(Vec::new());
    }
    let own = Checked::read(fold)?;
    let shares = |Checked { problem, catalogue, .. }: &Checked, id: &ContractId, start| {
        Some(
            problem
                .offers
                .shape(catalogue.look_up(id)?)
                .shares_at(&Vec::from_iter(start..start + periods.len())),
        )
    };
    let (mut taken, mut lost) = (Vec::new(), Vec::new());
    let mut carry = |id: &ContractId| {
        let wanted =
            shares(given, id, periods.start).filter(|it| it.iter().any(|&share| share > 0.0))?;
        let is_same =
            |id: &ContractId| !taken.contains(id) && shares(&own, id, 0).as_ref() == Some(&wanted);
        let found = namesakes(id).find(is_same);
        match &found {
            Some(found) => taken.push(found.clone()),
            None => lost.push(id.clone()),
        }
        found
    };
    let kept = request.keep.iter().flatten();
    let kept = kept.filter_map(|kept| Some(Signing { id: carry(&kept.id)?, volume: kept.volume }));
    fold.keep = Some(kept.collect());
    fold.exclude = Some(request.exclude.iter().flatten().filter_map(carry).collect());
    Ok(lost)
}

/// The id, and then the same days and hours in each season: a fold offers only the seasons of its
/// own months, so a winter contract is one for the whole year in a fold of January.
fn namesakes(id: &ContractId) -> impl Iterator<Item = ContractId> {
    let in_season = |other| {
        let mut id = id.clone();
        let OfferKey::Calendar { season, .. } = &mut id.key else { return None };
        *season = other;
        Some(id)
    };
    std::iter::once(id.clone())
        .chain(Season::on_offer([true; 12]).into_iter().filter_map(in_season))
}
