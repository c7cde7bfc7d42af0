use serde_json::json;

use super::*;

const ENGINES: [&str; 2] = ["auto", "microlp"];

#[test]
fn the_plan_does_not_depend_on_the_units() {
    let in_units = |volume: f64, money: f64, engine: &str| {
        let workload: Vec<f64> = swinging(12, 5).iter().map(|work| work * volume).collect();
        let plan = optimal(json!({
            "workload": workload,
            "costs": { "idle": money, "unmet": 2.0 * money },
            "families": [{ "kind": "walsh", "fixedCost": 17.0 * volume * money, "minVolume": 6.0 * volume }],
            "inventory": { "capacity": 8.0 * volume, "holdingCost": 0.3 * money },
            "solver": { "engine": engine },
        }));
        (
            plan.cost.total / volume / money,
            signings(&plan).into_iter().map(|each| each.id).collect::<Vec<_>>(),
        )
    };
    let (cost, ids) = in_units(1.0, 1.0, "auto");
    for (volume, money) in [(1e-8, 1.0), (1e9, 1.0), (1e-6, 1e-6), (1e9, 1e6), (1.0, 1e-9)] {
        for engine in ENGINES {
            let scaled = in_units(volume, money, engine);
            assert_close(scaled.0, cost);
            assert_eq!(scaled.1, ids);
        }
    }
}

#[test]
fn a_vast_slack_limit_changes_nothing() {
    for (periods, one_shots, fixed_cost) in [(16, 0, 0), (16, 0, 25), (11, 0, 25), (8, 2, 10)] {
        let under = |limit: f64, engine: &str| {
            let terms =
                json!({ "maxVolume": limit, "fixedCost": fixed_cost, "minVolume": fixed_cost / 5 });
            let shots = json!({ "kind": "oneShot", "maxContracts": one_shots });
            let families = [with(&terms, json!({ "kind": "walsh" })), with(&terms, shots)];
            let solver = json!({ "engine": engine });
            optimal(json!({ "workload": swinging(periods, 6), "maxContracts": 3, "families": families, "solver": solver })).cost.total
        };
        let cost = under(1e3, "auto");
        for limit in [1e6, 1e9, 1e12, 1e15, 1e30, f64::MAX] {
            ENGINES.into_iter().for_each(|engine| assert_close(under(limit, engine), cost));
        }
    }
}

#[test]
fn a_vast_store_or_market_is_as_good_as_a_large_one() {
    let under = |limit: f64| {
        let spot =
            json!({ "buyPrice": 0.8, "buyLimit": limit, "sellPrice": -0.7, "sellLimit": limit });
        let inventory = json!({ "capacity": limit, "holdingCost": 0.2 });
        optimal(json!({ "workload": swinging(12, 7), "maxContracts": 2, "inventory": inventory, "spot": spot })).cost.total
    };
    [1e9, 1e15, 1e300].into_iter().for_each(|limit| assert_close(under(limit), under(1e4)));
}

#[test]
fn one_vast_spike_does_not_blur_the_rest() {
    let with_spike = |spike: f64, engine: &str| {
        let mut workload = swinging(8, 8);
        workload[5] += spike;
        let families = json!([{ "kind": "walsh" }, { "kind": "oneShot", "maxContracts": 1 }]);
        let solver = json!({ "engine": engine });
        optimal(json!({ "workload": workload, "target": 110, "maxContracts": 3, "families": families, "solver": solver })).cost.total
    };
    let cost = with_spike(1e3, "auto");
    for spike in [1e6, 1e9] {
        ENGINES.into_iter().for_each(|engine| assert_close(with_spike(spike, engine), cost));
    }
}

#[test]
fn a_penalty_a_million_times_the_idle_cost_is_planned_as_exactly() {
    let at = |unmet: f64| {
        optimal(
            json!({ "workload": swinging(16, 9), "costs": { "unmet": unmet }, "maxContracts": 3 }),
        )
        .cost
    };
    assert_eq!(at(1e3).unmet.round(), 0.0);
    assert_close(at(1e6).total, at(1e3).total);
}

#[test]
fn a_vast_least_volume_on_a_flat_workload_gives_no_false_proof() {
    let asked = request(json!({
        "workload": vec![1e9; 9],
        "families": [{ "kind": "walsh", "minVolume": 2e10, "insourcePrice": 0.1, "outsourcePrice": 0.1 }],
        "inventory": { "capacity": 0.1, "opening": 0.1, "holdingCost": 0.1, "closing": "free" },
    }));
    let plan = evenkeel::plan(&asked).unwrap();
    assert_close(plan.cost.total, 0.09);
    assert!(plan.status == Status::Feasible || plan.cost.total - plan.bound < 1e-7);
}

#[test]
fn costs_too_far_apart_to_search_give_no_false_proof() {
    for idle in [1e9, 1e13, 1e17] {
        let asked = json!({ "workload": [1, 1, 1], "target": 0.1, "costs": { "idle": idle, "unmet": 4.5 } });
        let plan = evenkeel::plan(&request(with(&asked, json!({ "maxContracts": 1 })))).unwrap();
        // One always-on contract of 0.9 costs nothing.
        assert!(plan.bound < 1e-6);
        assert!(
            plan.cost.total < 1e-6
                || plan.status == Status::Feasible && has_notice(&plan, "costs-far-apart")
        );
    }
}

#[test]
fn an_exact_fit_of_decimals_leaves_no_dust() {
    let plan = optimal(json!({ "workload": [1e-6, 3e-6, 2.5e-6, 1e-6] }));
    assert_eq!((plan.cost.total, plan.saving_share), (0.0, Some(1.0)));
}

#[test]
fn flat_negative_and_single_period_workloads_are_right() {
    for engine in ENGINES {
        let base = json!({ "maxContracts": 2, "solver": { "engine": engine } });
        let flat = optimal(with(&base, json!({ "workload": vec![0.1; 7] })));
        assert_eq!((flat.cost.total, flat.contracts.len(), flat.saving_share), (0.0, 0, None));
        let negative = optimal(with(&base, json!({ "workload": [-5, -5, -9, -9], "target": -1 })));
        assert_eq!(
            signings(&negative).iter().map(|each| each.volume).collect::<Vec<_>>(),
            [-8.0, 4.0]
        );
        let single = optimal(with(&base, json!({ "workload": [7], "target": 10 })));
        assert_eq!(lines(&single), ["Insource 3 units, all the time"]);
    }
}
