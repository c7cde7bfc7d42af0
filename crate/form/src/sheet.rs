//! The form as the page holds it, and the same taken apart into its groups.

use evenkeel_model::Draft;
use evenkeel_model::draft::{Family, FamilyKind};
use evenkeel_model::request::{Capacity, Costs, Inventory, Solver, Spot};
use serde::{Deserialize, Serialize};

use super::defaults::default_families;
use super::entries::{Entries, Figure};
use super::fields::{BACKLOG, BACKLOG_COST, Basis, Group, ROOM};

pub(super) const CAPACITY: &str = "capacity";
pub(super) const COSTS: &str = "costs";
pub(super) const SPOT: &str = "spot";
pub(super) const SOLVER: &str = "solver";
pub(super) const STORE: &str = "inventory";
const OFFERS: &str = "families";
/// Among the paths that were edited, says that the store was switched on but not its figures typed.
const STORE_SWITCH: &str = "storeSwitch";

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
    /// The target alone, while the plan chooses the capacity.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(type = "Entries<Request>"))]
    pub target: Option<Entries<Draft>>,
    /// The terms of own capacity, while there is a target.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub capacity: Option<Entries<Capacity>>,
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

    /// Its path in the form that was given.
    pub fn path(&self) -> String {
        self.origin.map(offer_path).unwrap_or_default()
    }
}

/// A form by its groups. An offer or a store that is not the planner's own is the model's.
#[derive(Clone)]
pub(super) struct Sheet {
    /// The settings that belong to no group.
    pub general: Entries<Draft>,
    pub capacity: Option<Entries<Capacity>>,
    pub costs: Entries<Costs>,
    pub spot: Entries<Spot>,
    pub solver: Entries<Solver>,
    pub store: Option<Entries<Inventory>>,
    /// Late work, which a request lists with the store. No model decides it, and it needs no store.
    pub late: Entries<Inventory>,
    /// Whether the planner switched the store off.
    pub store_is_declined: bool,
    /// Whether the planner switched it on, so that it does not go with the next model.
    pub store_is_wanted: bool,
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
        let mut store = settings.part(STORE, request.inventory.clone().unwrap_or_default());
        let mut late = Entries::default();
        late.move_in(&BACKLOG, &mut store);
        late.move_in(&BACKLOG_COST, &mut store);
        let has_store = request.inventory.is_some()
            && (store.values != Inventory::default() || store.is_typed(&ROOM));
        Self {
            general: settings.laid_over(general),
            capacity: request.capacity.clone().map(|terms| settings.part(CAPACITY, terms)),
            costs: settings.part(COSTS, request.costs.clone().unwrap_or_default()),
            spot: settings.part(SPOT, request.spot.clone().unwrap_or_default()),
            solver: settings.part(SOLVER, request.solver.clone().unwrap_or_default()),
            store: has_store.then_some(store),
            late,
            store_is_declined: !has_store && settings.edited.contains(STORE),
            store_is_wanted: settings.edited.contains(STORE_SWITCH),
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
        all.values.capacity = sheet.capacity.map(|terms| all.absorb(CAPACITY, terms));
        let store = sheet.store.map(|store| all.absorb(STORE, store));
        let late = all.absorb(STORE, sheet.late);
        let with_late = |mut store: Inventory| {
            (store.backlog, store.backlog_cost) = (late.backlog, late.backlog_cost);
            store
        };
        all.values.inventory = store.map(with_late).or(unless_blank(late));
        all.edited.extend(sheet.store_is_declined.then(|| STORE.to_owned()));
        all.edited.extend(sheet.store_is_wanted.then(|| STORE_SWITCH.to_owned()));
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

    /// Replaces each sum and quantity, even one that is set aside, by what `by` makes of it.
    pub fn rescale(&mut self, by: &dyn Fn(Figure) -> f64) {
        let Aside { offers, store, target, capacity } = &mut self.aside;
        target.iter_mut().chain([&mut self.general]).for_each(|it| it.rescale(by));
        capacity.iter_mut().chain(&mut self.capacity).for_each(|it| it.rescale(by));
        store.iter_mut().chain(&mut self.store).for_each(|it| it.rescale(by));
        let present = self.offers.iter_mut().map(|offer| &mut offer.entries);
        present.chain(offers).for_each(|it| it.rescale(by));
        self.late.rescale(by);
        self.costs.rescale(by);
        self.spot.rescale(by);
    }

    /// The paths, in the form that was given, of the entries in force that have a size and such a basis.
    pub fn sized(&self, is_wanted: fn(Basis) -> bool) -> Vec<String> {
        let mut all = self.general.sized("");
        all.extend(self.capacity.iter().flat_map(|terms| terms.sized(CAPACITY)));
        all.extend(self.costs.sized(COSTS));
        all.extend(self.offers.iter().flat_map(|offer| offer.entries.sized(&offer.path())));
        all.extend(self.store.iter().chain([&self.late]).flat_map(|it| it.sized(STORE)));
        all.extend(self.spot.sized(SPOT));
        all.into_iter().filter(|&(_, basis)| is_wanted(basis)).map(|(path, _)| path).collect()
    }
}

pub(super) fn offer_path(index: usize) -> String {
    format!("{OFFERS}[{index}]")
}

fn unless_blank<T: Default + PartialEq>(group: T) -> Option<T> {
    (group != T::default()).then_some(group)
}
