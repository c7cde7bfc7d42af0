use std::time::Duration;

use evenkeel::model::ahead::{DateRange, FoldSpan};
use evenkeel::model::request::{
    Block, Calendar, Capacity, Costs, Custom, CustomShape, Family, OneShot, Risk, Scenario,
    Signing, Spot, Terms, Walsh,
};
use evenkeel::model::{ContractId, Request};
use evenkeel::planner::{
    RollingBacktest, RollingOptions, evaluate, plan, rolling_backtest, start_rolling_backtest,
};

use super::*;

/// Busier on weekdays, with noise.
fn history(first: &str, last: &str) -> Request {
    let (starts, mut random) = (daily(first, last), fastrand::Rng::with_seed(1));
    let work = |&time: &DateTime| if is_weekend(time) { 60.0 } else { 100.0 } + 30.0 * random.f64();
    let weekly = Family::new(Calendar::default().week_of_month(false).seasons(false));
    Request::new(starts.iter().map(work).collect::<Vec<_>>())
        .times(TimeAxis::new(starts))
        .families([weekly])
        .max_contracts(1)
        .solver(unhurried())
}

fn noise(periods: usize, seed: u64) -> Vec<f64> {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..periods).map(|_| 1.0 + 2.0 * random.f64()).collect()
}

fn by(span: FoldSpan, request: &Request) -> RollingBacktest {
    rolling_backtest(request, &RollingOptions::default().span(span)).unwrap()
}

#[test]
fn a_fold_is_what_looking_ahead_planning_and_evaluating_give() {
    let prices = noise(91, 2);
    let risk = Risk::default().aversion(0.5);
    let request = history("2024-01-01", "2024-03-31").costs(Costs::default().unmet(prices.clone()));
    let test = by(FoldSpan::Month, &request.clone().risk(risk));
    assert_eq!(
        test.folds.iter().map(|it| it.dates.last).collect::<Vec<_>>(),
        ["2024-02-29", "2024-03-31"].map(day)
    );

    let before = request.slice(0..60);
    let (from, to) = (day("2024-03-01"), day("2024-03-31"));
    let mut asked = AheadRequest::new(before.workload.unwrap(), before.times.unwrap(), from, to);
    asked.columns.insert("Price".into(), prices[..60].to_vec());
    let ahead = look_ahead(&asked).unwrap();
    let priced = ahead
        .scenarios
        .iter()
        .map(|it| Scenario::from(it).costs(Costs::default().unmet(it.columns["Price"].clone())));
    let mut foreseen = request.clone().without_data().scenarios(priced.collect::<Vec<_>>());
    foreseen = foreseen.times(ahead.times).costs(Costs::default()).risk(risk);
    let made = plan(&foreseen).unwrap();
    let happened = request.slice(60..91).target(made.periods.target[0]);
    let delivered = evaluate(&happened, &made.signings()).unwrap();

    let (march, spread) = (test.folds[1].outcome, made.spread.unwrap());
    assert_close(march.cost, delivered.cost.total);
    assert_close(march.baseline, delivered.baseline);
    assert_close(march.imbalance.left, delivered.imbalance.left);
    assert_close(
        march.claimed_share.unwrap(),
        1.0 - spread.plan.expected / spread.baseline.expected,
    );
    let february = test.folds[0].outcome;
    let share = (february.saving + march.saving) / (february.baseline + march.baseline);
    assert_close(test.outcome.saving_share.unwrap(), share);
}

#[test]
fn nothing_of_a_fold_or_after_it_reaches_its_plan() {
    let base = history("2024-01-01", "2024-01-28");
    let market = Spot::default().buy_price(noise(28, 3)).buy_limits(noise(28, 4));
    let base = base.costs(Costs::default().unmet(noise(28, 5))).spot(market);
    let walsh = [Family::new(Walsh::default()), Family::new(OneShot::default().min_periods(9))];
    let variants = [
        base.clone(),
        base.clone().target(noise(28, 6)),
        base.clone().capacity(Capacity::default().cost(0.5)),
        base.clone().families(walsh),
    ];
    for calm in variants {
        let mut stormy = calm.clone();
        stormy
            .series_mut()
            .into_iter()
            .for_each(|it| it[14..].iter_mut().for_each(|it| *it *= 3.0));
        let [calm, stormy] = [calm, stormy].map(|it| by(FoldSpan::Week, &it).folds.remove(0));
        assert!(!calm.contracts.is_empty() && calm.contracts == stormy.contracts);
        assert_eq!(calm.outcome.claimed_share, stormy.outcome.claimed_share);
        assert!(stormy.outcome.cost > 2.0 * calm.outcome.cost);
    }
}

#[test]
fn too_short_a_history_gives_no_figure() {
    let test = by(FoldSpan::Year, &history("2023-03-01", "2024-12-31"));
    assert_eq!((test.folds.len(), test.outcome.saving_share), (0, None));
    assert!(said(&test.notices, "history-too-short").unwrap().contains("a whole year"));
}

#[test]
fn the_span_goes_by_the_dates_ahead_or_by_the_history() {
    let span = |last, to: Option<&str>| {
        let mut options = RollingOptions::default().latest(1);
        options.ahead = to.map(|to| DateRange { first: day("2030-01-01"), last: day(to) });
        let test = rolling_backtest(&history("2020-01-01", last), &options).unwrap();
        assert_eq!(test.folds.len(), 1);
        (test.span, said(&test.notices, "span-shortened").is_some())
    };
    assert_eq!(span("2020-02-29", None), (FoldSpan::Week, false));
    assert_eq!(span("2021-12-31", None), (FoldSpan::Quarter, false));
    assert_eq!(span("2023-12-31", None), (FoldSpan::Year, false));
    assert_eq!(span("2023-12-31", Some("2030-01-31")), (FoldSpan::Month, false));
    assert_eq!(span("2020-12-31", Some("2030-12-31")), (FoldSpan::Quarter, true));
}

#[test]
fn a_dated_offer_is_tested_only_where_it_delivers() {
    let offer =
        |first| Family::new(Custom::new(CustomShape::Block(Block::Base)).first_day(day(first)));
    let request = history("2024-01-01", "2024-04-30").target(50.0);
    let test =
        by(FoldSpan::Month, &request.clone().families([offer("2024-04-01"), offer("2025-01-01")]));
    assert_eq!(test.folds.len(), 1);
    assert!(said(&test.notices, "offers-untested").unwrap().contains("offer 2,"));
    let test = by(FoldSpan::Month, &request.families([offer("2025-01-01")]));
    assert!(
        test.outcome.saving_share.is_none() && said(&test.notices, "offers-untested").is_some()
    );
}

#[test]
fn a_kept_season_is_kept_in_the_folds_of_its_months() {
    let id = ContractId::parse("calendar:mon-fri:00-24:jan-feb").unwrap();
    let seasons = Family::new(Calendar::default()).terms(Terms::default().fixed_cost(1e6));
    let request = history("2024-01-01", "2024-03-31").families([seasons]);
    let test = by(FoldSpan::Month, &request.keep([Signing { id, volume: 7.0 }]));
    let volumes =
        |at: usize| test.folds[at].contracts.iter().map(|it| it.volume).collect::<Vec<_>>();
    assert_eq!([volumes(0), volumes(1)], [vec![7.0], vec![]]);
    assert!(
        said(&test.notices, "kept-in-folds").is_some()
            && said(&test.notices, "choices-dropped").is_none()
    );
}

#[test]
fn a_stop_or_the_time_limit_leaves_the_latest_folds() {
    let request = history("2023-01-02", "2024-03-31");
    let weeks = RollingOptions::default().span(FoldSpan::Week);
    let mut job = start_rolling_backtest(&request, &weeks).unwrap();
    while job.progress().is_none_or(|progress| progress.done < 2) {
        assert!(!job.step(Duration::ZERO));
    }
    job.stop();
    let stopped = job.finish();
    let hurried = by(FoldSpan::Week, &request.solver(Solver::default().time_limit(0.0)));
    assert_eq!(hurried.folds.len(), 53);
    assert!((2..10).contains(&stopped.folds.len()));
    for test in [stopped, hurried] {
        assert_eq!(test.folds.last().unwrap().dates.last, day("2024-03-31"));
        assert!(said(&test.notices, "folds-left-out").unwrap().contains("of 63 folds"));
    }
}

#[test]
fn what_cannot_be_rolled_is_refused_by_its_field() {
    let request = history("2024-01-01", "2024-01-31");
    let field = |request: &Request, options| {
        rolling_backtest(request, &options).unwrap_err().field.unwrap().to_string()
    };
    let weeks = || RollingOptions::default().span(FoldSpan::Week);
    assert_eq!(field(&Request::new([1.0, 2.0]), weeks()), "times");
    assert_eq!(field(&Request::default().scenarios([Scenario::new([1.0])]), weeks()), "scenarios");
    assert_eq!(field(&request, weeks().latest(0)), "latest");
    assert_eq!(
        field(&request.times(TimeAxis::new(clock("2020-01-01", 1.month(), 31))), weeks()),
        "span"
    );
}
