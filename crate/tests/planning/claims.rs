//! A proof or a bound holds only for the request that it was made for.

use evenkeel::PlanRecord;
use evenkeel::export::assumptions;
use evenkeel::plan::Stopped;
use evenkeel::project::{Project, open_project, save_project};
use serde_json::json;

use super::*;

const PROVEN: &str = "Proven the cheapest on these terms";

fn one_contract() -> Value {
    json!({ "workload": [93, 31, 88, 47, 120, 15, 64, 72], "maxContracts": 1 })
}

fn result_line(asked: &Value, record: &PlanRecord) -> String {
    let lines = assumptions(&request(asked.clone()), record).unwrap();
    lines.into_iter().find(|line| line.label == "Result").unwrap().value
}

fn reopened(asked: &Value, record: &PlanRecord) -> Plan {
    let plan = Some(record.clone());
    let text =
        save_project(&Project { request: request(asked.clone()), plan, ..Project::default() });
    open_project(text.unwrap().as_bytes()).unwrap().plan.unwrap()
}

/// Under each of these the plan has the same price, and a cheaper one exists.
fn loosenings() -> Vec<(Value, Value)> {
    let family = |terms: Value| json!({ "families": [with(&json!({ "kind": "walsh" }), terms)] });
    let best = optimal(one_contract()).contracts[0].id.clone();
    let cheaper_others = json!({ "fixedCost": [0, 0, 0, 0, 0, 0, 0, 0] });
    let only_the_constant_is_cheap = json!({ "fixedCost": [0, 900, 900, 900, 900, 900, 900, 900] });
    vec![
        (json!({}), json!({ "maxContracts": 10 })),
        (json!({}), json!({ "maxContracts": null })),
        (json!({ "exclude": [best] }), json!({})),
        (json!({ "keep": [{ "id": "walsh:0", "volume": 1 }] }), json!({})),
        (family(json!({ "maxVolume": 2 })), family(json!({ "maxVolume": 90 }))),
        (family(json!({ "lotSize": 40 })), family(json!({ "lotSize": 1 }))),
        (family(json!({ "sequencies": [0, 1] })), family(json!({}))),
        (family(only_the_constant_is_cheap), family(cheaper_others)),
    ]
}

#[test]
fn a_proof_does_not_pass_to_a_looser_request() {
    for (tight, loose) in loosenings() {
        let (tight, loose) = (with(&one_contract(), tight), with(&one_contract(), loose));
        let proven = optimal(tight.clone());
        let record = PlanRecord::from(&proven);
        assert_eq!(result_line(&tight, &record), PROVEN);
        assert_eq!(reopened(&tight, &record), proven);

        let best = optimal(loose.clone()).cost.total;
        assert!(best < proven.cost.total, "{loose}");
        assert_eq!(result_line(&loose, &record), "Chosen contracts, priced without a search");
        let opened = reopened(&loose, &record);
        assert_eq!((opened.status, opened.stopped), (Status::Feasible, Stopped::Evaluated));
        assert!(opened.bound <= best && has_notice(&opened, "proof-dropped"), "{loose}");
    }
}

#[test]
fn a_proof_of_unknown_origin_is_kept_unless_a_short_search_beats_it() {
    let mut record = PlanRecord::from(&optimal(one_contract()));
    // No plan of this run has this bound.
    record.bound = record.bound.next_down();
    assert_eq!(result_line(&one_contract(), &record), PROVEN);
    assert_eq!(reopened(&one_contract(), &record).status, Status::Optimal);

    let loose = with(&one_contract(), json!({ "maxContracts": 10 }));
    assert_ne!(result_line(&loose, &record), PROVEN);
    assert_eq!(reopened(&loose, &record).stopped, Stopped::Evaluated);
}

#[test]
fn a_proof_outlasts_changes_that_no_cost_depends_on() {
    let record = PlanRecord::from(&optimal(one_contract()));
    let renamed = json!({ "unit": "MW", "solver": { "timeLimit": 1, "engine": "microlp" } });
    assert_eq!(result_line(&with(&one_contract(), renamed), &record), PROVEN);
}

#[test]
fn a_proof_must_hold_on_its_own_figures() {
    let mut record = PlanRecord::from(&optimal(one_contract()));
    record.bound = 0.0;
    let opened = reopened(&one_contract(), &record);
    assert_eq!((opened.status, opened.stopped), (Status::Feasible, Stopped::Evaluated));
}

#[test]
fn an_exact_fit_that_was_saved_with_rounding_in_its_price_is_still_proven() {
    let asked = json!({ "workload": swinging(32, 1) });
    let mut record = PlanRecord::from(&optimal(asked.clone()));
    (record.total, record.bound) = (3e-12, 0.0);
    assert_eq!(reopened(&asked, &record).status, Status::Optimal);
}

#[test]
fn each_point_of_a_frontier_is_proven_for_its_own_limit_alone() {
    let asked = with(&one_contract(), json!({ "solver": { "timeLimit": 600 } }));
    let options = evenkeel::FrontierOptions { up_to: 2 };
    let record =
        PlanRecord::from(&evenkeel::frontier(&request(asked.clone()), options).unwrap()[2]);
    assert_eq!(result_line(&with(&asked, json!({ "maxContracts": 2 })), &record), PROVEN);
    assert_ne!(result_line(&with(&asked, json!({ "maxContracts": 3 })), &record), PROVEN);
}

#[test]
fn a_vast_penalty_hides_no_change_of_price() {
    let asked = |fixed_cost: f64| {
        let families = json!([{ "kind": "walsh", "fixedCost": fixed_cost }]);
        let costs = json!({ "idle": 0, "unmet": 1e12 });
        request(
            json!({ "workload": [130, 110], "target": 100, "costs": costs, "families": families }),
        )
    };
    let signed = [Signing { id: "walsh:0".into(), volume: 30.0 }];
    let record = PlanRecord::from(&evenkeel::evaluate(&asked(10.0), &signed).unwrap());
    assert_eq!(assumptions(&asked(20.0), &record).unwrap_err().field.as_deref(), Some("plan"));
}

#[test]
fn a_family_that_its_own_terms_close_is_named() {
    let closed = |workload: [u8; 2], family: Value| {
        let families = json!([{ "kind": "oneShot" }, family]);
        let plan = optimal(json!({ "workload": workload, "target": 100, "families": families }));
        let notices = plan.notices.into_iter().filter(|notice| notice.code == "family-closed");
        notices.map(|notice| notice.message).collect::<Vec<_>>()
    };
    for (workload, family, reason) in [
        ([110, 90], json!({ "kind": "walsh", "maxVolume": 0 }), "families[1].maxVolume is 0."),
        (
            [110, 90],
            json!({ "kind": "walsh", "maxContracts": 0 }),
            "families[1].maxContracts is 0.",
        ),
        ([110, 90], json!({ "kind": "walsh", "sequencies": [] }), "none of the periods"),
        ([110, 90], json!({ "kind": "custom", "shape": [0, 0] }), "none of the periods"),
        ([100, 100], json!({ "kind": "walsh", "insourcePrice": 5 }), "0 by default"),
    ] {
        let messages = closed(workload, family);
        assert!(messages.len() == 1 && messages[0].contains(reason), "{messages:?}");
    }
    assert!(closed([110, 110], json!({ "kind": "walsh", "lotSize": 50 })).is_empty());
    assert!(closed([100, 100], json!({ "kind": "walsh" })).is_empty());
}
