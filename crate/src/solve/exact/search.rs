//! The depth-first branch and bound.

use super::branch::{self, Branch};
use super::domain::Domain;
use super::relaxation::{Certificate, Decisions, Relaxation};
use crate::problem::Signed;
use crate::solve::simplex::{DualScratch, Step};
use crate::solve::tune;

/// The most tableau entries that waiting nodes may hold, some 30 MB. Deeper ones are built again.
const WAITING_ENTRIES: usize = 3_000_000;

/// A node's other half, which waits until the first has been searched.
enum Waiting<'a> {
    Whole(Box<Relaxation<'a>>),
    Outline(Decisions),
}

pub(super) enum Outcome {
    /// Nothing in the node is under the cutoff.
    Pruned,
    Split(Branch),
    /// Rounding kept the node from being either. Nothing in it is under this bound.
    Unresolved(f64),
}

#[derive(Default)]
pub(super) struct Search {
    pub scratch: DualScratch,
    pub certificate: Certificate,
}

impl Search {
    /// Searches all below `root` for plans under `cutoff`, which may fall meanwhile. Gives a bound
    /// on all that was not submitted.
    pub async fn exhaust(&mut self, root: Relaxation<'_>, cutoff: &impl Fn() -> f64) -> f64 {
        let columns = root.columns;
        let mut waiting: Vec<(Waiting, usize, Domain, usize)> = Vec::new();
        let (mut next, mut unresolved) = (Some(root), f64::MAX);
        loop {
            let (mut node, contract, domain) = match next.take() {
                Some(mut node) => match self.examine(&mut node, cutoff).await {
                    Outcome::Pruned => continue,
                    Outcome::Unresolved(bound) => {
                        unresolved = unresolved.min(bound);
                        continue;
                    }
                    Outcome::Split(Branch { contract, first, second }) => {
                        let held = waiting.last().map_or(0, |last| last.3) + node.size();
                        let other = if held <= WAITING_ENTRIES {
                            Waiting::Whole(Box::new(node.clone()))
                        } else {
                            Waiting::Outline(node.decisions.clone())
                        };
                        waiting.push((other, contract, second, held));
                        (node, contract, first)
                    }
                },
                None => match waiting.pop() {
                    Some((Waiting::Whole(node), contract, domain, _)) => (*node, contract, domain),
                    Some((Waiting::Outline(decisions), contract, domain, _)) => (
                        Relaxation::new(columns, decisions, &self.certificate.row_prices),
                        contract,
                        domain,
                    ),
                    None => return unresolved.min(cutoff()),
                },
            };
            next = node.narrow(contract, domain).then_some(node);
        }
    }

    /// Solves the relaxation, and proves its bound. Says whether it converged.
    pub async fn bound(&mut self, node: &mut Relaxation<'_>, cutoff: f64) -> bool {
        let effort = &node.columns.context.effort;
        let (mut goal, mut rebuilt) = (cutoff, false);
        loop {
            let step = node.solve(goal, &mut self.scratch).await;
            let sound = node.certify(&mut self.certificate) && step != Step::Stuck;
            effort.spend(3 * node.size()).await;
            if self.certificate.bound >= cutoff || (sound && step == Step::Optimal) {
                return true;
            } else if sound {
                // The running bound was too hopeful.
                goal = f64::INFINITY;
            } else if std::mem::replace(&mut rebuilt, true) {
                return false;
            } else {
                *node = Relaxation::new(
                    node.columns,
                    node.decisions.clone(),
                    &self.certificate.row_prices,
                );
            }
        }
    }

    pub async fn examine(
        &mut self,
        node: &mut Relaxation<'_>,
        cutoff: &impl Fn() -> f64,
    ) -> Outcome {
        crate::solve::count(0);
        let mut rounds = 0;
        loop {
            let converged = self.bound(node, cutoff()).await;
            let bound = self.certificate.bound;
            if bound >= cutoff() {
                return Outcome::Pruned;
            } else if !converged {
                return Outcome::Unresolved(bound);
            }
            rounds += 1;
            let split = branch::choose(node);
            let toll = node.decisions.toll;
            let overbooking = node.overbooking();
            if split.is_none() {
                self.submit(node).await;
                if bound >= cutoff() {
                    return Outcome::Pruned;
                } else if toll == 0.0 {
                    return Outcome::Unresolved(bound);
                }
                node.set_toll(0.0);
                rounds = usize::MAX / 2;
                continue;
            }
            if rounds <= tune(2, 3.0) as usize {
                let Some(any_cut) = node.tighten(&self.certificate, cutoff()) else {
                    return Outcome::Pruned;
                };
                let next_toll =
                    next_toll(toll, overbooking, cutoff() - bound, node.decisions.places.overall);
                if next_toll != toll {
                    node.set_toll(next_toll);
                }
                if any_cut || next_toll != toll {
                    continue;
                }
            }
            return split.map_or(Outcome::Pruned, Outcome::Split);
        }
    }

    async fn submit(&self, node: &Relaxation<'_>) {
        let context = node.columns.context;
        let signed = |(contract, column): (usize, &super::columns::Column)| {
            let volume = node.volume(contract);
            let is_real = node.decisions.domains[contract].may_sign()
                && volume.abs() > node.columns.rows.slack;
            is_real.then_some(Signed { offer: column.offer, volume: volume * context.scale.volume })
        };
        let contracts: Vec<Signed> =
            node.columns.columns.iter().enumerate().filter_map(signed).collect();
        let work = context.pricing_work(contracts.len());
        context.submit(contracts);
        context.effort.spend(work).await;
    }
}

/// A step of the toll up the bound's slope, `overbooking`, towards the cutoff `room` away.
fn next_toll(toll: f64, overbooking: f64, room: f64, places: usize) -> f64 {
    if places == 0 {
        0.0
    } else if overbooking > tune(3, 0.1) {
        toll + tune(4, 1.0) * room / overbooking.max(tune(5, 1.0))
    } else if overbooking < -tune(6, 0.5) && toll > 0.0 {
        let t = toll * tune(7, 0.5);
        if t * (places as f64) < tune(8, 0.2) * room { 0.0 } else { t }
    } else {
        toll
    }
}
