use std::collections::BTreeSet;

use evenkeel_model::Draft;
use evenkeel_model::Fault;
use evenkeel_model::draft::Family;
use evenkeel_model::input::from_json;
use evenkeel_model::request::{Capacity, Costs, Inventory, Scenario, Solver, Spot};
use evenkeel_planner::{ModelFormat, export_model};
use serde_json::{Value, json};

use super::{parsed, two_days};
use crate::defaults;
use crate::fields::Group;

#[test]
fn the_defaults_written_out_give_the_same_model_as_blanks() {
    let all = defaults();
    let given = json!(all.family);
    let terms =
        ["fixedCost", "minVolume", "rampPeriods", "direction", "outsourcePrice", "insourcePrice"];
    let scenarios = |weight| {
        let mut first = Scenario::new(two_days().workload.unwrap());
        first.weight = weight;
        Some(vec![first, Scenario::new([950.0; 48]).weight(3.0)])
    };
    let model = |family: Value, settings: &Draft, store: &Inventory, weight| {
        let (mut request, mut store) = (settings.clone(), store.clone());
        store.capacity = 9.0;
        request.scenarios = scenarios(weight);
        request.times = two_days().times;
        request.families = Some(vec![parsed(family)]);
        request.inventory = Some(store);
        export_model(&request.read().unwrap(), ModelFormat::Lp).unwrap()
    };
    for (blank, own) in [
        (json!({ "kind": "walsh" }), &["/phase"][..]),
        (json!({ "kind": "oneShot" }), &["/minPeriods"]),
        (json!({ "kind": "calendar" }), &["/minHours", "/maxHours", "/hourGrid", "/seasonsInData"]),
        (json!({ "kind": "custom", "hours": { "days": ["mon"] } }), &["/hours/from", "/hours/to"]),
    ] {
        let mut filled = blank.clone();
        terms.into_iter().for_each(|term| filled[term] = given[term].clone());
        for pointer in own {
            let place = pointer.split('/').skip(1).fold(&mut filled, |group, key| &mut group[key]);
            *place = given.pointer(pointer).unwrap().clone();
        }
        let written_out = model(filled, &all.settings, &all.store, Some(all.weight));
        assert!(written_out == model(blank, &Draft::default(), &Inventory::default(), None));
    }
}

#[test]
fn every_field_of_a_request_is_listed_as_the_request_spells_it() {
    fn check<T: Group + serde::de::DeserializeOwned>(apart_from: &[&str]) {
        let refusal = from_json::<T>(&json!({ "?": 0 }), "group").map(drop).unwrap_err();
        let Fault::UnknownField { known } = refusal.fault else { panic!("{refusal}") };
        let listed = T::FIELDS.iter().map(|field| field.name).chain(apart_from.iter().copied());
        assert_eq!(BTreeSet::from_iter(listed), BTreeSet::from_iter(known.iter().copied()));
    }
    let data = ["workload", "scenarios", "times", "timeAxis", "keep", "exclude"];
    check::<Draft>(
        &[&data[..], &["capacity", "costs", "families", "inventory", "spot", "solver"]].concat(),
    );
    check::<Capacity>(&[]);
    check::<Costs>(&[]);
    check::<Spot>(&[]);
    check::<Solver>(&[]);
    check::<Inventory>(&[]);
    check::<Family>(&["kind"]);
}
