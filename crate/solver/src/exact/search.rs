//! The depth-first branch and bound.

use super::branch::Branch;
use super::domain::Domain;
use super::examine::{Examiner, Outcome};
use super::relaxation::{Decisions, Relaxation};

/// The most tableau entries that waiting nodes may hold, some 30 MB. Deeper ones are built again.
const WAITING_ENTRIES: usize = 3_000_000;

enum Parent<'a> {
    Whole(Box<Relaxation<'a>>),
    Outline(Decisions),
}

/// A node's second half, which waits until the first has been searched.
struct Waiting<'a> {
    parent: Parent<'a>,
    contract: usize,
    domain: Domain,
    /// The entries held by this and all that wait behind it.
    entries: usize,
}

/// Searches all below `root` for plans under `cutoff`, which may fall meanwhile. Gives a bound on
/// all that was not submitted.
pub(super) async fn exhaust(
    root: Relaxation<'_>,
    examiner: &mut Examiner,
    cutoff: &impl Fn() -> f64,
) -> f64 {
    let columns = root.columns;
    let mut waiting: Vec<Waiting> = Vec::new();
    let (mut next, mut unresolved) = (Some(root), f64::MAX);
    loop {
        while let Some(mut node) = next.take() {
            match examiner.examine(&mut node, cutoff).await {
                Outcome::Pruned => {}
                Outcome::Unresolved(bound) => unresolved = unresolved.min(bound),
                Outcome::Split(Branch { contract, first, second }) => {
                    let entries = waiting.last().map_or(0, |last| last.entries) + node.size();
                    let parent = match entries <= WAITING_ENTRIES {
                        true => Parent::Whole(Box::new(node.clone())),
                        false => Parent::Outline(node.decisions.clone()),
                    };
                    waiting.push(Waiting { parent, contract, domain: second, entries });
                    next = node.narrow(contract, first).then_some(node);
                }
            }
        }
        let Some(Waiting { parent, contract, domain, .. }) = waiting.pop() else {
            return unresolved.min(cutoff());
        };
        let mut node = match parent {
            Parent::Whole(node) => *node,
            Parent::Outline(decisions) => {
                Relaxation::new(columns, decisions, &examiner.certificate.row_prices)
            }
        };
        if domain == Domain::SKIPPED {
            node.skip_twins(contract);
        }
        next = node.narrow(contract, domain).then_some(node);
    }
}
