//! Errors as JavaScript gets them.

use evenkeel_model::{Error, ErrorCode};
use js_sys::Object;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::convert::to_js;
use crate::wording::{plain_wording, wording};

/// What a binding gives or throws.
pub type Result<T> = std::result::Result<T, Refusal>;

/// A JavaScript `Error`, in the words of the call under way.
pub struct Refusal(JsValue);

#[derive(Serialize)]
struct Properties<'a> {
    code: ErrorCode,
    message: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    field: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    plain: Option<Words>,
}

#[derive(Serialize)]
struct Words {
    message: String,
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        let message = &wording().error(&error);
        let field = error.field.as_ref().map(|field| field.as_str());
        let plain = plain_wording().map(|plain| Words { message: plain.error(&error) });
        let properties = to_js(&Properties { code: error.code(), message, field, plain });
        Self(Object::assign(&js_sys::Error::new(message), properties.unchecked_ref()).into())
    }
}

impl From<JsValue> for Refusal {
    fn from(thrown: JsValue) -> Self {
        Self(thrown)
    }
}

impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> Self {
        refusal.0
    }
}

impl From<JsError> for Refusal {
    fn from(error: JsError) -> Self {
        Self(error.into())
    }
}
