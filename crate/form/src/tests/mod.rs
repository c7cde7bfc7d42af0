mod contracts;
mod counting;
mod defaults;
mod models;
mod new_data;
mod switches;

use evenkeel_model::{Draft, PresetName, TimeAxis};
use serde_json::{Value, json};

use super::entries::Entries;
use super::{Clock, Form};

fn parsed<T: serde::de::DeserializeOwned>(value: Value) -> T {
    evenkeel_model::input::from_json(&value, "value").unwrap()
}

/// Hourly times from Monday 1 January 2024, or from some hours after it.
fn hours(range: std::ops::Range<i64>) -> Vec<String> {
    let start = jiff::civil::date(2024, 1, 1).at(0, 0, 0, 0);
    range.map(|hour| (start + jiff::SignedDuration::from_hours(hour)).to_string()).collect()
}

fn clock(times: &[String]) -> Option<Clock> {
    Clock::of(&TimeAxis::read(times, None).unwrap())
}

/// Two days by the hour, from 900 to 1,130.
fn two_days() -> Draft {
    let workload: Vec<f64> = (0..48).map(|hour| 900.0 + 10.0 * f64::from(hour % 24)).collect();
    parsed(json!({ "workload": workload, "times": hours(0..48) }))
}

/// As the bindings tell it from the text crate's words.
fn is_rate(unit: &str) -> bool {
    unit == "MW"
}

fn preset(name: PresetName) -> Draft {
    let presets = evenkeel_planner::presets(&two_days().read().unwrap()).unwrap().presets;
    presets.into_iter().find(|preset| preset.name == name).unwrap().settings.into()
}

fn form(settings: Value, edited: &[&str]) -> Form {
    let edited = edited.iter().map(|&path| path.to_owned()).collect();
    Form { settings: Entries { edited, ..Entries::given(parsed(settings)) }, ..Form::default() }
}

/// The value at a JSON pointer, with whole numbers written as such.
fn at(form: &Form, pointer: &str) -> Value {
    fn plain(value: &Value) -> Value {
        match value {
            Value::Array(items) => items.iter().map(plain).collect(),
            Value::Object(fields) => fields.iter().map(|(key, it)| (key, plain(it))).collect(),
            _ => value
                .as_f64()
                .filter(|it| it.fract() == 0.0)
                .map_or(value.clone(), |it| json!(it as i64)),
        }
    }
    json!(form.settings.values).pointer(pointer).map(plain).unwrap_or_default()
}
