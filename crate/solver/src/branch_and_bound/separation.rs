//! Finds the next cut for a node whose rows are cuts.
//!
//! Relaxed volumes leap from one end of their range to the other while the cuts are few. So a
//! tangent is taken part of the way to them from the cheapest volumes so far (in-out separation).

use super::node::Node;
use crate::vector::clamp;

/// The share of the way from the cheapest volumes to the relaxed ones.
const REACH: f64 = 0.3;

/// Cuts end once the relaxation is within this share of its way to the cutoff from the true cost.
/// The node cannot be pruned then, and its volumes are good enough to branch on.
const CLOSE_ENOUGH: f64 = 0.3;

/// The most cuts in one solve of a node, for each of its rows. Only rounding makes so many.
const MOST_CUTS_A_ROW: usize = 200;

#[derive(Default)]
pub struct Separator {
    /// The cheapest volumes so far, which are kept from node to node.
    centre: Vec<f64>,
    /// What they cost in this node's relaxation.
    cost: f64,
    cuts_left: usize,
}

impl Separator {
    /// Brings the centre into a node that is about to be solved.
    pub fn begin(&mut self, node: &Node) {
        if node.decisions.cuts.is_none() {
            return;
        }
        if self.centre.is_empty() {
            self.centre = node.columns.incumbent_volumes();
        }
        for (contract, volume) in self.centre.iter_mut().enumerate() {
            let (low, high) = node.volume_range(contract);
            *volume = clamp(*volume, low, high);
        }
        self.cost = f64::INFINITY;
        self.cuts_left = MOST_CUTS_A_ROW * node.columns.rows.len();
    }

    /// Adds a cut that the relaxed volumes break, unless they are priced well enough already.
    pub async fn cut_off(&mut self, node: &mut Node<'_>, bound: f64, cutoff: f64) -> bool {
        let Some((relaxed_cost, rounding)) = node.cost_by_cuts() else { return false };
        let relaxed: Vec<f64> = (0..self.centre.len()).map(|it| node.volume(it)).collect();
        let allowed = CLOSE_ENOUGH * (cutoff - bound);
        let mut reach = if self.cost - bound > allowed { REACH } else { 1.0 };
        while self.cuts_left > 0 {
            self.cuts_left -= 1;
            let between = |(from, to): (&f64, &f64)| (1.0 - reach) * from + reach * to;
            let trial: Vec<f64> = self.centre.iter().zip(&relaxed).map(between).collect();
            let Some(cut) = node.columns.cut_at(&trial).await else { break };
            let cost = cut.at(&trial) + node.cost_of_contracts(&trial);
            if cost < self.cost {
                (self.centre, self.cost) = (trial, cost);
            }
            let breach = cut.at(&relaxed) - relaxed_cost;
            if breach > rounding.max(reach * allowed) {
                return node.add_cut(&cut);
            } else if reach == 1.0 {
                break;
            }
            reach = 1.0;
        }
        false
    }
}
