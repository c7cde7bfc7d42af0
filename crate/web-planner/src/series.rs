//! A plan's long lists of numbers, which cross to JavaScript whole. Number by number, that would
//! take a third of the time of a year's first plan.

use evenkeel_model::plan;
use serde::{Serialize, Serializer};
use wasm_bindgen::prelude::*;

// `Array.from` is ten times slower than this loop.
#[wasm_bindgen(inline_js = "export function listOf(numbers) {
  const list = new Array(numbers.length);
  for (let index = 0; index < list.length; index++) list[index] = numbers[index];
  return list;
}")]
extern "C" {
    #[wasm_bindgen(js_name = listOf)]
    fn list_of(numbers: &[f64]) -> JsValue;
}

/// Only `to_js` can write it.
pub struct Series(pub Vec<f64>);

impl Serialize for Series {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serde_wasm_bindgen::preserve::serialize(&list_of(&self.0), serializer)
    }
}

/// Written as [`plan::Periods`] is.
pub struct Periods([(&'static str, Series); 9]);

impl From<plan::Periods> for Periods {
    fn from(periods: plan::Periods) -> Self {
        let each = [
            ("workload", periods.workload),
            ("target", periods.target),
            ("fit", periods.fit),
            ("balanced", periods.balanced),
            ("idle", periods.idle),
            ("unmet", periods.unmet),
            ("inventory", periods.inventory),
            ("bought", periods.bought),
            ("sold", periods.sold),
        ];
        Self(each.map(|(name, values)| (name, Series(values))))
    }
}

impl Serialize for Periods {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, series)| (name, series)))
    }
}
