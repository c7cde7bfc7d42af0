//! Values on their way between JavaScript and Rust.

use std::fmt::Write;

use evenkeel_model::input::from_json;
use evenkeel_model::{Error, Fault, Found, Result, Size, Wanted, check, excerpt};
use js_sys::{Array, ArrayBuffer, Float64Array, JsString};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use wasm_bindgen::prelude::*;

const LONGEST_LIST: usize = 2_000_000;
const LONGEST_TEXT: usize = 100_000;
/// In one argument. Each takes some 30 bytes while it is read.
const MOST_VALUES: usize = 30_000_000;
/// No input is nested half as deep, so only an object that contains itself gets here.
const DEEPEST: usize = 32;

/// Reads an argument strictly. `name` is what messages call it as a whole.
pub fn from_js<T: DeserializeOwned>(value: &JsValue, name: &str) -> Result<T> {
    from_json(&json_from_js(value, name)?, name)
}

/// Reads an argument that may be left out.
pub fn from_js_or_default<T: DeserializeOwned + Default>(value: &JsValue, name: &str) -> Result<T> {
    Ok(from_js::<Option<T>>(value, name)?.unwrap_or_default())
}

/// Copies an argument as JSON. Typed arrays count as lists, and undefined fields as absent.
pub fn json_from_js(value: &JsValue, name: &str) -> Result<Value> {
    // The first walk only measures, so that too much is refused before memory is taken.
    let walk = |copies| Walk { name, copies, path: Vec::new(), values: 0 }.value(value);
    walk(false)?;
    walk(true)
}

/// A result as plain JSON values.
pub fn to_js<T: Serialize + ?Sized>(value: &T) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    value.serialize(&serializer).expect("results hold only JSON values")
}

#[wasm_bindgen]
extern "C" {
    /// An array or a typed array.
    type List;

    #[wasm_bindgen(method, getter)]
    fn length(this: &List) -> Option<f64>;

    #[wasm_bindgen(method, indexing_getter)]
    fn item(this: &List, index: usize) -> JsValue;

    #[wasm_bindgen(method)]
    fn every(this: &List, test: &JsValue) -> bool;

    #[wasm_bindgen(thread_local_v2, js_namespace = Number, js_name = isFinite)]
    static IS_FINITE: JsValue;

    /// Such as `[object Date]`. Unlike `instanceof`, it holds for values from another frame.
    #[wasm_bindgen(js_namespace = ["Object", "prototype", "toString"], js_name = call)]
    fn type_tag(value: &JsValue) -> String;

    #[wasm_bindgen(catch, js_namespace = Object, js_name = entries)]
    fn entries(value: &JsValue) -> std::result::Result<Array, JsValue>;
}

enum Step {
    Field(String),
    Item(usize),
}

struct Walk<'a> {
    name: &'a str,
    copies: bool,
    path: Vec<Step>,
    values: usize,
}

impl Walk<'_> {
    fn value(&mut self, value: &JsValue) -> Result<Value> {
        if let Some(number) = value.as_f64() {
            self.number(number)
        } else if let Some(text) = value.dyn_ref::<JsString>() {
            self.text(text)
        } else if let Some(flag) = value.as_bool() {
            Ok(Value::Bool(flag))
        } else if value.is_null_or_undefined() {
            Ok(Value::Null)
        } else if let Some(length) = list_length(value) {
            self.list(value.unchecked_ref(), length)
        } else {
            self.object(value)
        }
    }

    fn number(&self, number: f64) -> Result<Value> {
        json_number(number)
            .ok_or_else(|| check::expected(Wanted::FiniteNumber, number, self.field()))
    }

    fn text(&mut self, text: &JsString) -> Result<Value> {
        let length = text.length() as usize;
        if length > LONGEST_TEXT {
            return Err(self.too_large(Size::Characters { found: length, most: LONGEST_TEXT }));
        }
        self.count(length / size_of::<Value>())?;
        Ok(if self.copies { Value::String(text.into()) } else { Value::Null })
    }

    fn list(&mut self, list: &List, length: usize) -> Result<Value> {
        if length > LONGEST_LIST {
            return Err(self.too_large(Size::Items { found: length, most: LONGEST_LIST }));
        }
        self.count(length)?;
        if !self.copies && !list.item(0).is_object() {
            return Ok(Value::Null);
        }
        if let Some(numbers) = finite_numbers(list) {
            return Ok(Value::Array(numbers));
        }
        let mut items = Vec::with_capacity(length);
        for index in 0..length {
            items.push(self.inside(Step::Item(index), &list.item(index))?);
        }
        Ok(Value::Array(items))
    }

    fn object(&mut self, object: &JsValue) -> Result<Value> {
        let tag = type_tag(object);
        if tag != "[object Object]" {
            let kind = excerpt(tag.trim_start_matches("[object ").trim_end_matches(']'));
            let fault = Fault::Expected { wanted: Wanted::PlainData, found: Found::Instance(kind) };
            return Err(Error::at(self.field(), fault));
        }
        let entries = entries(object).map_err(|_| Error::at(self.field(), Fault::Throws))?;
        self.count(entries.length() as usize)?;
        let mut fields = Map::new();
        for entry in entries.iter().map(JsValue::unchecked_into::<Array>) {
            let (key, value) = (entry.get(0).as_string().unwrap_or_default(), entry.get(1));
            if !value.is_undefined() {
                let value = self.inside(Step::Field(excerpt(&key)), &value)?;
                fields.insert(key, value);
            }
        }
        Ok(Value::Object(fields))
    }

    fn inside(&mut self, step: Step, value: &JsValue) -> Result<Value> {
        if self.path.len() == DEEPEST {
            self.path.truncate(4);
            return Err(Error::at(self.field(), Fault::ContainsItself));
        }
        self.path.push(step);
        let value = self.value(value)?;
        self.path.pop();
        Ok(value)
    }

    fn too_large(&self, size: Size) -> Error {
        Error::at(self.field(), Fault::TooLarge(size))
    }

    fn count(&mut self, values: usize) -> Result<()> {
        self.values += values;
        if self.values <= MOST_VALUES {
            return Ok(());
        }
        self.path.truncate(1);
        Err(self.too_large(Size::Values { most: MOST_VALUES }))
    }

    /// The path so far, spelt as `input::from_json` spells it.
    fn field(&self) -> String {
        let mut path = String::new();
        for step in &self.path {
            let _ = match step {
                Step::Field(key) => write!(path, ".{key}"),
                Step::Item(index) => write!(path, "[{index}]"),
            };
        }
        path.strip_prefix('.').map_or_else(|| format!("{}{path}", self.name), str::to_owned)
    }
}

fn list_length(value: &JsValue) -> Option<usize> {
    // A `DataView` is a view too, but has no length.
    let is_list = Array::is_array(value) || ArrayBuffer::is_view(value);
    is_list.then(|| value.unchecked_ref::<List>().length())?.map(|length| length as usize)
}

/// Copies a list of finite numbers in one go, which is many times faster than item by item.
fn finite_numbers(list: &List) -> Option<Vec<Value>> {
    if !IS_FINITE.with(|is_finite| list.every(is_finite)) {
        return None;
    }
    // `every` skips the holes of a sparse array, which arrive here as NaN.
    let numbers = Float64Array::new(list).to_vec();
    let mut values = Vec::with_capacity(numbers.len());
    for number in numbers {
        values.push(json_number(number)?);
    }
    Some(values)
}

/// Whole numbers become integers, as they would in parsed JSON.
fn json_number(number: f64) -> Option<Value> {
    let whole = number as i32;
    if f64::from(whole) == number {
        Some(whole.into())
    } else {
        serde_json::Number::from_f64(number).map(Value::Number)
    }
}
