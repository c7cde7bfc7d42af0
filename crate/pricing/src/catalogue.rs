//! The contracts on offer, with their ids and schedules.

use std::fmt::Display;
use std::rc::Rc;

use evenkeel_model::plan::Offer;
use evenkeel_model::request::{Family, FamilyKind};
use evenkeel_model::schedule::Schedule;
use evenkeel_model::time::Length;
use evenkeel_model::{
    ContractId, Error, Fault, Field, Notice, Request, Result, Size, TimeAxis, excerpt, limits,
};
use evenkeel_problem::Offers;

use crate::families::{Listing, Setting, read_family};
use crate::read::read_terms;

#[derive(Clone)]
struct Entry {
    listing: Rc<dyn Listing>,
    /// Its number among the families whose ids would otherwise be the same, from 1.
    ordinal: usize,
}

/// Turns the problem's numbers for contracts into ids and schedules, and back.
#[derive(Clone)]
pub struct Catalogue {
    pub(crate) offers: Offers,
    entries: Vec<Entry>,
    axis: Option<Rc<TimeAxis>>,
}

impl Catalogue {
    /// `default_max` is the largest volume of a family that states none.
    pub(crate) fn read(
        request: &Request,
        periods: usize,
        default_max: f64,
        notices: &mut Vec<Notice>,
    ) -> Result<Self> {
        let families = request.families_on_offer();
        if families.len() > limits::FAMILIES {
            return Err(Error::at("families", Fault::TooLarge(Size::Families(families.len()))));
        }
        let axis = request.dated_times();
        let (mut offers, mut entries) = (Offers::default(), Vec::new());
        for (index, family) in families.iter().enumerate() {
            let path = Field::family(index);
            let terms = read_terms(family, &path, default_max)?;
            let listing = read_family(family, Setting { periods, axis, path: &path, notices })?;
            offers.push(terms, listing.clone().shapes());
            if offers.count() > limits::OFFERS {
                return Err(Error::at(path, Fault::TooLarge(Size::Offers)));
            }
            let namesakes = families[..=index].iter().filter(|other| ids_clash(family, other));
            entries.push(Entry { listing, ordinal: namesakes.count() });
        }
        notices.dedup();
        Ok(Self { offers, entries, axis: axis.cloned().map(Rc::new) })
    }

    /// The entry of the contract's family, and the contract's number within it.
    fn entry(&self, offer: usize) -> (&Entry, usize) {
        let family = self.offers.family_index(offer);
        (&self.entries[family], offer - self.offers.families[family].offers.start)
    }

    pub fn id(&self, offer: usize) -> ContractId {
        let (entry, index) = self.entry(offer);
        ContractId { ordinal: entry.ordinal, key: entry.listing.key(index) }
    }

    pub fn schedule(&self, offer: usize) -> Schedule {
        let (entry, index) = self.entry(offer);
        let (axis, ramp) = (self.axis.as_deref(), self.offers.family(offer).terms.ramp);
        let mut schedule = entry.listing.schedule(index, axis);
        schedule.ramp = (ramp > 0).then(|| Length::of(ramp, axis));
        schedule
    }

    /// The contract, with the `shares` that it delivers.
    pub fn offer(&self, offer: usize, shares: Vec<f64>) -> Offer {
        Offer::new(self.id(offer), self.offers.family_index(offer), shares, self.schedule(offer))
    }

    /// The number of the contract with this id, if it is on offer.
    pub fn look_up(&self, id: &ContractId) -> Option<usize> {
        let each = self.entries.iter().zip(&self.offers.families);
        each.filter(|(entry, _)| entry.ordinal == id.ordinal)
            .find_map(|(entry, family)| Some(family.offers.start + entry.listing.find(&id.key)?))
    }

    /// As [`Catalogue::look_up`], or else an error for `field`, where the id was given.
    pub fn find(&self, id: &ContractId, field: impl Display) -> Result<usize> {
        let refuse = || Error::at(field, Fault::NotOnOffer { id: excerpt(&id.to_string()) });
        self.look_up(id).ok_or_else(refuse)
    }
}

fn ids_clash(one: &Family, other: &Family) -> bool {
    match (&one.kind, &other.kind) {
        (FamilyKind::Custom(one), FamilyKind::Custom(other)) => one.id_name() == other.id_name(),
        (one, other) => std::mem::discriminant(one) == std::mem::discriminant(other),
    }
}
