//! The offers that the annealing walks among.

use std::rc::Rc;

use evenkeel_problem::shapes::Steps;
use evenkeel_problem::{Cover, Family};

use super::cost_table::each_class;
use crate::scaled_terms::ScaledTerms;
use crate::subproblem::Subproblem;

pub struct Offer {
    pub number: usize,
    /// By class.
    pub cover: Cover,
    pub terms: ScaledTerms,
}

pub struct Offers<'a> {
    pub part: &'a Subproblem<'a>,
    pub family: &'a Family,
    pub steps: Box<dyn Steps + 'a>,
}

impl Offers<'_> {
    pub fn neighbour(&self, number: usize, draw: usize) -> usize {
        let first = self.family.offers.start;
        first + self.steps.neighbour(number - first, draw)
    }

    /// A contract of the family, or own capacity.
    pub fn get(&self, number: usize) -> Rc<Offer> {
        let (instance, lengths) = (self.part.instance, &self.part.classes.lengths);
        let family = instance.problem.offers.family(number);
        let cover = match family.is_capacity {
            true => Cover::of(lengths, |_| true),
            false => self.steps.cover(number - family.offers.start),
        };
        let mut delivery = 0.0;
        if family.terms.outsource_price != 0.0 || family.terms.insource_price != 0.0 {
            for (index, &word) in cover.words.iter().enumerate() {
                each_class(index, word, |class| delivery += lengths[class]);
            }
        }
        let terms = ScaledTerms::new(family, number, delivery, &instance.scale);
        Rc::new(Offer { number, cover, terms })
    }
}
