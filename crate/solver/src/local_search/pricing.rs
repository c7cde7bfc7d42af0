//! Ranks one family's contracts by what each might save. No shape is built for that, unless the
//! family is small.

use std::rc::Rc;

use evenkeel_problem::Family;

use crate::scaled_terms::{SIGNS, ScaledTerms};
use crate::subproblem::Subproblem;
use crate::vector::{dot, times};

/// The most numbers that a family's columns may take up for all of them to be stored.
const MOST_STORED_NUMBERS: usize = 300_000;
/// The least share of a shape that counts as new, which keeps the gain of a near copy finite.
const LEAST_NEW: f64 = 2e-3;
/// A smaller delivery is the transform's rounding, of a contract that is never on.
const LEAST_DELIVERY: f64 = 1e-9;
/// Gains that are closer than this share are nearly always those of equal shapes.
const SAME_GAIN: f64 = 1e-9;

/// The work in a pass over a family: a fixed part, and parts for each contract and each class.
const PASS_WORK: usize = 200;
const WORK_A_CONTRACT: usize = 5;
const WORK_A_CLASS: usize = 30;

/// A contract worth trying.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    pub offer: usize,
    /// The sign of the volume that would help.
    pub sign: f64,
    /// An estimate of what it saves, after its own costs.
    pub gain: f64,
}

/// What contracts are ranked by.
pub struct QuadraticModel {
    /// What a level of 1 more would save at first, by class.
    pub savings: Vec<f64>,
    /// How fast that falls as the level rises, in each period.
    pub curvature: f64,
    /// A unit vector that has left the chosen shapes' span, since its shape was dropped.
    pub freed: Option<Vec<f64>>,
}

pub struct Pricer<'a> {
    part: &'a Subproblem<'a>,
    pub family_index: usize,
    family: &'a Family,
    /// Every column, or none. A ramp's true shape is known only from these.
    columns: Vec<Rc<[f64]>>,
    /// For each contract: what a volume of 1 delivers.
    deliveries: Vec<f32>,
    /// For each contract: the squared length of the part outside the chosen shapes' span.
    norms: Vec<f32>,
    /// For each contract: a bit for each side on which it would offset another against the ban.
    barred: Vec<u8>,
    /// Room for each contract's product with two vectors.
    products: Vec<f64>,
    freed_products: Vec<f64>,
}

impl<'a> Pricer<'a> {
    pub fn new(part: &'a Subproblem<'a>, family_index: usize) -> Self {
        let family = part.instance.family(family_index);
        let count = family.offers.len();
        let is_small = count.saturating_mul(part.instance.periods()) <= MOST_STORED_NUMBERS;
        let stores_columns = count == 1 || (family.terms.ramp > 0 && is_small);
        let stored = family.offers.clone().take_while(|_| stores_columns);
        let mut pricer = Self {
            part,
            family_index,
            family,
            columns: stored.map(|offer| part.classes.column(family, offer).into()).collect(),
            deliveries: Vec::new(),
            norms: Vec::new(),
            barred: vec![0; count],
            products: Vec::new(),
            freed_products: Vec::new(),
        };
        pricer.multiply(&part.classes.sizes);
        pricer.deliveries = pricer.products.iter().map(|&sum| sum as f32).collect();
        pricer
    }

    pub fn column(&self, offer: usize) -> Rc<[f64]> {
        let stored = self.columns.get(offer - self.family.offers.start).cloned();
        stored.unwrap_or_else(|| self.part.classes.column(self.family, offer).into())
    }

    pub fn pass_work(&self) -> usize {
        let for_classes = self.part.classes.len() * (WORK_A_CLASS + self.columns.len());
        PASS_WORK + WORK_A_CONTRACT * self.deliveries.len() + for_classes
    }

    /// Sets `products` to each contract's column times `vector`.
    fn multiply(&mut self, vector: &[f64]) {
        if self.columns.is_empty() {
            self.part.classes.correlate(self.family, vector, &mut self.products);
        } else {
            self.products.clear();
            self.products.extend(self.columns.iter().map(|column| dot(column, vector)));
        }
    }

    /// Starts afresh, with no shape chosen.
    pub fn reset_norms(&mut self) {
        self.norms.clone_from(&self.deliveries);
        for (norm, column) in self.norms.iter_mut().zip(&self.columns) {
            *norm = dot(column, &times(column, &self.part.classes.sizes)) as f32;
        }
    }

    /// Takes one more unit vector into the chosen shapes' span.
    pub fn project_out(&mut self, vector: &[f64]) {
        self.multiply(vector);
        for (norm, product) in self.norms.iter_mut().zip(&self.products) {
            *norm -= (product * product) as f32;
        }
    }

    /// Bars from each side the contracts that are on in one of that side's `classes`.
    pub fn bar(&mut self, classes: &[Option<Vec<f64>>; 2]) {
        if self.part.instance.problem.may_offset {
            return;
        }
        self.barred.fill(0);
        for (side, classes) in classes.iter().enumerate() {
            let Some(classes) = classes else { continue };
            // Sums of whole numbers are exact, so a contract that is on in none has exactly 0.
            self.multiply(classes);
            for (bits, &product) in self.barred.iter_mut().zip(&self.products) {
                *bits |= u8::from(product > 0.0) << side;
            }
        }
    }

    /// The `count` most promising contracts that are open, best first.
    pub fn best(
        &mut self,
        model: &QuadraticModel,
        count: usize,
        is_open: impl Fn(usize) -> bool,
    ) -> Vec<Candidate> {
        if let Some(freed) = &model.freed {
            self.multiply(freed);
            std::mem::swap(&mut self.products, &mut self.freed_products);
        } else {
            self.freed_products.clear();
            self.freed_products.resize(self.deliveries.len(), 0.0);
        }
        self.multiply(&model.savings);

        let first = self.family.offers.start;
        let scale = &self.part.instance.scale;
        let length = self.part.instance.problem.lengths.mean();
        let ScaledTerms { slopes, sizes, .. } = ScaledTerms::new(self.family, first, length, scale);
        let open_sides = u8::from(sizes[0].any()) | u8::from(sizes[1].any()) << 1;
        let mut best: Vec<Candidate> = Vec::with_capacity(count + 1);
        let mut to_beat = f64::MIN;
        let products = self.products.iter().zip(&self.freed_products);
        let each = products.zip(self.deliveries.iter().zip(&self.norms)).zip(&self.barred);
        for (index, (((&saving, &freed), (&delivery, &norm)), barred)) in each.enumerate() {
            let delivery = f64::from(delivery);
            let side = match open_sides & !barred {
                0b00 => continue,
                0b11 => usize::from(2.0 * saving > (slopes[0] + slopes[1]) * delivery),
                only => usize::from(only == 0b10),
            };
            let slope = SIGNS[side] * (saving - slopes[side] * delivery);
            let norm = f64::from(norm) + freed * freed;
            let least_norm = LEAST_NEW * delivery;
            let curvature = model.curvature * if norm > least_norm { norm } else { least_norm };
            // Most fall here, without a division: even unlimited, they would gain too little.
            if slope * slope <= 2.0 * curvature * to_beat || delivery < LEAST_DELIVERY {
                continue;
            }
            let offer = first + index;
            let size = (slope / curvature).max(sizes[side].least).min(sizes[side].most);
            let fixed_cost = self.family.fixed_cost(offer) / scale.cost;
            let gain = size * (slope - curvature * size / 2.0) - fixed_cost;
            // Of equal shapes, the first is the plainest.
            let is_copy = |other: &Candidate| (other.gain - gain).abs() <= SAME_GAIN * gain.abs();
            if gain > to_beat && !best.iter().any(is_copy) && is_open(offer) {
                let rank = best.partition_point(|other| other.gain > gain);
                best.insert(rank, Candidate { offer, sign: SIGNS[side], gain });
                best.truncate(count);
                to_beat = best.get(count - 1).map_or(f64::MIN, |last| last.gain);
            }
        }
        best
    }
}
