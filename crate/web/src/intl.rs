//! Numbers and dates in a locale's forms, by JavaScript's `Intl`.

use std::cell::OnceCell;

use evenkeel_text::{DateStyle, Forms};
use jiff::civil::{Date, date};
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;

use crate::convert::to_js;

#[wasm_bindgen(js_namespace = Intl)]
extern "C" {
    #[wasm_bindgen(catch, js_name = getCanonicalLocales)]
    fn canonical_locales(locale: &str) -> Result<JsValue, JsValue>;

    type NumberFormat;

    #[wasm_bindgen(constructor)]
    fn new(locale: &str, options: &JsValue) -> NumberFormat;

    #[wasm_bindgen(method)]
    fn format(this: &NumberFormat, value: f64) -> String;

    type DateTimeFormat;

    #[wasm_bindgen(constructor)]
    fn new(locale: &str, options: &JsValue) -> DateTimeFormat;

    #[wasm_bindgen(method)]
    fn format(this: &DateTimeFormat, milliseconds: f64) -> String;
}

/// Each formatter is made when it is first used, since that takes a hundred times as long as a use.
#[derive(Default)]
pub(crate) struct IntlForms {
    locale: String,
    numbers: OnceCell<NumberFormat>,
    full_dates: OnceCell<DateTimeFormat>,
    short_dates: OnceCell<DateTimeFormat>,
    months: OnceCell<DateTimeFormat>,
}

impl IntlForms {
    /// Fails if `locale` is no language tag.
    pub fn new(locale: &str) -> Result<Self, JsValue> {
        canonical_locales(locale)?;
        Ok(Self { locale: locale.to_owned(), ..Self::default() })
    }

    fn dates(&self, mut parts: Value) -> DateTimeFormat {
        // Dates are by the file's own clock. Writing them as UTC keeps the machine's zone out.
        parts["timeZone"] = "UTC".into();
        parts["calendar"] = "gregory".into();
        parts["year"] = "numeric".into();
        DateTimeFormat::new(&self.locale, &to_js(&parts))
    }
}

impl Forms for IntlForms {
    fn number(&self, value: f64) -> String {
        let make =
            || NumberFormat::new(&self.locale, &to_js(&json!({ "maximumSignificantDigits": 15 })));
        self.numbers.get_or_init(make).format(value)
    }

    fn date(&self, day: Date, style: DateStyle) -> String {
        let (formatter, parts) = match style {
            DateStyle::Full => {
                (&self.full_dates, json!({ "weekday": "long", "day": "numeric", "month": "long" }))
            }
            DateStyle::Month => (&self.months, json!({ "month": "long" })),
            _ => (&self.short_dates, json!({ "day": "numeric", "month": "short" })),
        };
        let milliseconds = day.duration_since(date(1970, 1, 1)).as_millis() as f64;
        formatter.get_or_init(|| self.dates(parts)).format(milliseconds)
    }
}
