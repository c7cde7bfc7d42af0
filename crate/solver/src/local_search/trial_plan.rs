//! A plan that the local search works on: some chosen contracts and their best volumes.

use std::ops::Range;
use std::rc::Rc;

use evenkeel_problem::{Places, Signed};

use super::fit::{Fit, VolumeRange};
use crate::scaled_terms::{SIGNS, ScaledTerms, side_of};
use crate::subproblem::Subproblem;
use crate::tolerance;
use crate::vector::dot;

/// If the nearest lot raises the cost by this share, it has likely run into a penalty, and the lot
/// on the other side is tried too. At ordinary costs that would double the work for little.
const COSTLY_ROUNDING: f64 = 0.05;

#[derive(Clone)]
pub struct Chosen {
    pub offer: usize,
    pub column: Rc<[f64]>,
    family: usize,
    terms: ScaledTerms,
    range: VolumeRange,
    handle: usize,
}

#[derive(Clone)]
pub struct TrialPlan<'a, F> {
    pub part: &'a Subproblem<'a>,
    pub fit: F,
    /// Own capacity comes first, if there is a level to choose, and stays.
    pub chosen: Vec<Chosen>,
    /// Scaled, and as if there were no lots.
    pub cost: f64,
}

impl<'a, F: Fit> TrialPlan<'a, F> {
    pub async fn empty(part: &'a Subproblem<'a>, fit: F) -> Self {
        let mut plan = Self { part, fit, chosen: Vec::new(), cost: 0.0 };
        if let Some(family) = part.capacity_family() {
            let always_on = vec![1.0; part.classes.len()].into();
            plan.add(part.instance.family(family).offers.start, always_on, 1.0);
        }
        plan.refit().await;
        plan
    }

    /// The indices of the chosen contracts, which a move may drop.
    pub fn droppable(&self) -> Range<usize> {
        usize::from(self.part.capacity_family().is_some())..self.chosen.len()
    }

    /// By side: above 0 in each class that a contract on that side would offset, if there is any.
    pub fn barred_classes(&self) -> [Option<Vec<f64>>; 2] {
        let mut barred = [None, None];
        if !self.part.instance.problem.may_offset {
            for chosen in &self.chosen[self.droppable()] {
                let classes = barred[1 - side_of(chosen.range.high)]
                    .get_or_insert_with(|| vec![0.0; chosen.column.len()]);
                let on =
                    classes.iter_mut().zip(chosen.column.iter()).filter(|(_, share)| **share > 0.0);
                on.for_each(|(class, _)| *class = 1.0);
            }
        }
        barred
    }

    pub async fn refit(&mut self) {
        self.refit_under(f64::INFINITY).await;
    }

    /// Refits, but may stop with a cost above `cutoff` if it will not come under it.
    pub async fn refit_under(&mut self, cutoff: f64) {
        let fixed: f64 = self.chosen.iter().map(|chosen| chosen.terms.fixed_cost).sum();
        let cost = fixed + self.fit.optimise(cutoff - fixed, &self.part.shared.work).await;
        self.cost = if cost.is_finite() { cost } else { f64::MAX };
    }

    pub fn places(&self) -> Places {
        let mut places = self.part.instance.places.clone();
        for chosen in &self.chosen {
            places.take(chosen.family);
        }
        places
    }

    pub fn has(&self, offer: usize) -> bool {
        self.chosen.iter().any(|chosen| chosen.offer == offer)
    }

    /// Chooses a contract, on the side of 0 where `volume` is. The caller then refits.
    pub fn add(&mut self, offer: usize, column: Rc<[f64]>, volume: f64) {
        let instance = self.part.instance;
        let family = instance.problem.offers.family_index(offer);
        let delivery = dot(&column, &self.part.classes.lengths);
        let terms = ScaledTerms::new(instance.family(family), offer, delivery, &instance.scale);
        let side = side_of(volume);
        let sizes = terms.sizes[side];
        let is_convex_across_0 =
            terms.sizes[0] == terms.sizes[1] && sizes.least == 0.0 && !terms.is_concave();
        let may_cross_0 = is_convex_across_0 && instance.problem.may_offset;
        let inner = SIGNS[side] * if may_cross_0 { -sizes.most } else { sizes.least };
        let outer = SIGNS[side] * sizes.most;
        let range =
            VolumeRange { low: inner.min(outer), high: inner.max(outer), slopes: terms.slopes };
        let handle = self.fit.add(&column, range);
        self.chosen.push(Chosen { offer, column, family, terms, range, handle });
    }

    /// Drops a contract, and refits.
    pub async fn remove(&mut self, index: usize) {
        let chosen = self.chosen.remove(index);
        self.fit.remove(chosen.handle, &self.part.shared.work).await;
        self.refit().await;
    }

    /// Those whose volume is more than the fit's tolerance.
    pub fn contracts(&self) -> Vec<Signed> {
        let signed = |chosen: &Chosen| {
            let scaled = self.fit.volume(chosen.handle);
            let volume = scaled * self.part.instance.scale.volume;
            (scaled.abs() > tolerance::PRIMAL).then_some(Signed { offer: chosen.offer, volume })
        };
        self.chosen.iter().filter_map(signed).collect()
    }

    /// The same contracts in whole lots, if any has lots. It is a dive: each is fixed in turn, the
    /// nearest to a lot first, and the rest make up for it.
    pub async fn in_whole_lots(&self) -> Option<Self> {
        let mut open: Vec<(&Chosen, f64)> =
            self.chosen.iter().filter_map(|chosen| Some((chosen, chosen.terms.lot?))).collect();
        if open.is_empty() {
            return None;
        }
        let mut plan = self.clone();
        while let Some(next) = plan.nearest_to_a_lot(&open) {
            let (chosen, lot) = open.swap_remove(next);
            let [nearest, other] = plan.lots_around(chosen, lot);
            let mut rounded = plan.clone().with_volume(chosen, nearest).await;
            if other != nearest && rounded.cost - plan.cost > COSTLY_ROUNDING * plan.cost.abs() {
                let other = plan.with_volume(chosen, other).await;
                if other.cost < rounded.cost {
                    rounded = other;
                }
            }
            plan = rounded;
        }
        Some(plan)
    }

    fn nearest_to_a_lot(&self, open: &[(&Chosen, f64)]) -> Option<usize> {
        let distance = |index: &usize| {
            let (chosen, lot) = open[*index];
            (self.lots_around(chosen, lot)[0] - self.fit.volume(chosen.handle)).abs()
        };
        (0..open.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    /// The lawful volumes on either side of a contract's own, the nearer first.
    fn lots_around(&self, chosen: &Chosen, lot: f64) -> [f64; 2] {
        let lots = self.fit.volume(chosen.handle) / lot;
        let nearest = lots.round();
        let other = if nearest < lots { lots.ceil() } else { lots.floor() };
        [nearest, other].map(|lots| (lots * lot).max(chosen.range.low).min(chosen.range.high))
    }

    async fn with_volume(mut self, chosen: &Chosen, volume: f64) -> Self {
        self.fit
            .set_range(chosen.handle, VolumeRange { low: volume, high: volume, ..chosen.range });
        self.refit().await;
        self
    }
}
