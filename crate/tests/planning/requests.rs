use evenkeel::{Error, ErrorCode};
use serde_json::json;

use super::*;

fn refusal(more: Value) -> Error {
    let asked = with(&json!({ "workload": [1, 2, 3, 4] }), more);
    from_json(&asked, "request").and_then(|request| evenkeel::plan(&request)).unwrap_err()
}

#[test]
fn every_bad_field_is_refused_by_name() {
    let walsh = |more| json!({ "families": [with(&json!({ "kind": "walsh" }), more)] });
    let kept = json!([{ "id": "walsh:1", "volume": 2 }]);
    let cases = [
        ("workload", json!({ "workload": null })),
        ("workload", json!({ "workload": [] })),
        ("workload[1]", json!({ "workload": [1, "2"] })),
        ("maxContract", json!({ "maxContract": 2 })),
        ("maxContracts", json!({ "maxContracts": 2.5 })),
        ("maxContracts", json!({ "maxContracts": -1 })),
        ("target", json!({ "target": [1, 2] })),
        ("target[1]", json!({ "target": [1, null, 2, 3] })),
        ("times", json!({ "times": ["2025-01-01"] })),
        ("times[0]", json!({ "times": ["soon", "", "", ""] })),
        ("costs", json!({ "costs": [1, 2] })),
        ("costs.unmett", json!({ "costs": { "unmett": 2 } })),
        ("costs.idle", json!({ "costs": { "idle": -2 } })),
        ("scenarios", json!({ "scenarios": [{ "workload": [1] }] })),
        (
            "scenarios[1].workload",
            json!({ "workload": null, "scenarios": [{ "workload": [1] }, { "workload": [1, 2] }] }),
        ),
        ("families[0].kind", json!({ "families": [{ "kind": "Walsh" }] })),
        ("families[0].kind", json!({ "families": [{ "kind": "calendar" }] })),
        (
            "families[0].shape[2]",
            json!({ "families": [{ "kind": "custom", "shape": [0, 1, 2, 0] }] }),
        ),
        (
            "families[0].maxPeriods",
            json!({ "families": [{ "kind": "oneShot", "minPeriods": 3, "maxPeriods": 2 }] }),
        ),
        ("families[0].slots", walsh(json!({ "slots": 6 }))),
        ("families[0].slotPeriods", walsh(json!({ "slotPeriods": 0 }))),
        ("families[0].sequencies[1]", walsh(json!({ "sequencies": [0, 4] }))),
        ("families[0].fixedCost", walsh(json!({ "fixedCost": [1, 2] }))),
        ("families[0].fixedCost", walsh(json!({ "fixedCost": -1 }))),
        ("families[0].minVolume", walsh(json!({ "minVolume": 5, "maxVolume": 4 }))),
        ("families[0].lotSize", walsh(json!({ "lotSize": 0 }))),
        ("families[0].lotSize", walsh(json!({ "lotSize": 5, "maxVolume": 4 }))),
        ("families[0].seasons", walsh(json!({ "seasons": true }))),
        ("inventory.capacity", json!({ "inventory": {} })),
        ("inventory.opening", json!({ "inventory": { "capacity": 1, "opening": 2 } })),
        ("inventory.closing", json!({ "inventory": { "capacity": 1, "closing": "any" } })),
        ("spot.sellPrice", json!({ "spot": { "buyPrice": 0.2, "sellPrice": 0.3 } })),
        ("spot.buyLimit", json!({ "spot": { "buyPrice": -2 } })),
        ("spot.buyPrice", json!({ "spot": { "buyLimit": 2 } })),
        ("keep[0].id", json!({ "keep": [{ "id": "walsh:4", "volume": 1 }] })),
        ("keep", json!({ "keep": kept, "maxContracts": 0 })),
        ("keep[0].volume", with(&walsh(json!({ "minVolume": 3 })), json!({ "keep": kept }))),
        ("exclude[0]", json!({ "keep": kept, "exclude": ["walsh:1"] })),
        ("exclude[0]", json!({ "exclude": ["walsh:01"] })),
        ("solver.timeLimit", json!({ "solver": { "timeLimit": -1 } })),
        ("solver.engine", json!({ "solver": { "engine": "cplex" } })),
    ];
    for (field, more) in cases {
        let error = refusal(more);
        assert_eq!(
            (error.code, error.field.as_deref()),
            (ErrorCode::BadRequest, Some(field)),
            "{error}"
        );
        assert!(error.message.starts_with(field));
    }
}

#[test]
fn a_number_that_json_cannot_hold_is_refused_too() {
    let asked = Request { workload: Some(vec![1.0, f64::NAN]), ..Request::default() };
    assert_eq!(evenkeel::plan(&asked).unwrap_err().field.as_deref(), Some("workload[1]"));
}

#[test]
fn what_is_past_a_limit_is_too_large() {
    let every_run = json!([{ "kind": "oneShot", "maxPeriods": 100_000 }]);
    let cases = [
        ("workload", json!({ "workload": vec![0; evenkeel::limits::PERIODS + 1] })),
        ("workload[0]", json!({ "workload": [1e300] })),
        (
            "scenarios",
            json!({ "workload": null, "scenarios": vec![json!({ "workload": [1] }); 1_001] }),
        ),
        ("families", json!({ "families": vec![json!({ "kind": "walsh" }); 201] })),
        ("families[0].slots", json!({ "families": [{ "kind": "walsh", "slots": 1 << 30 }] })),
        ("families[0]", json!({ "workload": vec![0; 100_000], "families": every_run })),
    ];
    for (field, more) in cases {
        let error = refusal(more);
        assert_eq!(
            (error.code, error.field.as_deref()),
            (ErrorCode::TooLarge, Some(field)),
            "{error}"
        );
    }
}
