use evenkeel_model::PresetName::{BestFit, Calendar, Inventory, LeastCost, OneShot, RampUp};
use evenkeel_model::request::Per;
use evenkeel_model::{Draft, Plan, PresetName, TimeAxis};
use evenkeel_planner::{compare_models, evaluate, plan, presets};
use serde_json::{Value, json};

use super::{at, clock, form, hours, parsed};
use crate::{
    Conversion, Counting, Form, ModelChoice, not_to_compare, with_counting, with_model, with_stock,
};

/// Sixteen periods of three hours.
fn times() -> Vec<String> {
    hours(0..48).into_iter().step_by(3).collect()
}

fn workload() -> Vec<f64> {
    (0..16).map(|period| f64::from(700 + period * period * 97 % 611)).collect()
}

fn request(form: &Form, workload: Vec<f64>) -> evenkeel_model::Request {
    let mut draft = form.settings.values.clone();
    (draft.workload, draft.times) = (Some(workload), Some(times()));
    draft.read().unwrap()
}

fn counted(form: &Form, per: Per) -> Form {
    let counting = Counting { per: Some(per), is_chosen: true, clock: clock(&times()) };
    with_counting(form, &counting).revised.form
}

fn under(form: &Form, name: PresetName) -> Form {
    let all = presets(&request(&Form::default(), workload())).unwrap().presets;
    let settings = all.into_iter().find(|it| it.name == name).unwrap().settings.into();
    with_model(form, &ModelChoice { settings, overrule: false, clock: clock(&times()) })
        .revised
        .form
}

fn assert_thrice(by_hour: &Plan, by_period: &Plan) {
    let ids = |plan: &Plan| plan.contracts.iter().map(|it| it.id.clone()).collect::<Vec<_>>();
    assert_eq!(ids(by_hour), ids(by_period));
    assert!((by_hour.cost.total / by_period.cost.total - 3.0).abs() < 1e-5);
}

fn few_contracts() -> Form {
    form(json!({ "maxContracts": 2 }), &["maxContracts"])
}

#[test]
fn the_papers_models_sign_the_same_contracts_by_the_hour() {
    for name in [BestFit, LeastCost, Inventory, OneShot, RampUp] {
        let by_period = under(&counted(&few_contracts(), Per::Period), name);
        let by_hour = under(&counted(&few_contracts(), Per::Hour), name);
        assert_eq!(counted(&by_period, Per::Hour), by_hour);
        assert_eq!(counted(&by_hour, Per::Period), by_period);
        let planned = |form| plan(&request(form, workload())).unwrap();
        assert_thrice(&planned(&by_hour), &planned(&by_period));
    }
}

#[test]
fn compared_models_are_the_papers_whatever_the_calendar_preset_made() {
    let compared = |form: &Form| compare_models(&request(form, workload())).unwrap();
    let mut signable = under(&counted(&few_contracts(), Per::Hour), Calendar);
    assert_eq!(not_to_compare(&signable), ["families[0].lotSize", "offsetting"]);
    let mut typed = signable.clone();
    typed.settings.edited.extend(not_to_compare(&signable));
    assert!(not_to_compare(&typed).is_empty());
    let settings = &mut signable.settings.values;
    settings.offsetting = None;
    settings.families.iter_mut().flatten().for_each(|family| family.lot_size = None);
    for (model, papers) in compared(&signable).iter().zip(compared(&few_contracts())) {
        assert_thrice(&model.plan, &papers.plan);
    }

    let banned = json!({ "families": [{ "kind": "calendar" }], "maxContracts": 1, "offsetting": false,
        "inventory": { "capacity": 0, "backlog": 9 } });
    for model in &compared(&form(banned, &[]))[1..] {
        let store = model.settings.inventory.as_ref().unwrap();
        assert_eq!((model.settings.offsetting, store.backlog), (Some(false), Some(9.0)));
        assert_eq!(store.capacity > 0.0, model.model == Inventory);
    }
}

#[test]
fn typed_figures_stand_and_those_that_change_their_meaning_are_named() {
    let settings = json!({
        "target": 950,
        "costs": { "idle": 0 },
        "families": [{ "kind": "walsh", "fixedCost": 70, "outsourcePrice": 110 }],
        "inventory": { "capacity": 40 },
    });
    let mut typed = form(settings, &["target", "costs", "families", "inventory"]);
    typed.settings.links.insert("costs.unmet".into(), "RRP".into());
    let counting = Counting { per: Some(Per::Hour), is_chosen: true, clock: clock(&times()) };
    let outcome = with_counting(&typed, &counting);
    assert_eq!(
        outcome.recounted,
        ["costs.unmet", "families[0].outsourcePrice", "inventory.capacity"]
    );
    typed.settings.values.per = Some(Per::Hour);
    assert_eq!(outcome.revised.form.settings.values, typed.settings.values);
}

fn convert(form: &Form, axis: &TimeAxis, into: Per) -> Form {
    Conversion { axis, into }.form(form, &[], &Default::default()).revised.form
}

#[test]
fn a_converted_plan_costs_the_same_and_the_way_back_gives_what_was_typed() {
    let axis = TimeAxis::read(&times(), None).unwrap();
    let to_rate = Conversion { axis: &axis, into: Per::Hour };
    let capacity = json!({ "min": 700, "max": 980, "cost": 0.4, "lotSize": 7 });
    for (key, level) in
        [("target", json!(1000)), ("target", json!(vec![950.5; 16])), ("capacity", capacity)]
    {
        let mut settings = json!({
            "per": "period",
            "costs": { "unmet": 9, "idle": 2 },
            "families": [{ "kind": "walsh", "fixedCost": 30, "minVolume": 10, "maxVolume": 200,
                "lotSize": 5, "outsourcePrice": 1.5, "insourcePrice": 0.5 }],
            "inventory": { "capacity": 25, "holdingCost": 0.7, "opening": 10, "closing": 5,
                "backlog": 14, "backlogCost": 1.1 },
            "spot": { "buyPrice": 6, "buyLimit": 11, "sellPrice": 1, "sellLimit": vec![13; 16] },
        });
        settings[key] = level;
        let amounts = form(settings, &[]);
        let converted = to_rate.form(&amounts, &[35.0], &Default::default());
        let rates = &converted.revised.form;
        let cost = |form, workload, volume| {
            let id = evenkeel_model::ContractId::parse("walsh:3").unwrap();
            let signed = [evenkeel_model::request::Signing { id, volume }];
            let priced = evaluate(&request(form, workload), &signed).unwrap();
            (priced.cost.total, priced.notices.len())
        };
        let before = cost(&amounts, workload(), 35.0);
        let after = cost(rates, to_rate.series(&workload()), converted.volumes[0]);
        assert!(
            (after.0 / before.0 - 1.0).abs() < 1e-9 && after.1 == before.1,
            "{after:?} {before:?}"
        );
        assert_eq!(convert(rates, &axis, Per::Period).settings.values, amounts.settings.values);
    }
}

#[test]
fn months_go_by_their_own_lengths_and_one_figure_for_all_is_named() {
    let axis = TimeAxis::read(&["2023-01-01", "2023-02-01", "2023-03-01"], None).unwrap();
    let to_rate = Conversion { axis: &axis, into: Per::Hour };
    assert_eq!(to_rate.series(&[744.0, 1344.0, 372.0]), [1.0, 2.0, 0.5]);
    let averaged = |target: Value| {
        let typed =
            form(json!({ "target": target, "costs": { "unmet": 9 } }), &["target", "costs"]);
        to_rate.form(&typed, &[], &Default::default()).averaged
    };
    assert_eq!(averaged(json!(700)), ["target"]);
    assert_eq!(averaged(json!([744, 672, 744])), [""; 0]);
}

#[test]
fn a_presets_lot_is_made_afresh_and_a_typed_one_is_converted() {
    let axis = TimeAxis::read(&times(), None).unwrap();
    let with_lot = |lot: u8| json!({ "families": [{ "kind": "calendar", "lotSize": lot }] });
    let presets: [Draft; 2] = [with_lot(6), with_lot(1)].map(parsed);
    for (edited, lot) in [(&[][..], 1), (&["families[0].lotSize"], 2)] {
        let to_rate = Conversion { axis: &axis, into: Per::Hour };
        let converted = to_rate.form(&form(with_lot(6), edited), &[], &presets);
        assert_eq!(at(&converted.revised.form, "/families/0/lotSize"), lot);
    }
}

#[test]
fn a_store_that_was_only_switched_on_outlasts_a_model_and_is_scaled_as_a_models_is() {
    let suggested = under(&Form::default(), Inventory).settings.values.inventory;
    let ticked = with_stock(&Form::default(), suggested, clock(&times()).as_ref()).form;
    let by_hour = counted(&under(&ticked, BestFit), Per::Hour);
    let modelled = under(&counted(&Form::default(), Per::Hour), Inventory);
    assert_eq!(at(&by_hour, "/inventory"), at(&modelled, "/inventory"));
}

#[test]
fn merged_days_turn_into_a_rate_by_the_hours_that_the_file_covers() {
    let details = super::parsed(json!({ "covered": [32_400, 32_400, 14_400] }));
    let axis = TimeAxis::read(&["2024-01-04", "2024-01-05", "2024-01-06"], Some(&details)).unwrap();
    let conversion = Conversion { axis: &axis, into: Per::Hour };
    assert_eq!(conversion.series(&[900.0, 1800.0, 400.0]), [100.0, 200.0, 100.0]);
    let converted =
        conversion.form(&form(json!({ "target": 900 }), &["target"]), &[], &Default::default());
    assert_eq!(at(&converted.revised.form, "/target"), 100);
    assert_eq!(converted.averaged, ["target"]);
}
