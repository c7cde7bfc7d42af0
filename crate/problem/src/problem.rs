//! Everything that decides which plans are lawful, and what they cost.

use std::collections::BTreeSet;

use crate::capacity::Capacity;
use crate::horizon::{Horizon, Scenario};
use crate::lengths::Lengths;
use crate::offers::{Offers, Signed};
use crate::rates::Rates;
use crate::risk::Risk;
use crate::store::Store;

/// How many more contracts may be signed.
#[derive(Clone, Debug)]
pub struct Places {
    pub overall: usize,
    pub by_family: Vec<usize>,
    /// The family that stands for own capacity, which `overall` does not limit.
    exempt: Option<usize>,
}

impl Places {
    #[inline]
    pub fn left_in(&self, family: usize) -> usize {
        let own = self.by_family[family];
        if self.exempt == Some(family) { own } else { own.min(self.overall) }
    }

    /// Takes a place for a contract of this family, if one is left.
    #[inline]
    pub fn take(&mut self, family: usize) -> bool {
        let any_left = self.left_in(family) > 0;
        if any_left {
            self.overall -= usize::from(self.exempt != Some(family));
            self.by_family[family] -= 1;
        }
        any_left
    }
}

/// A problem that has been checked: its lists are of one length, and its cost has a least value.
#[derive(Clone)]
pub struct Problem {
    pub horizon: Horizon,
    pub lengths: Lengths,
    /// Lists that the scenarios choose from. Each has one item a period, for its whole length.
    pub rates: Vec<Vec<Rates>>,
    pub risk: Risk,
    pub store: Option<Store>,
    pub capacity: Option<Capacity>,
    pub offers: Offers,
    /// Whether a period may have contracts of both directions on. Kept contracts always may.
    pub may_offset: bool,
    pub max_contracts: usize,
    /// The most contracts that a plan has room to list. It limits searches, and not their bounds.
    pub most_listed: usize,
    pub kept: Vec<Signed>,
    /// What the search may not sign: the excluded contracts, and the kept ones, which are signed.
    pub withdrawn: BTreeSet<usize>,
}

impl Problem {
    /// With nothing on offer, and no limit.
    pub fn new(horizon: Horizon, lengths: Lengths, rates: Vec<Vec<Rates>>) -> Self {
        Self {
            horizon,
            lengths,
            rates,
            risk: Risk::NEUTRAL,
            store: None,
            capacity: None,
            offers: Offers::default(),
            may_offset: true,
            max_contracts: usize::MAX,
            most_listed: usize::MAX,
            kept: Vec::new(),
            withdrawn: BTreeSet::new(),
        }
    }

    pub fn rates_in(&self, scenario: &Scenario) -> &[Rates] {
        &self.rates[scenario.rate_list]
    }

    /// The scenarios whose weight is above 0.
    pub fn likely_scenarios(&self) -> impl Iterator<Item = &Scenario> {
        self.horizon.scenarios.iter().filter(|scenario| scenario.weight > 0.0)
    }

    /// Whether any scenario can count for more than its weight.
    pub fn weighs_risk(&self) -> bool {
        self.risk.aversion > 0.0 && self.risk.tail < 1.0 && self.likely_scenarios().nth(1).is_some()
    }

    /// The work that would bring the stock from its opening to its closing in any one period.
    pub fn work_for_stock_change(&self) -> f64 {
        self.store.map_or(0.0, |store| store.required_change() / self.lengths.shortest())
    }

    pub fn periods(&self) -> usize {
        self.horizon.periods()
    }

    /// The places left beside the kept contracts, under an overall limit of `max_contracts`.
    pub fn places(&self, max_contracts: usize) -> Places {
        let families = self.offers.families.iter();
        let by_family = families.map(|family| family.terms.max_contracts).collect();
        let exempt = self.offers.capacity().map(|_| self.offers.families.len() - 1);
        let mut places = Places { overall: max_contracts.max(self.kept.len()), by_family, exempt };
        for kept in &self.kept {
            places.take(self.offers.family_index(kept.offer));
        }
        for (left, family) in places.by_family.iter_mut().zip(&self.offers.families) {
            let open = family.offers.len() - self.withdrawn.range(family.offers.clone()).count();
            *left = if family.terms.can_sign() { open.min(*left) } else { 0 };
        }
        let for_contracts = &places.by_family[..exempt.unwrap_or(places.by_family.len())];
        places.overall = places.overall.min(for_contracts.iter().sum());
        places
    }
}
