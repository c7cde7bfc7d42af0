//! The form as the page holds it, and the same taken apart into its groups.

use evenkeel_model::Draft;
use evenkeel_model::draft::{Family, FamilyKind};
use evenkeel_model::request::{Costs, Inventory, Solver, Spot};
use serde::{Deserialize, Serialize};

use super::defaults::default_families;
use super::entries::Entries;
use super::fields::Group;

pub(super) const COSTS: &str = "costs";
pub(super) const SPOT: &str = "spot";
pub(super) const SOLVER: &str = "solver";
pub(super) const STORE: &str = "inventory";
const OFFERS: &str = "families";

/// Everything that the settings form holds.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Form {
    /// A request without its data.
    #[cfg_attr(feature = "typescript", tsify(type = "Entries<Request>"))]
    pub settings: Entries<Draft>,
    /// Entries that have no box just now.
    pub aside: Aside,
}

/// Entries for groups that are switched off. They come back with their group.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Aside {
    /// At most one of each kind.
    pub offers: Vec<Entries<Family>>,
    /// The store.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub store: Option<Entries<Inventory>>,
}

/// A form after a change.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Revised {
    /// The new form.
    pub form: Form,
    /// For each of its offers, the index that it had before, unless it is new.
    #[cfg_attr(feature = "typescript", tsify(type = "(number | null)[]"))]
    pub origins: Vec<Option<usize>>,
}

#[derive(Clone)]
pub(super) struct Offer {
    pub entries: Entries<Family>,
    /// Its index in the form that was given.
    pub origin: Option<usize>,
}

impl Offer {
    pub fn kind(&self) -> FamilyKind {
        self.entries.values.kind
    }
}

/// A form by its groups. An offer or a store that is not the planner's own is the model's.
#[derive(Clone)]
pub(super) struct Sheet {
    /// The settings that belong to no group.
    pub general: Entries<Draft>,
    pub costs: Entries<Costs>,
    pub spot: Entries<Spot>,
    pub solver: Entries<Solver>,
    pub store: Option<Entries<Inventory>>,
    /// Whether the planner switched the store off.
    pub store_is_declined: bool,
    pub offers: Vec<Offer>,
    /// Whether the offers were given as a whole list, as by a host.
    pub offers_are_own: bool,
    pub aside: Aside,
}

impl From<&Form> for Sheet {
    fn from(Form { settings, aside }: &Form) -> Self {
        let request = &settings.values;
        let offers_are_own = settings.edited.contains(OFFERS);
        let offer = |(index, family): (usize, Family)| {
            let mut entries = settings.part(&offer_path(index), family);
            // No model offers a partner's own shape.
            if offers_are_own || entries.values.kind == FamilyKind::Custom {
                entries.make_own();
            }
            Offer { entries, origin: Some(index) }
        };
        let families = request.families.clone().unwrap_or_else(default_families);
        let mut general = Draft::default();
        Draft::FIELDS.iter().for_each(|field| (field.copy)(&mut general, request));
        Self {
            general: settings.laid_over(general),
            costs: settings.part(COSTS, request.costs.clone().unwrap_or_default()),
            spot: settings.part(SPOT, request.spot.clone().unwrap_or_default()),
            solver: settings.part(SOLVER, request.solver.clone().unwrap_or_default()),
            store: request.inventory.clone().map(|store| settings.part(STORE, store)),
            store_is_declined: request.inventory.is_none() && settings.edited.contains(STORE),
            offers: families.into_iter().enumerate().map(offer).collect(),
            offers_are_own,
            aside: aside.clone(),
        }
    }
}

impl From<Sheet> for Revised {
    fn from(sheet: Sheet) -> Self {
        let mut all = sheet.general;
        all.values.costs = unless_blank(all.absorb(COSTS, sheet.costs));
        all.values.spot = unless_blank(all.absorb(SPOT, sheet.spot));
        all.values.solver = unless_blank(all.absorb(SOLVER, sheet.solver));
        all.values.inventory = sheet.store.map(|store| all.absorb(STORE, store));
        all.edited.extend(sheet.store_is_declined.then(|| STORE.to_owned()));
        all.edited.extend(sheet.offers_are_own.then(|| OFFERS.to_owned()));

        let origins = sheet.offers.iter().map(|offer| offer.origin).collect();
        let offers = sheet.offers.into_iter().enumerate();
        let families = offers.map(|(index, offer)| all.absorb(&offer_path(index), offer.entries));
        all.values.families = Some(families.collect());
        Self { form: Form { settings: all, aside: sheet.aside }, origins }
    }
}

impl Sheet {
    /// Switches the store on, with the planner's entries for it, if any, laid over `suggested`.
    pub fn open_store(&mut self, suggested: Inventory) {
        let entered = self.store.take().or(self.aside.store.take()).unwrap_or_default();
        self.store = Some(entered.laid_over(suggested));
        self.store_is_declined = false;
    }
}

/// The form with its store switched on, at these figures, or off. Entries outlast the switch.
pub fn with_stock(form: &Form, suggested: Option<Inventory>) -> Revised {
    let mut sheet = Sheet::from(form);
    if let Some(suggested) = suggested {
        sheet.open_store(suggested);
        // A store with no entry would pass for the model's, and go with the next model.
        sheet.store.iter_mut().filter(|store| !store.has_entries()).for_each(Entries::make_own);
    } else {
        sheet.aside.store = sheet.store.take().filter(Entries::has_entries);
        sheet.store_is_declined = true;
    }
    sheet.into()
}

/// The form without one offer. The entries of the others move up with them.
pub fn without_offer(form: &Form, index: usize) -> Revised {
    let mut sheet = Sheet::from(form);
    sheet.offers.retain(|offer| offer.origin != Some(index));
    sheet.into()
}

pub(super) fn offer_path(index: usize) -> String {
    format!("{OFFERS}[{index}]")
}

fn unless_blank<T: Default + PartialEq>(group: T) -> Option<T> {
    (group != T::default()).then_some(group)
}
