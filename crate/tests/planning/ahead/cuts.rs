use evenkeel::model::request::{Block, Costs, Custom, CustomShape, Cut, Family, Signing, Terms};
use evenkeel::model::{ContractId, Request};
use evenkeel::planner::{cut_scenarios, evaluate_runs};

use super::*;

#[test]
fn each_week_keeps_its_own_prices_and_what_is_left_out_is_named_and_priced() {
    let times = TimeAxis::new(daily("2024-06-30", "2024-07-31"));
    let (workload, prices) = (vec![10.0; 32], (0..32).map(f64::from).collect::<Vec<_>>());
    let cut = cut_scenarios(&workload, &times, Cut::Week).unwrap();
    let columns = cut.columns(&[("Price".into(), prices.clone())].into()).unwrap();
    assert_eq!(columns.iter().map(|it| it["Price"][0]).collect::<Vec<_>>(), [1.0, 8.0, 15.0, 22.0]);
    let runs: Vec<_> = cut.left_out.iter().map(|it| it.periods.clone()).collect();
    assert_eq!(runs, [0..1, 29..32]);
    let words = Wording::default().cut_notice(&cut.notices[0], &cut.dates_of(&cut.notices[0]));
    assert!(words.ends_with("2024-06-30 and 2024-07-29 to 2024-07-31."), "{words}");

    let terms = Terms::default().outsource_price(2.0).fixed_cost(1_000.0);
    let base = Family::new(Custom::new(CustomShape::Block(Block::Base))).terms(terms);
    let request = Request::new(workload).times(times).target(6.0).families([base]);
    let request = request.costs(Costs::default().unmet(prices));
    let signed = [Signing { id: ContractId::parse("custom:Base").unwrap(), volume: 3.0 }];
    let costs = evaluate_runs(&request, &signed, &runs).unwrap();
    assert_eq!((costs.runs[1].baseline, costs.runs[1].cost), (4.0 * 90.0, 90.0 + 18.0));
    assert_eq!((costs.total.cost, costs.whole.baseline), (114.0, 4.0 * 496.0));
    let error = evaluate_runs(&request, &[], &[0..1, 30..33]).unwrap_err();
    assert_eq!(error.field.unwrap().as_str(), "runs[1].end");
}
