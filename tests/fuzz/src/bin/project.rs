//! A project file, whole or damaged, opens soundly or is refused; and a whole one loses nothing.
#![no_main]

use evenkeel::model::draft::read_signings;
use evenkeel::model::input::from_json;
use evenkeel::model::{Draft, ErrorCode, PlanRecord};
use evenkeel::planner::evaluate;
use evenkeel::planner::project::{Project, Source, is_project, open_project, save_project};
use evenkeel_fuzz::choices::Choices;
use evenkeel_fuzz::laws::assert_sound;
use evenkeel_fuzz::requests::Requests;
use serde_json::{Value, json};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    open(bytes);
    let mut requests = Requests::new(bytes);
    let Ok(draft) = from_json::<Draft>(&requests.request(), "request") else { return };
    let signings: Vec<_> = from_json(&requests.signings().into(), "contracts").unwrap_or_default();
    let signings = read_signings(&signings, "contracts").unwrap_or_default();
    let request = draft.clone().read().ok();
    let plan = request.and_then(|it| evaluate(&it, &signings).or_else(|_| evaluate(&it, &[])).ok());
    let mut project = Project::new(String::from_utf8_lossy(bytes), draft);
    project.plan = plan.as_ref().map(PlanRecord::from);
    project.source = Some(Source::new("load.csv", bytes, Default::default()));
    let text = save_project(&project).expect("any request can be saved");

    let opened = open_project(text.as_bytes()).expect("what was saved opens");
    assert!(is_project(text.as_bytes()) && opened.notices.is_empty(), "{:?}", opened.notices);
    assert_eq!(
        (opened.name, opened.request, opened.source),
        (project.name, project.request, project.source)
    );
    assert_eq!(opened.plan.map(|plan| plan.cost), plan.map(|plan| plan.cost));

    let (mut edited, choices) = (serde_json::from_str(&text).unwrap(), &mut requests.choices);
    for _ in 0..=choices.below(3) {
        edit(&mut edited, choices);
    }
    let mut edited = edited.to_string().into_bytes();
    open(&edited);
    let place = (choices.below(256) * 256 + choices.below(256)) % edited.len();
    edited[place] = choices.below(256) as u8;
    open(&edited);
    open(&edited[..place]);
});

fn open(bytes: &[u8]) {
    match open_project(bytes) {
        Ok(project) => project.plan.iter().for_each(assert_sound),
        Err(error) => assert!(
            matches!(error.code(), ErrorCode::UnreadableFile | ErrorCode::TooLarge),
            "{error}"
        ),
    }
}

/// Replaces one value somewhere inside `value`.
fn edit(value: &mut Value, choices: &mut Choices) {
    let mut inner: Vec<&mut Value> = match value {
        Value::Array(items) => items.iter_mut().collect(),
        Value::Object(fields) => fields.values_mut().collect(),
        _ => Vec::new(),
    };
    if !inner.is_empty() && !choices.one_in(8) {
        let chosen = choices.below(inner.len());
        return edit(inner[chosen], choices);
    }
    let strange = json!([
        0,
        -1,
        0.5,
        2,
        1e308,
        4_000_000_000_u32,
        null,
        true,
        "",
        "walsh:1",
        "optimal",
        [],
        [1],
        {}
    ]);
    *value = choices.pick(strange.as_array().unwrap());
}
