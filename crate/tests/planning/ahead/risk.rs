use evenkeel::model::Request;
use evenkeel::model::request::{Block, Costs, Custom, CustomShape, Family, Risk, Scenario, Terms};
use evenkeel::planner::{RiskFrontierOptions, risk_frontier};

use super::*;

#[test]
fn caution_buys_a_cheaper_bad_case_at_a_dearer_mean() {
    // Cover costs 2. Without it a unit costs 10 in one case of ten, so it pays from an aversion of 1/9.
    let scenarios = [Scenario::new([0.0]).weight(9.0), Scenario::new([5.0])];
    let cover = Family::new(Custom::new(CustomShape::Block(Block::Base)));
    let request = Request::default()
        .scenarios(scenarios)
        .target(0.0)
        .costs(Costs::default().idle(0.0).unmet(10.0))
        .families([cover.terms(Terms::default().outsource_price(2.0))])
        .risk(Risk::default().tail(0.1))
        .solver(unhurried());
    let at = |aversions: &[f64]| RiskFrontierOptions::default().aversions(aversions);
    let points = risk_frontier(&request, &at(&[0.0, 0.1, 0.2, 1.0])).unwrap();
    for (point, (expected, tail_mean)) in
        points.iter().zip([(5.0, 50.0), (5.0, 50.0), (10.0, 10.0), (10.0, 10.0)])
    {
        assert_close(point.costs.expected, expected);
        assert_close(point.costs.tail_mean, tail_mean);
    }
    assert_eq!(points.iter().map(|it| it.contracts.len()).collect::<Vec<_>>(), [0, 0, 1, 1]);

    let field = |request, options| risk_frontier(request, &options).unwrap_err().field.unwrap();
    assert_eq!(field(&request, at(&[0.0, 2.0])).as_str(), "aversions[1]");
    assert_eq!(field(&request, at(&[])).as_str(), "aversions");
    assert_eq!(field(&Request::new([1.0]), at(&[0.0])).as_str(), "scenarios");
}
