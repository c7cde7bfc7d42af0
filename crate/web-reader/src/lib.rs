//! Reading a workload from a file's bytes.

use evenkeel_model::TimeAxis;
use evenkeel_reader::{self as reader, ReadError, ReadOptions};
use evenkeel_text::Wording;
use evenkeel_web::reading::{PeriodLength, Reading, Remedy, Workload, refusal, refusal_unread};
use evenkeel_web::{from_js_or_default, to_js, wording};
use js_sys::{Array, Float64Array, JsString, Reflect};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = readWorkload, unchecked_return_type = "Workload")]
pub fn read_workload(
    bytes: &[u8],
    #[wasm_bindgen(unchecked_param_type = "ReadOptions | undefined")] options: &JsValue,
) -> Result<JsValue, JsValue> {
    let wording = &wording();
    let options =
        from_js_or_default(options, "options").map_err(|error| refusal_unread(error, wording))?;
    let read = reader::read_workload(bytes, &options).map_err(|error| refuse(error, wording))?;
    let axis = read.time_axis.as_ref();
    let result = to_js(&Workload {
        values: Vec::new(),
        times: None,
        time_axis: axis.map(TimeAxis::details),
        value_column: read.value_column,
        unit: read.unit,
        period: axis.and_then(TimeAxis::known_step).map(|step| PeriodLength::new(step, wording)),
        target: read.target,
        columns: read.columns,
        notices: wording.written_notices(&read.notices),
        reading: Reading::new(read.reading, wording),
    });
    // Long lists cross in one piece, since a call for each item would take most of the time.
    Reflect::set(&result, &"values".into(), &Array::from(&Float64Array::from(&read.values[..])))?;
    if let Some(axis) = axis.and_then(TimeAxis::dated) {
        Reflect::set(&result, &"times".into(), &JsString::from(axis.written_lines()).split("\n"))?;
    }
    Ok(result)
}

fn refuse(error: ReadError, wording: &Wording) -> JsValue {
    let worded = |remedy: &reader::Remedy| Remedy {
        label: wording.remedy(remedy),
        options: remedy.applied_to(ReadOptions::default()),
    };
    let remedies: Vec<_> = error.remedies().iter().map(worded).collect();
    refusal(error.error, &remedies, &Reading::new(*error.reading, wording))
}
