//! Whole literals and exhaustive patterns, which stop compiling if a frozen type grows.

use evenkeel::export::{Assumption, Cell, Column, CsvOptions, Table, assumptions, workbook_tables};
use evenkeel::plan::{Contract, Cost, Periods, Plan, Progress, ScenarioOutcome, Status, Stopped};
use evenkeel::project::{OpenedProject, Project, Source, open_project, save_project};
use evenkeel::request::*;
use evenkeel::*;

fn every_field() -> Request {
    let family = Family {
        kind: FamilyKind::Walsh,
        fixed_cost: Some(OneOrEach::Each(vec![1.0; 4])),
        min_volume: Some(1.0),
        max_volume: Some(20.0),
        ramp_periods: Some(0),
        direction: Some(Direction::Both),
        outsource_price: Some(0.125),
        insource_price: Some(0.0625),
        lot_size: Some(1.0),
        max_contracts: Some(3),
        slots: Some(4),
        slot_periods: Some(1),
        phase: Some(Phase::Up),
        sequencies: Some(vec![0, 1, 2, 3]),
        min_periods: None,
        max_periods: None,
        min_hours: None,
        hour_grid: None,
        holidays: None,
        alternate_weeks: None,
        week_of_month: None,
        seasons: None,
        name: None,
        shape: None,
        hours: None,
        block: None,
    };
    Request {
        workload: None,
        scenarios: Some(vec![Scenario {
            workload: vec![9.0, 3.0, 9.0, 3.0],
            weight: Some(2.0),
            name: None,
        }]),
        times: Some((10..14).map(|day| format!("2025-03-{day}T00:00:00")).collect()),
        unit: Some("pallets".into()),
        target: Some(3.0.into()),
        costs: Some(Costs { idle: Some(1.0.into()), unmet: Some(2.0.into()) }),
        max_contracts: Some(2),
        families: Some(vec![family]),
        inventory: Some(Inventory {
            capacity: 0.0,
            holding_cost: None,
            opening: None,
            closing: Some(Closing::Stock(0.0)),
        }),
        spot: Some(Spot { buy_price: None, sell_price: None, buy_limit: None, sell_limit: None }),
        keep: Some(vec![Signing { id: "walsh:3".into(), volume: 6.0 }]),
        exclude: Some(vec!["walsh:1".into()]),
        solver: Some(Solver {
            time_limit: Some(600.0),
            gap: Some(0.0),
            engine: Some(Engine::Auto),
        }),
    }
}

#[test]
fn a_plan_has_exactly_its_first_fields() {
    let Plan {
        status,
        stopped,
        cost,
        bound,
        gap,
        baseline,
        saving,
        saving_share: _,
        contracts,
        periods,
        scenarios,
        notices,
    } = plan(&every_field()).unwrap();
    let Cost { total, fixed, idle: _, unmet: _, holding: _, volume, spot: _ } = cost;
    assert_eq!(
        [total, fixed, volume, bound, gap, baseline, saving],
        [2.5, 1.0, 1.5, 2.5, 0.0, 24.0, 21.5]
    );
    assert_eq!((status, stopped, notices), (Status::Optimal, Stopped::Proven, Vec::new()));
    let when = "1 day on, 1 day off, repeating from Monday 10 March 2025";
    let contract = Contract {
        id: "walsh:3".into(),
        family: 0,
        volume: 6.0,
        shape: vec![1.0, 0.0, 1.0, 0.0],
        description: format!("Outsource 6 pallets, {when}"),
        when: when.into(),
        sequency: Some(3),
        kept: true,
    };
    assert_eq!(contracts, [contract]);
    let Periods {
        workload,
        target: _,
        fit,
        balanced: _,
        idle: _,
        unmet: _,
        inventory: _,
        bought: _,
        sold: _,
    } = &periods;
    assert_eq!(workload, fit);
    let name = "Scenario 1".into();
    assert_eq!(scenarios, [ScenarioOutcome { name, weight: 1.0, cost, baseline, periods }]);
}

#[test]
fn a_project_gives_back_every_field() {
    let request = every_field();
    let found = plan(&request).unwrap();
    let PlanRecord { contracts, total, stopped, bound, gap, notices } = PlanRecord::from(&found);
    let record = PlanRecord { contracts, total, stopped, bound, gap, notices };
    let source = Some(Source { name: "a.csv".into(), bytes: vec![1], options: Default::default() });
    let (name, page) = ("Depot".to_owned(), Some(7.into()));
    let project = Project {
        name: name.clone(),
        request: request.clone(),
        plan: Some(record),
        source: source.clone(),
        page: page.clone(),
    };
    let opened = open_project(save_project(&project).unwrap().as_bytes()).unwrap();
    assert_eq!(
        opened,
        OpenedProject { name, request, plan: Some(found), source, page, notices: Vec::new() }
    );
}

#[test]
fn exports_have_exactly_their_first_fields() {
    let request = every_field();
    let record = PlanRecord::from(&plan(&request).unwrap());
    let proven =
        Assumption { label: "Result".into(), value: "Proven the cheapest on these terms".into() };
    assert!(assumptions(&request, &record).unwrap().contains(&proven));
    let Table { name, columns } = workbook_tables(&request, &record).unwrap().remove(0);
    assert_eq!(name, "Contracts");
    assert_eq!(columns[2], Column { header: "Volume".into(), cells: vec![Cell::Number(6.0)] });
    let options = CsvOptions { decimal_mark: Some(import::DecimalMark::Comma) };
    assert!(export::export_contracts(&request, &record, &options).unwrap().contains(";6;"));
}

#[test]
fn an_error_has_its_code_its_sentence_and_its_field() {
    let error = plan(&Request { workload: Some(vec![1.0, f64::NAN]), ..Request::default() });
    let message = "workload[1] must be a finite number, not NaN.".into();
    assert_eq!(
        error,
        Err(Error { code: ErrorCode::BadRequest, message, field: Some("workload[1]".into()) })
    );
}

/// Never called: that it compiles is the test.
#[expect(dead_code)]
fn exhaustive_patterns(
    enums: (
        ErrorCode,
        Status,
        Stopped,
        FamilyKind,
        Block,
        Engine,
        Cell,
        PresetName,
        Cut,
        ModelFormat,
    ),
    Progress { best: _, bound: _, done: _, total: _ }: Progress,
    Backtest { split_at: _, earlier: _, later: _, notices: _ }: Backtest,
    (BacktestOptions { share: _ }, FrontierOptions { up_to: _ }): (
        BacktestOptions,
        FrontierOptions,
    ),
    (
        ModelPlan { model: _, title: _, settings: _, plan: _ },
        VersusMean { mean_plan: _, saving: _ },
    ): (ModelPlan, VersusMean),
    (Presets { opening: _, presets: _ }, Preset { name: _, title: _, summary: _, settings: _ }): (
        Presets,
        Preset,
    ),
    (Offer { id: _, when: _, shape: _ }, Notice { code: _, message: _ }): (Offer, Notice),
) {
    use ErrorCode::*;
    let (BadRequest | TooLarge | NoValues | MissingValues | AmbiguousDate | AmbiguousNumber
    | UnreadableFile) = enums.0;
    let (Status::Optimal | Status::Feasible) = enums.1;
    use Stopped::*;
    let (Proven | TimeLimit | Aborted | Running | Exhausted | Evaluated) = enums.2;
    let (FamilyKind::Walsh | FamilyKind::OneShot | FamilyKind::Calendar | FamilyKind::Custom) =
        enums.3;
    let (Block::Base | Block::Peak | Block::OffPeak) = enums.4;
    let (Engine::Auto | Engine::Microlp) = enums.5;
    let (Cell::Empty | Cell::Text(_) | Cell::Number(_) | Cell::Share(_) | Cell::Time(_)) = enums.6;
    use PresetName as P;
    let (P::Calendar | P::BestFit | P::LeastCost | P::Inventory | P::OneShot | P::RampUp) = enums.7;
    let (Cut::Week | Cut::Year) = enums.8;
    let (ModelFormat::Lp | ModelFormat::Mps) = enums.9;
}
