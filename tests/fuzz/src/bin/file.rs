//! Any file gives a sound workload or a refusal. The first byte says how the rest is packed, and
//! the second which options are set.
#![no_main]

use evenkeel::import::{ReadOptions, Workload, read_workload};
use evenkeel::input::from_json;
use evenkeel_fuzz::workbooks;
use serde_json::json;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [packing, choice, content @ ..] = bytes else { return };
    let file = match packing {
        b'x' => workbooks::xlsx(content),
        b'o' => workbooks::ods(content),
        b'b' => workbooks::xls(content),
        _ => content.to_vec(),
    };
    match read_workload(&file, &options(*choice)) {
        Ok(workload) => assert_sound(&workload),
        Err(refusal) => {
            assert!(refusal.error.message.len() < 5_000, "{refusal}");
            let remedied =
                refusal.remedies.iter().map(|remedy| read_workload(&file, &remedy.options));
            remedied.flatten().for_each(|workload| assert_sound(&workload));
        }
    }
});

fn options(choice: u8) -> ReadOptions {
    let all = json!([
        {},
        { "missing": "interpolate", "dateOrder": "dayFirst", "merge": { "into": "hour", "by": "mean" } },
        { "missing": "drop", "decimalMark": "comma", "merge": { "into": "month", "by": "sum" } },
        { "missing": "zero", "repeats": "keep", "merge": { "into": "week", "by": "mean" } },
        { "stamps": "ends", "dateOrder": "yearFirst", "from": "2024-10-27" },
        { "stamps": "starts", "headerRow": 2, "repeats": "mean" },
        { "layout": "across", "headerRow": 0 },
        { "layout": "across" },
        { "layout": "grid", "headerRow": 1 },
        { "layout": "down", "separator": " ", "encoding": "shift_jis" },
        { "valueColumn": "Load", "targetColumn": "Hour", "priceColumns": ["Date"], "missing": "drop" },
        { "timeColumns": ["Date", "Hour"], "filter": { "Depot": "North" } },
        { "timeColumns": [], "valueColumn": "Date" },
    ]);
    all.get(usize::from(choice % 16))
        .map_or_else(ReadOptions::default, |json| from_json(json, "options").unwrap())
}

fn assert_sound(workload: &Workload) {
    let periods = workload.values.len();
    assert!(periods > 0);
    for values in
        [&workload.values].into_iter().chain(&workload.target).chain(workload.columns.values())
    {
        assert!(values.len() == periods && values.iter().all(|value| value.is_finite()));
    }
    assert!(workload.period.as_ref().is_none_or(|period| period.seconds > 0.0));
    if let Some(times) = &workload.times {
        let request = json!({ "workload": vec![0; periods], "times": times });
        evenkeel::spectrum(&from_json(&request, "request").unwrap())
            .expect("the planner takes the reader's times");
    }
}
