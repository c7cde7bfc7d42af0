//! What a kind of family must provide beyond its shapes.

use std::rc::Rc;

use evenkeel_model::holidays::holiday_dates;
use evenkeel_model::request::Holiday;
use evenkeel_model::schedule::Schedule;
use evenkeel_model::{Error, Fault, Field, Notice, OfferKey, Result, TimeAxis};
use evenkeel_problem::shapes::Shapes;
use jiff::civil::Date;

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

    /// The family's holidays on the periods' dates and the day before, in order.
    pub fn dates_of(&self, holidays: &[Holiday]) -> Result<Vec<Date>> {
        let starts = self.axis.map_or(&[][..], TimeAxis::starts).iter();
        let (Some(first), Some(last)) = (starts.clone().min(), starts.max()) else {
            return Ok(Vec::new());
        };
        let field = self.path.child("holidays");
        let mut dates = holiday_dates(holidays, first.date(), last.date(), &field)?;
        // A night's window may open on the eve. That alone is no reason to refuse a region's first year.
        let is_holiday = |&eve: &Date| {
            let holds = |one| holiday_dates(one, eve, eve, &field).is_ok_and(|all| all == [eve]);
            holidays.chunks(1).any(holds)
        };
        dates.splice(..0, first.date().yesterday().ok().filter(is_holiday));
        Ok(dates)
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
