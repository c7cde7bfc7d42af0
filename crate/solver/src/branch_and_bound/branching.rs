//! Which decision to take next at a node.

use evenkeel_problem::Cover;

use super::domain::Domain;
use super::node::Node;
use crate::scaled_terms::{Sizes, side_of};

/// A contract, and two domains that between them hold all that it may still be.
pub struct Branch {
    pub contract: usize,
    /// The likelier one, which is searched first.
    pub first: Domain,
    pub second: Domain,
}

/// How a relaxed volume breaks its terms, from the lowest branching priority to the highest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Violation {
    /// It lies between two lots.
    Lot,
    /// It does not pay in full for signing, has no place, or is offset against the ban.
    Signing,
    /// Likewise, in a family that has fewer places than the others.
    ScarceSigning,
    /// It is too small for either side, or priced as a mix of both. Or its side would rule out
    /// others, under a ban on offsetting.
    Direction,
}

/// Branches on the largest delivery among the violations of the highest priority. `None` if the
/// relaxed volumes are a lawful plan at their true cost.
pub fn choose(node: &Node) -> Option<Branch> {
    let tolerance = node.primal_tolerance();
    let limit_binds = limit_binds(node, tolerance);
    let covers = covers_by_side(node, tolerance);
    let mut highest = None;
    let mut chosen = 0;
    for (contract, column) in node.columns.each.iter().enumerate() {
        let is_offset = || column.cover.meets(&covers[1 - side_of(node.volume(contract))]);
        let priority = violation(node, contract, || limit_binds || is_offset(), tolerance)
            .map(|violation| (violation, node.volume(contract).abs() * column.norm));
        if priority > highest {
            highest = priority;
            chosen = contract;
        }
    }
    let (violation, _) = highest?;
    // Rows that only bound the cost would go through every count of lots near the best.
    let is_for_cuts = violation == Violation::Lot && node.columns.exact.is_some();
    split(node, chosen, violation).filter(|_| !is_for_cuts)
}

/// Whether places have a price, or are too few for the contracts that have a volume.
fn limit_binds(node: &Node, tolerance: f64) -> bool {
    let decisions = &node.decisions;
    if decisions.multiplier > 0.0 {
        return true;
    }
    let mut places = decisions.places.clone();
    let wants_place = |&contract: &usize| {
        decisions.domains[contract].may_skip && node.volume(contract).abs() > tolerance
    };
    let mut wanting = (0..decisions.domains.len()).filter(wants_place);
    !wanting.all(|contract| places.take(node.columns.each[contract].family))
}

/// Where the relaxed volumes insource, and where they outsource. Both are empty without a ban.
fn covers_by_side(node: &Node, tolerance: f64) -> [Cover; 2] {
    let mut covers = <[Cover; 2]>::default();
    if !node.columns.whole.instance.problem.may_offset {
        for (contract, column) in node.columns.each.iter().enumerate() {
            if node.decisions.domains[contract].may_sign()
                && node.volume(contract).abs() > tolerance
            {
                covers[side_of(node.volume(contract))].add(&column.cover);
            }
        }
    }
    covers
}

/// `is_in_the_way` tells whether it keeps other contracts from their places or periods.
fn violation(
    node: &Node,
    contract: usize,
    is_in_the_way: impl Fn() -> bool,
    tolerance: f64,
) -> Option<Violation> {
    let domain = &node.decisions.domains[contract];
    if !domain.may_sign() {
        return None;
    }
    let column = &node.columns.each[contract];
    let terms = &column.terms;
    let volume = node.volume(contract);
    let is_two_sided = domain.sizes[0].any() && domain.sizes[1].any();
    let mixes_prices = is_two_sided && terms.is_concave();
    if domain.may_skip && volume.abs() <= tolerance && !mixes_prices {
        return None;
    }
    let is_out_of_range = !domain.holds(volume, tolerance);
    let signing_matters =
        terms.fixed_cost > 0.0 || mixes_prices || is_out_of_range || is_in_the_way();
    let side_matters =
        is_out_of_range || !(domain.may_skip || node.columns.whole.instance.problem.may_offset);
    if domain.may_skip && signing_matters {
        let places = &node.decisions.places;
        let is_scarce = places.by_family[column.family] < places.overall;
        Some(if is_scarce { Violation::ScarceSigning } else { Violation::Signing })
    } else if mixes_prices || (is_two_sided && side_matters) {
        Some(Violation::Direction)
    } else {
        let is_off_lot = |lot: f64| (volume - (volume / lot).round() * lot).abs() > tolerance;
        (!is_out_of_range && terms.lot.is_some_and(is_off_lot)).then_some(Violation::Lot)
    }
}

fn split(node: &Node, contract: usize, violation: Violation) -> Option<Branch> {
    let domain = node.decisions.domains[contract];
    let volume = node.volume(contract);
    let side = side_of(volume);
    let branch = |first, second| Some(Branch { contract, first, second });
    match violation {
        Violation::Signing | Violation::ScarceSigning => branch(domain.signed(), Domain::SKIPPED),
        Violation::Direction => {
            branch(domain.with(1 - side, Sizes::NONE), domain.with(side, Sizes::NONE))
        }
        Violation::Lot => {
            let lot = node.columns.each[contract].terms.lot?;
            let sizes = domain.sizes[side];
            let lots = volume.abs() / lot;
            let fewer = Sizes { most: (lots.floor() * lot).max(sizes.least), ..sizes };
            let more = Sizes { least: ((lots.floor() + 1.0) * lot).min(sizes.most), ..sizes };
            let down = domain.with(side, fewer);
            let up = Domain::SKIPPED.with(side, more).signed();
            if lots.fract() < 0.5 { branch(down, up) } else { branch(up, down) }
        }
    }
}
