//! What the page's form needs to know beyond the public API.

use wasm_bindgen::prelude::*;

use super::convert::{from_js, to_js};
use crate::Result;
use crate::chart::Extent;
use crate::request::Request;

/// The reach and the mean of a workload.
#[wasm_bindgen(js_name = extentOf, unchecked_return_type = "Extent")]
pub fn extent_of(values: &[f64]) -> JsValue {
    to_js(&Extent::of(values))
}

/// A request as plain values, if all its fields are known and of the right types. The form can
/// show any such request, whether or not it can be planned.
#[wasm_bindgen(js_name = wellFormed, unchecked_return_type = "Request")]
pub fn well_formed(request: &JsValue, name: &str) -> Result<JsValue> {
    Ok(to_js(&from_js::<Request>(request, name)?))
}
