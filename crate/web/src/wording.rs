//! The wording of the call under way.

use std::cell::RefCell;
use std::collections::BTreeMap;

use evenkeel_model::{Error, Fault, Found, Wanted, excerpt};
use evenkeel_text::Wording;
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::convert::from_js;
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
    static OWN: RefCell<Option<Wording>> = const { RefCell::new(None) };
}

/// The wording of the call under way.
pub fn wording() -> Wording {
    OWN.with_borrow(Option::clone).unwrap_or_default()
}

/// The default wording, if the call under way has another. What programs store or pass on is then
/// given in both, so that it need not depend on the reader.
pub fn plain_wording() -> Option<Wording> {
    OWN.with_borrow(Option::is_some).then(Wording::default)
}

/// Sets the wording of the calls that follow.
pub(crate) fn set_wording(options: &JsValue) -> evenkeel_model::Result<()> {
    OWN.set(None);
    let Some(options) = from_js::<Option<Options>>(options, "wording")? else { return Ok(()) };
    let wording = match options.locale {
        None => Wording::default(),
        Some(locale) => Wording::new(IntlForms::new(&locale).map_err(|_| {
            let found = Found::Spelling(excerpt(&locale));
            Error::at("locale", Fault::Expected { wanted: Wanted::LanguageTag, found })
        })?),
    };
    OWN.set(Some(wording.labels(options.labels.unwrap_or_default())));
    Ok(())
}
