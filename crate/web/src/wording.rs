//! The wording of the call under way.

use std::cell::RefCell;
use std::collections::BTreeMap;

use evenkeel_model::{Error, Fault, Found, Wanted, excerpt};
use evenkeel_text::Wording;
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::convert::from_js_or_default;
use crate::intl::IntlForms;

/// How sentences are written.
#[derive(Default, Deserialize, Tsify)]
#[tsify(rename = "Wording")]
#[serde(default)]
struct Options {
    /// A language tag such as `de-CH`, for numbers and dates. Default: forms that nobody mistakes.
    locale: Option<String>,
    /// What to call each field, by its name or its last two names. Default: its path.
    #[tsify(type = "Record<string, string>", optional)]
    labels: Option<BTreeMap<String, String>>,
}

thread_local! {
    static CURRENT: RefCell<Wording> = RefCell::default();
}

/// The wording of the call under way.
pub fn wording() -> Wording {
    CURRENT.with_borrow(Wording::clone)
}

/// Sets the wording of the calls that follow.
pub(crate) fn set_wording(options: &JsValue) -> evenkeel_model::Result<()> {
    CURRENT.set(Wording::default());
    let options: Options = from_js_or_default(options, "wording")?;
    let wording = match options.locale {
        None => Wording::default(),
        Some(locale) => Wording::new(IntlForms::new(&locale).map_err(|_| {
            let found = Found::Spelling(excerpt(&locale));
            Error::at("locale", Fault::Expected { wanted: Wanted::LanguageTag, found })
        })?),
    };
    CURRENT.set(wording.labels(options.labels.unwrap_or_default()));
    Ok(())
}
