//! A plan in the making: some chosen contracts and their best volumes.

use std::rc::Rc;

use super::fit::{Allowance, Fit};
use crate::context::Context;
use crate::model::Model;
use crate::simplex::dot;
use crate::tariff::{SIGNS, Tariff, side_of};
use evenkeel_problem::{Places, Signed};

#[derive(Clone)]
pub(super) struct Pick {
    pub offer: usize,
    pub column: Rc<[f64]>,
    family: usize,
    tariff: Tariff,
    allowance: Allowance,
    handle: usize,
}

#[derive(Clone)]
pub(super) struct Draft<'a, F> {
    pub context: &'a Context<'a>,
    pub fit: F,
    pub picks: Vec<Pick>,
    /// Scaled, and as if there were no lots.
    pub cost: f64,
}

impl<'a, F: Fit> Draft<'a, F> {
    pub async fn empty(context: &'a Context<'a>, fit: F) -> Self {
        let mut draft = Self { context, fit, picks: Vec::new(), cost: 0.0 };
        draft.refit().await;
        draft
    }

    pub async fn refit(&mut self) {
        self.refit_to_beat(f64::INFINITY).await;
    }

    /// Refits, but leaves the cost above `to_beat` once there is no hope of coming under it.
    pub async fn refit_to_beat(&mut self, to_beat: f64) {
        let fixed: f64 = self.picks.iter().map(|pick| pick.tariff.fixed).sum();
        let cost = fixed + self.fit.optimise(to_beat - fixed, &self.context.effort).await;
        self.cost = if cost.is_finite() { cost } else { f64::MAX };
    }

    pub fn places(&self) -> Places {
        let mut places = self.context.places.clone();
        self.picks.iter().for_each(|pick| _ = places.take(pick.family));
        places
    }

    pub fn has(&self, offer: usize) -> bool {
        self.picks.iter().any(|pick| pick.offer == offer)
    }

    /// Chooses a contract, on the side of 0 where `volume` is. The caller then refits.
    pub fn add(&mut self, model: &Model, offer: usize, column: Rc<[f64]>, volume: f64) {
        let family = self.context.problem.offers.family_index(offer);
        let delivery = dot(&column, &model.classes.sizes);
        let tariff = Tariff::new(self.context.family(family), offer, delivery, self.context.scale);
        let (sizes, sign) = (tariff.sizes[side_of(volume)], SIGNS[side_of(volume)]);
        let may_cross =
            tariff.sizes[0] == tariff.sizes[1] && sizes.least == 0.0 && !tariff.is_concave();
        let ends = [if may_cross { -sizes.most } else { sizes.least } * sign, sizes.most * sign];
        let allowance = Allowance {
            low: ends[0].min(ends[1]),
            high: ends[0].max(ends[1]),
            rates: tariff.rates,
        };
        let handle = self.fit.add(&column, allowance);
        self.picks.push(Pick { offer, column, family, tariff, allowance, handle });
    }

    /// Drops a contract, and refits.
    pub async fn drop_pick(&mut self, index: usize) {
        let pick = self.picks.remove(index);
        self.fit.remove(pick.handle, &self.context.effort).await;
        self.refit().await;
    }

    pub fn contracts(&self) -> Vec<Signed> {
        let volume = |pick: &Pick| self.fit.volume(pick.handle) * self.context.scale.volume;
        self.picks.iter().map(|pick| Signed { offer: pick.offer, volume: volume(pick) }).collect()
    }

    /// The same contracts in whole lots. Each is rounded in turn, the nearest to a lot first, and
    /// the rest make up for it.
    pub async fn in_whole_lots(&self) -> Option<Self> {
        let mut open: Vec<(&Pick, f64)> =
            self.picks.iter().filter_map(|pick| Some((pick, pick.tariff.lot?))).collect();
        let mut draft = open.first().map(|_| self.clone())?;
        let rounded = |draft: &Self, (pick, lot): (&Pick, f64)| {
            let volume = draft.fit.volume(pick.handle);
            let whole =
                ((volume / lot).round() * lot).max(pick.allowance.low).min(pick.allowance.high);
            (whole, (whole - volume).abs())
        };
        while let Some(next) = (0..open.len())
            .min_by(|&a, &b| rounded(&draft, open[a]).1.total_cmp(&rounded(&draft, open[b]).1))
        {
            let (pick, lot) = open.swap_remove(next);
            let (whole, _) = rounded(&draft, (pick, lot));
            draft.fit.allow(pick.handle, Allowance { low: whole, high: whole, ..pick.allowance });
            draft.refit().await;
        }
        Some(draft)
    }
}
