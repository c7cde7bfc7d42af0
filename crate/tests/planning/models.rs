use evenkeel::SpectrumRequest;
use evenkeel::request::Phase;
use jiff::ToSpan;
use serde_json::json;

use super::*;

#[test]
fn the_spectrum_adds_up_to_the_gap_in_both_phases() {
    let workload = swinging(16, 1);
    for (phase, name) in [(Phase::Up, "up"), (Phase::Down, "down")] {
        let asked = SpectrumRequest {
            workload: Some(workload.clone()),
            phase: Some(phase),
            ..Default::default()
        };
        let volumes = evenkeel::spectrum(&asked).unwrap().volumes;
        let all: Vec<_> = volumes
            .iter()
            .enumerate()
            .map(|(at, &volume)| Signing { id: format!("walsh:{at}"), volume })
            .collect();
        let offer = request(
            json!({ "workload": workload, "families": [{ "kind": "walsh", "phase": name }] }),
        );
        let plan = evenkeel::evaluate(&offer, &all).unwrap();
        assert!(plan.cost.total < 1e-10 && plan.baseline > 100.0);
    }
}

#[test]
fn the_spectrum_of_slots_is_of_their_means_with_none_beyond_the_horizon() {
    let asked = json!({ "workload": [2, 4, 8, 8, 1], "target": 0, "slotPeriods": 2 });
    let spectrum = evenkeel::spectrum(&from_json(&asked, "request").unwrap()).unwrap();
    // The slots' means are 3, 8, 1 and 0.
    assert_eq!(spectrum.volumes, [3.0, 5.0, -3.0, -2.0]);
    assert_eq!(spectrum.notices.len(), 2);
}

#[test]
fn with_nothing_to_limit_them_the_contracts_fit_exactly_at_any_horizon() {
    for periods in [1, 2, 27, 200] {
        let plan = optimal(json!({ "workload": swinging(periods, 2), "target": 90 }));
        assert!(plan.cost.total < 1e-9 * plan.baseline);
        assert!(plan.contracts.iter().all(|contract| contract.shape.len() == periods));
    }
}

#[test]
fn a_long_horizon_gets_slots_that_suit_the_day_and_says_so() {
    let times = texts(&clock("2025-03-01", 5.minutes(), 31 * 288));
    let plan = optimal(json!({ "workload": swinging(31 * 288, 3), "times": times }));
    assert!(plan.notices[0].message.contains("256 slots of 3 hours"), "{:?}", plan.notices);
}

#[test]
fn a_walsh_contract_is_described_by_its_rhythm() {
    let when = |more: Value, id: &str| {
        evenkeel::describe_offer(&request(with(&json!({ "workload": vec![0; 48] }), more)), id)
            .unwrap()
            .when
    };
    let timed = json!({ "times": texts(&hours("2025-03-03", 48)), "families": [{ "kind": "walsh", "slotPeriods": 3 }] });
    assert_eq!(when(timed.clone(), "walsh:0"), "all the time");
    assert_eq!(
        when(timed.clone(), "walsh:15"),
        "3 hours on, 3 hours off, repeating from Monday 3 March 2025 at 00:00"
    );
    assert!(
        when(timed, "walsh:9")
            .starts_with("3 hours on, 6 hours off, 6 hours on, then turns of 3 hours or 6 hours")
    );
    assert_eq!(when(json!({}), "walsh:2"), "16 periods on, 32 periods off, from the first period");
}

#[test]
fn a_contract_that_saves_less_than_its_fixed_cost_is_not_signed() {
    let costing = |fixed_cost: Value| {
        optimal(
            json!({ "workload": [10, 10, 0, 0], "target": 0, "families": [{ "kind": "walsh", "fixedCost": fixed_cost }] }),
        )
    };
    assert_eq!((costing(json!(19)).cost.total, costing(json!(21)).cost.total), (19.0, 20.0));
    assert_eq!(costing(json!([50, 3, 50, 50])).cost.fixed, 3.0);
}

#[test]
fn a_plant_works_ahead_when_holding_is_cheaper_than_falling_short() {
    let inventory = json!({ "capacity": 6, "holdingCost": 0.5 });
    let plan = optimal(
        json!({ "workload": [0, 10, 20], "target": 10, "maxContracts": 0, "inventory": inventory }),
    );
    assert_eq!(plan.periods.inventory, [6.0, 6.0, 0.0]);
    assert_eq!((plan.cost.holding, plan.cost.idle, plan.cost.unmet), (6.0, 4.0, 4.0));
    assert_eq!(plan.periods.balanced, [6.0, 10.0, 14.0]);
}

#[test]
fn a_one_shot_takes_the_odd_peak_and_a_ramp_climbs_to_it() {
    let times = texts(&hours("2025-03-03T15:00", 6));
    let base = json!({ "times": times, "target": 0, "unit": "MW", "maxContracts": 1 });
    let flat = json!({ "workload": [0, 0, 9, 9, 9, 0], "families": [{ "kind": "oneShot", "maxPeriods": 4 }] });
    assert_eq!(
        lines(&optimal(with(&base, flat))),
        ["Outsource 9 MW, once, on Monday 3 March 2025, 17:00 to 20:00"]
    );
    let family = json!({ "kind": "oneShot", "minPeriods": 4, "rampPeriods": 2 });
    let ramp =
        optimal(with(&base, json!({ "workload": [0, -3, -6, -9, -9, 0], "families": [family] })));
    assert_eq!((ramp.cost.total, ramp.contracts[0].volume), (0.0, -9.0));
}

#[test]
fn a_haulier_hires_whole_trucks_and_pays_for_them() {
    let family =
        json!({ "kind": "walsh", "lotSize": 4, "outsourcePrice": 0.25, "direction": "outsource" });
    let plan = optimal(
        json!({ "workload": [11, 11], "target": 0, "costs": { "unmet": 3 }, "maxContracts": 1, "families": [family] }),
    );
    assert_eq!((plan.contracts[0].volume, plan.cost.volume, plan.cost.idle), (12.0, 6.0, 2.0));
}

#[test]
fn the_spot_market_is_used_up_to_its_limit_and_even_when_it_pays_us_to_buy() {
    let spot = json!({ "buyPrice": [0.5, -3, 9], "buyLimit": 4 });
    let plan =
        optimal(json!({ "workload": [10, 0, 10], "target": 0, "maxContracts": 0, "spot": spot }));
    assert_eq!(plan.periods.bought, [4.0, 4.0, 0.0]);
    assert_eq!((plan.cost.spot, plan.cost.total), (-10.0, 10.0));
}

#[test]
fn a_volume_that_rests_on_the_default_limit_is_pointed_out() {
    let family = json!({ "kind": "custom", "shape": [0.1] });
    let plan = optimal(json!({ "workload": [10], "target": 0, "families": [family] }));
    assert_eq!(plan.contracts[0].volume, 40.0);
    assert!(has_notice(&plan, "default-max-volume"));
}

#[test]
fn two_families_of_one_kind_have_ids_of_their_own() {
    let family = json!({ "kind": "walsh", "maxVolume": 5 });
    let plan = optimal(json!({ "workload": [10], "target": 0, "families": [family, family] }));
    assert_eq!(
        signings(&plan).iter().map(|each| &each.id[..]).collect::<Vec<_>>(),
        ["walsh:0", "walsh2:0"]
    );
}

#[test]
fn a_proven_plan_is_the_same_however_the_time_is_sliced() {
    let asked = request(
        json!({ "workload": swinging(24, 4).iter().map(|x| (x / 10.0).round()).collect::<Vec<_>>(), "maxContracts": 4 }),
    );
    let mut job = evenkeel::start_plan(&asked).unwrap();
    while !job.step(std::time::Duration::ZERO) {}
    assert_eq!(job.finish(), evenkeel::plan(&asked).unwrap());
}
