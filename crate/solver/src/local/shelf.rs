//! One family's contracts, ranked by what each might save. No shape is built for that, unless the
//! family is small.

use std::rc::Rc;

use crate::model::Model;
use crate::simplex::dot;
use crate::tariff::{SIGNS, Tariff};
use evenkeel_problem::Family;

/// The most numbers that a family's columns may take up for all of them to be kept.
const KEPT_NUMBERS: usize = 300_000;
/// The least share of a shape that counts as new, which keeps the gain of a near copy finite.
const LEAST_NEW: f64 = 2e-3;

/// A contract worth trying.
#[derive(Clone, Copy, Debug)]
pub(super) struct Candidate {
    pub offer: usize,
    /// A guess at its volume.
    pub volume: f64,
    /// A guess at what it saves, after its own costs.
    pub gain: f64,
}

/// What to rank by: a quadratic model of the cost.
pub(super) struct Appetite<'a> {
    /// The worth of a level of 1, by class.
    pub worth: &'a [f64],
    /// How fast that falls as the level rises, in each period.
    pub curvature: f64,
    /// A unit vector of the chosen shapes' basis that no longer counts, since its shape was dropped.
    pub freed: Option<&'a [f64]>,
}

pub(super) struct Shelf<'a> {
    model: &'a Model<'a>,
    pub index: usize,
    family: &'a Family,
    /// Every column, or none. A ramp's true shape is known only from these.
    columns: Vec<Rc<[f64]>>,
    /// For each contract: what a volume of 1 delivers, and the squared length of what is new in it.
    deliveries: Vec<f32>,
    novelties: Vec<f32>,
    sums: [Vec<f64>; 2],
}

impl<'a> Shelf<'a> {
    pub fn new(model: &'a Model<'a>, index: usize) -> Self {
        let (family, classes) = (model.context.family(index), &model.classes);
        let count = family.offers.len();
        let small = count == 1
            || (family.terms.ramp > 0
                && count.saturating_mul(model.context.problem.periods()) <= KEPT_NUMBERS);
        let columns = family
            .offers
            .clone()
            .take_while(|_| small)
            .map(|offer| classes.column(family, offer).into());
        let mut shelf = Self {
            model,
            index,
            family,
            columns: columns.collect(),
            deliveries: Vec::new(),
            novelties: Vec::new(),
            sums: Default::default(),
        };
        shelf.correlate(&classes.sizes, 0);
        shelf.deliveries = shelf.sums[0].iter().map(|&sum| sum as f32).collect();
        shelf
    }

    pub fn column(&self, offer: usize) -> Rc<[f64]> {
        let kept = self.columns.get(offer - self.family.offers.start).cloned();
        kept.unwrap_or_else(|| self.model.classes.column(self.family, offer).into())
    }

    /// The work in one pass over the family.
    pub fn work(&self) -> usize {
        let classes = self.model.classes.len();
        200 + 5 * self.deliveries.len() + classes * (30 + self.columns.len())
    }

    fn correlate(&mut self, weights: &[f64], into: usize) {
        let sums = &mut self.sums[into];
        if self.columns.is_empty() {
            self.model.classes.correlate(self.family, weights, sums);
        } else {
            sums.clear();
            sums.extend(self.columns.iter().map(|column| dot(column, weights)));
        }
    }

    /// Starts afresh, with no shape chosen.
    pub fn forget_chosen(&mut self) {
        self.novelties.clone_from(&self.deliveries);
        for (novelty, column) in self.novelties.iter_mut().zip(&self.columns) {
            *novelty = column
                .iter()
                .zip(&self.model.classes.sizes)
                .map(|(share, size)| share * share * size)
                .sum::<f64>() as f32;
        }
    }

    /// Takes one more unit vector of the chosen shapes' basis as no longer new.
    pub fn note_chosen(&mut self, vector: &[f64]) {
        self.correlate(vector, 0);
        self.novelties
            .iter_mut()
            .zip(&self.sums[0])
            .for_each(|(novelty, sum)| *novelty -= (sum * sum) as f32);
    }

    /// The `count` most promising contracts that are `open`, best first.
    pub fn best(
        &mut self,
        appetite: &Appetite,
        count: usize,
        open: impl Fn(usize) -> bool,
    ) -> Vec<Candidate> {
        self.correlate(appetite.worth, 0);
        match appetite.freed {
            Some(freed) => self.correlate(freed, 1),
            None => {
                self.sums[1].clear();
                self.sums[1].resize(self.deliveries.len(), 0.0);
            }
        }
        let (first, scale) = (self.family.offers.start, self.model.context.scale);
        let unit = Tariff::new(self.family, first, 1.0, scale);
        let mut best: Vec<Candidate> = Vec::with_capacity(count + 1);
        let mut to_beat = f64::MIN;
        let each =
            self.sums[0].iter().zip(&self.sums[1]).zip(self.deliveries.iter().zip(&self.novelties));
        for (index, ((&worth, &freed), (&delivery, &novelty))) in each.enumerate() {
            let delivery = f64::from(delivery);
            let side = match unit.sizes.map(|sizes| sizes.any()) {
                [true, true] => {
                    usize::from(2.0 * worth > (unit.rates[0] + unit.rates[1]) * delivery)
                }
                [_, outsources] => usize::from(outsources),
            };
            let slope = SIGNS[side] * (worth - unit.rates[side] * delivery);
            let (novelty, least) = (f64::from(novelty) + freed * freed, LEAST_NEW * delivery);
            let curvature = appetite.curvature * if novelty > least { novelty } else { least };
            // Most fall here, without a division: even unlimited, they would gain too little.
            if slope * slope <= 2.0 * curvature * to_beat || delivery < 1e-9 {
                continue;
            }
            let size = (slope / curvature).max(unit.sizes[side].least).min(unit.sizes[side].most);
            let gain = size * (slope - curvature * size / 2.0)
                - self.family.fixed_cost(first + index) / scale.cost;
            // Equal gains are nearly always equal shapes, of which the first is the plainest.
            let is_copy = |other: &Candidate| (other.gain - gain).abs() <= 1e-9 * gain.abs();
            if gain > to_beat && !best.iter().any(is_copy) && open(first + index) {
                let place = best.partition_point(|other| other.gain > gain);
                best.insert(
                    place,
                    Candidate { offer: first + index, volume: SIGNS[side] * size.max(1e-9), gain },
                );
                best.truncate(count);
                to_beat = best.get(count - 1).map_or(f64::MIN, |last| last.gain);
            }
        }
        best
    }
}
