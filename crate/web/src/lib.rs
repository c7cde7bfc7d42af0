//! What the two WebAssembly modules share: values, errors and words on their way to JavaScript.
//!
//! The bindings convert values and hold no logic. They are a part of `evenkeel`, and their Rust
//! interface may change with any release.

mod convert;
mod intl;
mod panic;
pub mod reading;
mod refusal;
mod wording;

pub use convert::{from_js, from_js_or_default, json_from_js, to_js};
pub use refusal::{Refusal, Result};
pub use wording::{plain_wording, wording};

/// Sets the wording of the calls that follow.
#[wasm_bindgen::prelude::wasm_bindgen(js_name = useWording)]
pub fn use_wording(options: &wasm_bindgen::JsValue) -> Result<()> {
    Ok(wording::set_wording(options)?)
}
