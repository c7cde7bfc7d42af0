//! Choosing a model. It fills in what the planner has not entered, and leaves the rest.

use std::mem;

use evenkeel_model::Draft;
use evenkeel_model::draft::{Family, FamilyKind};
use evenkeel_model::request::Inventory;
use serde::{Deserialize, Serialize};

use super::changes::{Change, changes};
use super::clock::Clock;
use super::defaults::default_families;
use super::entries::{Entries, joined};
use super::fields::{
    Field, Group, MAX_CONTRACTS, MAX_HOURS, MIN_HOURS, MINUTE_GRID, OFFSETTING, RAMP_PERIODS, Reach,
};
use super::sheet::{Form, Offer, Revised, STORE, Sheet};

/// A model that the planner asks for.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct ModelChoice {
    /// Its costs, its limits, its offers and its store are used.
    #[cfg_attr(feature = "typescript", tsify(type = "Request"))]
    pub settings: Draft,
    /// Whether its values replace the planner's entries too. Their own offers stay even so.
    pub overrule: bool,
    /// The periods' clock, if they have times.
    #[serde(default)]
    #[cfg_attr(feature = "typescript", tsify(type = "Clock | undefined"))]
    pub clock: Option<Clock>,
}

/// A form under another model.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Remodelled {
    /// The new form.
    pub revised: Revised,
    /// How it differs from the form before.
    pub changes: Vec<Change>,
    /// How it differs from the model, because of what the planner entered.
    pub kept: Vec<Change>,
}

/// The form under the chosen model, and what that changed.
pub fn with_model(form: &Form, choice: &ModelChoice) -> Remodelled {
    let before = Sheet::from(form);
    let model = &before.as_counted_here(&choice.settings, choice.clock.as_ref());
    let mut after = before.clone();
    after.yield_to(model);
    after.fill_from(model);
    let mut pure = after.clone();
    pure.overrule(model);
    let after = if choice.overrule { pure.clone() } else { after };

    let earlier_offer = |_, offer: &Offer| offer.origin;
    let mut changed = changes(&before, &after, earlier_offer);
    let mut kept = changes(&pure, &after, |index, _| Some(index));
    // A store that was only switched on has a model's figures, and not the planner's.
    if let Some(store) = &after.store {
        for field in Inventory::FIELDS.iter().filter(|field| !store.is_entered(field)) {
            kept.retain(|change| change.path() != Some(&joined(STORE, field.name)));
        }
    }
    // An entry that passed to the model's new offer is no change of the model's.
    changed.retain(|it| it.path().is_none() || kept.iter().all(|own| own.path() != it.path()));
    Remodelled { changes: changed, kept, revised: after.into() }
}

impl Sheet {
    /// Gives up the entries that would leave the model without what makes it that model.
    fn yield_to(&mut self, model: &Draft) {
        self.store_is_declined = false;
        if mem::take(&mut self.offers_are_own) {
            let first = self.offers.iter_mut().find(|offer| offer.kind() != FamilyKind::Custom);
            if let Some(Offer { entries, .. }) = first {
                *entries = entries.laid_over(Family::of(entries.values.kind));
            }
        }
        if families_of(model).iter().any(has_ramp) {
            let present = self.offers.iter_mut().map(|offer| &mut offer.entries);
            let all = present.chain(&mut self.aside.offers);
            for entries in all.filter(|each| !each.is_own() && !has_ramp(&each.values)) {
                entries.reset(&RAMP_PERIODS, &Family::default());
            }
        }
    }

    /// Takes from `model` whatever the planner has not entered.
    pub(super) fn fill_from(&mut self, model: &Draft) {
        if !self.general.is_entered(&MAX_CONTRACTS) {
            self.general.reset(&MAX_CONTRACTS, model);
        }
        // A model's ban is made for its own offers.
        if !self.general.is_entered(&OFFSETTING) {
            self.general.values.offsetting = model.offsetting.filter(|_| !self.offers_are_own);
        }
        self.costs = self.costs.laid_over(model.costs.clone().unwrap_or_default());
        match store_of(model) {
            Some(_) if self.store.as_ref().is_some_and(Entries::is_own) => {}
            Some(suggested) if !self.store_is_declined => self.open_store(suggested),
            _ if self.store_is_wanted => {}
            _ => self.store = self.store.take().filter(Entries::has_entries),
        }
        if !self.offers_are_own {
            self.fill_offers(families_of(model));
        }
    }

    /// The model's offers come first, in place of the last model's. The planner's own follow.
    fn fill_offers(&mut self, families: Vec<Family>) {
        let mut present = mem::take(&mut self.offers);
        let leading = present.iter().find(|offer| !offer.entries.is_own()).cloned();
        for family in families {
            let mut offer = match present.iter().position(|offer| offer.kind() == family.kind) {
                Some(index) => {
                    let Offer { entries, origin } = present.remove(index);
                    Offer { entries: entries.laid_over(family), origin }
                }
                None => self.new_offer(family, leading.as_ref()),
            };
            give_way(&mut offer.entries);
            self.offers.push(offer);
        }
        for offer in present {
            if offer.entries.is_own() {
                self.offers.push(offer);
            } else if offer.entries.has_entries() {
                self.aside.offers.retain(|other| other.values.kind != offer.kind());
                self.aside.offers.push(offer.entries);
            }
        }
    }

    /// An offer of a kind that was not there: with what was once entered for that kind, and on the
    /// terms that were entered for the last model's first offer.
    fn new_offer(&mut self, family: Family, leading: Option<&Offer>) -> Offer {
        let set_aside = self.aside.offers.iter().position(|each| each.values.kind == family.kind);
        let earlier = set_aside.map(|index| self.aside.offers.remove(index)).unwrap_or_default();
        let mut entries = earlier.laid_over(family);
        if let Some(Offer { entries: leading, .. }) = leading {
            let succeeds_it = self.offers.is_empty();
            let passes = |field: &&Field<Family>| {
                let reaches = if succeeds_it {
                    field.reach >= Reach::Successor
                } else {
                    field.reach == Reach::AnyOffer && !earlier.is_entered(field)
                };
                // Costs by sequency mean nothing to another kind.
                reaches && !(field.value)(&leading.values).is_array()
            };
            entries.take(leading, leading.entered().filter(passes));
        }
        Offer { entries, origin: None }
    }

    /// Replaces the entries by the model's values, in a sheet that was filled from it.
    fn overrule(&mut self, model: &Draft) {
        self.general.reset(&MAX_CONTRACTS, model);
        self.general.reset(&OFFSETTING, model);
        self.costs = Entries::given(model.costs.clone().unwrap_or_default());
        self.store = store_of(model).map(Entries::given);
        self.store_is_wanted = false;
        for (offer, family) in self.offers.iter_mut().zip(families_of(model)) {
            offer.entries = Entries::given(family);
        }
    }
}

pub(super) fn families_of(model: &Draft) -> Vec<Family> {
    model.families.clone().unwrap_or_else(default_families)
}

/// Blanks the model's limits on windows where they could not stand beside the planner's.
fn give_way(entries: &mut Entries<Family>) {
    let Family { min_hours, max_hours, hour_grid, .. } = entries.values;
    let are_reversed = min_hours.zip(max_hours).is_some_and(|(min, max)| min as f64 > max);
    for (field, clashes) in [
        (&MIN_HOURS, are_reversed),
        (&MAX_HOURS, are_reversed),
        (&MINUTE_GRID, hour_grid.is_some()),
    ] {
        if clashes && !entries.is_entered(field) {
            entries.reset(field, &Family::default());
        }
    }
}

/// A model that was compared also holds the planner's own late work.
fn store_of(model: &Draft) -> Option<Inventory> {
    let mut store = model.inventory.clone()?;
    (store.backlog, store.backlog_cost) = (None, None);
    (store != Inventory::default()).then_some(store)
}

fn has_ramp(family: &Family) -> bool {
    family.ramp_periods.is_some_and(|periods| periods > 0)
}
