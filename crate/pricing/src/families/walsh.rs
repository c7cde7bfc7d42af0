//! Modified-Walsh contracts: on where a Walsh function is +1, or where it is −1.

use std::rc::Rc;

use evenkeel_model::request::{self, OneOrEach, Terms};
use evenkeel_model::schedule::Schedule;
use evenkeel_model::{Error, Fault, OfferKey, Result, TimeAxis};
use evenkeel_problem::shapes::{Phase, Shapes, Walsh};

use super::grid::read_grid;
use super::listing::{Listing, Setting};
use super::rhythm::rhythm;

/// A request's phase, as the shapes take it.
pub fn walsh_phase(given: Option<request::Phase>) -> Phase {
    match given.unwrap_or_default() {
        request::Phase::Up => Phase::Up,
        request::Phase::Down => Phase::Down,
    }
}

pub(super) fn read(given: &request::Walsh, terms: &Terms, setting: Setting) -> Result<Walsh> {
    let periods = setting.periods;
    let grid = read_grid(given, periods, setting.axis, setting.path, setting.notices)?;
    let slots = grid.slots;
    let mut sequencies = given.sequencies.clone().unwrap_or_else(|| (0..slots).collect());
    if let Some(at) = sequencies.iter().position(|&sequency| sequency >= slots) {
        let fault = Fault::NoSuchSequency { sequency: sequencies[at], slots };
        return Err(Error::at(setting.path.child("sequencies").item(at), fault));
    }
    sequencies.sort_unstable();
    sequencies.dedup();
    if let Some(OneOrEach::Each(costs)) = &terms.fixed_cost
        && (costs.len() > slots || sequencies.last().is_some_and(|&last| last >= costs.len()))
    {
        let fault = Fault::FixedCostsBySequency { found: costs.len(), slots };
        return Err(setting.refuse("fixedCost", fault));
    }
    Ok(Walsh { grid, phase: walsh_phase(given.phase), sequencies, periods })
}

impl Listing for Walsh {
    fn shapes(self: Rc<Self>) -> Rc<dyn Shapes> {
        self
    }

    fn key(&self, index: usize) -> OfferKey {
        OfferKey::Walsh { sequency: self.sequencies[index] }
    }

    fn find(&self, key: &OfferKey) -> Option<usize> {
        let OfferKey::Walsh { sequency } = key else { return None };
        self.sequencies.binary_search(sequency).ok()
    }

    fn schedule(&self, index: usize, axis: Option<&TimeAxis>) -> Schedule {
        rhythm(self, index, axis).into()
    }
}
