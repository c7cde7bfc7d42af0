use serde_json::{Value, json};

use super::{parsed, two_days};
use crate::form::defaults;
use crate::form::fields::Group;
use crate::request::{Costs, Family, Inventory, Request, Scenario, Solver, Spot};
use crate::{ModelFormat, export_model};

#[test]
fn the_defaults_written_out_give_the_same_model_as_blanks() {
    let all = defaults();
    let given = json!(all.family);
    let terms =
        ["fixedCost", "minVolume", "rampPeriods", "direction", "outsourcePrice", "insourcePrice"];
    let scenarios = |weight| {
        let workload = two_days().workload.unwrap();
        let other = Scenario { workload: vec![950.0; 48], weight: Some(3.0), name: None };
        Some(vec![Scenario { workload, weight, name: None }, other])
    };
    let model = |family: Value, settings: &Request, store: &Inventory, weight| {
        let request = Request {
            scenarios: scenarios(weight),
            times: two_days().times,
            families: Some(vec![parsed(family)]),
            inventory: Some(Inventory { capacity: 9.0, ..store.clone() }),
            ..settings.clone()
        };
        export_model(&request, ModelFormat::Lp).unwrap()
    };
    for (blank, own) in [
        (json!({ "kind": "walsh" }), &["/phase"][..]),
        (json!({ "kind": "oneShot" }), &["/minPeriods"]),
        (json!({ "kind": "calendar" }), &["/minHours", "/hourGrid"]),
        (json!({ "kind": "custom", "hours": { "days": ["mon"] } }), &["/hours/from", "/hours/to"]),
    ] {
        let mut filled = blank.clone();
        terms.into_iter().for_each(|term| filled[term] = given[term].clone());
        for pointer in own {
            let place = pointer.split('/').skip(1).fold(&mut filled, |group, key| &mut group[key]);
            *place = given.pointer(pointer).unwrap().clone();
        }
        let written_out = model(filled, &all.settings, &all.store, Some(all.weight));
        assert!(written_out == model(blank, &Request::default(), &Inventory::default(), None));
    }
}

#[test]
fn each_field_is_named_as_the_request_spells_it() {
    fn check<T: Group + serde::de::DeserializeOwned>(required: Value) {
        for field in T::FIELDS {
            let mut group = required.clone();
            group[field.name] = required.get(field.name).cloned().unwrap_or_default();
            parsed::<T>(group);
        }
    }
    check::<Request>(json!({}));
    check::<Costs>(json!({}));
    check::<Spot>(json!({}));
    check::<Solver>(json!({}));
    check::<Inventory>(json!({ "capacity": 1 }));
    check::<Family>(json!({ "kind": "walsh" }));
}
