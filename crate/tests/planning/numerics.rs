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
            "families": [{
                "kind": "walsh",
                "fixedCost": 17.0 * volume * money,
                "minVolume": 6.0 * volume,
            }],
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
            optimal(json!({
                "workload": swinging(periods, 6),
                "maxContracts": 3,
                "families": families,
                "solver": solver,
            }))
            .cost
            .total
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
        optimal(json!({
            "workload": swinging(12, 7),
            "maxContracts": 2,
            "inventory": inventory,
            "spot": spot,
        }))
        .cost
        .total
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
        optimal(json!({
            "workload": workload,
            "target": 110,
            "maxContracts": 3,
            "families": families,
            "solver": solver,
        }))
        .cost
        .total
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
        "families": [{
            "kind": "walsh",
            "minVolume": 2e10,
            "insourcePrice": 0.1,
            "outsourcePrice": 0.1,
        }],
        "inventory": { "capacity": 0.1, "opening": 0.1, "holdingCost": 0.1, "closing": "free" },
    }));
    let plan = evenkeel::plan(&asked).unwrap();
    assert_close(plan.cost.total, 0.09);
    assert!(plan.status == Status::Feasible || plan.cost.total - plan.bound < 1e-7);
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

const PENALTIES: [f64; 5] = [1e6, 1e9, 1e12, 1e15, 1e18];

/// The plan under each penalty, engine and gap. Its proof must hold on the numbers that it reports.
fn under_each_penalty(request: impl Fn(f64) -> Value, check: impl Fn(&Plan, f64)) {
    for penalty in PENALTIES {
        for engine in ENGINES {
            for gap in [1e-6, 0.0] {
                let solver = json!({ "solver": { "engine": engine, "gap": gap } });
                let plan = optimal(with(&request(penalty), solver));
                let cost = plan.cost.total;
                assert!((0.0..=gap * cost.abs()).contains(&(cost - plan.bound)), "{penalty}");
                assert!(!has_notice(&plan, "costs-far-apart"));
                check(&plan, penalty);
            }
        }
    }
}

#[test]
fn covering_everything_takes_one_contract_whatever_the_penalty() {
    let request = |unmet| {
        json!({
            "workload": [130, 110, 120, 100],
            "target": 100,
            "costs": { "idle": 0, "unmet": unmet },
            "families": [{ "kind": "walsh", "fixedCost": 10 }],
        })
    };
    under_each_penalty(request, |plan, _| {
        assert_eq!((plan.cost.total, plan.contracts.len()), (10.0, 1));
        assert!(!has_notice(plan, "engine-changed"));
    });
}

#[test]
fn a_small_price_still_decides_under_a_penalty() {
    let offer = |name, price| {
        json!({
            "kind": "custom",
            "name": name,
            "shape": [1, 1],
            "outsourcePrice": price,
        })
    };
    let request = |unmet| {
        json!({
            "workload": [100.3, 100.1],
            "target": 100,
            "costs": { "idle": 0, "unmet": unmet },
            "families": [offer("Dear", 0.0011), offer("Cheap", 0.001)],
        })
    };
    under_each_penalty(request, |plan, _| assert_close(plan.cost.total, 0.3 * 2.0 * 0.001));
}

#[test]
fn stock_and_spot_are_used_to_the_full_under_a_penalty() {
    // The last period needs 0.9: 0.3 from stock, 0.2 bought, and 0.4 from the contract.
    let request = |unmet| {
        json!({
            "workload": [9.3, 10.9],
            "target": 10,
            "costs": { "idle": 0, "unmet": unmet },
            "inventory": { "capacity": 0.3, "holdingCost": 0.1 },
            "spot": { "buyPrice": 0.5, "buyLimit": 0.2 },
            "families": [{ "kind": "custom", "shape": [0, 1], "outsourcePrice": 2 }],
        })
    };
    under_each_penalty(request, |plan, _| assert_close(plan.cost.total, 0.03 + 0.1 + 0.8));
}

#[test]
fn a_vast_idle_cost_is_avoided_as_exactly() {
    let request = |idle| {
        json!({
            "workload": [1, 1, 1.2],
            "target": 0.1,
            "costs": { "idle": idle, "unmet": 4.5 },
            "maxContracts": 1,
        })
    };
    under_each_penalty(request, |plan, _| assert_close(plan.cost.total, 0.2 * 4.5));
}

#[test]
fn penalties_both_ways_ask_for_an_exact_fit_by_the_fewest_contracts() {
    let request = |penalty| {
        json!({
            "workload": [0.3, 0.1, 0.2, 0.0],
            "target": 0,
            "costs": { "idle": penalty, "unmet": penalty },
            "families": [{ "kind": "walsh", "fixedCost": 10 }],
        })
    };
    under_each_penalty(request, |plan, _| assert_eq!(plan.cost.total, 20.0));
}

#[test]
fn a_penalty_in_one_period_leaves_the_others_at_their_own_cost() {
    let request = |penalty| {
        json!({
            "workload": [110, 150],
            "target": 100,
            "costs": { "idle": 1, "unmet": [penalty, 0.5] },
            "families": [{ "kind": "walsh", "sequencies": [0] }],
        })
    };
    under_each_penalty(request, |plan, _| assert_close(plan.cost.total, 20.0));
}

#[test]
fn a_vast_fixed_cost_rules_out_its_own_contract_alone() {
    let request = |vast| {
        let families = json!([{ "kind": "walsh", "fixedCost": [vast, 3, 2, 1] }]);
        json!({ "workload": [130, 130, 110, 110], "target": 100, "families": families })
    };
    let reference = optimal(request(1e3)).cost.total;
    under_each_penalty(request, |plan, _| assert_close(plan.cost.total, reference));
}

#[test]
fn a_shortfall_that_cannot_be_avoided_is_no_licence_to_waste() {
    let offer = |name, shape, fixed_cost| {
        json!({
            "kind": "custom",
            "name": name,
            "shape": shape,
            "fixedCost": fixed_cost,
        })
    };
    let request = |unmet| {
        json!({
            "workload": [130, 110, 120],
            "target": 100,
            "costs": { "idle": 1, "unmet": unmet },
            "families": [
                offer("Both", [1, 1, 0], 10),
                offer("First", [1, 0, 0], 4),
                offer("Second", [0, 1, 0], 4),
            ],
        })
    };
    under_each_penalty(request, |plan, unmet| {
        assert_eq!((plan.cost.unmet, plan.cost.fixed, plan.cost.idle), (20.0 * unmet, 8.0, 0.0));
    });
}

#[test]
fn a_longer_horizon_in_lots_costs_the_same_under_any_penalty() {
    let request = |unmet| {
        json!({
            "workload": swinging(16, 9),
            "costs": { "unmet": unmet },
            "maxContracts": 3,
            "families": [{ "kind": "walsh", "fixedCost": 10, "lotSize": 5 }],
        })
    };
    let reference = optimal(request(1e4)).cost;
    assert_eq!(reference.unmet, 0.0);
    under_each_penalty(request, |plan, _| assert_close(plan.cost.total, reference.total));
}

#[test]
fn a_whole_unit_is_not_rounding_in_a_vast_workload() {
    let plan = optimal(json!({ "workload": [1e15 + 2.0], "target": 1e15, "maxContracts": 0 }));
    assert_eq!(plan.cost.total, 2.0);
}

#[test]
fn a_need_far_below_the_usual_ones_is_still_met() {
    let plan = optimal(json!({
        "workload": [1e9, 1e9, 1e9, 0.05],
        "target": 0,
        "costs": { "idle": 1, "unmet": 1e9 },
        "families": [{ "kind": "oneShot", "maxPeriods": 4, "fixedCost": 10 }],
    }));
    assert_eq!(plan.cost.total, 20.0);
}

#[test]
fn the_default_limit_leaves_room_for_a_whole_lot() {
    let plan = optimal(json!({
        "workload": [110, 110],
        "target": 100,
        "costs": { "unmet": 100 },
        "families": [{ "kind": "walsh", "lotSize": 50 }],
    }));
    assert_eq!(plan.cost.total, 80.0);
}

#[test]
fn the_default_limit_leaves_room_to_offset_a_least_volume_or_a_lot() {
    for term in [json!({ "minVolume": 500 }), json!({ "lotSize": 500 })] {
        let large = with(&term, json!({ "kind": "custom", "name": "Large", "shape": [1] }));
        let back =
            json!({ "kind": "custom", "name": "Back", "shape": [1], "direction": "insource" });
        let plan = optimal(json!({ "workload": [110], "target": 100, "families": [large, back] }));
        assert_eq!(signings(&plan).iter().map(|it| it.volume).collect::<Vec<_>>(), [500.0, -490.0]);
    }
}

#[test]
fn the_default_limit_leaves_room_for_a_slow_ramp() {
    let family = json!({ "kind": "oneShot", "rampPeriods": 9, "fixedCost": 5 });
    let plan = optimal(json!({ "workload": [110], "target": 100, "families": [family] }));
    assert_eq!((plan.contracts[0].volume, plan.cost.total), (100.0, 5.0));
}

#[test]
fn the_default_limit_leaves_room_to_undo_a_kept_contract_or_fill_a_store() {
    let flat = json!({ "workload": [101, 101], "target": 100, "families": [{ "kind": "walsh" }] });
    let families = json!([{ "kind": "walsh" }, { "kind": "oneShot" }]);
    let kept = json!({ "families": families, "keep": [{ "id": "walsh:0", "volume": 300 }] });
    assert_eq!(optimal(with(&flat, kept)).cost.total, 0.0);
    let filled = json!({ "inventory": { "capacity": 900, "closing": 900 } });
    assert_eq!(optimal(with(&flat, filled)).cost.total, 0.0);
}

#[test]
fn traces_and_spikes_in_the_workload_give_no_false_proof() {
    let trace = 0.1 + 0.2 - 0.3;
    let with_traces =
        |peak: f64, trace: f64| [vec![peak, peak / 3.0, peak / 2.0], vec![trace; 5]].concat();
    for workload in [
        with_traces(3e6, 1e-6),
        with_traces(3e3, trace),
        with_traces(30.0, trace),
        vec![1e13, 30.0, 10.0, 20.0],
    ] {
        let request = |unmet| {
            let families = json!([{ "kind": "walsh", "fixedCost": 10 }]);
            let costs = json!({ "idle": 0, "unmet": unmet });
            json!({ "workload": workload, "target": 0, "costs": costs, "families": families })
        };
        for unmet in [1e3, 1e9, 1e12, 1e15] {
            assert_eq!(optimal(request(unmet)).cost.total, 10.0, "{workload:?} at {unmet}");
        }
    }
}

#[test]
fn a_default_limit_that_keeps_a_cheaper_plan_out_is_named() {
    const CODE: &str = "cheaper-past-default-max-volume";
    let thin = json!({ "kind": "custom", "shape": vec![0.05; 16], "fixedCost": 500 });
    let store = json!({ "capacity": 1000 });
    for (family, inventory) in
        [(json!({ "kind": "oneShot", "fixedCost": 500 }), store), (thin, Value::Null)]
    {
        let under = |terms: Value| {
            let families = [with(&family, terms)];
            let data =
                json!({ "workload": vec![110; 16], "target": 100, "costs": { "unmet": 10 } });
            optimal(with(&data, json!({ "families": families, "inventory": inventory })))
        };
        assert!(has_notice(&under(json!({})), CODE));
        assert_eq!(under(json!({ "maxVolume": 1000 })).cost.total, 500.0);
        assert!(!has_notice(&under(json!({ "maxVolume": 40 })), CODE));
        assert!(!has_notice(&under(json!({ "fixedCost": 5000 })), CODE));
    }
}

#[test]
fn a_vast_price_on_a_fixed_amount_blurs_nothing_else() {
    let under = |holding_cost: f64| {
        let stock = 2e-6;
        let plan = optimal(json!({
            "workload": swinging(6, 3),
            "maxContracts": 2,
            "inventory": { "capacity": stock, "closing": stock, "holdingCost": holding_cost },
            "solver": { "gap": 0 },
        }));
        plan.cost.idle + plan.cost.unmet
    };
    assert_close(under(5e16), under(1e3));
}
