//! Which decision to take next at a node.

use super::domain::Domain;
use super::relaxation::Relaxation;
use crate::tariff::{Sizes, side_of};

/// A contract, and two domains that between them hold all that it may still be.
pub(super) struct Branch {
    pub contract: usize,
    /// The likelier one, which is searched first.
    pub first: Domain,
    pub second: Domain,
}

/// What the relaxation gets away with, from the least to the most pressing.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Liberty {
    /// A volume between two lots.
    Lot,
    /// A volume without paying in full for signing, or without a place.
    Signing,
    /// Likewise, in a family that has fewer places than the others.
    ScarceSigning,
    /// A volume too small for either side, or priced as a mix of both.
    Direction,
}

/// `None` if the relaxed volumes are a lawful plan at their true cost.
pub(super) fn choose(node: &Relaxation) -> Option<Branch> {
    let (columns, decisions, slack) =
        (&node.columns.columns, &node.decisions, node.columns.rows.slack);
    let mut places = decisions.places.clone();
    let mut wanted = (0..columns.len())
        .filter(|&at| decisions.domains[at].may_skip && node.volume(at).abs() > slack);
    let overbooked = decisions.toll > 0.0 || !wanted.all(|at| places.take(columns[at].family));

    let liberty = |contract: usize| {
        let (domain, column, volume) =
            (&decisions.domains[contract], &columns[contract], node.volume(contract));
        let (tariff, is_zero) = (&column.tariff, volume.abs() <= slack);
        let two_sided = domain.sizes[0].any() && domain.sizes[1].any();
        let mixes_prices = two_sided && tariff.is_concave();
        let off_lot = |lot: f64| (volume - (volume / lot).round() * lot).abs() > slack;
        if !domain.may_sign() || (is_zero && domain.may_skip && !mixes_prices) {
            None
        } else if domain.may_skip
            && (overbooked || tariff.fixed > 0.0 || mixes_prices || !domain.holds(volume, slack))
        {
            let scarce = decisions.places.by_family[column.family] < decisions.places.overall;
            Some(if scarce { Liberty::ScarceSigning } else { Liberty::Signing })
        } else if mixes_prices || (two_sided && !domain.holds(volume, slack)) {
            Some(Liberty::Direction)
        } else {
            tariff.lot.is_some_and(off_lot).then_some(Liberty::Lot)
        }
    };
    let mut most_pressing = None;
    for (contract, column) in columns.iter().enumerate() {
        let claim =
            liberty(contract).map(|liberty| (liberty, node.volume(contract).abs() * column.norm));
        if claim > most_pressing.map(|(claim, _)| claim) {
            most_pressing = claim.map(|claim| (claim, contract));
        }
    }
    let ((liberty, _), contract) = most_pressing?;

    let (domain, volume) = (decisions.domains[contract], node.volume(contract));
    let (side, size) = (side_of(volume), volume.abs());
    let (first, second) = match liberty {
        Liberty::Signing | Liberty::ScarceSigning => (domain.signed(), Domain::SKIPPED),
        Liberty::Direction => (domain.with(1 - side, Sizes::NONE), domain.with(side, Sizes::NONE)),
        Liberty::Lot => {
            let (lot, sizes) = (columns[contract].tariff.lot?, domain.sizes[side]);
            let lots = (size / lot).floor();
            let below = domain.with(side, Sizes { most: (lots * lot).max(sizes.least), ..sizes });
            let above = Sizes { least: ((lots + 1.0) * lot).min(sizes.most), ..sizes };
            let above = Domain::SKIPPED.with(side, above).signed();
            if size / lot - lots < 0.5 { (below, above) } else { (above, below) }
        }
    };
    Some(Branch { contract, first, second })
}
