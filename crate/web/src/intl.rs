//! Numbers and dates in a locale's forms, by JavaScript's `Intl`.

use std::cell::{OnceCell, RefCell};

use evenkeel_text::{DateStyle, Forms, Plain, WEEKDAYS};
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

    type DisplayNames;

    #[wasm_bindgen(constructor)]
    fn new(locale: &str, options: &JsValue) -> DisplayNames;

    #[wasm_bindgen(method)]
    fn of(this: &DisplayNames, code: &str) -> String;

    type DateTimeFormat;

    #[wasm_bindgen(constructor)]
    fn new(locale: &str, options: &JsValue) -> DateTimeFormat;

    #[wasm_bindgen(method)]
    fn format(this: &DateTimeFormat, milliseconds: f64) -> String;
}

/// As many as a number keeps through any arithmetic.
const ALL_DIGITS: u8 = 15;

/// Older browsers throw at more.
const MOST_DECIMALS: usize = 20;

/// `Intl` throws at any other, and a form's entry may be unfinished.
fn is_code(currency: &str) -> bool {
    currency.len() == 3 && currency.bytes().all(|byte| byte.is_ascii_alphabetic())
}

/// Each formatter is made when it is first used, since that takes a hundred times as long as a use.
#[derive(Default)]
pub(crate) struct IntlForms {
    locale: String,
    numbers: OnceCell<NumberFormat>,
    four_digits: OnceCell<NumberFormat>,
    percentages: OnceCell<NumberFormat>,
    /// By their decimals and their currency, which is empty for a plain number.
    fixed: RefCell<Vec<(usize, String, NumberFormat)>>,
    full_dates: OnceCell<DateTimeFormat>,
    short_dates: OnceCell<DateTimeFormat>,
}

impl IntlForms {
    /// Fails if `locale` is no language tag.
    pub fn new(locale: &str) -> Result<Self, JsValue> {
        canonical_locales(locale)?;
        Ok(Self { locale: locale.to_owned(), ..Self::default() })
    }

    fn numbers(&self, digits: u8) -> NumberFormat {
        NumberFormat::new(&self.locale, &to_js(&json!({ "maximumSignificantDigits": digits })))
    }

    fn write_fixed(&self, value: f64, decimals: usize, currency: &str) -> String {
        let mut made = self.fixed.borrow_mut();
        let known = made.iter().position(|it| it.0 == decimals && it.1 == currency);
        let at = known.unwrap_or_else(|| {
            let digits = decimals.min(MOST_DECIMALS);
            let mut options =
                json!({ "minimumFractionDigits": digits, "maximumFractionDigits": digits });
            if !currency.is_empty() {
                options["style"] = "currency".into();
                options["currency"] = currency.into();
            }
            let formatter = NumberFormat::new(&self.locale, &to_js(&options));
            made.push((decimals, currency.to_owned(), formatter));
            made.len() - 1
        });
        made[at].2.format(value)
    }

    /// The year and these other `parts` of a date, by the `formatter` that is kept for them.
    fn write(&self, day: Date, formatter: &OnceCell<DateTimeFormat>, mut parts: Value) -> String {
        let make = || {
            // Dates are by the file's own clock. Writing them as UTC keeps the machine's zone out.
            parts["timeZone"] = "UTC".into();
            parts["calendar"] = "gregory".into();
            parts["year"] = "numeric".into();
            DateTimeFormat::new(&self.locale, &to_js(&parts))
        };
        formatter.get_or_init(make).format(day.duration_since(date(1970, 1, 1)).as_millis() as f64)
    }

    fn is_english(&self) -> bool {
        self.locale.split('-').next().is_some_and(|language| language.eq_ignore_ascii_case("en"))
    }
}

impl Forms for IntlForms {
    fn number(&self, value: f64) -> String {
        self.numbers.get_or_init(|| self.numbers(ALL_DIGITS)).format(value)
    }

    /// Whole from 1,000 up, and to four digits below that, since three decimals could be taken for
    /// thousands. A short number, such as a lot's multiple or a typed volume, keeps every digit.
    fn volume(&self, volume: f64) -> Option<String> {
        let to_digits = |digits: usize| format!("{volume:.*e}", digits - 1).parse::<f64>().ok();
        let is_large = volume >= 1_000.0;
        let short = to_digits(if is_large { 6 } else { 5 })?;
        Some(if Some(short) == to_digits(12) {
            self.number(short)
        } else if is_large {
            self.number(volume.round())
        } else {
            self.four_digits.get_or_init(|| self.numbers(4)).format(volume)
        })
    }

    fn fixed(&self, value: f64, decimals: usize) -> String {
        self.write_fixed(value, decimals, "")
    }

    fn money(&self, value: f64, decimals: usize, currency: &str) -> String {
        self.write_fixed(value, decimals, if is_code(currency) { currency } else { "" })
    }

    fn percent(&self, percent: f64) -> String {
        let options = json!({ "style": "percent", "maximumSignificantDigits": 12 });
        let make = || NumberFormat::new(&self.locale, &to_js(&options));
        self.percentages.get_or_init(make).format(percent / 100.0)
    }

    fn currency_sign(&self, currency: &str) -> String {
        if !is_code(currency) {
            return currency.to_owned();
        }
        let is_beside_sign =
            |it: char| it.is_numeric() || it.is_whitespace() || "\u{200e}\u{200f}".contains(it);
        self.money(0.0, 0, currency).trim_matches(is_beside_sign).to_owned()
    }

    fn currency_name(&self, currency: &str) -> String {
        if !is_code(currency) {
            return currency.to_owned();
        }
        DisplayNames::new(&self.locale, &to_js(&json!({ "type": "currency" }))).of(currency)
    }

    fn date(&self, day: Date, style: DateStyle) -> String {
        // The sentences are English, so another language lends only the order of a date's numbers.
        let in_figures = || json!({ "day": "numeric", "month": "numeric" });
        match (style, self.is_english()) {
            (DateStyle::Full, true) => {
                let parts = json!({ "weekday": "long", "day": "numeric", "month": "long" });
                self.write(day, &self.full_dates, parts)
            }
            (DateStyle::Full, false) => {
                let weekday = WEEKDAYS[day.weekday().to_monday_zero_offset() as usize];
                format!("{weekday} {}", self.write(day, &self.short_dates, in_figures()))
            }
            (DateStyle::Month, _) => Plain.date(day, style),
            (_, true) => {
                self.write(day, &self.short_dates, json!({ "day": "numeric", "month": "short" }))
            }
            (_, false) => self.write(day, &self.short_dates, in_figures()),
        }
    }
}
