use evenkeel_model::PresetName::{self, BestFit, Calendar, Inventory, LeastCost, OneShot, RampUp};
use serde_json::{Value, json};

use super::{at, form, preset};
use crate::changes::Change;
use crate::{Form, ModelChoice, with_lots_for, with_model, with_stock, without_offer};

const ALL: [PresetName; 6] = [Calendar, BestFit, LeastCost, Inventory, OneShot, RampUp];

pub(super) fn choice(name: PresetName) -> ModelChoice {
    ModelChoice { settings: preset(name), overrule: false, clock: None }
}

pub(super) fn press(form: &Form, names: &[PresetName]) -> Form {
    names.iter().fold(form.clone(), |form, &name| with_model(&form, &choice(name)).revised.form)
}

fn paths(changes: &[Change]) -> Vec<String> {
    let path = |change: &Change| match change {
        Change::Setting { path, .. } => path.clone(),
        Change::Offer { family, on } => format!("{:?} {on}", family.kind),
        Change::Store { on } => format!("store {on}"),
    };
    changes.iter().map(path).collect()
}

fn partner() -> Value {
    json!({ "kind": "custom", "name": "Acme", "block": "peak", "outsourcePrice": 7 })
}

fn typed_form() -> Form {
    let families = json!([{ "kind": "walsh", "lotSize": 5 }, partner()]);
    let settings = json!({ "costs": { "unmet": 9, "idle": 1 }, "families": families });
    form(settings, &["costs.unmet", "maxContracts", "families[0].lotSize", "families[1]"])
}

#[test]
fn with_nothing_entered_a_model_is_its_preset_whatever_came_before() {
    for (first, second) in ALL.into_iter().flat_map(|first| ALL.map(|second| (first, second))) {
        let pressed = press(&Form::default(), &[first, second]);
        assert_eq!(pressed, form(json!(preset(second)), &[]), "{first:?}, then {second:?}");
    }
}

#[test]
fn typed_costs_terms_blanks_and_partners_outlast_any_two_models() {
    for (first, second) in ALL.into_iter().flat_map(|first| ALL.map(|second| (first, second))) {
        let pressed = press(&typed_form(), &[first, second]);
        assert_eq!(at(&pressed, "/costs/unmet"), 9);
        assert_eq!(at(&pressed, "/maxContracts"), Value::Null);
        assert_eq!(at(&pressed, "/families/0/lotSize"), 5);
        assert_eq!(at(&pressed, "/families").as_array().unwrap().last(), Some(&partner()));
    }
}

#[test]
fn every_term_that_a_model_adds_is_reported_and_so_is_what_it_left() {
    let outcome = with_model(&typed_form(), &choice(Inventory));
    let added = ["families[0].fixedCost", "families[0].minVolume", "store true"];
    let store = ["inventory.capacity", "inventory.holdingCost"];
    assert_eq!(paths(&outcome.changes), [&added[..], &store].concat());
    assert_eq!(paths(&outcome.kept), ["maxContracts", "costs.unmet", "families[0].lotSize"]);

    let back = with_model(&outcome.revised.form, &choice(Calendar));
    let changed = paths(&back.changes);
    let swapped = ["offsetting", "Walsh false", "Calendar true", "families[0].minHours"];
    assert_eq!(changed[..4], swapped);
    assert!(changed.contains(&"families[0].maxHours".to_owned()));
    assert_eq!(changed.last().unwrap(), "store false");
    assert_eq!(back.revised.origins, [None, Some(1)]);
}

#[test]
fn overruling_gives_the_preset_beside_the_partners_offers() {
    let overruling = ModelChoice { overrule: true, ..choice(LeastCost) };
    let outcome = with_model(&typed_form(), &overruling);
    let mut expected = preset(LeastCost);
    expected.families.as_mut().unwrap().push(super::parsed(partner()));
    assert_eq!((outcome.revised.form.settings.values, outcome.kept), (expected, vec![]));
}

#[test]
fn holidays_come_back_with_the_calendar_on_the_latest_terms() {
    let family = json!({ "kind": "calendar", "holidays": ["2024-01-01"], "lotSize": 5 });
    let edited = ["families[0].holidays", "families[0].lotSize"];
    let mut rhythms = press(&form(json!({ "families": [family] }), &edited), &[BestFit]);
    assert_eq!(at(&rhythms, "/families"), json!([{ "kind": "walsh", "lotSize": 5 }]));

    rhythms.settings.values.families.as_mut().unwrap()[0].lot_size = Some(8.0);
    let again = press(&rhythms, &[Calendar]);
    assert_eq!(at(&again, "/families/0/holidays"), json!(["2024-01-01"]));
    assert_eq!(at(&again, "/families/0/lotSize"), 8);
}

#[test]
fn one_shots_take_the_typed_price_but_not_costs_by_sequency() {
    let family = json!({ "kind": "walsh", "fixedCost": [0, 5], "outsourcePrice": 3 });
    let edited = ["families[0].fixedCost", "families[0].outsourcePrice"];
    let pressed = press(&form(json!({ "families": [family] }), &edited), &[OneShot]);
    assert_eq!(at(&pressed, "/families/0/fixedCost"), json!([0, 5]));
    assert_eq!(at(&pressed, "/families/1/outsourcePrice"), 3);
    assert!(at(&pressed, "/families/1/fixedCost").is_number());
}

#[test]
fn a_model_gets_what_makes_it_that_model() {
    let families = json!([{ "kind": "walsh", "rampPeriods": 0 }]);
    let declined = form(json!({ "families": families }), &["inventory", "families[0].rampPeriods"]);
    assert_eq!(at(&press(&declined, &[RampUp]), "/families/0/rampPeriods"), 1);
    assert_eq!(
        press(&declined, &[Inventory]).settings.values.inventory,
        preset(Inventory).inventory
    );
}

#[test]
fn a_list_of_offers_that_was_given_whole_keeps_its_terms_and_its_partners() {
    let families = json!([{ "kind": "calendar", "fixedCost": 40 }, partner()]);
    let pressed = press(&form(json!({ "families": families }), &["families"]), &[BestFit]);
    assert_eq!(at(&pressed, "/families"), json!([{ "kind": "walsh", "fixedCost": 40 }, partner()]));
}

#[test]
fn a_typed_store_outlasts_a_model_and_its_own_switch() {
    let typed = form(json!({ "inventory": { "capacity": 77 } }), &["inventory.capacity"]);
    assert_eq!(at(&press(&typed, &[LeastCost]), "/inventory/capacity"), 77);

    let off = with_stock(&typed, None, None).form;
    assert_eq!(at(&off, "/inventory"), Value::Null);
    let on = with_stock(&off, preset(Inventory).inventory, None).form;
    assert_eq!(at(&on, "/inventory"), json!({ "capacity": 77, "holdingCost": 0.5 }));
}

#[test]
fn links_and_unfinished_boxes_follow_their_offer() {
    let mut typed = form(json!({ "families": [{ "kind": "walsh" }, { "kind": "custom" }] }), &[]);
    typed.settings.links.insert("families[1].shape".into(), "Shift".into());
    typed.settings.unfinished.insert("families[1].hours.from".into(), json!("nine"));
    for (moved, index) in [(without_offer(&typed, 0).form, 0), (press(&typed, &[OneShot]), 2)] {
        let (links, unfinished) = (json!(moved.settings.links), json!(moved.settings.unfinished));
        assert_eq!(links, json!({ format!("families[{index}].shape"): "Shift" }));
        assert_eq!(unfinished, json!({ format!("families[{index}].hours.from"): "nine" }));
    }
}

#[test]
fn a_typed_ban_outlasts_a_model_and_a_presets_ban_stays_with_its_offers() {
    let typed = form(json!({ "offsetting": false }), &["offsetting"]);
    assert_eq!(at(&press(&typed, &[Calendar, BestFit]), "/offsetting"), false);
    assert_eq!(at(&press(&Form::default(), &[Calendar]), "/offsetting"), false);
    assert_eq!(at(&press(&Form::default(), &[Calendar, BestFit]), "/offsetting"), Value::Null);
}

#[test]
fn a_presets_windows_give_way_to_typed_ones() {
    let family = json!({ "kind": "calendar", "minHours": 20, "hourGrid": 2 });
    let typed =
        form(json!({ "families": [family] }), &["families[0].minHours", "families[0].hourGrid"]);
    let shifts = json!({ "families": [{ "kind": "calendar", "maxHours": 16, "minuteGrid": 30 }] });
    let model = ModelChoice { settings: super::parsed(shifts), ..choice(Calendar) };
    assert_eq!(at(&with_model(&typed, &model).revised.form, "/families/0"), family);
}

#[test]
fn a_presets_lot_gives_way_to_a_kept_volume_and_a_typed_one_does_not() {
    let settings =
        json!({ "families": [{ "kind": "walsh" }, { "kind": "calendar", "lotSize": 20 }] });
    let lot_for = |edited: &[&str], id: &str, volume: f64| {
        let kept = [super::parsed(json!({ "id": id, "volume": volume }))];
        let revised = with_lots_for(&form(settings.clone(), edited), &kept);
        revised.map(|it| at(&it.form, "/families/1/lotSize"))
    };
    let shift = "calendar:mon-fri:17-21";
    assert_eq!(lot_for(&[], shift, -140.0), None);
    assert_eq!(lot_for(&[], shift, 146.0), Some(json!(1)));
    assert_eq!(lot_for(&[], shift, 146.01), Some(Value::Null));
    assert_eq!(lot_for(&[], "walsh:3", 146.0), None);
    assert_eq!(lot_for(&["families[1].lotSize"], shift, 146.0), None);
}
