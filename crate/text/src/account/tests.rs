use evenkeel_model::Request;
use evenkeel_model::plan::{Status, Stopped};
use evenkeel_model::request::{Costs, Family, Inventory, Scenario, Terms, Walsh};

use super::{Costing, Entered, Measure, Outline, Scatter, Summary, TrackRecord};
use crate::Wording;

fn model(idle: f64, unmet: f64, fixed_cost: f64) -> Request {
    let walsh = Family::new(Walsh::default()).terms(Terms::default().fixed_cost(fixed_cost));
    let costs = Costs::default().idle(idle).unmet(unmet);
    Request::default().costs(costs).families([walsh]).unit("pallets").currency("EUR")
}

fn costing_of(request: &Request, edited: &[&str], is_sample: bool) -> Costing {
    let store = Inventory::new(10.0).holding_cost(0.5);
    let presets = [model(1.0, 1.0, 0.0), model(1.0, 2.0, 120.0).inventory(store)];
    let edited: Vec<String> = edited.iter().map(|&path| path.to_owned()).collect();
    let stand_ins = Entered { edited: &edited, presets: &presets, is_sample }.stand_ins(request);
    let wording = Wording::default();
    wording.costing(request, &stand_ins, wording.units(request))
}

fn plan() -> Outline {
    let mut plan = Outline {
        status: Status::Optimal,
        stopped: Stopped::Proven,
        baseline: 146_938.4,
        imbalance: [5000.0, 2000.0],
        contracts: 3,
        families: vec![0, 0, 1],
        volumes: vec![10.0, 20.0, -30.0],
        may_sign: true,
        periods: 52,
        ..Outline::default()
    };
    (plan.cost.unmet, plan.cost.idle, plan.cost.backlog) = (100_000.3, 30_000.1, 258.2);
    plan.cost.total = 130_258.6;
    plan
}

fn in_money(plan: &Outline) -> Summary {
    Wording::default().summary(&costing_of(&model(20.0, 40.0, 0.0), &["costs"], false), plan)
}

#[test]
fn costs_are_money_only_once_someone_has_entered_one() {
    let measure = |request, edited, is_sample| costing_of(&request, edited, is_sample).measure;
    assert_eq!(measure(Request::default().currency("EUR"), &[], false), Measure::Imbalance);
    assert_eq!(measure(model(1.0, 1.0, 0.0), &["target"], false), Measure::Imbalance);
    assert_eq!(measure(model(1.0, 2.0, 120.0), &[], false), Measure::Score);
    assert_eq!(measure(model(1.0, 2.0, 360.0), &[], true), Measure::Score);
    assert_eq!(measure(model(20.0, 40.0, 2000.0), &[], true), Measure::Money);
    assert_eq!(measure(model(1.0, 1.0, 0.0), &["costs"], false), Measure::Money);
    assert_eq!(measure(model(1.0, 1.0, 75.0), &["families"], false), Measure::Money);
    // A typed 0 is no sum of money, and the 1 beside it is not the imbalance.
    assert_eq!(measure(model(0.0, 1.0, 0.0), &["costs.idle"], false), Measure::Score);

    let stocked = model(1.0, 1.0, 0.0).inventory(Inventory::new(10.0).holding_cost(6.0));
    assert_eq!(measure(stocked.clone(), &["inventory"], false), Measure::Score);
    assert!(costing_of(&stocked, &["costs", "inventory"], false).stand_ins.is_empty());
    assert_eq!(measure(stocked, &["inventory.holdingCost"], false), Measure::Money);
}

#[test]
fn stand_ins_among_entered_costs_are_named() {
    let costing = costing_of(&model(1.0, 40.0, 120.0), &["costs.unmet"], false);
    let summary = Wording::default().summary(&costing, &plan());
    assert_eq!(
        summary.remarks[1],
        "Not all costs are entered, so the sums count stand-ins: costs.idle at 1 and \
         families[0].fixedCost at 120."
    );
    assert_eq!(summary.parts[0].label, "Unmet work");
    assert_eq!(summary.parts[1].label, "Idle capacity (not entered)");
}

#[test]
fn sums_of_money_add_up_as_shown() {
    let Summary { headline, key, parts, .. } = in_money(&plan());
    assert_eq!(headline, "3 contracts cut the cost of imbalance by 11%");
    assert_eq!([key.before, key.after, key.saving], ["146938 EUR", "130259 EUR", "16679 EUR"]);
    let parts: Vec<String> = parts.iter().map(|it| format!("{} {}", it.label, it.value)).collect();
    assert_eq!(
        parts.join(", "),
        "Unmet work 100001 EUR, Idle capacity 30000 EUR, Late work 258 EUR, Total 130259 EUR"
    );
}

#[test]
fn contracts_that_cost_nothing_are_called_that() {
    let remarks = |terms: [Terms; 2], volume, levels| {
        let families = terms.map(|terms| Family::new(Walsh::default()).terms(terms));
        let costing = costing_of(&model(20.0, 40.0, 0.0).families(families), &["costs"], false);
        let mut plan = Outline { levels, ..plan() };
        plan.cost.volume = volume;
        Wording::default().summary(&costing, &plan).remarks.join(" ")
    };
    let free = Terms::default;
    let (fee, buys, sells) =
        (|| free().fixed_cost(5.0), || free().outsource_price(9.0), || free().insource_price(9.0));
    let (all, fewer) = ("These contracts have no price", Some([820.0, 780.0]));
    assert!(remarks([free(), free()], 0.0, None).contains(all));
    assert!(remarks([fee(), fee()], 0.0, fewer).contains(all));
    assert!(remarks([sells(), buys()], 0.0, None).contains(all));
    for resold in [free(), fee()] {
        assert!(
            remarks([resold, sells()], -5.0, None).contains("2 of these contracts have no price")
        );
    }
    assert!(!remarks([fee(), fee()], 0.0, None).contains("no price"));
    // What is paid and what is earned may cancel.
    assert!(!remarks([buys(), sells()], 0.0, fewer).contains("no price"));
    assert!(remarks([buys(), sells()], 0.0, fewer).contains("Own capacity has no cost entered"));
}

#[test]
fn a_score_is_shown_neither_as_money_nor_as_imbalance() {
    let costing = costing_of(&model(1.0, 2.0, 120.0), &[], false);
    let Summary { headline, key, sought, proof, .. } =
        Wording::default().summary(&costing, &plan());
    assert_eq!(headline, "3 contracts cut imbalance by 3000 pallets (60%)");
    assert_eq!([key.after, key.unit], ["2000", "pallets"]);
    assert_eq!([sought.after, sought.unit], ["130259", "points"]);
    assert!(proof.ends_with("has a better score."));
}

#[test]
fn own_capacity_and_offsetting_are_told() {
    let (traded, cancelled) = (9000.0, 3000.0);
    let levels = Some([820.0, 780.0]);
    let summary =
        in_money(&Outline { levels, offsetting_periods: 20, traded, cancelled, ..plan() });
    assert_eq!(
        summary.headline,
        "Keep own capacity of 780 pallets. 3 contracts cut the cost by 11%"
    );
    assert_eq!(summary.remarks[0], "With no contracts, it would be best to keep 820 pallets.");
    assert_eq!(
        summary.offsetting,
        "These contracts outsource and insource at once in 20 of 52 periods. Of the 9000 pallets \
         that they trade, 3000 pallets (33%) only cancel out."
    );
    assert_eq!(in_money(&plan()).offsetting, "");
}

#[test]
fn no_share_is_rounded_into_a_larger_claim() {
    let headline = |baseline| in_money(&Outline { baseline, ..plan() }).headline;
    assert!(headline(1e9).ends_with("by 99.9%"));
    assert!(headline(130_300.0).ends_with("by 0.03%"));
    assert_eq!(headline(130_000.0), "3 contracts cost 259 EUR more than doing nothing");

    let proof = |gap| in_money(&Outline { status: Status::Feasible, gap, ..plan() }).proof;
    assert!(proof(0.070_01).contains("at most 7.1% cheaper"));
    assert!(proof(0.07).contains("at most 7% cheaper"));
    assert!(proof(0.999).contains("a much cheaper plan is not ruled out"));
}

/// Half way between the expected cost and the tail's mean, and dearer on average than doing nothing.
fn guarded() -> Outline {
    let scatter = Scatter {
        is_averse: true,
        tail: 0.1,
        lowest: [90_000.0, 125_000.0],
        expected: [128_000.0, 130_258.6],
        tail_mean: [200_000.0, 140_258.6],
        highest: [230_000.0, 150_000.0],
    };
    let mut plan = Outline { baseline: 164_000.0, scatter: Some(scatter), ..plan() };
    (plan.cost.risk, plan.cost.total) = (5000.0, 135_258.6);
    plan
}

#[test]
fn what_risk_weighs_is_neither_paid_nor_saved() {
    let Summary { headline, key, parts, remarks, proof, spread, .. } = in_money(&guarded());
    assert_eq!(headline, "3 contracts cost 2259 EUR more on average, and less in bad cases");
    assert_eq!([key.before, key.after, key.saving], ["128000 EUR", "130259 EUR", "-2259 EUR"]);
    assert_eq!(parts, in_money(&plan()).parts);
    assert!(remarks[1].ends_with("mean cost is 140259 EUR, against 200000 EUR with no contracts."));
    assert!(!proof.contains("costs less"));
    let labels: Vec<&str> = spread.iter().map(|line| &line.label[..]).collect();
    assert_eq!(labels, ["Best case", "Expected", "Mean of the worst 10%", "Worst case"]);
    assert_eq!([&spread[1].before, &spread[1].after], ["128000 EUR", "130259 EUR"]);
}

#[test]
fn costs_that_only_the_scenarios_have_are_money() {
    let with = |request: Request, costs: [Option<Costs>; 2]| {
        let scenarios = costs.map(|costs| {
            let mut scenario = Scenario::new([]);
            scenario.costs = costs;
            scenario
        });
        costing_of(&request.scenarios(scenarios), &[], false)
    };
    let dear = || Some(Costs::default().idle(20.0).unmet(40.0));
    let all = with(Request::default(), [dear(), dear()]);
    assert_eq!((all.measure, all.stand_ins.len()), (Measure::Money, 0));
    let some = with(Request::default(), [dear(), None]);
    assert_eq!((some.measure, some.stand_ins.len()), (Measure::Money, 2));
    let copied = || Some(Costs::default().idle(1.0).unmet(1.0));
    assert_eq!(with(model(1.0, 1.0, 0.0), [copied(), copied()]).measure, Measure::Imbalance);
}

#[test]
fn a_track_record_tells_a_loss_and_thin_evidence() {
    let said = |delivered, folds| {
        let record = TrackRecord { claimed: 0.46, delivered, folds, span: "year".to_owned() };
        let verdict = Wording::default().verdict(Measure::Money, &record);
        format!("{} {}", verdict.finding, verdict.detail)
    };
    assert!(said(0.38, 4).ends_with("saved 38%. They had claimed 46%. Tried on 4 years."));
    assert!(said(-0.12, 4).contains("cost 12% more than doing nothing"));
    assert!(said(0.38, 1).ends_with("Tried on only 1 year."));
}
