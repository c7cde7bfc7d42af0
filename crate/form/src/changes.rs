//! How one form differs from another, for the planner to read.

use evenkeel_model::draft::Family;
use serde::Serialize;
use serde_json::{Value, json};

use super::defaults::defaults;
use super::entries::{Entries, joined};
use super::fields::{Field, Group};
use super::sheet::{COSTS, Offer, STORE, Sheet, offer_path};

/// One difference between two forms.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "change", rename_all = "camelCase")]
pub enum Change {
    /// A setting has another value: null for none, or `{ column }` for a column's.
    Setting {
        /// Its path in the later form.
        path: String,
        /// Its value in the earlier form.
        #[cfg_attr(feature = "typescript", tsify(type = "unknown"))]
        before: Value,
        /// Its value in the later form.
        #[cfg_attr(feature = "typescript", tsify(type = "unknown"))]
        after: Value,
    },
    /// Contracts came on offer, or went.
    Offer {
        /// Which.
        family: Box<Family>,
        /// Whether they are on offer in the later form.
        on: bool,
    },
    /// The store was switched.
    Store {
        /// Whether the later form has it.
        on: bool,
    },
}

impl Change {
    pub(super) fn path(&self) -> Option<&String> {
        if let Self::Setting { path, .. } = self { Some(path) } else { None }
    }
}

/// The differences in what a model decides. `earlier` finds an offer of `after` in `before`.
pub(super) fn changes(
    before: &Sheet,
    after: &Sheet,
    earlier: impl Fn(usize, &Offer) -> Option<usize>,
) -> Vec<Change> {
    let defaults = defaults();
    let mut found = in_group("", &before.general, &after.general, &defaults.settings);
    let default_costs = defaults.settings.costs.unwrap_or_default();
    found.extend(in_group(COSTS, &before.costs, &after.costs, &default_costs));

    let switched =
        |offer: &Offer, on| Change::Offer { family: offer.entries.values.clone().into(), on };
    let origins: Vec<_> =
        after.offers.iter().enumerate().map(|(index, offer)| earlier(index, offer)).collect();
    let gone = before.offers.iter().enumerate().filter(|(at, _)| !origins.contains(&Some(*at)));
    found.extend(gone.map(|(_, offer)| switched(offer, false)));
    for (index, (offer, origin)) in after.offers.iter().zip(origins).enumerate() {
        let was = origin.map(|at| before.offers[at].entries.clone());
        found.extend(was.is_none().then(|| switched(offer, true)));
        let was = was.unwrap_or_default();
        found.extend(in_group(&offer_path(index), &was, &offer.entries, &defaults.family));
    }

    if before.store.is_some() != after.store.is_some() {
        found.push(Change::Store { on: after.store.is_some() });
    }
    if let Some(store) = &after.store {
        let was = before.store.clone().unwrap_or_default();
        found.extend(in_group(STORE, &was, store, &defaults.store));
    }
    found
}

/// A blank and its default are the same, and so no change.
fn in_group<T: Group>(
    path: &str,
    before: &Entries<T>,
    after: &Entries<T>,
    defaults: &T,
) -> Vec<Change> {
    let in_force = |entries: &Entries<T>, field: &Field<T>| match entries.links.get(field.name) {
        Some(column) => json!({ "column": column }),
        None => match (field.value)(&entries.values) {
            Value::Null => (field.value)(defaults),
            value => value,
        },
    };
    let change = |field: &Field<T>| {
        let (before, after) = (in_force(before, field), in_force(after, field));
        (before != after).then(|| Change::Setting { path: joined(path, field.name), before, after })
    };
    T::FIELDS.iter().filter_map(change).collect()
}
