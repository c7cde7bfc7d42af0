//! Whether costs count by the hour or by the period. The planner's figures stand as they were typed,
//! and a model's are scaled, so that it signs the same contracts either way.

use evenkeel_model::Draft;
use evenkeel_model::request::Per;
use serde::{Deserialize, Serialize};

use super::clock::Clock;
use super::entries::{Entries, Figure};
use super::fields::{Basis, Group, PER};
use super::figures::{nearly, rounded};
use super::sheet::{Form, Revised, Sheet};

/// A way to count costs.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Counting {
    /// Without it they count by the period, in a request that does not say so.
    #[serde(default)]
    #[cfg_attr(feature = "typescript", tsify(type = "Per | undefined"))]
    pub per: Option<Per>,
    /// Whether the planner chose it.
    pub is_chosen: bool,
    /// The periods' clock, if they have times.
    #[serde(default)]
    #[cfg_attr(feature = "typescript", tsify(type = "Clock | undefined"))]
    pub clock: Option<Clock>,
}

/// A form whose costs count in another way.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Recounted {
    /// The new form.
    pub revised: Revised,
    /// The paths of the entries that stand as they were, and now mean something else.
    pub recounted: Vec<String>,
}

/// How costs count until the planner says. Only periods with times have hours.
pub fn usual_per(is_rate: bool, has_times: bool) -> Per {
    if is_rate && has_times { Per::Hour } else { Per::Period }
}

/// The form with its costs counted in this way.
pub fn with_counting(form: &Form, counting: &Counting) -> Recounted {
    let mut sheet = Sheet::from(form);
    let (was, is) = (sheet.per(), counting.per.unwrap_or_default());
    let mut recounted = Vec::new();
    if was != is {
        recounted = sheet.sized(Basis::depends_on_per);
        sheet.rescale(&stand_ins(is, counting.clock.as_ref()));
    }
    sheet.set_per(counting.per, counting.is_chosen);
    Recounted { revised: sheet.into(), recounted }
}

impl Sheet {
    pub(super) fn per(&self) -> Per {
        self.general.values.per.unwrap_or_default()
    }

    pub(super) fn set_per(&mut self, per: Option<Per>, is_chosen: bool) {
        self.general.reset(&PER, &Draft::default());
        self.general.values.per = per;
        self.general.edited.extend(is_chosen.then(|| PER.name.to_owned()));
    }

    /// A model's settings, for costs that count as they do in this sheet.
    pub(super) fn as_counted_here(&self, model: &Draft, clock: Option<&Clock>) -> Draft {
        fn rescale<T: Group>(values: &mut T, by: &dyn Fn(Figure) -> f64) {
            let mut given = Entries::given(std::mem::take(values));
            given.rescale(by);
            *values = given.values;
        }
        let mut model = model.clone();
        if model.per.unwrap_or_default() != self.per() {
            let by = stand_ins(self.per(), clock);
            model.families.iter_mut().flatten().for_each(|family| rescale(family, &by));
            model.inventory.iter_mut().for_each(|store| rescale(store, &by));
        }
        model
    }
}

/// Takes a model's figures from the other way of counting `into` this one. With the costs of a unit
/// as they are, every plan's cost then changes by the same factor.
fn stand_ins(into: Per, clock: Option<&Clock>) -> impl Fn(Figure) -> f64 + use<> {
    let hours = clock.map_or(1.0, Clock::hours);
    let factor = if into == Per::Hour { hours } else { 1.0 / hours };
    // Six digits fit a box, and the way back finds the round figure again.
    let short = |value: f64| nearly(value, 3, 1e-5).unwrap_or_else(|| rounded(value, 6));
    move |Figure { value, basis, is_entered, .. }| match basis {
        Basis::Contract | Basis::Stock if !is_entered => short(value * factor),
        Basis::StockAndPeriod if !is_entered => short(value / factor),
        _ => value,
    }
}
