use evenkeel_model::PresetName::{BestFit, Inventory, LeastCost};
use serde_json::{Value, json};

use super::models::{choice, press};
use super::{at, form, parsed, preset};
use crate::{Form, ModelChoice, has_store, with_model, with_own_capacity, with_stock};

#[test]
fn a_target_and_own_capacity_each_wait_for_the_other() {
    let mut linked = form(json!({}), &["target"]);
    linked.settings.links.insert("target".into(), "Fleet".into());
    for typed in [form(json!({ "target": 170 }), &["target"]), linked] {
        let mut chosen = with_own_capacity(&typed, true).form;
        assert_eq!((at(&chosen, "/target"), at(&chosen, "/capacity")), (Value::Null, json!({})));
        assert!(chosen.settings.links.is_empty());
        chosen.settings.values.capacity = Some(parsed(json!({ "cost": 22 })));

        // By way of JSON, as from a saved project.
        let back = with_own_capacity(&parsed(json!(press(&chosen, &[LeastCost]))), false).form;
        assert_eq!(
            (at(&back, "/target"), at(&back, "/capacity")),
            (at(&typed, "/target"), Value::Null)
        );
        assert_eq!(back.settings.links, typed.settings.links);
        assert!(back.settings.edited.contains("target"));
        assert_eq!(at(&with_own_capacity(&back, true).form, "/capacity"), json!({ "cost": 22 }));
    }
}

fn late_work() -> Form {
    let late = json!({ "inventory": { "capacity": 0, "backlog": 60, "backlogCost": 4 } });
    form(late, &["inventory.backlog", "inventory.backlogCost"])
}

#[test]
fn late_work_needs_no_store_and_outlasts_one() {
    let alone = at(&late_work(), "/inventory");
    assert!(!has_store(&late_work()));
    let ticked = with_stock(&late_work(), preset(Inventory).inventory, None).form;
    let modelled = press(&late_work(), &[Inventory]);
    for both in [&ticked, &modelled] {
        assert!(has_store(both));
        assert_eq!(at(both, "/inventory/backlog"), 60);
        assert_eq!(at(&with_stock(both, None, None).form, "/inventory"), alone);
    }
    assert_eq!(at(&press(&modelled, &[BestFit]), "/inventory"), alone);
    let overruling = ModelChoice { overrule: true, ..choice(BestFit) };
    assert_eq!(at(&with_model(&ticked, &overruling).revised.form, "/inventory"), alone);
}

#[test]
fn a_compared_model_opens_no_store_for_the_late_work_in_it() {
    let compared = ModelChoice { settings: late_work().settings.values, ..choice(LeastCost) };
    assert!(!has_store(&with_model(&late_work(), &compared).revised.form));
}

#[test]
fn a_store_stays_on_while_its_room_is_typed_as_nothing() {
    assert!(has_store(&form(json!({ "inventory": { "capacity": 0 } }), &["inventory.capacity"])));
}

#[test]
fn a_model_calls_only_entries_the_planners_and_lists_each_once() {
    let families = json!({ "families": [{ "kind": "calendar", "outsourcePrice": 28 }] });
    let typed = form(families, &["families[0].outsourcePrice"]);
    let ticked = with_stock(&typed, preset(Inventory).inventory, None).form;
    let outcome = with_model(&ticked, &choice(BestFit));
    let kept: Vec<_> = outcome.kept.iter().filter_map(|change| change.path()).collect();
    assert_eq!(kept, ["families[0].outsourcePrice"]);
    assert!(outcome.changes.iter().all(|change| change.path() != Some(kept[0])));
}
