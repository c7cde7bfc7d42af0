//! Reading a workload from a file's bytes.

use js_sys::{Array, Float64Array, JsString, Reflect};
use wasm_bindgen::prelude::*;

use super::convert::{from_js_or_default, to_js, to_js_error};
use crate::import::{self, ReadError};

#[wasm_bindgen(js_name = readWorkload, unchecked_return_type = "Workload")]
pub fn read_workload(
    bytes: &[u8],
    #[wasm_bindgen(unchecked_param_type = "ReadOptions | undefined")] options: &JsValue,
) -> Result<JsValue, JsValue> {
    let options = from_js_or_default(options, "options").map_err(refuse)?;
    let mut workload = import::read_workload(bytes, &options).map_err(refuse)?;
    // Long lists cross in one piece, since a call for each item would take most of the time.
    let (values, times) = (std::mem::take(&mut workload.values), workload.times.take());
    let result = to_js(&workload);
    Reflect::set(&result, &"values".into(), &Array::from(&Float64Array::from(&values[..])))?;
    if let Some(times) = times {
        Reflect::set(&result, &"times".into(), &JsString::from(times.join(" ")).split(" "))?;
    }
    Ok(result)
}

fn refuse(error: impl Into<ReadError>) -> JsValue {
    to_js_error(&error.into())
}
