//! Each kind of family: how its settings are checked, and what its contracts are called.

mod calendar;
mod custom;
mod grid;
mod listing;
mod one_shot;
mod rhythm;
mod walsh;
mod weekly_hours;

use std::rc::Rc;

use evenkeel_model::request::{Family, FamilyKind};
use evenkeel_model::{Error, Fault, Result};

pub use calendar::months_in_data;
pub use grid::read_grid;
pub(crate) use listing::{Listing, Setting};
pub use walsh::walsh_phase;

/// Checks a family's own settings, and lists its contracts.
pub(crate) fn read_family(family: &Family, setting: Setting) -> Result<Rc<dyn Listing>> {
    Ok(match &family.kind {
        FamilyKind::Walsh(given) => Rc::new(walsh::read(given, &family.terms, setting)?),
        FamilyKind::OneShot(given) => Rc::new(one_shot::read(given, &setting)?),
        FamilyKind::Calendar(given) => Rc::new(calendar::Calendar::read(given, setting)?),
        FamilyKind::Custom(given) => Rc::new(custom::Custom::read(given, setting)?),
        _ => return Err(Error::at(setting.path.child("kind"), Fault::Missing)),
    })
}
