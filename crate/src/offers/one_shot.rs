//! Contracts that are on for one unbroken run.

use std::ops::Range;
use std::rc::Rc;

use super::{Setting, Shape, Shapes};
use crate::timeline::{DAY, Timeline};
use crate::{Error, Result, check, request, words};

/// Numbered by length, and then by start.
pub(super) struct OneShots {
    shortest: usize,
    /// The number of the first run of each length, and then the count of all runs.
    firsts: Vec<usize>,
    periods: usize,
    timeline: Option<Rc<Timeline>>,
}

impl OneShots {
    pub fn read(family: &request::Family, setting: Setting) -> Result<Self> {
        let periods = setting.periods;
        let shortest = check::count(family.min_periods.unwrap_or(1), setting.field("minPeriods"))?;
        let longest = family.max_periods.unwrap_or(shortest);
        if longest < shortest {
            let complaint = format!("is {longest}, below minPeriods ({shortest}). Raise it.");
            return Err(Error::bad_field(setting.field("maxPeriods"), complaint));
        }
        if shortest > periods {
            let complaint =
                format!("is {shortest}, but there are only {periods} periods. Lower it.");
            return Err(Error::bad_field(setting.field("minPeriods"), complaint));
        }
        let mut firsts = vec![0_usize];
        for length in shortest..=longest.min(periods) {
            firsts.push(firsts[firsts.len() - 1].saturating_add(periods - length + 1));
        }
        Ok(Self { shortest, firsts, periods, timeline: setting.timeline.cloned() })
    }

    fn run(&self, index: usize) -> Range<usize> {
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

    fn key(&self, index: usize) -> String {
        let run = self.run(index);
        format!("{}+{}", run.start, run.len())
    }

    fn find(&self, key: &str) -> Option<usize> {
        let (start, length) = key.split_once('+')?;
        let extra = length.parse::<usize>().ok()?.checked_sub(self.shortest)?;
        let index = self.firsts.get(extra)?.checked_add(start.parse().ok()?)?;
        (index < *self.firsts.get(extra + 1)?).then_some(index)
    }

    fn when(&self, index: usize) -> String {
        let run = self.run(index);
        let Some(timeline) = self.timeline.as_deref() else {
            return match run.len() {
                1 => format!("once, in period {}", run.end),
                _ => format!("once, in periods {} to {}", run.start + 1, run.end),
            };
        };
        let (start, end) = (timeline.starts[run.start], timeline.end(run.end - 1));
        let from = words::moment(start, timeline);
        if timeline.finer_than(DAY) && start.date() == end.date() {
            let hours = format!("{} to {}", words::clock(start), words::clock(end));
            format!("once, on {}, {hours}", words::date(start.date()))
        } else if timeline.finer_than(DAY) {
            format!("once, from {from} to {}", words::moment(end, timeline))
        } else {
            format!("once, for {} from {from}", words::span(run.len(), Some(timeline)))
        }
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
