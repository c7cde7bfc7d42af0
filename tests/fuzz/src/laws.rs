//! What holds of every plan and every refusal, whatever the request.

use evenkeel::model::plan::{Contract, Plan, Status};
use evenkeel::model::request::Direction;
use evenkeel::model::{Error, ErrorCode, Request};

pub fn assert_clear(error: &Error) {
    assert!(matches!(error.code(), ErrorCode::BadRequest | ErrorCode::TooLarge), "{error}");
    assert!(error.field.is_some(), "no field is named: {error}");
}

/// How far two costs of this plan may differ by rounding.
pub fn slack(plan: &Plan) -> f64 {
    1e-6 * (parts(plan).map(f64::abs).iter().sum::<f64>() + plan.baseline.abs()) + 1e-300
}

fn parts(Plan { cost: it, .. }: &Plan) -> [f64; 9] {
    [it.fixed, it.idle, it.unmet, it.holding, it.volume, it.spot, it.capacity, it.backlog, it.risk]
}

/// Every number is finite, and the costs add up.
pub fn assert_sound(plan: &Plan) {
    // JSON has null for a number that is not finite.
    let mut json = serde_json::to_value(plan).unwrap();
    json["savingShare"] = 0.into();
    assert!(!json.to_string().contains("null"), "not finite: {plan:?}");
    let cost = &plan.cost;
    let sum = parts(plan).iter().sum::<f64>();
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
        let family = &request.families.as_ref().expect("every request names its families")
            [contract.family]
            .terms;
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
    let goes = |period: usize, sign: f64| {
        let is_on = |it: &Contract| !it.kept && it.shape[period] > 0.0 && sign * it.volume > 0.0;
        plan.contracts.iter().any(is_on)
    };
    let offsets = (0..plan.periods.target.len()).any(|at| goes(at, 1.0) && goes(at, -1.0));
    assert!(!offsets || request.offsetting != Some(false), "the contracts offset each other");

    let store = request.inventory.clone().unwrap_or_default();
    let (least, most) = (-store.backlog.unwrap_or(0.0), store.capacity);
    let rounding = 1e-6 * (most - least);
    let is_within = |stock: &f64| (least - rounding..=most + rounding).contains(stock);
    assert!(plan.periods.inventory.iter().all(is_within), "the stock leaves its store");
}
