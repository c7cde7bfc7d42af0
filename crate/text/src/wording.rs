//! One reader's forms, and the names by which that reader knows the fields.

use std::collections::BTreeMap;
use std::rc::Rc;

use evenkeel_model::Field;
use jiff::civil::Date;

use crate::forms::{DateStyle, Forms, Plain};

/// Puts data into English sentences. The default is in [`Plain`] forms, and names fields as JSON does.
#[derive(Clone)]
pub struct Wording {
    forms: Rc<dyn Forms>,
    labels: Rc<BTreeMap<String, String>>,
}

impl Default for Wording {
    fn default() -> Self {
        Self::new(Plain)
    }
}

impl Wording {
    /// With numbers and dates in these forms.
    pub fn new(forms: impl Forms + 'static) -> Self {
        Self { forms: Rc::new(forms), labels: Rc::default() }
    }

    /// Names fields by the labels of a form. A key is a field's name, such as `minVolume`, or its
    /// last two names where one is not enough, such as `families.maxContracts`.
    #[must_use]
    pub fn labels(self, labels: BTreeMap<String, String>) -> Self {
        Self { labels: Rc::new(labels), ..self }
    }

    /// A number with all its digits.
    pub fn exact(&self, value: f64) -> String {
        match value {
            f64::INFINITY => "Infinity".to_owned(),
            f64::NEG_INFINITY => "-Infinity".to_owned(),
            _ if value.is_nan() => "NaN".to_owned(),
            // Adding 0 turns −0 into 0.
            _ => self.forms.number(value + 0.0),
        }
    }

    /// A count.
    pub fn whole(&self, count: impl TryInto<i64>) -> String {
        self.exact(count.try_into().unwrap_or(i64::MAX) as f64)
    }

    /// A number to six digits, or whole if it is longer.
    pub fn number(&self, value: f64) -> String {
        self.exact(Self::six_digits(value))
    }

    /// The value that [`Wording::number`] writes.
    pub fn six_digits(value: f64) -> f64 {
        rounded(value, decimals_of(value))
    }

    /// A contract's volume.
    pub fn volume(&self, volume: f64) -> String {
        self.forms.volume(volume).unwrap_or_else(|| self.number(volume))
    }

    /// As [`Wording::number`], but rounded down, so that a lower bound stays one.
    pub fn at_least(&self, value: f64) -> String {
        let decimals = decimals_of(value);
        let nearest = rounded(value, decimals);
        let last_digit = 10_f64.powi(-(decimals as i32));
        // What is above only by the rounding of a sum is not worth a digit.
        let is_above = nearest - value > 1e-12 * value.abs();
        self.exact(if is_above { rounded(nearest - last_digit, decimals) } else { nearest })
    }

    /// A finite number to exactly so many decimals, as money if it has a `currency`.
    pub fn fixed(&self, value: f64, decimals: usize, currency: Option<&str>) -> String {
        let value = rounded(value, decimals) + 0.0;
        match currency {
            Some(currency) => self.forms.money(value, decimals, currency),
            None => self.forms.fixed(value, decimals),
        }
    }

    /// A price with all its digits.
    pub fn price(&self, value: f64, currency: &str) -> String {
        let decimals = value.to_string().split_once('.').map_or(0, |(_, digits)| digits.len());
        self.fixed(value, if decimals == 1 { 2 } else { decimals }, Some(currency))
    }

    pub(crate) fn in_percent(&self, percent: f64) -> String {
        self.forms.percent(percent + 0.0)
    }

    /// What stands for the currency with this ISO 4217 code: "€", "A$", or else the code.
    pub fn currency_sign(&self, currency: &str) -> String {
        self.forms.currency_sign(currency)
    }

    /// What that currency is called: "Australian Dollar", or else the code.
    pub fn currency_name(&self, currency: &str) -> String {
        self.forms.currency_name(currency)
    }

    /// A date.
    pub fn date(&self, date: Date, style: DateStyle) -> String {
        self.forms.date(date, style)
    }

    /// The label of the field at `path`, or of the nearest group around it, in quotation marks.
    pub fn label(&self, path: &str) -> Option<String> {
        let field = Field::new(path);
        let mut names: Vec<&str> = field.names().collect();
        // What follows is a file's own header, which may happen to be the name of a field.
        if names.first() == Some(&"filter") {
            names.truncate(1);
        }
        let last_two = names[names.len().saturating_sub(2)..].join(".");
        let mut keys = [&last_two[..]].into_iter().chain(names.iter().rev().copied());
        let label = keys.find_map(|key| self.labels.get(key))?;
        Some(match field.family_index() {
            Some(index @ 1..) => format!("“{label}” of offer {}", index + 1),
            _ => format!("“{label}”"),
        })
    }

    /// What the reader calls the field at `path`.
    pub fn field(&self, path: &str) -> String {
        self.label(path).unwrap_or_else(|| path.to_owned())
    }
}

/// The decimals that give a number six digits.
fn decimals_of(value: f64) -> usize {
    let whole_digits = if value == 0.0 { 1.0 } else { value.abs().log10().floor() + 1.0 };
    (6.0 - whole_digits) as usize
}

fn rounded(value: f64, decimals: usize) -> f64 {
    format!("{value:.decimals$}").parse().unwrap_or(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn volumes_keep_their_digits_in_any_unit() {
        let volumes = [420.0, 419.999_999_999, 0.000_012_5, 1_234_567.8, 100_000.0, 0.0];
        let written = volumes.map(|volume| Wording::default().number(volume));
        assert_eq!(written, ["420", "420", "0.0000125", "1234568", "100000", "0"]);
    }

    #[test]
    fn a_bound_is_never_rounded_up() {
        let bounds = [1_234_567.8, 99.999_99, -0.123_456_1, 20.0, 0.0];
        let written = bounds.map(|bound| Wording::default().at_least(bound));
        assert_eq!(written, ["1234567", "99.9999", "-0.123457", "20", "0"]);
    }

    #[test]
    fn a_field_takes_the_nearest_label() {
        let labels = [("maxContracts", "Most"), ("families.maxContracts", "Most of a kind")];
        let labels = labels.into_iter().chain([("keep", "Kept")]);
        let wording =
            Wording::default().labels(labels.map(|(a, b)| (a.into(), b.into())).collect());
        let paths = ["maxContracts", "families[1].maxContracts", "keep[0].volume", "unit"];
        let named = paths.map(|path| wording.field(path));
        assert_eq!(named, ["“Most”", "“Most of a kind” of offer 2", "“Kept”", "unit"]);
    }
}
