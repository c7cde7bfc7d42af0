//! What the page's form needs to know beyond the public API.

use evenkeel_charts::Extent;
use evenkeel_form::{
    self as form, Clock, Conversion, Counting, Delivery, Form, ModelChoice, NewData, OfferMoves,
    OfferedContract, Series,
};
use evenkeel_model::draft::Signing;
use evenkeel_model::request::Per;
use evenkeel_model::{Draft, TimeAxis};
use evenkeel_text::{Unit, UnitKind};
use evenkeel_web::{Result, from_js, to_js, wording};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// The reach and the mean of a workload.
#[wasm_bindgen(js_name = extentOf, unchecked_return_type = "Extent")]
pub fn extent_of(values: &[f64]) -> JsValue {
    to_js(&Extent::of(values))
}

/// A contract's `action` for this volume, where no plan signs it.
#[wasm_bindgen(js_name = actionOf)]
pub fn action_of(volume: f64, unit: Option<String>) -> String {
    wording().signing(volume, unit.as_deref())
}

/// The clock of the periods that start at these times, one a line, if they can be read.
#[wasm_bindgen(js_name = clockOf, unchecked_return_type = "Clock | undefined")]
pub fn clock_of(
    lines: &str,
    #[wasm_bindgen(unchecked_param_type = "AxisDetails | undefined")] details: &JsValue,
) -> Result<JsValue> {
    let details: Option<_> = from_js(details, "timeAxis")?;
    let axis = TimeAxis::read(&lines.lines().collect::<Vec<_>>(), details.as_ref()).ok();
    Ok(axis.as_ref().and_then(Clock::of).map_or(JsValue::UNDEFINED, |clock| to_js(&clock)))
}

/// A request as plain values, if all its fields are known and of the right types. The form can
/// show any such request, whether or not it can be planned.
#[wasm_bindgen(js_name = wellFormed, unchecked_return_type = "Request")]
pub fn well_formed(request: &JsValue, name: &str) -> Result<JsValue> {
    Ok(to_js(&from_js::<Draft>(request, name)?))
}

#[wasm_bindgen(js_name = formDefaults, unchecked_return_type = "Defaults")]
pub fn form_defaults() -> JsValue {
    to_js(&form::defaults())
}

fn read(form: &JsValue) -> Result<Form> {
    Ok(from_js(form, "form")?)
}

/// A form as plain values, if it is one. A saved file may hold anything.
#[wasm_bindgen(js_name = checkedForm, unchecked_return_type = "Form")]
pub fn checked_form(form: &JsValue) -> Result<JsValue> {
    Ok(to_js(&read(form)?))
}

#[wasm_bindgen(js_name = formWithModel, unchecked_return_type = "Remodelled")]
pub fn form_with_model(
    #[wasm_bindgen(unchecked_param_type = "Form")] form: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "ModelChoice")] choice: &JsValue,
) -> Result<JsValue> {
    Ok(to_js(&form::with_model(&read(form)?, &from_js::<ModelChoice>(choice, "choice")?)))
}

#[wasm_bindgen(js_name = formWithStock, unchecked_return_type = "Revised")]
pub fn form_with_stock(
    #[wasm_bindgen(unchecked_param_type = "Form")] form: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Inventory | undefined")] suggested: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Clock | undefined")] clock: &JsValue,
) -> Result<JsValue> {
    let clock: Option<Clock> = from_js(clock, "clock")?;
    Ok(to_js(&form::with_stock(&read(form)?, from_js(suggested, "inventory")?, clock.as_ref())))
}

#[wasm_bindgen(js_name = formHasStore)]
pub fn form_has_store(
    #[wasm_bindgen(unchecked_param_type = "Form")] form: &JsValue,
) -> Result<bool> {
    Ok(form::has_store(&read(form)?))
}

#[wasm_bindgen(js_name = formWithOwnCapacity, unchecked_return_type = "Revised")]
pub fn form_with_own_capacity(
    #[wasm_bindgen(unchecked_param_type = "Form")] form: &JsValue,
    is_chosen: bool,
) -> Result<JsValue> {
    Ok(to_js(&form::with_own_capacity(&read(form)?, is_chosen)))
}

#[wasm_bindgen(js_name = formWithLotsFor, unchecked_return_type = "Revised | null")]
pub fn form_with_lots_for(
    #[wasm_bindgen(unchecked_param_type = "Form")] form: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Signing[]")] kept: &JsValue,
) -> Result<JsValue> {
    Ok(to_js(&form::with_lots_for(&read(form)?, &from_js::<Vec<Signing>>(kept, "keep")?)))
}

#[wasm_bindgen(js_name = notToCompare)]
pub fn not_to_compare(
    #[wasm_bindgen(unchecked_param_type = "Form")] form: &JsValue,
) -> Result<Vec<String>> {
    Ok(form::not_to_compare(&read(form)?))
}

#[wasm_bindgen(js_name = formWithCounting, unchecked_return_type = "Recounted")]
pub fn form_with_counting(
    #[wasm_bindgen(unchecked_param_type = "Form")] form: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Counting")] counting: &JsValue,
) -> Result<JsValue> {
    Ok(to_js(&form::with_counting(&read(form)?, &from_js::<Counting>(counting, "counting")?)))
}

/// A unit in each of the forms that the boxes need.
#[derive(Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub struct UnitForms {
    /// "MW", or "units" for none.
    name: String,
    is_rate: bool,
    is_amount: bool,
    /// As "pallets a week" does.
    names_a_time: bool,
    /// "a MW".
    one: String,
    /// What it stands for where costs count by the hour: "calls an hour" for calls.
    by_the_hour: String,
    /// What it comes to over hours, if it is a rate: "MWh".
    amount: String,
    /// "a MWh".
    one_amount: String,
    /// What gives it in an hour, if it is an amount: "kW" for kWh.
    rate: String,
}

#[wasm_bindgen(js_name = unitForms, unchecked_return_type = "UnitForms")]
pub fn unit_forms(unit: Option<String>) -> JsValue {
    let unit = Unit::new(unit.as_deref());
    let amount = unit.amount();
    to_js(&UnitForms {
        name: unit.name().to_owned(),
        is_rate: unit.kind() == UnitKind::Rate,
        is_amount: unit.kind() == UnitKind::Amount,
        names_a_time: unit.names_a_time(),
        one: unit.one(),
        by_the_hour: unit.by_the_hour(),
        one_amount: Unit::new(Some(&amount)).one(),
        amount,
        rate: unit.rate(),
    })
}

#[wasm_bindgen(js_name = unitNamedIn)]
pub fn unit_named_in(header: &str) -> Option<String> {
    evenkeel_text::unit_named_in(header)
}

fn is_rate(unit: &str) -> bool {
    Unit::new(Some(unit)).kind() == UnitKind::Rate
}

#[wasm_bindgen(js_name = usualPer, unchecked_return_type = "Per")]
pub fn usual_per(unit: Option<String>, has_times: bool) -> JsValue {
    to_js(&form::usual_per(unit.as_deref().is_some_and(is_rate), has_times))
}

/// What stands for a currency in a cost's box.
#[wasm_bindgen(js_name = signOfCurrency)]
pub fn sign_of_currency(code: &str) -> String {
    wording().currency_sign(code)
}

/// Turns amounts into rates, or rates into amounts, on one time axis.
#[wasm_bindgen]
pub struct Converter {
    axis: TimeAxis,
    into: Per,
}

#[wasm_bindgen]
impl Converter {
    /// For the periods that start at these times, one a line.
    #[wasm_bindgen(constructor)]
    pub fn new(
        lines: &str,
        #[wasm_bindgen(unchecked_param_type = "AxisDetails | undefined")] details: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "Per")] into: &JsValue,
    ) -> Result<Self> {
        let details: Option<_> = from_js(details, "timeAxis")?;
        let axis = TimeAxis::read(&lines.lines().collect::<Vec<_>>(), details.as_ref())?;
        Ok(Self { axis, into: from_js(into, "per")? })
    }

    /// The seconds that the data covers of a usual period.
    #[wasm_bindgen(js_name = usualCover)]
    pub fn usual_cover(&self) -> f64 {
        form::usual_cover(&self.axis) as f64
    }

    pub fn series(&self, values: &[f64]) -> Vec<f64> {
        self.conversion().series(values)
    }

    pub fn figure(&self, value: f64) -> f64 {
        self.conversion().figure(value)
    }

    #[wasm_bindgen(unchecked_return_type = "Converted")]
    pub fn form(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Form")] form: &JsValue,
        volumes: &[f64],
        #[wasm_bindgen(unchecked_param_type = "Request")] old_preset: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "Request")] new_preset: &JsValue,
    ) -> Result<JsValue> {
        let presets = [from_js(old_preset, "preset")?, from_js(new_preset, "preset")?];
        Ok(to_js(&self.conversion().form(&read(form)?, volumes, &presets)))
    }

    fn conversion(&self) -> Conversion<'_> {
        Conversion { axis: &self.axis, into: self.into }
    }
}

#[wasm_bindgen(js_name = formWithoutOffer, unchecked_return_type = "Revised")]
pub fn form_without_offer(
    #[wasm_bindgen(unchecked_param_type = "Form")] form: &JsValue,
    index: usize,
) -> Result<JsValue> {
    Ok(to_js(&form::without_offer(&read(form)?, index)))
}

/// The workloads come apart, since they would be slow to walk as lists.
#[wasm_bindgen(js_name = formForNewData, unchecked_return_type = "CarriedOver")]
pub fn form_for_new_data(
    #[wasm_bindgen(unchecked_param_type = "Form")] form: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "NewData")] data: &JsValue,
    old_values: Vec<f64>,
    new_values: Vec<f64>,
) -> Result<JsValue> {
    let data: NewData = from_js(data, "data")?;
    let old = Series { values: old_values, ..data.old };
    let new = Series { values: new_values, ..data.new };
    Ok(to_js(&form::carry_over(&read(form)?, &NewData { old, new, ..data }, is_rate)))
}

#[wasm_bindgen(js_name = followIds, unchecked_return_type = "(string | null)[]")]
pub fn follow_ids(
    ids: Vec<String>,
    #[wasm_bindgen(unchecked_param_type = "OfferMoves")] moves: &JsValue,
) -> Result<JsValue> {
    Ok(to_js(&form::follow_ids(&ids, &from_js::<OfferMoves>(moves, "moves")?)))
}

#[wasm_bindgen(js_name = deliveryOf, unchecked_return_type = "Delivery")]
pub fn delivery_of(
    #[wasm_bindgen(unchecked_param_type = "OfferedContract")] contract: &JsValue,
    shape: &[f64],
) -> Result<JsValue> {
    Ok(to_js(&Delivery::of(&from_js::<OfferedContract>(contract, "contract")?, shape)))
}

/// False too where either is no delivery, as in a file that was edited.
#[wasm_bindgen(js_name = isSameDelivery)]
pub fn is_same_delivery(one: &JsValue, other: &JsValue) -> bool {
    let read = |delivery| from_js::<Delivery>(delivery, "delivery").ok();
    read(one).zip(read(other)).is_some_and(|(one, other)| one.is_same_as(&other))
}
