//! The depth-first search of the tree.

use super::branching::Branch;
use super::domain::Domain;
use super::node::{Decisions, Node};
use super::node_solver::{NodeSolver, Outcome};

/// The most tableau entries that open nodes may hold, some 30 MB. Deeper ones are built again.
const MOST_STORED_ENTRIES: usize = 3_000_000;

enum Parent<'a> {
    WithTableau(Box<Node<'a>>),
    ToRebuild(Decisions),
}

/// A node's second child, which waits until the first has been searched.
struct OpenNode<'a> {
    parent: Parent<'a>,
    contract: usize,
    domain: Domain,
    /// The entries held by this and all that lie under it on the stack.
    stored_entries: usize,
}

/// Searches all below `root` for plans under `cutoff`, which may fall meanwhile. Gives a bound on
/// all that was not submitted.
pub async fn search(root: Node<'_>, solver: &mut NodeSolver, cutoff: &impl Fn() -> f64) -> f64 {
    let columns = root.columns;
    let mut stack: Vec<OpenNode> = Vec::new();
    let mut next = Some(root);
    let mut unresolved = f64::MAX;
    loop {
        while let Some(mut node) = next.take() {
            match solver.process(&mut node, cutoff).await {
                Outcome::Pruned => {}
                Outcome::Unresolved(mut bound) => {
                    if let Some(exact) = columns.exact {
                        let decisions = Decisions { cuts: exact.first_cuts(), ..node.decisions };
                        let root = Node::new(exact, decisions, None);
                        let below =
                            Box::pin(search(root, &mut NodeSolver::default(), cutoff)).await;
                        bound = bound.max(below);
                    }
                    unresolved = unresolved.min(bound);
                }
                Outcome::Branched(Branch { contract, first, second }) => {
                    let below = stack.last().map_or(0, |open| open.stored_entries);
                    let stored_entries = below + node.pivot_work();
                    let parent = match stored_entries <= MOST_STORED_ENTRIES {
                        true => Parent::WithTableau(Box::new(node.clone())),
                        false => Parent::ToRebuild(node.decisions.clone()),
                    };
                    stack.push(OpenNode { parent, contract, domain: second, stored_entries });
                    next = node.restrict(contract, first).then_some(node);
                }
            }
        }
        let Some(OpenNode { parent, contract, domain, .. }) = stack.pop() else {
            return unresolved.min(cutoff());
        };
        let mut node = match parent {
            Parent::WithTableau(node) => *node,
            Parent::ToRebuild(decisions) => {
                Node::new(columns, decisions, Some(&solver.certificate.row_duals))
            }
        };
        if domain == Domain::SKIPPED {
            node.skip_twins(contract);
        }
        next = node.restrict(contract, domain).then_some(node);
    }
}
