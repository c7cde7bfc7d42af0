//! Contracts that are on for one unbroken run.

use std::rc::Rc;

use evenkeel_model::request::OneShot;
use evenkeel_model::schedule::{Pattern, Schedule};
use evenkeel_model::time::{DAY, Length, Moment};
use evenkeel_model::{Fault, OfferKey, Result, TimeAxis, check};
use evenkeel_problem::shapes::{OneShots, Shapes};

use super::listing::{Listing, Setting};

pub(super) fn read(given: &OneShot, setting: &Setting) -> Result<OneShots> {
    let periods = setting.periods;
    let shortest = check::count(given.min_periods.unwrap_or(1), setting.path.child("minPeriods"))?;
    let longest = given.max_periods.unwrap_or(shortest);
    if longest < shortest {
        Err(setting.refuse("maxPeriods", Fault::LongestBelowShortest { longest, shortest }))
    } else if shortest > periods {
        Err(setting.refuse("minPeriods", Fault::LongerThanHorizon { shortest, periods }))
    } else {
        Ok(OneShots::new(shortest, longest, periods))
    }
}

impl Listing for OneShots {
    fn shapes(self: Rc<Self>) -> Rc<dyn Shapes> {
        self
    }

    fn key(&self, index: usize) -> OfferKey {
        let run = self.run(index);
        OfferKey::OneShot { start: run.start, periods: run.len() }
    }

    fn find(&self, key: &OfferKey) -> Option<usize> {
        let OfferKey::OneShot { start, periods } = *key else { return None };
        self.index_of(start, periods)
    }

    fn schedule(&self, index: usize, axis: Option<&TimeAxis>) -> Schedule {
        let run = self.run(index);
        let (first, last) = (run.start, run.end - 1);
        let pattern = match axis {
            None => Pattern::OnceInPeriods { first, last },
            Some(axis) if axis.finer_than(DAY) => {
                Pattern::OnceBetween { from: axis.starts()[first], to: axis.end(last) }
            }
            Some(axis) => Pattern::OnceFor {
                length: Length::of(run.len(), Some(axis)),
                from: Moment::of(axis.starts()[first], axis),
            },
        };
        pattern.into()
    }
}
