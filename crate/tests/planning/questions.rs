use evenkeel::{BacktestOptions, Cut, CutRequest, FrontierOptions, PresetName};
use jiff::ToSpan;
use serde_json::json;

use super::*;

#[test]
fn a_kept_contract_stays_and_takes_a_place_and_an_excluded_one_goes() {
    let base = json!({ "workload": [10, 10, 0, 0], "target": 0, "maxContracts": 1 });
    let kept = optimal(with(&base, json!({ "keep": [{ "id": "walsh:3", "volume": -2 }] })));
    assert_eq!((kept.cost.total, kept.contracts.len(), kept.contracts[0].kept), (24.0, 1, true));
    assert_eq!(optimal(base.clone()).cost.total, 0.0);
    assert_eq!(optimal(with(&base, json!({ "exclude": ["walsh:1"] }))).cost.total, 20.0);
}

#[test]
fn a_contract_is_worth_what_the_plan_loses_without_it() {
    let asked = json!({ "workload": swinging(16, 1), "maxContracts": 3, "inventory": { "capacity": 5 }, "families": [{ "kind": "walsh", "fixedCost": 9 }] });
    let (plan, asked) = (optimal(asked.clone()), request(asked));
    let worths = evenkeel::worth(&asked, &signings(&plan)).unwrap();
    assert_eq!(worths.len(), 3);
    for (index, worth) in worths.into_iter().enumerate() {
        let mut others = signings(&plan);
        others.remove(index);
        assert_close(
            worth,
            evenkeel::evaluate(&asked, &others).unwrap().cost.total - plan.cost.total,
        );
    }
}

#[test]
fn a_typed_volume_is_priced_and_a_broken_term_pointed_out() {
    let asked = request(
        json!({ "workload": [10, 10], "target": 0, "families": [{ "kind": "walsh", "minVolume": 5 }] }),
    );
    let at =
        |volume| evenkeel::evaluate(&asked, &[Signing { id: "walsh:0".into(), volume }]).unwrap();
    assert_eq!([3.0, 6.0, 0.0].map(|volume| at(volume).cost.total), [14.0, 8.0, 20.0]);
    assert_eq!(
        [3.0, 6.0, 0.0].map(|volume| has_notice(&at(volume), "breaks-terms")),
        [true, false, false]
    );
    assert_eq!(at(10.0).status, Status::Feasible);
}

#[test]
fn each_point_of_the_frontier_is_the_plan_for_that_many_contracts() {
    let asked = json!({ "workload": swinging(16, 2), "maxContracts": 1 });
    let plans = evenkeel::frontier(&request(asked.clone()), FrontierOptions { up_to: 17 }).unwrap();
    assert!(
        plans.len() == 18 && plans.windows(2).all(|pair| pair[1].cost.total <= pair[0].cost.total)
    );
    for count in [0, 1, 4, 9] {
        assert_close(
            plans[count].cost.total,
            optimal(with(&asked, json!({ "maxContracts": count }))).cost.total,
        );
    }
}

#[test]
fn nothing_of_the_later_part_leaks_into_a_back_test() {
    let test = |later_rise: f64| {
        let mut workload = swinging(32, 3);
        workload[16..].iter_mut().for_each(|work| *work += later_rise);
        evenkeel::backtest(
            &request(json!({ "workload": workload, "maxContracts": 3 })),
            BacktestOptions::default(),
        )
        .unwrap()
    };
    let (calm, stormy) = (test(0.0), test(5_000.0));
    assert_eq!(
        calm.earlier,
        optimal(json!({ "workload": swinging(32, 3)[..16], "maxContracts": 3 }))
    );
    assert_eq!(calm.earlier, stormy.earlier);
    assert_eq!(stormy.later.periods.target, stormy.earlier.periods.target);
}

#[test]
fn in_a_back_test_a_rhythm_goes_on_in_step_and_one_shots_end() {
    let mut workload = [8, 8, 0, 0].repeat(4);
    workload[1] += 50;
    let families =
        json!([{ "kind": "walsh", "fixedCost": 1 }, { "kind": "oneShot", "fixedCost": 1 }]);
    let asked = request(json!({ "workload": workload, "target": 0, "families": families }));
    let test = evenkeel::backtest(&asked, BacktestOptions { share: Some(0.44) }).unwrap();
    assert_eq!((test.split_at, test.earlier.cost.total, test.later.cost.total), (7, 2.0, 1.0));
    assert_eq!(test.notices[0].code, "one-shots-dropped");
}

#[test]
fn planning_for_the_scenarios_beats_planning_for_their_mean() {
    let scenarios =
        json!([{ "workload": [0, 0], "weight": 3 }, { "workload": [40, 40], "name": "Cold" }]);
    let asked =
        json!({ "scenarios": scenarios, "target": 0, "costs": { "unmet": 9 }, "maxContracts": 1 });
    let plan = optimal(asked.clone());
    assert_eq!(plan.scenarios.iter().map(|each| each.cost.total).collect::<Vec<_>>(), [80.0, 0.0]);
    let versus = evenkeel::versus_mean(&request(asked), &signings(&plan)).unwrap();
    assert_eq!((versus.mean_plan.contracts[0].volume, versus.saving), (10.0, 90.0));
}

fn cut(times: &[DateTime], by: Cut) -> evenkeel::CutScenarios {
    let workload = times
        .iter()
        .map(|time| f64::from(time.hour()) + 100.0 * f64::from(time.weekday() as i8))
        .collect();
    evenkeel::cut_scenarios(&CutRequest { workload, times: texts(times), by }).unwrap()
}

#[test]
fn weeks_line_up_across_a_clock_change_and_part_weeks_are_left_out() {
    let mut times = hours("2025-03-20", 26 * 24);
    times.retain(|time| time.to_string() != "2025-03-30T02:00:00");
    let weeks = cut(&times, Cut::Week);
    assert_eq!(
        (weeks.scenarios.len(), weeks.times.len(), &weeks.times[0][..]),
        (3, 168, "2025-04-07T00:00:00")
    );
    let differences = weeks.scenarios[0].workload.iter().zip(&weeks.scenarios[1].workload);
    assert_eq!(differences.filter(|(a, b)| a != b).count(), 1);
    assert_eq!(weeks.notices.len(), 2);
}

#[test]
fn years_line_up_by_weekday_or_by_month() {
    let days = cut(&clock("2019-01-01", 1.day(), 1_096), Cut::Year);
    assert_eq!(days.scenarios.len(), 3);
    assert_eq!(days.scenarios[0].workload[7..357], days.scenarios[2].workload[7..357]);
    let months = cut(&clock("2019-03-01", 1.month(), 40), Cut::Year);
    assert_eq!((months.scenarios.len(), months.times.len()), (2, 12));
}

#[test]
fn the_models_are_compared_at_the_same_costs() {
    let asked = json!({ "workload": swinging(16, 4), "costs": { "unmet": 3 }, "maxContracts": 3, "families": [{ "kind": "walsh", "fixedCost": 20 }] });
    let models = evenkeel::compare_models(&request(asked.clone())).unwrap();
    let [best_fit, least_cost, inventory, one_shot, _] = [0, 1, 2, 3, 4].map(|at| &models[at].plan);
    assert_close(least_cost.cost.total, optimal(asked.clone()).cost.total);
    assert_eq!(
        best_fit.cost,
        evenkeel::evaluate(&request(asked), &signings(best_fit)).unwrap().cost
    );
    assert!(inventory.cost.total.max(one_shot.cost.total) <= least_cost.cost.total);
    assert!(models.iter().all(|model| model.plan.baseline == least_cost.baseline));
}

#[test]
fn the_first_releases_presets_and_samples_can_be_planned_without_the_terms_that_it_lacks() {
    let mut times = hours("2025-03-03", 168);
    times.retain(|time| (7..21).contains(&time.hour()));
    let data = request(json!({ "workload": swinging(times.len(), 5), "times": texts(&times) }));
    let presets = evenkeel::presets(&data).unwrap();
    assert_eq!(
        (presets.opening, presets.presets[0].name),
        (PresetName::Calendar, PresetName::Calendar)
    );
    let opening = Request {
        workload: data.workload,
        times: data.times,
        ..presets.presets[0].settings.clone()
    };
    for mut request in evenkeel::samples().into_iter().map(|sample| sample.request).chain([opening])
    {
        request.solver.get_or_insert_default().time_limit = Some(0.0);
        assert!(evenkeel::plan(&request).unwrap().saving > 0.0);
    }
}
