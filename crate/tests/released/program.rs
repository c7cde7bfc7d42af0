//! A program that was written against the first release, with whole struct literals as it allowed.

use evenkeel::export::{CsvOptions, export_contracts};
use evenkeel::import::{ReadOptions, read_workload};
use evenkeel::plan::Status;
use evenkeel::project::{Project, open_project, save_project};
use evenkeel::request::*;
use evenkeel::{ErrorCode, FrontierOptions, PlanRecord};

#[test]
fn a_program_for_the_first_release_builds_and_runs() -> evenkeel::Result<()> {
    let file = read_workload(
        b"Day,Pallets\n2025-03-10,9\n2025-03-11,3\n2025-03-12,9\n2025-03-13,3\n",
        &ReadOptions::default(),
    )?;
    let hours = WeeklyHours { days: vec![Weekday::Mon, Weekday::Wed], from: Some(0), to: Some(24) };
    let request = Request {
        scenarios: Some(vec![Scenario { workload: file.values, weight: None, name: None }]),
        times: file.times,
        target: Some(OneOrEach::One(3.0)),
        costs: Some(Costs { idle: None, unmet: Some(OneOrEach::One(2.0)) }),
        inventory: Some(Inventory {
            capacity: 0.0,
            holding_cost: None,
            opening: None,
            closing: Some(Closing::Free),
        }),
        spot: Some(Spot {
            buy_price: Some(OneOrEach::One(1.5)),
            sell_price: None,
            buy_limit: Some(1.0),
            sell_limit: None,
        }),
        solver: Some(Solver { time_limit: Some(5.0), gap: None, engine: Some(Engine::Auto) }),
        families: Some(vec![Family {
            kind: FamilyKind::Custom,
            hours: Some(hours),
            fixed_cost: Some(OneOrEach::One(1.0)),
            ..Family::default()
        }]),
        ..Request::default()
    };
    let plan = evenkeel::plan(&request)?;
    assert!(plan.status == Status::Optimal && (plan.cost.total - 1.0).abs() < 1e-9);
    let signed = [Signing { id: plan.contracts[0].id.clone(), volume: 5.0 }];
    assert!((evenkeel::evaluate(&request, &signed)?.cost.total - 4.0).abs() < 1e-9);
    assert_eq!(evenkeel::frontier(&request, FrontierOptions { up_to: 1 })?.len(), 2);
    assert_eq!(evenkeel::start_plan(&request)?.finish().contracts.len(), 1);
    assert!(
        export_contracts(&request, &PlanRecord::from(&plan), &CsvOptions::default())?
            .contains("Outsource")
    );
    let text = save_project(&Project {
        name: "Depot".into(),
        request,
        plan: Some(PlanRecord::from(&plan)),
        source: None,
        page: None,
    })?;
    assert!(open_project(text.as_bytes())?.plan.is_some());
    assert!(
        evenkeel::plan(&Request::default()).is_err_and(|error| error.code == ErrorCode::BadRequest)
    );
    Ok(())
}
