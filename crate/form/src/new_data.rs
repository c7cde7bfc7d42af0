//! Carrying the planner's entries over to new data, as far as they still hold.

use evenkeel_model::Draft;
use evenkeel_model::PresetName;
use evenkeel_model::draft::{Family, FamilyKind};
use evenkeel_model::request::{Block, Inventory, Per};
use evenkeel_model::time::DAY;
use serde::{Deserialize, Serialize};

use super::counting::usual_per;
use super::entries::{Entries, joined};
use super::fields::{Basis, Field, Group, PER, SHAPE};
use super::likeness::{Likeness, Series, overlap};
use super::merging::{Remerge, scaled};
use super::model::families_of;
use super::sheet::{CAPACITY, COSTS, Form, Offer, Revised, SOLVER, SPOT, STORE, Sheet};

/// New data, and the work that it meets.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct NewData {
    /// The data that the entries were made for.
    pub old: Series,
    /// The data that takes its place.
    pub new: Series,
    /// Whether both are the same series of the same file, between other dates or merged otherwise.
    pub same_series: bool,
    /// How its periods are merged, if that has changed.
    #[serde(default)]
    #[cfg_attr(feature = "typescript", tsify(type = "Remerge | undefined"))]
    pub remerge: Option<Remerge>,
    /// The volumes of the kept contracts.
    pub volumes: Vec<f64>,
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
    /// Whether the new data runs past today.
    pub is_to_come: bool,
    /// Whether the scenarios are cut from history.
    pub cuts_history: bool,
    /// The first and the last day that are planned for, if the plan looks ahead.
    #[serde(default)]
    #[cfg_attr(feature = "typescript", tsify(type = "[string, string] | undefined"))]
    pub ahead: Option<[String; 2]>,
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
    /// The paths of those that were kept, though they counted by the hour and now do not, or the reverse.
    pub recounted: Vec<String>,
    /// The paths of the entries that were scaled with the periods.
    pub scaled: Vec<String>,
    /// The volumes of the kept contracts, scaled likewise.
    pub volumes: Vec<f64>,
    /// Whether the scenarios can be made in the same way.
    pub keeps_scenarios: bool,
    /// Whether the volumes of kept contracts still hold.
    pub keeps_volumes: bool,
}

/// The form for new data: its presets, with the entries that still hold laid over them.
/// `is_rate` tells whether a unit is that of a rate.
pub fn carry_over(form: &Form, data: &NewData, is_rate: fn(&str) -> bool) -> CarriedOver {
    let mut likeness = Likeness::of(&data.old, &data.new, data.same_series);
    let remerge = data.remerge.as_ref();
    let ratio = remerge.and_then(Remerge::ratio);
    likeness.keeps_unit &= ratio.is_none() || remerge.is_some_and(|it| !it.unit_names_a_time);
    // Data that reaches those dates, or runs past today, is a forecast and is planned as it is.
    let ahead = data.ahead.as_ref().filter(|[from, _]| {
        let reaches = |series: &Series| series.reaches(Some(from), None);
        let is_forecast = data.is_to_come && !data.same_series;
        likeness.has_times() && !is_forecast && (reaches(&data.old) || !reaches(&data.new))
    });
    let mut sieve = Sieve { likeness, new: &data.new, ahead, dropped: Vec::new() };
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
    let (stated, is_chosen) = (sheet.general.values.per, sheet.general.is_entered(&PER));
    sieve.sift_sheet(&mut sheet);
    let Sieve { likeness, dropped, .. } = sieve;
    let mut scaled_paths = ratio.map(|ratio| sheet.scale_amounts(ratio)).unwrap_or_default();
    scaled_paths.retain(|path| !form.settings.links.contains_key(path));

    // Costs count as they did where the planner said so or typed some, while the workload allows it.
    let counted = sheet.sized(Basis::depends_on_per);
    let was = stated.unwrap_or_default();
    let is_settled = is_chosen || data.same_series || !counted.is_empty();
    if is_settled && likeness.measures_the_same() && (was == Per::Period || likeness.has_times()) {
        sheet.set_per(stated, is_chosen);
    } else {
        let unit = sheet.general.values.unit.as_ref().or(data.new.unit.as_ref());
        let is_rate = unit.is_some_and(|unit| is_rate(unit));
        sheet.set_per(Some(usual_per(is_rate, likeness.has_times())), false);
    }
    let is_recounted = sheet.per() != was;
    let mut doubtful = Vec::new();
    if !is_recounted && was == Per::Period && !likeness.same_period_length {
        doubtful = sheet.sized(|it| matches!(it, Basis::UnitAndPeriod | Basis::StockAndPeriod));
        doubtful.retain(|path| !form.settings.links.contains_key(path));
    }

    let clock = data.new.clock.as_ref();
    sheet.suggest_stores(data);
    if had_offers && sheet.offers.is_empty() {
        (settings.families, sheet.offers_are_own) = (Some(families), false);
    }
    sheet.fill_from(&sheet.as_counted_here(&settings, clock));

    CarriedOver {
        revised: sheet.into(),
        model: name,
        dropped,
        doubtful,
        recounted: if is_recounted { counted } else { Vec::new() },
        scaled: scaled_paths,
        volumes: data.volumes.iter().map(|&it| ratio.map_or(it, |by| scaled(it, by))).collect(),
        keeps_scenarios: data.scenario_columns.iter().all(|column| likeness.has_column(column))
            && (likeness.has_times() || !data.cuts_history)
            && ahead == data.ahead.as_ref(),
        keeps_volumes: likeness.same_size,
    }
}

impl Sheet {
    /// Fills what is not entered for a store, in force or set aside, as a preset of the new data does.
    fn suggest_stores(&mut self, data: &NewData) {
        let preset = data.models.iter().find(|model| model.settings.inventory.is_some());
        let preset = preset.map(|it| self.as_counted_here(&it.settings, data.new.clock.as_ref()));
        let suggested = preset.and_then(|preset| preset.inventory).unwrap_or_default();
        for store in self.store.iter_mut().chain(&mut self.aside.store) {
            let mut filled = Entries::given(suggested.clone());
            filled.take(store, Inventory::FIELDS.iter().filter(|field| store.is_typed(field)));
            if store.is_own() {
                filled.make_own();
            }
            *store = filled;
        }
    }
}

/// Takes out the entries that do not hold, and notes which.
struct Sieve<'a> {
    likeness: Likeness<'a>,
    new: &'a Series,
    /// The days that are planned for, where they are not the new data's own.
    ahead: Option<&'a [String; 2]>,
    dropped: Vec<String>,
}

impl Sieve<'_> {
    fn sift_sheet(&mut self, sheet: &mut Sheet) {
        let aside = &mut sheet.aside;
        for general in [&mut sheet.general].into_iter().chain(&mut aside.target) {
            self.sift("", general, Draft::default());
        }
        for terms in sheet.capacity.iter_mut().chain(&mut aside.capacity) {
            self.sift(CAPACITY, terms, Default::default());
        }
        self.sift(COSTS, &mut sheet.costs, Default::default());
        sheet.offers.retain_mut(|offer| self.sift_offer(offer));
        for entries in &mut aside.offers {
            self.sift("families", entries, Family::of(entries.values.kind));
        }
        for store in sheet.store.iter_mut().chain(&mut aside.store).chain([&mut sheet.late]) {
            self.sift(STORE, store, Inventory::default());
        }
        self.sift(SPOT, &mut sheet.spot, Default::default());
        self.sift(SOLVER, &mut sheet.solver, Default::default());
    }

    /// Whether the offer stays. One of the model's always does, for the next model to replace.
    fn sift_offer(&mut self, offer: &mut Offer) -> bool {
        let path = offer.path();
        let Offer { entries, .. } = offer;
        if entries.is_own() && !(self.can_deliver(&entries.values) && self.holds(entries, &SHAPE)) {
            self.dropped.push(path);
            return false;
        }
        self.sift(&path, entries, Family::of(entries.values.kind));
        true
    }

    /// Whether the new periods can show the offer's days and hours, and reach its dates.
    fn can_deliver(&self, family: &Family) -> bool {
        let likeness = &self.likeness;
        let shows_it = match (&family.hours, family.block) {
            (Some(hours), _) => {
                let is_all_day =
                    hours.from.unwrap_or(0.0) == 0.0 && hours.to.unwrap_or(0.0) % 24.0 == 0.0;
                likeness.is_finer_than(if is_all_day { 2 * DAY } else { DAY })
            }
            (_, Some(block)) => block == Block::Base || likeness.is_finer_than(DAY),
            _ => family.kind != FamilyKind::Calendar || likeness.has_times(),
        };
        let (first, last) = (family.first_day.as_deref(), family.last_day.as_deref());
        let is_ahead = |[from, to]: &[String; 2]| overlap([Some(from), Some(to)], first, last);
        shows_it && (self.new.reaches(first, last) || self.ahead.is_some_and(is_ahead))
    }

    /// Leaves the group with `fresh` values, but for the entries that hold.
    fn sift<T: Group>(&mut self, path: &str, entries: &mut Entries<T>, fresh: T) {
        let (held, lost): (Vec<_>, Vec<_>) =
            entries.entered().partition(|field| self.holds(entries, field));
        let path_of = |field: &&Field<T>| joined(path, field.name);
        self.dropped.extend(lost.iter().map(path_of));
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
