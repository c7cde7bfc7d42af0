//! The JavaScript bindings' conversions.

/// Values and errors on their way between JavaScript and Rust.
pub mod convert {
    use std::fmt::Display;

    pub use evenkeel_web::to_js;
    use js_sys::Object;
    use serde::Serialize;
    use serde::de::DeserializeOwned;
    use wasm_bindgen::{JsCast, JsValue};

    use crate::released::error::{Error, Result};

    /// Reads an argument strictly. `name` is what messages call it as a whole.
    pub fn from_js<T: DeserializeOwned>(value: &JsValue, name: &str) -> Result<T> {
        Ok(evenkeel_web::from_js(value, name)?)
    }

    /// Reads an argument that may be left out.
    pub fn from_js_or_default<T: DeserializeOwned + Default>(
        value: &JsValue,
        name: &str,
    ) -> Result<T> {
        Ok(evenkeel_web::from_js_or_default(value, name)?)
    }

    /// Copies an argument as JSON. Typed arrays count as lists, and undefined fields as absent.
    pub fn json_from_js(value: &JsValue, name: &str) -> Result<serde_json::Value> {
        Ok(evenkeel_web::json_from_js(value, name)?)
    }

    /// A JavaScript `Error` with the message of `error`, and its fields as properties.
    pub fn to_js_error(error: &(impl Serialize + Display)) -> JsValue {
        Object::assign(&js_sys::Error::new(&error.to_string()), to_js(error).unchecked_ref()).into()
    }

    impl From<Error> for JsValue {
        fn from(error: Error) -> Self {
            to_js_error(&error)
        }
    }
}
