use std::ops::Range;

use evenkeel_model::draft::{Family, read_id};
use evenkeel_model::plan::Offer;
use evenkeel_model::{Draft, Request};
use serde_json::{Value, json};

use super::{clock, hours, parsed};
use crate::{Delivery, OfferMoves, OfferedContract, follow_ids};

fn request(families: &[Family], horizon: Range<i64>) -> Request {
    let workload: Vec<i64> = horizon.clone().map(|hour| hour % 5).collect();
    let written = json!({ "workload": workload, "times": hours(horizon), "families": families });
    parsed::<Draft>(written).read().unwrap()
}

fn describe_offer(request: &Request, id: &str) -> evenkeel_model::Result<Offer> {
    evenkeel_planner::describe_offer(request, &read_id(id, "id")?)
}

fn delivery(id: &str, (family, horizon): (&Value, Range<i64>)) -> Delivery {
    let families: Vec<Family> = vec![parsed(family.clone())];
    let shape = describe_offer(&request(&families, horizon.clone()), id).unwrap().shape;
    let contract = OfferedContract { id: id.into(), families, clock: clock(&hours(horizon)) };
    // By way of JSON, as from a saved project.
    parsed(json!(Delivery::of(&contract, &shape)))
}

fn is_same(id: &str, one: (&Value, Range<i64>), other: (&Value, Range<i64>)) -> bool {
    delivery(id, one).is_same_as(&delivery(id, other))
}

#[test]
fn a_contract_by_the_clock_outlasts_holidays_prices_and_other_dates() {
    let hours = json!({ "days": ["mon", "tue"], "to": 17 });
    for (id, family) in [
        ("calendar:mon-fri:17-21", json!({ "kind": "calendar" })),
        ("custom:Peak", json!({ "kind": "custom", "block": "peak" })),
        ("custom:Offer", json!({ "kind": "custom", "hours": hours })),
    ] {
        let mut changed = family.clone();
        changed["holidays"] = json!(["2024-01-02"]);
        changed["outsourcePrice"] = json!(3);
        assert!(is_same(id, (&family, 0..168), (&changed, 24..400)), "{id}");
        changed["rampPeriods"] = json!(1);
        assert!(!is_same(id, (&family, 0..168), (&changed, 0..168)), "{id}");
    }
}

#[test]
fn other_hours_are_another_contract_but_the_same_ones_in_other_words_are_not() {
    let offer = |hours: Value| json!({ "kind": "custom", "hours": hours });
    let given = offer(json!({ "days": ["mon", "tue"], "to": 17 }));
    let reworded = offer(json!({ "days": ["tue", "mon"], "from": 0, "to": 17 }));
    let later = offer(json!({ "days": ["mon", "tue"], "to": 18 }));
    assert!(is_same("custom:Offer", (&given, 0..48), (&reworded, 0..48)));
    assert!(!is_same("custom:Offer", (&given, 0..48), (&later, 0..48)));
    let mut shorter = given.clone();
    shorter["lastDay"] = json!("2024-01-01");
    assert!(!is_same("custom:Offer", (&given, 0..48), (&shorter, 0..48)));
}

#[test]
fn a_contract_by_periods_is_the_same_while_it_delivers_at_the_same_times() {
    let (up, down) = (json!({ "kind": "walsh" }), json!({ "kind": "walsh", "phase": "down" }));
    assert!(is_same("walsh:3", (&up, 0..32), (&up, 0..28)));
    assert!(!is_same("walsh:3", (&up, 0..32), (&down, 0..32)));
    assert!(!is_same("walsh:3", (&up, 0..32), (&up, 0..64)));
    assert!(!is_same("walsh:3", (&up, 0..32), (&up, 4..36)));
    assert!(is_same("walsh:0", (&up, 0..32), (&down, 4..68)));

    let once = json!({ "kind": "oneShot" });
    assert!(is_same("oneShot:5+1", (&once, 0..32), (&once, 0..64)));
    assert!(!is_same("oneShot:5+1", (&once, 0..32), (&once, 24..64)));
}

#[test]
fn a_clock_has_the_step_of_its_axis_and_is_saved_as_before() {
    // The first period is cut short, as where a file starts within the hour.
    let mut times = hours(0..48);
    times[0] = "2024-01-01T00:45:00".into();
    let saved = json!({ "start": "2024-01-01T00:45:00", "seconds": 3600.0 });
    assert_eq!(json!(clock(&times)), saved);
}

#[test]
fn ids_follow_their_offers_and_never_pass_to_another() {
    let [walsh, down] = ["up", "down"].map(|phase| json!({ "kind": "walsh", "phase": phase }));
    let [base, peak, off_peak] =
        ["base", "peak", "offPeak"].map(|block| json!({ "kind": "custom", "block": block }));
    let unnamed = json!({ "kind": "custom", "hours": { "days": ["mon"] } });
    let named = json!({ "kind": "custom", "name": " Acme ", "block": "peak" });
    let moves = OfferMoves {
        before: parsed(json!([walsh, down, peak, peak, base, off_peak, unnamed])),
        after: parsed(json!([unnamed, off_peak, down, named, peak])),
        origins: [6, 5, 1, 2, 3].map(Some).into(),
    };
    let expected = [
        ("walsh:3", None),
        ("walsh2:3", Some("walsh:3")),
        ("custom:Peak", Some("custom:Acme")),
        ("custom2:Peak", Some("custom:Peak")),
        ("custom:Off-peak", Some("custom:Off-peak")),
        ("custom:Offer", Some("custom:Offer")),
        ("custom:Base", Some("custom:Base")),
    ];
    let followed = follow_ids(&expected.map(|(id, _)| id.to_owned()), &moves);
    assert_eq!(followed, expected.map(|(_, id)| id.map(str::to_owned)));

    // The planner spells ids in the same way.
    let shape = |families: &[Family], id| describe_offer(&request(families, 0..32), id);
    for (before, after) in &expected[1..6] {
        let now = shape(&moves.after, after.unwrap()).unwrap().shape;
        assert_eq!(shape(&moves.before, before).unwrap().shape, now);
    }
}
