//! Contracts that the user names: those to keep, to exclude or to price, and the terms they break.

use std::collections::BTreeSet;

use evenkeel_model::request::Signing;
use evenkeel_model::{Breach, Error, Fault, Field, Notice, Overfull, Request, Result, Size, check};
use evenkeel_problem::{Family, Problem, Signed};

use crate::catalogue::Catalogue;

/// Looks up a list of contracts, in its order. A volume may be 0.
pub(crate) fn find_all(
    problem: &Problem,
    catalogue: &Catalogue,
    given: &[Signing],
    field: &str,
) -> Result<Vec<Signed>> {
    if given.len() > problem.most_listed {
        return Err(Error::at(
            field,
            Fault::TooLarge(Size::Contracts { most: problem.most_listed }),
        ));
    }
    let mut seen = BTreeSet::new();
    let find = |(index, signing): (usize, &Signing)| {
        let item = Field::new(field).item(index);
        let offer = catalogue.find(&signing.id, item.child("id"))?;
        if !seen.insert(offer) {
            return Err(Error::at(item.child("id"), Fault::RepeatedContract(signing.id.clone())));
        }
        Ok(Signed { offer, volume: check::number(signing.volume, item.child("volume"))? })
    };
    given.iter().enumerate().map(find).collect()
}

/// Signs the request's kept contracts in `problem`, and withdraws its excluded ones.
pub(crate) fn keep_and_exclude(
    problem: &mut Problem,
    catalogue: &Catalogue,
    request: &Request,
) -> Result<()> {
    let kept = find_all(problem, catalogue, request.keep.as_deref().unwrap_or_default(), "keep")?;
    for (index, &signed) in kept.iter().enumerate() {
        let fault = match breach(problem, signed) {
            _ if signed.volume == 0.0 => Fault::KeptAtZero,
            // The default limit is no partner's term, so a contract that is signed may pass it.
            None | Some(Breach::DefaultMaxVolume) => continue,
            Some(breach) => Fault::KeptBreaksTerms { volume: signed.volume, breach },
        };
        return Err(Error::at(format_args!("keep[{index}].volume"), fault));
    }
    if let Some(overfull) = overfull(problem, &kept) {
        return Err(Error::at("keep", Fault::KeptTooMany(overfull)));
    }
    let kept_offers: BTreeSet<usize> = kept.iter().map(|kept| kept.offer).collect();
    for (index, id) in request.exclude.iter().flatten().enumerate() {
        let field = Field::new("exclude").item(index);
        let offer = catalogue.find(id, &field)?;
        if kept_offers.contains(&offer) {
            return Err(Error::at(field, Fault::KeptAndExcluded(id.clone())));
        }
        problem.withdrawn.insert(offer);
    }
    problem.withdrawn.extend(kept_offers);
    problem.kept = kept;
    Ok(())
}

/// A notice for each way in which these contracts are no lawful plan.
pub(crate) fn breaches(problem: &Problem, catalogue: &Catalogue, signed: &[Signed]) -> Vec<Notice> {
    let of_contract = |&signed: &Signed| {
        let is_kept = problem.kept.iter().any(|kept| kept.offer == signed.offer);
        let id = || catalogue.id(signed.offer);
        if problem.withdrawn.contains(&signed.offer) && !is_kept {
            return Some(Notice::SignsExcluded(id()));
        }
        let breach = breach(problem, signed)?;
        let is_exempt = is_kept && breach == Breach::DefaultMaxVolume;
        (!is_exempt).then(|| Notice::VolumeBreaksTerms(id(), breach))
    };
    let missing = problem.kept.iter().filter(|kept| !signed.contains(kept));
    let missing = missing.map(|kept| Notice::KeptIsMissing(catalogue.id(kept.offer)));
    let overfull = overfull(problem, signed).map(Notice::TooManyContracts);
    let offset = problem.banned_pair(signed).map(|pair| pair.map(|it| catalogue.id(it.offer)));
    let offset = offset.map(|[one, other]| Notice::ContractsOffset(one, other));
    signed.iter().filter_map(of_contract).chain(missing).chain(overfull).chain(offset).collect()
}

fn breach(problem: &Problem, Signed { offer, volume }: Signed) -> Option<Breach> {
    use evenkeel_problem::Breach as Broken;
    Some(match problem.offers.family(offer).terms.breach(volume)? {
        Broken::Direction => Breach::Direction,
        Broken::Lot(lot) => Breach::Lot(lot),
        Broken::MinVolume(least) => Breach::MinVolume(least),
        Broken::MaxVolume(most) => Breach::MaxVolume(most),
        Broken::DefaultMaxVolume => Breach::DefaultMaxVolume,
    })
}

/// The limit on their number that these contracts break.
fn overfull(problem: &Problem, contracts: &[Signed]) -> Option<Overfull> {
    let over = |count: usize, most: usize, limit: Field| {
        (count > most).then_some(Overfull { count, most, limit })
    };
    let in_family = |(index, family): (usize, &Family)| {
        let count = contracts.iter().filter(|each| family.offers.contains(&each.offer)).count();
        over(count, family.terms.max_contracts, Field::family(index).child("maxContracts"))
    };
    over(contracts.len(), problem.max_contracts, Field::new("maxContracts"))
        .or_else(|| problem.offers.families.iter().enumerate().find_map(in_family))
}
