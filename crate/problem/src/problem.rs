//! Everything that decides which plans are lawful, and what they cost.

use std::collections::BTreeSet;

use crate::horizon::Horizon;
use crate::offers::{Offers, Signed};
use crate::rates::Rates;
use crate::store::Store;

/// How many more contracts may be signed.
#[derive(Clone, Debug)]
pub struct Places {
    pub overall: usize,
    pub by_family: Vec<usize>,
}

impl Places {
    #[inline]
    pub fn left_in(&self, family: usize) -> usize {
        self.overall.min(self.by_family[family])
    }

    /// Takes a place for a contract of this family, if one is left.
    #[inline]
    pub fn take(&mut self, family: usize) -> bool {
        let any_left = self.left_in(family) > 0;
        if any_left {
            self.overall -= 1;
            self.by_family[family] -= 1;
        }
        any_left
    }
}

/// A problem that has been checked: its lists are of one length, and its cost has a least value.
#[derive(Clone)]
pub struct Problem {
    pub horizon: Horizon,
    /// One a period.
    pub rates: Vec<Rates>,
    pub store: Option<Store>,
    pub offers: Offers,
    pub max_contracts: usize,
    /// The most contracts that a plan has room to list. It limits searches, and not their bounds.
    pub most_listed: usize,
    pub kept: Vec<Signed>,
    /// What the search may not sign: the excluded contracts, and the kept ones, which are signed.
    pub withdrawn: BTreeSet<usize>,
}

impl Problem {
    pub fn periods(&self) -> usize {
        self.horizon.periods()
    }

    /// The places left beside the kept contracts, under an overall limit of `max_contracts`.
    pub fn places(&self, max_contracts: usize) -> Places {
        let families = self.offers.families.iter();
        let by_family = families.map(|family| family.terms.max_contracts).collect();
        let mut places = Places { overall: max_contracts.max(self.kept.len()), by_family };
        for kept in &self.kept {
            places.take(self.offers.family_index(kept.offer));
        }
        for (left, family) in places.by_family.iter_mut().zip(&self.offers.families) {
            let open = family.offers.len() - self.withdrawn.range(family.offers.clone()).count();
            *left = if family.terms.can_sign() { open.min(*left) } else { 0 };
        }
        places.overall = places.overall.min(places.by_family.iter().sum());
        places
    }
}
