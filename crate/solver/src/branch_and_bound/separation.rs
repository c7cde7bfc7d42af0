//! Finds the next cut for a node whose rows are cuts.
//!
//! Relaxed volumes leap from one end of their range to the other while the cuts are few. So a
//! tangent is taken part of the way to them from the cheapest volumes so far (in-out separation).

use std::rc::Rc;

use super::cuts::Cut;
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

impl Node<'_> {
    /// The least and the largest volume that the relaxation allows.
    fn volume_range(&self, contract: usize) -> (f64, f64) {
        let curve = self.tableau.curve(self.columns.variable(contract));
        (curve.values(0).1, curve.values(curve.last_piece()).0)
    }

    /// What the contracts themselves and their places cost in the relaxation, at these volumes.
    fn cost_of_contracts(&self, volumes: &[f64]) -> f64 {
        let cost = |(contract, &volume): (usize, &f64)| {
            let (low, high) = self.volume_range(contract);
            self.tableau.curve(self.columns.variable(contract)).cost_at(clamp(volume, low, high))
        };
        volumes.iter().enumerate().map(cost).sum::<f64>() + self.decisions.limit_term()
    }

    /// If the rows are cuts: what they say that the periods cost, and the tolerance on that.
    fn cost_by_cuts(&self) -> Option<(f64, f64)> {
        let cuts = self.decisions.cuts.as_ref()?;
        let cost = cuts.relaxed_cost(|variable| self.tableau.value(variable));
        Some((cost, cuts.cost_of(2.0 * self.primal_tolerance())))
    }

    /// Says false if no row is free for it.
    fn add_cut(&mut self, cut: &Cut) -> bool {
        let Some(cuts) = self.decisions.cuts.as_mut().map(Rc::make_mut) else { return false };
        let Some(row) = cuts.add(cut, |row| self.tableau.is_slack(row)) else { return false };
        self.tableau.replace_row(row, |variable| cuts.entry(row, variable));
        true
    }
}
