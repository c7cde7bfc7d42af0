//! The contracts on offer, numbered through all the families. Dates and words end here.

mod calendar;
mod custom;
mod family;
mod one_shot;
pub(crate) mod partition;
mod shape;
mod shapes;
mod terms;
pub(crate) mod walsh;

use std::rc::Rc;

pub(crate) use family::Family;
pub(crate) use shape::Shape;
use shapes::{Setting, Shapes};
pub(crate) use terms::Terms;

use crate::input::excerpt;
use crate::timeline::Timeline;
use crate::{Error, Notice, Result, limits, request};

pub(crate) struct Offers {
    pub families: Vec<Family>,
    timeline: Option<Rc<Timeline>>,
}

impl Offers {
    pub fn read(
        given: &[request::Family],
        periods: usize,
        timeline: Option<Rc<Timeline>>,
        largest_gap: f64,
        notices: &mut Vec<Notice>,
    ) -> Result<Self> {
        let (count, most) = (given.len(), limits::FAMILIES);
        if count > most {
            let complaint = format!("has {count} entries, past the limit of {most}. Remove some.");
            return Err(Error::too_large("families", complaint));
        }
        let mut offers = Self { families: Vec::with_capacity(count), timeline };
        for index in 0..count {
            let path = format!("families[{index}]");
            let setting =
                Setting { periods, timeline: offers.timeline.as_ref(), path: &path, notices };
            let family = Family::read(&given[..=index], offers.count(), largest_gap, setting)?;
            if family.offers.end > limits::OFFERS {
                let complaint = format!(
                    "takes the contracts on offer past the limit of {}. Narrow it: fewer lengths \
                     of one-shot, a coarser hourGrid, or fewer kinds of week.",
                    limits::OFFERS
                );
                return Err(Error::too_large(path, complaint));
            }
            offers.families.push(family);
        }
        notices.dedup();
        Ok(offers)
    }

    pub fn count(&self) -> usize {
        self.families.last().map_or(0, |family| family.offers.end)
    }

    /// The index of the family that offers this contract.
    pub fn family_index(&self, offer: usize) -> usize {
        self.families.partition_point(|family| family.offers.end <= offer)
    }

    pub fn family(&self, offer: usize) -> &Family {
        &self.families[self.family_index(offer)]
    }

    pub fn when(&self, offer: usize) -> String {
        self.family(offer).when(offer, self.timeline.as_deref())
    }

    /// The contract with this id. `field` is where the id was given.
    pub fn find(&self, id: &str, field: impl FnOnce() -> String) -> Result<usize> {
        let (prefix, key) = id.split_once(':').unwrap_or_default();
        let named = self.families.iter().filter(|family| family.prefix == prefix);
        let within = |family: &Family| {
            let offer = family.offers.start + family.shapes.find(key)?;
            // "walsh:03" would otherwise be a second name for "walsh:3".
            (family.id(offer) == id).then_some(offer)
        };
        named.filter_map(within).next().ok_or_else(|| {
            let complaint = format!(
                "is \"{}\", which no family offers. Remove it, or use an id from a plan with the \
                 same families and periods.",
                excerpt(id)
            );
            Error::bad_field(field(), complaint)
        })
    }
}
