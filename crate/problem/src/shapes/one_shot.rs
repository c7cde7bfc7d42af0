//! Contracts that are on for one unbroken run.

use std::ops::Range;

use super::family_shapes::Shapes;
use crate::shape::Shape;

/// Numbered by length, and then by start.
pub struct OneShots {
    shortest: usize,
    /// The number of the first run of each length, and then the count of all runs.
    firsts: Vec<usize>,
    periods: usize,
}

impl OneShots {
    /// Every run of `shortest` to `longest` periods that fits the horizon.
    pub fn new(shortest: usize, longest: usize, periods: usize) -> Self {
        let mut firsts = vec![0_usize];
        for length in shortest..=longest.min(periods) {
            firsts.push(firsts[firsts.len() - 1].saturating_add(periods - length + 1));
        }
        Self { shortest, firsts, periods }
    }

    /// The number of the run of `length` periods from `start`, if it is on offer.
    pub fn index_of(&self, start: usize, length: usize) -> Option<usize> {
        let extra = length.checked_sub(self.shortest)?;
        let index = self.firsts.get(extra)?.checked_add(start)?;
        (index < *self.firsts.get(extra + 1)?).then_some(index)
    }

    /// The periods in which a contract is on.
    pub fn run(&self, index: usize) -> Range<usize> {
        let extra = self.firsts.partition_point(|&first| first <= index) - 1;
        let start = index - self.firsts[extra];
        start..start + self.shortest + extra
    }
}

impl Shapes for OneShots {
    fn count(&self) -> usize {
        self.firsts[self.firsts.len() - 1]
    }

    fn shape(&self, index: usize) -> Shape {
        Shape::on([self.run(index)])
    }

    fn labels(&self) -> Vec<u32> {
        (0..self.periods as u32).collect()
    }

    fn correlate(&self, periods: &[usize], weights: &[f64], sums: &mut [f64]) {
        let mut before = vec![0.0; self.periods + 1];
        periods.iter().zip(weights).for_each(|(&at, weight)| before[at + 1] += weight);
        (0..self.periods).for_each(|at| before[at + 1] += before[at]);
        for (extra, bounds) in self.firsts.windows(2).enumerate() {
            let ends = &before[self.shortest + extra..];
            for ((sum, start), end) in sums[bounds[0]..bounds[1]].iter_mut().zip(&before).zip(ends)
            {
                *sum = end - start;
            }
        }
    }

    fn largest_terms(&self, periods: &[usize], levels: &[f64], count: usize) -> Vec<(usize, f64)> {
        let single = periods.iter().copied().zip(levels.iter().copied());
        let mut terms: Vec<_> = single.filter(|_| self.shortest == 1).collect();
        terms.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        terms.truncate(count);
        terms
    }
}
