//! The known countries and regions, and their holidays.

use evenkeel_model::draft::read_date;
use evenkeel_model::holidays::{self, HolidayFault, Region};
use evenkeel_model::{Error, Fault};
use evenkeel_web::{Result, from_js, to_js};
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// A country, a region or a market whose holidays are known.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct HolidayRegion {
    /// What `holidays` takes, such as `DE-BY`.
    code: &'static str,
    /// In English, such as "Bavaria, Germany".
    name: String,
    /// The code of its country. A country has its own.
    country: &'static str,
    /// The first year for which its holidays are known.
    first_year: i16,
    /// The last such year.
    last_year: i16,
}

/// Holidays, and the dates between which to list them.
#[derive(Deserialize, Tsify)]
pub struct HolidayRequest {
    /// Dates, and codes of countries and regions.
    holidays: Vec<String>,
    /// The first date, such as `2025-01-01`.
    from: String,
    /// The last date.
    to: String,
}

#[wasm_bindgen(js_name = holidayRegions, unchecked_return_type = "HolidayRegion[]")]
pub fn holiday_regions() -> JsValue {
    let describe = |region: Region| HolidayRegion {
        code: region.code(),
        name: region.name(),
        country: region.country().code(),
        first_year: *region.years().start(),
        last_year: *region.years().end(),
    };
    to_js(&Region::all().map(describe).collect::<Vec<_>>())
}

#[wasm_bindgen(js_name = holidayDates, unchecked_return_type = "string[]")]
pub fn holiday_dates(
    #[wasm_bindgen(unchecked_param_type = "HolidayRequest")] request: &JsValue,
) -> Result<JsValue> {
    let request: HolidayRequest = from_js(request, "request")?;
    let given = holidays::read_holidays(&request.holidays, "holidays")?;
    let (from, to) = (read_date(&request.from, "from")?, read_date(&request.to, "to")?);
    if to < from {
        return Err(Error::at("to", Fault::Holiday(HolidayFault::EndsBeforeStart { from })).into());
    }
    let dates = holidays::holiday_dates(&given, from, to, "holidays")?;
    Ok(to_js(&dates.iter().map(ToString::to_string).collect::<Vec<_>>()))
}
