//! What holds of every plan and every refusal, whatever the request.

use evenkeel::plan::{Plan, Status};
use evenkeel::request::{Direction, Request};
use evenkeel::{Error, ErrorCode};

pub fn assert_clear(error: &Error) {
    assert!(matches!(error.code, ErrorCode::BadRequest | ErrorCode::TooLarge), "{error}");
    assert!(error.field.is_some(), "no field is named: {error}");
}

/// How far two costs of this plan may differ by rounding.
pub fn slack(plan: &Plan) -> f64 {
    let cost = &plan.cost;
    let parts =
        [cost.fixed, cost.idle, cost.unmet, cost.holding, cost.volume, cost.spot, plan.baseline];
    1e-6 * parts.iter().map(|part| part.abs()).sum::<f64>() + 1e-300
}

/// Every number is finite, and the costs add up.
pub fn assert_sound(plan: &Plan) {
    // JSON has null for a number that is not finite, which then cannot be read back.
    let json = serde_json::to_value(plan).unwrap();
    assert!(serde_json::from_value::<Plan>(json).is_ok(), "not finite: {plan:?}");
    let cost = &plan.cost;
    let sum = cost.fixed + cost.idle + cost.unmet + cost.holding + cost.volume + cost.spot;
    assert!((sum - cost.total).abs() <= slack(plan), "the costs do not add up: {cost:?}");
    assert!(plan.bound <= cost.total, "the bound {} passes the cost {}", plan.bound, cost.total);
}

/// The plan keeps to the request's terms.
pub fn assert_lawful(request: &Request, plan: &Plan) {
    assert_sound(plan);
    // Where nothing costs anything, the search's tolerance has no cost to be measured against.
    if plan.status == Status::Optimal && (plan.cost.total != 0.0 || plan.baseline != 0.0) {
        assert!(plan.cost.total - plan.bound <= 10.0 * slack(plan) + 1e-9, "optimal, with a gap");
    }
    assert!(
        request.max_contracts.is_none_or(|most| plan.contracts.len() <= most),
        "too many contracts"
    );
    for kept in request.keep.iter().flatten() {
        assert!(
            plan.contracts.iter().any(|contract| contract.id == kept.id) || kept.volume == 0.0,
            "{} is not kept",
            kept.id
        );
    }
    for contract in &plan.contracts {
        let (id, size) = (&contract.id, contract.volume.abs());
        let family =
            &request.families.as_ref().expect("every request names its families")[contract.family];
        let in_family =
            plan.contracts.iter().filter(|other| other.family == contract.family).count();
        assert!(family.max_contracts.is_none_or(|most| in_family <= most), "too many like {id}");
        assert!(
            !request.exclude.iter().flatten().any(|excluded| excluded == id),
            "{id} is excluded"
        );
        assert!(
            family.min_volume.is_none_or(|least| size >= least * (1.0 - 1e-6)),
            "{id} is too small"
        );
        assert!(
            family.max_volume.is_none_or(|most| size <= most * (1.0 + 1e-6)),
            "{id} is too large"
        );
        let lots = family.lot_size.map_or(0.0, |lot| size / lot);
        assert!(
            !lots.is_finite() || (lots - lots.round()).abs() <= 1e-6 * lots.max(1.0),
            "{id} has {lots} lots"
        );
        let wrong_way =
            if contract.volume > 0.0 { Direction::Insource } else { Direction::Outsource };
        assert_ne!(family.direction, Some(wrong_way), "{id} goes the wrong way");
    }
    let capacity = request.inventory.as_ref().map_or(0.0, |inventory| inventory.capacity);
    let is_within = |stock: &f64| (-1e-6 * capacity..=capacity * (1.0 + 1e-6)).contains(stock);
    assert!(plan.periods.inventory.iter().all(is_within), "the stock leaves its store");
}
