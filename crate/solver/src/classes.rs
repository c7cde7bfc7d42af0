//! Periods that every contract treats alike, such as all the Mondays at 17:00.
//!
//! The solver works on these classes, so a year of calendar contracts costs it about a week.

use evenkeel_problem::{Family, Lengths, partition};

pub struct Classes {
    pub of_period: Vec<u32>,
    /// The first period of each class, in order.
    pub firsts: Vec<usize>,
    /// The sum of the lengths of each class's periods.
    pub lengths: Vec<f64>,
    /// The same, counted in periods of the mean length.
    pub sizes: Vec<f64>,
}

impl Classes {
    pub fn of<'a>(families: impl Iterator<Item = &'a Family>, by_period: &Lengths) -> Self {
        let periods = by_period.each().len();
        let of_period = families
            .fold(vec![0; periods], |labels, family| partition::refine(&labels, family.labels()));
        let (mut firsts, mut lengths) = (Vec::new(), Vec::new());
        for (period, &class) in of_period.iter().enumerate() {
            if class as usize == firsts.len() {
                firsts.push(period);
                lengths.push(0.0);
            }
            lengths[class as usize] += by_period[period];
        }
        let sizes = lengths.iter().map(|length| length / by_period.mean()).collect();
        Self { of_period, firsts, lengths, sizes }
    }

    pub fn len(&self) -> usize {
        self.firsts.len()
    }

    /// What a volume of 1 delivers in a period of each class.
    pub fn column(&self, family: &Family, offer: usize) -> Vec<f64> {
        family.shares_at(offer, &self.firsts)
    }

    /// For each of the family's contracts before any ramp, its column times `weights`.
    pub fn correlate(&self, family: &Family, weights: &[f64], sums: &mut Vec<f64>) {
        sums.resize(family.offers.len(), 0.0);
        family.shapes.correlate(&self.firsts, weights, sums);
    }
}
