//! Carrying the planner's entries over to new data, as far as they still hold.

use evenkeel_model::Draft;
use evenkeel_model::PresetName;
use evenkeel_model::draft::{Family, FamilyKind};
use evenkeel_model::request::Block;
use serde::{Deserialize, Serialize};

use super::entries::{Entries, joined};
use super::fields::{Basis, Field, Group, SHAPE};
use super::likeness::{Likeness, Series};
use super::model::families_of;
use super::sheet::{COSTS, Form, Offer, Revised, SOLVER, SPOT, STORE, Sheet, offer_path};

/// New data, and the work that it meets.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct NewData {
    /// The data that the entries were made for.
    pub old: Series,
    /// The data that takes its place.
    pub new: Series,
    /// Whether both are the same series of the same file, between other dates.
    pub same_series: bool,
    /// The model in use.
    #[serde(default)]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub model: Option<PresetName>,
    /// The model that the old data opens on.
    pub old_opening: PresetName,
    /// The model that the new data opens on.
    pub new_opening: PresetName,
    /// The presets of the new data.
    pub models: Vec<ModelSettings>,
    /// The columns that the scenarios are taken from.
    pub scenario_columns: Vec<String>,
    /// Whether the scenarios are cut from history.
    pub cuts_history: bool,
}

/// A preset without its words.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct ModelSettings {
    /// Which model.
    pub name: PresetName,
    /// A request without the data.
    #[cfg_attr(feature = "typescript", tsify(type = "Request"))]
    pub settings: Draft,
}

/// A form under new data.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct CarriedOver {
    /// The new form.
    pub revised: Revised,
    /// The model that filled in the rest.
    pub model: PresetName,
    /// The paths, in the old form, of the entries and the whole offers that do not hold.
    pub dropped: Vec<String>,
    /// The paths of the costs and prices that were kept, though a period now has another length.
    pub doubtful: Vec<String>,
    /// Whether the scenarios can be made in the same way.
    pub keeps_scenarios: bool,
    /// Whether the volumes of kept contracts still hold.
    pub keeps_volumes: bool,
}

/// The form for new data: its presets, with the entries that still hold laid over them.
pub fn carry_over(form: &Form, data: &NewData) -> CarriedOver {
    let likeness = Likeness::of(&data.old, &data.new, data.same_series);
    let mut sieve = Sieve { likeness, dropped: Vec::new(), doubtful: Vec::new() };
    let mut sheet = Sheet::from(form);
    let settings_of = |name| data.models.iter().find(|model| model.name == name);
    let model = data.model.filter(|_| data.old_opening == data.new_opening).and_then(settings_of);
    let model = model.or(settings_of(data.new_opening));
    let name = model.map_or(data.new_opening, |model| model.name);
    let mut settings = model.map(|model| model.settings.clone()).unwrap_or_default();
    let families = families_of(&settings);

    // An offer of the model's that the planner removed stays away.
    let stays = |family: &&Family| {
        let mut from_model = sheet.offers.iter().filter(|offer| !offer.entries.is_own());
        from_model.any(|offer| data.model != Some(name) || offer.kind() == family.kind)
    };
    settings.families = Some(families.iter().filter(stays).cloned().collect());

    let had_offers = !sheet.offers.is_empty();
    sieve.sift_sheet(&mut sheet, data);
    if had_offers && sheet.offers.is_empty() {
        (settings.families, sheet.offers_are_own) = (Some(families), false);
    }
    sheet.fill_from(&settings);

    let Sieve { likeness, dropped, doubtful } = sieve;
    CarriedOver {
        revised: sheet.into(),
        model: name,
        dropped,
        doubtful,
        keeps_scenarios: data.scenario_columns.iter().all(|column| likeness.has_column(column))
            && (likeness.has_times() || !data.cuts_history),
        keeps_volumes: likeness.same_size,
    }
}

/// Takes out the entries that do not hold, and notes which.
struct Sieve<'a> {
    likeness: Likeness<'a>,
    dropped: Vec<String>,
    doubtful: Vec<String>,
}

impl Sieve<'_> {
    fn sift_sheet(&mut self, sheet: &mut Sheet, data: &NewData) {
        self.sift("", &mut sheet.general, Draft::default());
        self.sift(COSTS, &mut sheet.costs, Default::default());
        sheet.offers.retain_mut(|offer| self.sift_offer(offer));
        let suggested = data.models.iter().find_map(|model| model.settings.inventory.clone());
        let suggested = suggested.unwrap_or_default();
        if let Some(store) = &mut sheet.store {
            self.sift(STORE, store, suggested.clone());
        }
        self.sift(SPOT, &mut sheet.spot, Default::default());
        self.sift(SOLVER, &mut sheet.solver, Default::default());

        // Entries that are set aside have no box to check, and are reported as they come back.
        let doubtful = self.doubtful.len();
        if let Some(store) = &mut sheet.aside.store {
            self.sift(STORE, store, suggested);
        }
        for entries in &mut sheet.aside.offers {
            self.sift("families", entries, Family::of(entries.values.kind));
        }
        self.doubtful.truncate(doubtful);
    }

    /// Whether the offer stays. One of the model's always does, for the next model to replace.
    fn sift_offer(&mut self, offer: &mut Offer) -> bool {
        let path = offer.origin.map(offer_path).unwrap_or_default();
        let Offer { entries, .. } = offer;
        let lacks_times = needs_times(&entries.values) && !self.likeness.has_times();
        if entries.is_own() && (lacks_times || !self.holds(entries, &SHAPE)) {
            self.dropped.push(path);
            return false;
        }
        self.sift(&path, entries, Family::of(entries.values.kind));
        true
    }

    /// Leaves the group with `fresh` values, but for the entries that hold.
    fn sift<T: Group>(&mut self, path: &str, entries: &mut Entries<T>, fresh: T) {
        let (held, lost): (Vec<_>, Vec<_>) =
            entries.entered().partition(|field| self.holds(entries, field));
        let path_of = |field: &&Field<T>| joined(path, field.name);
        self.dropped.extend(lost.iter().map(path_of));
        if !self.likeness.same_period_length {
            let is_priced = |field: &&&Field<T>| {
                let is_typed = (field.value)(&entries.values).as_f64().is_some_and(|it| it != 0.0);
                field.basis == Basis::UnitAndPeriod && is_typed
            };
            self.doubtful.extend(held.iter().filter(is_priced).map(path_of));
        }
        let mut sifted = Entries::given(fresh);
        sifted.take(entries, held.into_iter());
        if entries.is_own() {
            sifted.make_own();
        }
        *entries = sifted;
    }

    fn holds<T: Group>(&self, entries: &Entries<T>, field: &Field<T>) -> bool {
        match entries.links.get(field.name) {
            Some(column) => self.likeness.has_column(column),
            None => self.likeness.holds(field.basis, &(field.value)(&entries.values)),
        }
    }
}

fn needs_times(family: &Family) -> bool {
    family.kind == FamilyKind::Calendar
        || family.hours.is_some()
        || family.block.is_some_and(|block| block != Block::Base)
}
