//! What a kind of family must provide beyond its shapes.

use std::rc::Rc;

use evenkeel_model::schedule::Schedule;
use evenkeel_model::{Error, Fault, Field, Notice, OfferKey, Result, TimeAxis};
use evenkeel_problem::shapes::Shapes;

/// What a family may know while it is read.
pub(crate) struct Setting<'a> {
    pub periods: usize,
    pub axis: Option<&'a TimeAxis>,
    /// The family's place in the request, such as `families[1]`.
    pub path: &'a Field,
    pub notices: &'a mut Vec<Notice>,
}

impl<'a> Setting<'a> {
    /// The error for a fault in one of the family's fields.
    pub fn refuse(&self, name: &str, fault: Fault) -> Error {
        Error::at(self.path.child(name), fault)
    }

    /// The times, which the family's field `name` needs.
    pub fn times_for(&self, name: &str) -> Result<&'a TimeAxis> {
        self.axis.ok_or_else(|| self.refuse(name, Fault::NeedsTimes))
    }
}

/// A family's contracts, by their numbers among its [`Shapes`].
pub(crate) trait Listing {
    fn shapes(self: Rc<Self>) -> Rc<dyn Shapes>;

    fn key(&self, index: usize) -> OfferKey;

    /// The inverse of [`Listing::key`].
    fn find(&self, key: &OfferKey) -> Option<usize>;

    /// When it delivers, before any ramp.
    fn schedule(&self, index: usize, axis: Option<&TimeAxis>) -> Schedule;
}
